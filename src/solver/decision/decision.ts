import { tracedOptimum } from "../search/optimum";
import type { SearchLog } from "../search/search-log";
import type { Costs } from "./costs";
import { HireOnContracts } from "./on-contracts";
import { Pace, type Steps } from "./pace";
import { type DecisionProblem, modelOf, yearsOf } from "./problem";
import { cashFor, ownLimit, type SharedLimit, withinLimits } from "./shared-limits";
import { TypeModel } from "./type-model";

/** Money is by the year, but for `cashToBuy`. A figure that does not apply is undefined. */
export interface Figures {
  /** The smallest of the cheapest fleets. */
  readonly own: number;
  /** Negative means sell. */
  readonly changeFromToday: number | undefined;
  readonly cashToBuy: number | undefined;
  /** The sum of the next three. */
  readonly costPerYear: number;
  readonly owningPerYear: number;
  /** With that of hired vehicles, if they pay it. */
  readonly runningPerYear: number;
  readonly hiringPerYear: number;
  /** Each against that fleet's best hiring, whatever the limits. */
  readonly savingOnCurrent: number | undefined;
  readonly savingOnHiring: number;
  readonly savingOnPeak: number;
  /** The share of demand that the owned supply could meet. */
  readonly shareCovered: number | undefined;
}

export interface TypeDecision {
  readonly model: TypeModel;
  /** The search for this type alone: its limit, its trace and its answer. */
  readonly search: { readonly limit: number; readonly size: number; readonly log: SearchLog };
  readonly figures: Figures;
}

export interface Decision {
  readonly problem: DecisionProblem;
  readonly types: readonly TypeDecision[];
  readonly total: Figures;
  /** The limit that several types had to share, if one cut the fleet. */
  readonly binding: SharedLimit | undefined;
  readonly pace: Pace;
}

export function* solveDecision(problem: DecisionProblem): Steps<Decision> {
  const pace = new Pace();
  const solved: Omit<TypeDecision, "figures">[] = [];
  for (const [k, type] of problem.types.entries()) {
    const [model, limit] = [
      yield* pace.run(() => modelOf(type, yearsOf(problem), pace)),
      ownLimit(problem, k),
    ];
    // A flow starts out as the peak fleet's, so now is the quick time to price that.
    yield* pace.run(() => model.at(model.peakFleet));
    solved.push({
      model,
      search: { limit, ...(yield* pace.run(() => tracedOptimum(model, limit))) },
    });
  }
  const models = solved.map(({ model }) => model);
  const { sizes, binding } = yield* withinLimits(
    problem,
    models,
    solved.map(({ search }) => search.size),
    pace,
  );

  const hasToday = problem.types.some(({ costs }) => costs.ownedToday !== undefined);
  const types: TypeDecision[] = [];
  for (const [k, one] of solved.entries()) {
    const { costs } = problem.types[k];
    const today = hasToday ? (costs.ownedToday ?? 0) : undefined;
    types.push({
      ...one,
      figures: yield* pace.run(() => figuresOf(one.model, costs, sizes[k], today)),
    });
  }
  return { problem, types, total: totalOf(types), binding, pace };
}

function figuresOf(
  model: TypeModel,
  costs: Costs,
  own: number,
  today: number | undefined,
): Figures {
  const { total, fixed, variable, hiring } = model.breakdown(own);
  const savingOn = (size: number): number => excess(model.at(size), total);
  const savingOnCurrent = today === undefined ? undefined : savingOn(today);
  // Last, so that the hires are the same whatever is priced later, and what-ifs start from this flow.
  if (model instanceof HireOnContracts) model.plan(own);
  return {
    own,
    changeFromToday: today === undefined ? undefined : own - today,
    cashToBuy: cashFor(costs, own),
    costPerYear: total,
    owningPerYear: fixed,
    runningPerYear: variable,
    hiringPerYear: hiring,
    savingOnCurrent,
    savingOnPeak: savingOn(model.peakFleet),
    savingOnHiring: savingOn(0),
    shareCovered: model.totalDemand > 0 ? model.covered(own) / model.totalDemand : undefined,
  };
}

/** How far one cost is above another, without what rounding leaves of a tie. */
export function excess(cost: number, best: number): number {
  return Math.abs(cost - best) <= 1e-13 * best ? 0 : cost - best;
}

function totalOf(types: readonly TypeDecision[]): Figures {
  const sum = (of: (type: TypeDecision) => number | undefined): number | undefined => {
    const values = types.flatMap((type) => of(type) ?? []);
    return values.length > 0 ? values.reduce((a, b) => a + b) : undefined;
  };
  const keys = Object.keys(types[0].figures) as (keyof Figures)[];
  const sums = Object.fromEntries(keys.map((key) => [key, sum(({ figures }) => figures[key])]));
  const needed = sum(({ model }) => model.totalDemand) ?? 0;
  const covered = sum(({ model, figures }) => model.covered(figures.own)) ?? 0;
  return {
    ...(sums as unknown as Figures),
    shareCovered: needed > 0 ? covered / needed : undefined,
  };
}
