import { LIMITS } from "../solver/limits";
import { advice } from "./messages";
import type { Spellings } from "./number-text";

/** What an argument accepts. Without `above`, that is 0 to `most`. */
export interface Rule extends Spellings {
  readonly most: number;
  /** An exclusive lower bound, with what to tell someone who misses the range. */
  readonly above?: { readonly bound: number; readonly advice: string };
  /** What to tell someone who misses the range at either end, in place of the usual words. */
  readonly advice?: string;
  /** The value of a blank or omitted argument. Without one, a blank is an error. */
  readonly blank?: number;
  /** Counts of vehicles lose binary noise, so that `50 * 1.1` is 55. */
  readonly vehicles?: boolean;
  readonly whole?: boolean;
}

const MONEY: Rule = { most: LIMITS.rate, currency: true };
const FLEET: Rule = { most: LIMITS.vehicles, vehicles: true };

export const RULES = {
  demand: { most: LIMITS.vehicles },
  p: FLEET,
  cf: MONEY,
  cv: MONEY,
  ch: MONEY,
  pmax: { most: Infinity, blank: Infinity, vehicles: true },
  current: FLEET,
  availability: {
    most: 1,
    above: { bound: 0, advice: advice.availability },
    blank: 1,
    percent: true,
  },
  weights: { most: 1e15, percent: true },
  sd: { most: LIMITS.vehicles },
  limit: MONEY,
  usage: MONEY,
  price: MONEY,
  salvage: MONEY,
  periods: { most: 1e9, above: { bound: 0, advice: advice.periods } },
  lengths: {
    most: LIMITS.contractLength,
    above: { bound: 0, advice: advice.lengths },
    whole: true,
  },
  prices: MONEY,
  committed: { most: LIMITS.vehicles, blank: 0, whole: true },
  turnaround: { most: LIMITS.turnaround, blank: 0 },
  other: { ...MONEY, blank: 0 },
  interest: { most: 1e9, above: { bound: -1, advice: advice.interest }, blank: 0, percent: true },
} satisfies Record<string, Rule>;

export type NumericArgument = keyof typeof RULES;
