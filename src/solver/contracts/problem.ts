import { snapToWhole } from "../exact/decimal";

export interface Contract {
  /** In whole periods. */
  readonly length: number;
  /** For the whole contract. */
  readonly price: number;
}

export interface HiringProblem {
  /** The whole vehicles needed in each period, beyond any already on hire. */
  readonly needed: Float64Array;
  readonly cf: number;
  readonly cv: number;
  /** One for each length, shortest first. */
  readonly card: readonly Contract[];
  /** Whether a contract that runs past the last period is paid only for the part inside. */
  readonly prorate: boolean;
}

/** Some vehicles on the same contract from the same period, which is counted from 0. */
export interface Hire {
  readonly start: number;
  readonly contract: Contract;
  readonly vehicles: number;
}

export interface HiringPlan {
  readonly size: number;
  /** Owned vehicles in use, in each period. */
  readonly inUse: Float64Array;
  /** By start, then length. */
  readonly hires: readonly Hire[];
}

/** Fractions of demand round up. `committed` gives the vehicles already on hire in a period. */
export function stillNeeded(demand: Float64Array, committed: number | Float64Array): Float64Array {
  return demand.map((value, t) =>
    Math.max(
      Math.ceil(snapToWhole(value)) - (typeof committed === "number" ? committed : committed[t]),
      0,
    ),
  );
}

/** Of two contracts of one length, the dearer is never used. */
export function rateCard(contracts: readonly Contract[]): Contract[] {
  const sorted = [...contracts].sort((a, b) => a.length - b.length || a.price - b.price);
  return sorted.filter(({ length }, i) => length !== sorted[i - 1]?.length);
}

/** What one vehicle costs on a contract that starts in period `start`. */
export function priceFrom(
  { needed, prorate }: HiringProblem,
  start: number,
  { length, price }: Contract,
): number {
  const inside = needed.length - start;
  return prorate && inside < length ? (price * inside) / length : price;
}

/** The hires on each contract, shortest first. */
export function bookedOn(
  { card }: HiringProblem,
  { hires }: HiringPlan,
): { contract: Contract; vehicles: number }[] {
  return card.map((contract) => ({
    contract,
    vehicles: hires.reduce(
      (sum, hire) => sum + (hire.contract === contract ? hire.vehicles : 0),
      0,
    ),
  }));
}
