import { describePlan, periodLimit, planModel } from "../extended/plan";
import { LIMITS } from "../limits";
import { optimum } from "../search/optimum";
import { checked, checkedDemand, checkedLimit, checkedPerPeriod, FleetInputError } from "./checks";
import type { Problem } from "./problem";

/** One value for every period, or an array as long as `demand`. */
export type PerPeriodInput = number | ArrayLike<number>;

export interface PlanProblem extends Omit<Problem, "cv" | "ch"> {
  readonly cv: PerPeriodInput;
  readonly ch: PerPeriodInput;
  /** Today's fleet, for comparison only. */
  readonly current?: number;
  /** The share of owned vehicles fit to work, above 0 and up to 1. Default: 1. */
  readonly availability?: number;
  /** How many times each period counts. Default: 1. */
  readonly weights?: PerPeriodInput;
  /** The forecast's standard deviation. Default: 0. */
  readonly sd?: PerPeriodInput;
}

export interface PlanSolution {
  readonly fleetSize: number;
  readonly cost: number;
  readonly fixedCost: number;
  readonly variableCost: number;
  readonly hiringCost: number;
  readonly savingOnHiring: number;
  readonly savingOnPeak: number;
  /** Present where `current` was given. */
  readonly savingOnCurrent?: number;
}

/** The cheapest fleet with seasonal rates, downtime, weights or forecast error, as in FLEET.PLAN. */
export function solvePlan(problem: PlanProblem): PlanSolution {
  const given: Partial<PlanProblem> = { ...problem };
  const demand = checkedDemand(given.demand);
  const perPeriod = (
    name: "cv" | "ch" | "weights" | "sd",
    most: number,
    usual?: number,
  ): number | Float64Array => checkedPerPeriod(given[name] ?? usual, demand.length, most, name);
  const inputs = {
    demand,
    cf: checked(given.cf, LIMITS.rate, "cf"),
    cv: perPeriod("cv", LIMITS.rate),
    ch: perPeriod("ch", LIMITS.rate),
    availability: checked(given.availability ?? 1, 1, "availability"),
    weights: perPeriod("weights", LIMITS.rate, 1),
    sd: perPeriod("sd", LIMITS.vehicles, 0),
  };
  for (const name of ["availability", "weights"] as const) {
    const value = inputs[name];
    const isZero = typeof value === "number" ? value === 0 : !value.some(Boolean);
    if (isZero) throw new FleetInputError(name, `${name} must not be zero throughout`);
  }
  if (demand.length > periodLimit(inputs)) checkedDemand(demand, periodLimit(inputs));
  const current =
    given.current === undefined ? undefined : checked(given.current, LIMITS.vehicles, "current");
  const [model, limit] = [planModel(inputs), checkedLimit(given.pmax)];
  const plan = describePlan(model, optimum(model, limit), limit, current);
  return {
    fleetSize: plan.size,
    cost: plan.total,
    fixedCost: plan.fixed,
    variableCost: plan.variable,
    hiringCost: plan.hiring,
    savingOnHiring: plan.savingOnHiring,
    savingOnPeak: plan.savingOnPeak,
    ...(plan.current && { savingOnCurrent: plan.current.saving }),
  };
}
