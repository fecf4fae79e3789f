import { DateOrder, type DateText, parseDateText, secondsToSerial } from "../date-text";
import type { LabelKind } from "./grid";
import type { Lines } from "./lines";
import { areWhole, isSerialDate } from "./patterns";
import { hoursOf } from "./period-runs";
import { repeatedDatesIn } from "./repeats";
import { meanings, periodNamed, wordsOf } from "./words";

/** What a range's labels say of its periods. */
export interface Calendar {
  /** Such as "day" or "week", where the labels show it. */
  readonly unit: string | undefined;
  /** A serial date for each period, with its hour. Absent unless the labels give all of them. */
  readonly dates: Float64Array | undefined;
  /** Whether some period is dated earlier than the one before it. */
  readonly goesBack: boolean;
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
  const labelsOf = (wanted: LabelKind): Float64Array[] =>
    periods.grid.labelLines[periods.name]
      .filter(({ kind }) => kind === wanted)
      .map(({ values }) => Float64Array.from(periods.all, (line) => values[line]));
  const days = finest(labelsOf("periods").filter((values) => values.every(isSerialDate)));
  if (!days) {
    const dates = datesInText(periods);
    return { unit: (dates && unitOfDates(dates)) ?? unitInWords(periods), dates, goesBack: false };
  }

  const clock = areWhole(days)
    ? labelsOf("hours").find((values) => !values.some(Number.isNaN))
    : undefined;
  const hours = clock && hoursOf(clock);
  const dates = hours?.every((hour) => hour <= 24)
    ? days.map((day, t) => day + hours[t] / 24)
    : days;
  // Numbered hours may run 22, 23, 0, 1 within one working day.
  const ordered = clock && areWhole(clock) ? days : dates;
  const goesBack = ordered.some((date, t) => date < ordered[t - 1]);
  // Something else, such as "AM" and "PM", divides each date, and does not say when.
  const areDivided = dates.some((date, t) => date === dates[t - 1]) && !repeatedDatesIn(periods);
  return areDivided
    ? { unit: undefined, dates: undefined, goesBack }
    : { unit: unitOfDates(dates), dates, goesBack };
}

/** Labels such as "2025-03-03", if every period has a different one and the order of day and month is plain. */
function datesInText(periods: Lines): Float64Array | undefined {
  const order = new DateOrder<true>();
  const texts: DateText[] = [];
  for (const line of periods.all) {
    const date = parseDateText(periods.labels.get(line)?.text ?? "");
    if (!date) return undefined;
    order.see(date, () => true);
    texts.push(date);
  }
  const { verdict } = order;
  if (verdict === "mixed" || verdict === "unsettled") return undefined;
  const dates = Float64Array.from(texts, (date) => secondsToSerial(date[verdict]));
  return dates.some((date, t) => date === dates[t - 1]) ? undefined : dates;
}

/** Of `Month | Date`, both as serial numbers, the one that changes more often. */
function finest(lines: readonly Float64Array[]): Float64Array | undefined {
  const changes = (dates: Float64Array): number =>
    dates.reduce((count, date, t) => count + Number(date !== dates[t - 1]), 0);
  return [...lines].sort((a, b) => changes(b) - changes(a))[0];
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
