import { Effort } from "../effort";
import { add, type Decimal, multiply, toDecimal, ZERO } from "../exact/decimal";
import type { Breakdown, FleetModel, Side } from "../model";
import { HiringNetwork } from "./hiring-network";
import { type HiringPlan, type HiringProblem, priceFrom } from "./problem";
import { isValid } from "./validate";

/** About two seconds. */
const ALLOWANCE = 170_000_000;
/** Costs that agree to nine digits are tied. */
const TIE = 1e-9;

export interface ContractOptions {
  /** A model of the same periods and lengths, whose flow this one starts from. */
  readonly like?: ContractModel;
  /** Gives the allowance for each flow. By default they all share one. */
  readonly effort?: () => Effort;
}

/** The costs of a size, without those of owning it. */
interface Running extends Breakdown {
  /** How many times each price is paid. */
  readonly paid: ReadonlyMap<number, number>;
}

/**
 * The cost of a fleet whose shortfall is hired on the best contracts. Each whole size takes a flow.
 * Those costs are convex, so straight lines between them give the search a convex cost.
 */
export class ContractModel implements FleetModel {
  readonly periods: number;
  readonly totalDemand: number;
  readonly peakFleet: number;
  readonly saturation: number;
  readonly magnitude = 0;
  private readonly network: HiringNetwork;
  private readonly known = new Map<number, Running>();
  private effort: () => Effort;

  constructor(
    readonly problem: HiringProblem,
    { like, effort }: ContractOptions = {},
  ) {
    const allowance = new Effort(ALLOWANCE, "contractsTooHard");
    this.effort = effort ?? (() => allowance);
    this.periods = problem.needed.length;
    this.peakFleet = this.saturation = problem.needed.reduce((most, need) => Math.max(most, need));
    this.totalDemand = problem.needed.reduce((sum, need) => sum + need);
    this.network = new HiringNetwork(problem, like?.network);
  }

  at(size: number): number {
    const below = Math.floor(size);
    const { total } = this.breakdown(below);
    return size === below ? total : total + (size - below) * this.step(below);
  }

  slope(size: number, side: Side): number {
    return this.step(side === "left" ? Math.max(Math.ceil(size) - 1, 0) : Math.floor(size));
  }

  step(size: number): number {
    const [before, after] = [this.running(size), this.running(size + 1)];
    const step = this.periods * this.problem.cf + (after.total - before.total);
    // What is left of a tie after rounding.
    return Math.abs(step) <= 1e-14 * before.total ? 0 : step;
  }

  isDearer(size: number, best: number): boolean {
    return this.at(size) > this.at(best) * (1 + TIE);
  }

  /** For a whole size. */
  breakdown(size: number): Breakdown {
    const { variable, hiring, hiringPeriods, ...running } = this.running(size);
    const fixed = this.periods * this.problem.cf * size;
    const share = Math.min(this.peakFleet / size, 1);
    const utilisation = size > 0 ? (running.utilisation ?? 0) * share : undefined;
    return { fixed, variable, hiring, total: fixed + running.total, utilisation, hiringPeriods };
  }

  /** The cost of using and hiring at a whole size, with no rounding in the sum. */
  exactRunning(size: number): Decimal {
    return [...this.running(size).paid].reduce(
      (sum, [price, times]) =>
        times > 0 ? add(sum, multiply(this.network.exactly(price), toDecimal(times))) : sum,
      ZERO,
    );
  }

  /** Which of several equally cheap plans comes depends on the sizes that were priced before. */
  plan(size: number): HiringPlan {
    return this.checked(this.network.plan(size, this.effort()));
  }

  /** For a caller that goes on pricing sizes, one at a time, once the search has succeeded. */
  liftAllowance(): void {
    this.effort = () => new Effort(Infinity, "contractsTooHard");
  }

  /** Past the peak they no longer change. */
  private running(wanted: number): Running {
    const size = Math.min(wanted, this.peakFleet);
    let costs = this.known.get(size);
    if (!costs) {
      costs = runningCosts(this.problem, this.plan(size));
      this.known.set(size, costs);
    }
    return costs;
  }

  private checked(plan: HiringPlan): HiringPlan {
    if (isValid(this.problem, plan)) return plan;
    throw new Error("the plan failed its independent check");
  }
}

function runningCosts(problem: HiringProblem, { size, inUse, hires }: HiringPlan): Running {
  const used = inUse.reduce((sum, count) => sum + count, 0);
  const variable = problem.cv * used;
  // Adding up vehicles at each price first keeps the sum short, and so its rounding small.
  const atPrice = new Map<number, number>();
  for (const { start, contract, vehicles } of hires) {
    const price = priceFrom(problem, start, contract);
    atPrice.set(price, (atPrice.get(price) ?? 0) + vehicles);
  }
  const hiring = [...atPrice].reduce((sum, [price, vehicles]) => sum + price * vehicles, 0);
  return {
    paid: atPrice.set(problem.cv, (atPrice.get(problem.cv) ?? 0) + used),
    fixed: 0,
    variable,
    hiring,
    total: variable + hiring,
    utilisation: size > 0 ? used / (inUse.length * size) : undefined,
    hiringPeriods: problem.needed.reduce((count, need, t) => count + Number(need > inUse[t]), 0),
  };
}
