// Times are whole seconds from the start of 1970, on a clock with no zones or summer time.
import { LIMITS } from "../limits";
import { Refusal } from "../refusal";

export const PERIODS = ["hour", "day", "week", "month"] as const;
export type Period = (typeof PERIODS)[number];

export const DAY = 86_400;
const LENGTHS = { hour: 3600, day: DAY, week: 7 * DAY };
/** Weeks start on Monday, and the first of 1970 was the 5th. */
const FIRST_MONDAY = 4 * DAY;

/** Numbers the periods in order. */
export function periodAt(time: number, period: Period): number {
  if (period !== "month") return Math.floor((time - FIRST_MONDAY) / LENGTHS[period]);
  const date = new Date(time * 1000);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export function startOf(index: number, period: Period): number {
  if (period !== "month") return FIRST_MONDAY + index * LENGTHS[period];
  return new Date(0).setUTCFullYear(Math.floor(index / 12), index % 12) / 1000;
}

/** From one time, up to but not including another. */
export interface Window {
  readonly from: number;
  readonly to: number;
}

export const ALWAYS: Window = { from: -Infinity, to: Infinity };

/** The start of each period that `window` touches, and then the last one's end. */
export function boundariesOf({ from, to }: Window, period: Period, types: number): Float64Array {
  const first = periodAt(from, period);
  const periods = from < to ? periodAt(to - 1, period) - first + 1 : 0;
  if (periods > LIMITS.countedPeriods || (periods + 1) * (types + 1) > LIMITS.periods) {
    throw new Refusal("logTooLong");
  }
  return Float64Array.from({ length: periods + 1 }, (_, i) => startOf(first + i, period));
}

export function within(window: Window, from: number, to: number): Window {
  return { from: Math.max(from, window.from), to: Math.min(to, window.to) };
}
