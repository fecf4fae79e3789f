import { DAY, type Period, periodAt, startOf } from "../bookings/periods";
import { asTyped } from "../exact/decimal";
import { firstPassing } from "../search/bisect";

/** Beyond this share, demand has a trend. */
const MOST_CHANGE = 0.1;
const LEAST_SPAN = 28 * DAY;

/** Some months later, or earlier. The 29th of February has no twin, and becomes the 1st of March. */
export function addMonths(time: number, months: number): number {
  const date = new Date(time * 1000);
  return date.setUTCMonth(date.getUTCMonth() + months) / 1000;
}

/** The end of the period that starts at `time`. */
export function endOf(time: number, period: Period): number {
  return period === "month"
    ? startOf(periodAt(time, period) + 1, period)
    : time + startOf(1, period) - startOf(0, period);
}

/**
 * Pairs each period of the last year with the same date a year before. `times` are in order. Returns
 * a function that gives a series' change between the two as a share, if that is a trend.
 */
export function trendFinder(
  times: Float64Array,
  period: Period,
): (demand: Float64Array) => number | undefined {
  const yearBefore = (time: number): number =>
    period === "month"
      ? periodAt(time, period) - 12
      : periodAt(period === "week" ? time - 364 * DAY : addMonths(time, -12), period);
  const indices = times.map((time) => periodAt(time, period));
  const from = yearBefore(times[times.length - 1]);
  const pairs: [now: number, before: number][] = [];
  for (let now = indices.findIndex((index) => index > from); now < times.length; now++) {
    const twin = yearBefore(times[now]);
    const before = firstPassing(0, now, (t) => indices[t] >= twin);
    if (indices[before] === twin) pairs.push([now, before]);
  }
  const span =
    pairs.length && endOf(times[pairs[pairs.length - 1][0]], period) - times[pairs[0][0]];
  const isLongEnough = period === "month" ? pairs.length > 0 : span >= LEAST_SPAN;
  return (demand) => {
    const [now, before] = [0, 1].map((side) =>
      pairs.reduce((sum, pair) => sum + demand[pair[side]], 0),
    );
    const change = (now - before) / before;
    return isLongEnough && asTyped(Math.abs(change)) > MOST_CHANGE ? change : undefined;
  };
}
