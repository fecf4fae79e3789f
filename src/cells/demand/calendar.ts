import type { Lines } from "./lines";
import { isSerialDate } from "./patterns";
import { meanings, periodNamed, wordsOf } from "./words";

/** What a range's labels say of its periods. */
export interface Calendar {
  /** Such as "day" or "week", where the labels show it. */
  readonly unit: string | undefined;
  /** A serial date for each period, where all have one. */
  readonly dates: Float64Array | undefined;
}

/** Names of a period that are also its unit. */
const UNITS = meanings("month", "quarter", "year");

/** The days from one period to the next. */
const STEPS: readonly (readonly [unit: string, least: number, most: number])[] = [
  ["hour", 0.0416, 0.0417],
  ["day", 1, 1],
  ["week", 7, 7],
  ["month", 28, 31],
  ["quarter", 89, 92],
  ["year", 365, 366],
];

/** The unit that most of these dates are apart by. Weekends and holidays may be missing. */
export function unitOfDates(dates: Float64Array): string | undefined {
  const steps = dates.subarray(1, 400).map((date, i) => Math.abs(date - dates[i]));
  const [unit] =
    STEPS.find(
      ([, least, most]) =>
        steps.filter((step) => step >= least && step <= most).length > steps.length / 2,
    ) ?? [];
  return unit;
}

/** `periods` has a line for each period. */
export function calendarOf(periods: Lines): Calendar {
  const marks = periods.grid.periodMarks[periods.name];
  const dates = Float64Array.from(periods.all, (line) => marks.get(line));
  if (dates.every(isSerialDate)) return { unit: unitOfDates(dates), dates };
  return { unit: unitInWords(periods), dates: undefined };
}

/** From the first period's own label, such as "Jan" or "Week 1", or from the heading over the labels. */
function unitInWords(periods: Lines): string | undefined {
  const { grid, across } = periods;
  const label = periods.labels.get(periods.from);
  if (label && UNITS.has(label.meaning)) {
    return label.meaning;
  }
  const headings = grid.texts
    .slice(0, 50)
    .filter((cell) => periods.lineOf(cell) < periods.from && across.lineOf(cell) < across.from);
  const texts = [
    label?.text.replace(/\d/g, "") ?? "",
    ...headings.reverse().map((cell) => grid.text(cell)),
  ];
  const unit = texts.map((text) => periodNamed(wordsOf(text))?.name).find(Boolean);
  // "Time" does not say how long a period is.
  return unit === "period" || (unit === "hour" && !texts.some((text) => /hour/i.test(text)))
    ? undefined
    : unit;
}
