export interface Problem {
  /** Vehicles needed in each period, from 0 to 10^9. Fractions are allowed. Not modified. */
  readonly demand: ArrayLike<number>;
  /** The cost of owning a vehicle for one period, used or not. */
  readonly cf: number;
  /** The further cost of using an owned vehicle for one period. */
  readonly cv: number;
  /** The cost of hiring a vehicle for one period. */
  readonly ch: number;
  /** The most vehicles that may be owned, rounded down. Default: no limit. */
  readonly pmax?: number;
}
