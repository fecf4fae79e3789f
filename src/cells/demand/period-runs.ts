// Whether the numbers under "Day" or "Week" run as days or weeks do. If not, they may be demand
// for day hire or week hire.
import {
  areExactTimes,
  areInOrder,
  areClockTimes,
  areWhole,
  followCalendar,
  isDate,
  isYear,
  LONG_RUN,
  repeatEvenly,
  WRAPS_AFTER,
} from "./patterns";
import type { PeriodWord } from "./words";

/** The share of steps that must be even. Monday to Friday makes four in five. */
const EVEN_SHARE = 0.75;

/** `mayRepeat` is for a period beside a finer one, as Month 1, 1, 1 is beside Day 1, 2, 3. */
export function runAs(period: PeriodWord, values: Float64Array, mayRepeat: boolean): boolean {
  if (values.length === 1) return true;
  if (values.every(isDate)) return runAsDates(values, mayRepeat);
  if (values.every(isYear) && period.name === "year") return true;
  if (period.name === "hour") return areExactTimes(values) || stepOn(hoursOf(values), mayRepeat);
  if (!areWhole(values) || (values[0] > period.most && values.length < LONG_RUN)) return false;
  return stepOn(values, mayRepeat, period.name === "day" ? [1, 7] : [1]);
}

/** Sorted dates may skip any days, as a PivotTable's do. */
function runAsDates(values: Float64Array, mayRepeat: boolean): boolean {
  if (!areWhole(values)) return areClockTimes(values);
  if (mayRepeat) return true;
  const { size } = new Set(values);
  if (!repeatEvenly(values)) return size >= LONG_RUN && areInOrder(values);
  return size > 1 && (followCalendar(values) || areInOrder(values));
}

/** Hours from 0 to 24, whether written as 0.354…, 8.5 or 830. */
export function hoursOf(values: Float64Array): Float64Array {
  if (!areWhole(values))
    return values.every((value) => value <= 1) ? values.map((value) => value * 24) : values;
  const areHhmm =
    values.some((value) => value >= 100) &&
    values.every((value) => value <= 2400 && value % 100 < 60 && value % 5 === 0);
  return areHhmm ? values.map((value) => Math.floor(value / 100) + (value % 100) / 60) : values;
}

/** Whether most changes are by one of `steps`, up or down, or else by any one amount. */
function stepOn(values: Float64Array, mayRepeat: boolean, steps?: readonly number[]): boolean {
  const isEven = repeatEvenly(values);
  const counts = new Map<number, number>();
  let [changes, restarts] = [0, 0];
  for (let i = 1; i < values.length; i++) {
    const [before, value] = [values[i - 1], values[i]];
    if (value === before) continue;
    changes++;
    const wraps = WRAPS_AFTER.includes(Math.max(before, value)) && Math.min(before, value) <= 1;
    // Days 1, 2, 3 for one depot, then 1, 2, 3 for the next.
    if (wraps || (isEven && value === values[0])) restarts++;
    else {
      const step = Number((value - before).toFixed(4));
      counts.set(step, (counts.get(step) ?? 0) + 1);
    }
  }
  if (changes === 0) return mayRepeat;
  if (changes < values.length - 1 && !isEven && !mayRepeat) return false;
  return (
    [...counts].some(([step, count]) => {
      // Any two numbers are some step apart, so a step other than 1 must come twice.
      const isStep =
        Math.abs(step) === 1 || (count > 1 && (steps?.includes(Math.abs(step)) ?? true));
      return isStep && count + restarts >= EVEN_SHARE * changes;
    }) ||
    (counts.size === 0 && changes === 1)
  );
}
