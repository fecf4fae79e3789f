import { LIMITS } from "../limits";
import { Demand } from "../paper/demand";
import { FlatModel } from "../paper/flat-model";
import { optimum, tracedOptimum } from "../search/optimum";
import type { SearchLog } from "../search/search-log";
import { checked, checkedDemand, checkedLimit } from "./checks";
import type { Problem } from "./problem";

export interface SolveOptions {
  /** Whether to record the search. Default: false. */
  readonly log?: boolean;
}

export interface Solution {
  /** The cheapest number of vehicles to own; the smallest, if several cost the same. */
  readonly fleetSize: number;
  /** The total cost over all periods. */
  readonly cost: number;
  /** Present when asked for. */
  readonly log?: SearchLog;
}

/**
 * Finds how many vehicles to own, hiring the rest.
 *
 * @example
 * solve({ demand: [4, 9, 6, 12, 7], cf: 3, cv: 2, ch: 8 }); // { fleetSize: 7, cost: 223 }
 */
export function solve(problem: Problem, options: { readonly log: true }): Required<Solution>;
export function solve(problem: Problem, options?: SolveOptions): Solution;
export function solve(problem: Problem, options?: SolveOptions): Solution {
  const { model, limit } = checkedModel(problem);
  if (!options?.log) {
    const fleetSize = optimum(model, limit);
    return { fleetSize, cost: model.at(fleetSize) };
  }
  const { size, log } = tracedOptimum(model, limit);
  return { fleetSize: size, cost: model.at(size), log };
}

export function checkedModel(problem: Problem): { model: FlatModel; limit: number } {
  const given: Partial<Problem> = { ...problem };
  const demand = new Demand(checkedDemand(given.demand));
  const [cf, cv, ch] = (["cf", "cv", "ch"] as const).map((rate) =>
    checked(given[rate], LIMITS.rate, rate),
  );
  return { model: new FlatModel(demand, cf, cv, ch), limit: checkedLimit(given.pmax) };
}
