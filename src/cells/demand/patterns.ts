// What a line's values do, whatever its label says.
import { extentOf } from "../../solver/paper/levels";

type Values = Float64Array;

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1950 && value <= 2100;
}

/** Excel's serial numbers for 1954 to 2119. */
export function isSerialDate(value: number): boolean {
  return value >= 20_000 && value <= 80_000;
}

/** The serial number of 1 January 2000. */
export const YEAR_2000 = 36_526;

/** A serial number, or a date written as yyyymm, yyyyww or yyyymmdd. */
export function isDate(value: number): boolean {
  if (isSerialDate(value)) return true;
  const [yearAndPart, most] = value >= 1e7 ? [Math.floor(value / 100), 12] : [value, 53];
  const part = yearAndPart % 100;
  return (
    Number.isInteger(value) && isYear(Math.floor(yearAndPart / 100)) && part >= 1 && part <= most
  );
}

export function isMultipleOf(unit: number, value: number): boolean {
  return Math.abs(value / unit - Math.round(value / unit)) < 1e-4;
}

export function areWhole(values: Values): boolean {
  return values.every(Number.isInteger);
}

/** Times of day are fractions of one. */
export function areFractions(values: Values): boolean {
  return values.every((value) => value <= 1) && !areWhole(values);
}

/** A second and five minutes, as Excel stores them. */
const SECOND = 1 / 86_400;
const FIVE_MINUTES = 1 / 288;

/**
 * Times that no one would type as demand or get as an average: 07:10 is 0.298611…, which is whole
 * seconds of a day, but neither a short decimal such as 0.35 nor a simple fraction such as 7/12.
 */
export function areExactTimes(values: Values): boolean {
  if (!values.every((value) => isMultipleOf(SECOND, value))) return false;
  const odd = values.filter((value) => !isMultipleOf(0.001, value) && !isMultipleOf(1 / 60, value));
  return odd.length >= Math.max(values.length / 4, 2);
}

/** Exact times, or round ones such as 06:00 and 18:00, which could also be 0.25 and 0.75 of a van. */
export function areClockTimes(values: Values): boolean {
  const areRound =
    values.every((value) => isMultipleOf(FIVE_MINUTES, value)) &&
    !values.every((value) => isMultipleOf(0.5, value));
  return areRound || areExactTimes(values);
}

/** In order either way. A list sorted by depot may start again now and then. */
export function areInOrder(values: Values): boolean {
  let [rises, falls] = [0, 0];
  for (let i = 1; i < values.length; i++) {
    if (values[i] > values[i - 1]) rises++;
    if (values[i] < values[i - 1]) falls++;
  }
  return Math.min(rises, falls) * 5 <= Math.max(rises, falls);
}

/** Dates lie within a few years of each other. Demand of that size varies more. */
export function areClose(values: Values): boolean {
  const { low, high } = extentOf(values);
  return high - low <= 0.05 * high;
}

/** Whether most distinct values are a day, a weekend, a week, a month, a quarter or a year apart. */
export function followCalendar(values: Values): boolean {
  const sorted = values.slice().sort();
  let [gaps, regular] = [0, 0];
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    if (gap === 0) continue;
    gaps++;
    const near = (days: number): boolean => Math.abs(gap - days) <= 1.5;
    if (gap <= 3 || gap === 7 || gap === 14 || near(29.5) || near(91) || near(365.5)) regular++;
  }
  return gaps > 0 && regular >= 0.7 * gaps;
}

/** Whether each value comes equally often, as dates do and demand does not. */
export function repeatEvenly(values: Values): boolean {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return new Set(counts.values()).size === 1;
}

/** Demand can rise by one for a few periods. It hardly ever does so for this many. */
export const LONG_RUN = 7;

/** Whether one date follows another by a given step. */
const CALENDAR_STEPS: readonly ((gap: number, date: number) => boolean)[] = [
  // A day, or a weekend: Monday's serial number is 2 more than a multiple of 7.
  (gap, date) => gap === 1 || (gap <= 3 && date % 7 === 2),
  (gap) => gap === 7,
  (gap) => gap === 14,
  (gap) => gap >= 28 && gap <= 31,
  (gap) => gap >= 89 && gap <= 92,
  (gap) => gap === 365 || gap === 366,
  // Months written as 20250101, 20250201.
  (gap, date) => gap === 100 && date >= 1e7,
];

/**
 * At least `least` different values, in any order and each equally often, of which nine in ten are
 * the same calendar step apart. 45000, 45007, 45014 are; 45000, 45001, 45003 are not.
 */
export function stepEvenly(values: Values, least: number): boolean {
  const distinct = values
    .slice()
    .sort()
    .filter((value, i, sorted) => value !== sorted[i - 1]);
  if (distinct.length < least) return false;
  if (distinct.length < values.length && !repeatEvenly(values)) return false;
  const later = distinct.subarray(1);
  return CALENDAR_STEPS.some(
    (isStep) =>
      later.filter((date, i) => isStep(date - distinct[i], date)).length >= 0.9 * later.length,
  );
}

/** The numbers after which weeks, months, hours and days start again. */
export const WRAPS_AFTER = [12, 23, 24, 28, 29, 30, 31, 52, 53];

/** For how many values a line counts up by one from its start, and whether it wrapped on the way. */
export function countingRun(values: Values): { run: number; wraps: boolean } {
  let [run, wraps] = [Number(Number.isInteger(values[0])), false];
  for (; run > 0 && run < values.length; run++) {
    const [previous, value] = [values[run - 1], values[run]];
    if (value === previous + 1) continue;
    if (!WRAPS_AFTER.includes(previous) || value !== (previous === 23 ? 0 : 1)) break;
    wraps = true;
  }
  return { run, wraps };
}

/** `From | To | Vans`, where each row starts as the one before ends, lists periods. */
export function followOn(pairs: readonly (readonly [number, number])[]): boolean {
  const joins = pairs.slice(1).filter(([start], i) => {
    const [before, end] = pairs[i];
    if (!isSerialDate(start)) return Math.abs(start - end) % 1 < 1 / 1400 || start < before;
    const isWhole = Number.isInteger(start) && Number.isInteger(end);
    return start >= end && start - end <= (isWhole ? 3 : 1 / 1400);
  });
  return joins.length >= 0.9 * (pairs.length - 1);
}
