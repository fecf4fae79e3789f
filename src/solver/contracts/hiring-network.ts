import type { Effort } from "../effort";
import type { Decimal } from "../exact/decimal";
import { type Arc, type Basis, largestCost, NetworkSimplex } from "../flow/network-simplex";
import {
  type Contract,
  type Hire,
  type HiringPlan,
  type HiringProblem,
  priceFrom,
} from "./problem";

const MOST_SAVED = 6;

/**
 * Hiring as a flow along the periods. A node stands between each
 * period and the next, and supplies the rise in demand there. A vehicle is an arc across the periods
 * that it covers, and a spare one flows back for nothing.
 */
export class HiringNetwork {
  private readonly simplex: NetworkSimplex;
  /** Arcs are those of owned vehicles, then of spare ones, then one for each of these. */
  private readonly offers: { start: number; contract: Contract }[] = [];
  private readonly mayUseOwned: boolean;

  /** Costs in the flow are whole numbers of ten to the minus this. */
  private readonly places: number;
  /** The size last solved, and the bases of some before it. */
  private last: number | undefined;
  private readonly saved: { size: number; basis: Basis }[] = [];

  /** `like` has solved a problem that differs only a little, and its flow is carried over. */
  constructor(
    private readonly problem: HiringProblem,
    like?: HiringNetwork,
  ) {
    const { needed, card, cv } = problem;
    const periods = needed.length;
    // A prohibitive price would take the digits that tell the others apart, so it is dropped first.
    const cheapest = card.reduce((best, one) => (one.price < best.price ? one : best));
    this.mayUseOwned = cv <= cheapest.price;
    const priced = Array.from(needed, (_, t) => ({
      from: t,
      to: t + 1,
      cost: this.mayUseOwned ? cv : 0,
    }));
    for (let t = 0; t < periods; t++) priced.push({ from: t + 1, to: t, cost: 0 });
    for (let start = 0; start < periods; start++) {
      for (const contract of card) {
        const [end, cost] = [
          Math.min(start + contract.length, periods),
          priceFrom(problem, start, contract),
        ];
        if (cost > Math.ceil((end - start) / cheapest.length) * cheapest.price) continue;
        this.offers.push({ start, contract });
        priced.push({ from: start, to: end, cost });
      }
    }
    const supplies = Float64Array.from(
      { length: periods + 1 },
      (_, t) => (needed[t] ?? 0) - (needed[t - 1] ?? 0),
    );
    this.places = placesFor(priced, supplies.length);
    const scale = 10 ** this.places;
    for (const arc of priced) arc.cost = Math.round(arc.cost * scale);
    this.simplex = new NetworkSimplex(supplies, priced);
    if (like?.simplex.hasArcsOf(this.simplex)) this.simplex.restore(like.simplex.save());
    else for (let t = 0; t < periods; t++) this.simplex.suggest(t, t);
  }

  /** A price as the flow takes it. Sums of these are exactly convex in the fleet size. */
  exactly(price: number): Decimal {
    return { digits: BigInt(Math.round(price * 10 ** this.places)), exponent: -this.places };
  }

  /** The cheapest way to meet demand with `size` vehicles owned. */
  plan(size: number, effort: Effort): HiringPlan {
    const { simplex, offers } = this;
    const { needed } = this.problem;
    const periods = needed.length;
    this.startNear(size);
    simplex.capacity.fill(this.mayUseOwned ? size : 0, 0, periods);
    simplex.solve(effort);
    const { flow } = simplex;
    const hires: Hire[] = [];
    for (let i = 0; i < offers.length; i++) {
      const vehicles = flow[2 * periods + i];
      if (vehicles > 0)
        hires.push({ start: offers[i].start, contract: offers[i].contract, vehicles });
    }
    // Where using one is free, the flow may run an owned vehicle beside a spare one.
    const inUse = new Float64Array(periods);
    for (let t = 0; t < periods; t++) inUse[t] = Math.max(flow[t] - flow[periods + t], 0);
    return { size, inUse, hires };
  }

  /** A search leaps from side to side, and the work of a solve grows with the leap. */
  private startNear(size: number): void {
    const { simplex, last, saved } = this;
    this.last = size;
    if (last === undefined || Math.abs(size - last) <= 1) return;
    saved.push({ size: last, basis: simplex.save() });
    saved.sort((a, b) => Math.abs(a.size - size) - Math.abs(b.size - size)).splice(MOST_SAVED);
    simplex.restore(saved[0].basis);
  }
}

/** The most decimal places that fit, which keeps eleven or more digits of the dearest. */
function placesFor(arcs: readonly Arc[], nodes: number): number {
  const dearest = arcs.reduce((most, { cost }) => Math.max(most, cost), 0);
  return Math.min(Math.floor(Math.log10(largestCost(nodes) / dearest)), 308);
}
