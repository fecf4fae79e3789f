import { LIMITS } from "../limits";
import { cheapestMix } from "../mix/mix";
import { checked, checkedList } from "./checks";
import type { Problem } from "./problem";
import { checkedModel } from "./solve";

export interface MixType extends Problem {
  /** What one vehicle takes from the limit, such as its price. Default: 1. */
  readonly usage?: number;
}

export interface MixProblem {
  /** Up to 100. */
  readonly types: readonly MixType[];
  /** The cap on vehicles, or the budget, that all types share. */
  readonly limit: number;
}

export interface MixSolution {
  /** In the order given. */
  readonly types: readonly {
    readonly fleetSize: number;
    readonly cost: number;
    readonly sizeWithoutLimit: number;
  }[];
  readonly cost: number;
}

/** The cheapest fleet of each type within one limit, as in FLEET.MIX. */
export function solveMix(problem: MixProblem): MixSolution {
  const given: Partial<MixProblem> = { ...problem };
  const wanted = Array.from(checkedList(given.types, LIMITS.types, "types"), (type) => {
    const { model, limit } = checkedModel(type);
    return { model, most: limit, usage: checked(type.usage ?? 1, LIMITS.rate, "usage") };
  });
  const types = cheapestMix(wanted, checked(given.limit, LIMITS.rate, "limit")).map(
    ({ size, cost, sizeWithoutLimit }) => ({ fleetSize: size, cost, sizeWithoutLimit }),
  );
  return { types, cost: types.reduce((sum, type) => sum + type.cost, 0) };
}
