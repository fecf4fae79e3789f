// A first guess at what a table holds. The planner sees it, and can correct it.
import { weekdayOf } from "../../cells/date-names";
import { weekdayNamed } from "../../cells/date-text";
import { unitOfDates } from "../../cells/demand/calendar";
import { followOn } from "../../cells/demand/patterns";
import {
  END,
  meaningOf,
  meanings,
  namesAPeriod,
  periodNamed,
  START,
  wordsOf,
} from "../../cells/demand/words";
import { cellText, plainValue } from "../../cells/range";
import { type Period, PERIODS } from "../../solver/bookings/periods";
import { type Column, datesIn, type SourceTable } from "./table/table";

export const NONE = -1;

/** What the planner has settled about their data. Columns are indices into the table, or `NONE`. */
export interface DataChoice {
  readonly shape: "series" | "types" | "log";
  readonly period: Period;
  /** How many of the listed periods make a year, as typed. */
  readonly perYear: string;
  /** For hourly demand, the days that those hours fall on, as typed. */
  readonly daysOfHours: string;
  /** The one series, or `NONE` for every number in the table. */
  readonly series: number;
  readonly types: readonly number[];
  /** Dates or names for the periods. */
  readonly labels: number;
  readonly start: number;
  readonly startClock: number;
  readonly end: number;
  readonly endClock: number;
  readonly type: number;
  readonly vehicle: number;
  readonly turnaround: string;
  readonly skip: boolean;
}

export const PER_YEAR = { hour: 8760, day: 365, week: 365 / 7, month: 12, year: 1 };

const COUNT = /\b(cnt|count|demand|needed|required|vehicles)\b/;
const PERIOD_LABELS = meanings("period", "pivot");
const NOT_DEMAND = meanings(
  "date",
  "period",
  "pivot",
  "measure",
  "total",
  "grandTotal",
  "mean",
  "min",
  "max",
);
const isWeekday = (text: string): boolean => weekdayNamed(text) !== undefined;
const TYPE = /^((vehicle|car|van|truck) )?(type|class|category)$/;

export function propose(table: SourceTable): DataChoice {
  const { columns } = table;
  const dates = columns.filter(({ kind }) => kind === "date");
  const numbers = columns.filter((column) => isDemandLike(table, column));
  const labels =
    dates[0] ??
    columns.find((column) => column.kind === "text" || PERIOD_LABELS.has(column.meaning));
  const log = findLog(table, numbers.length > 0);
  const counted = numbers.filter(({ heading }) => COUNT.test(wordsOf(heading)));
  const lastNumbers = columns.filter(({ kind }) => kind === "number").pop();
  const isGrid = numbers.length > 1 && numbers.every(({ meaning }) => namesAPeriod(meaning));
  const areTypes =
    numbers.length > 1 &&
    !isGrid &&
    counted.length !== 1 &&
    numbers.every(({ meaning }) => meaning !== "scenario");
  const rowPeriod = log ? "day" : periodOf(table, labels);
  const period = isGrid && !log ? periodInGrid(numbers, rowPeriod) : rowPeriod;
  const days = isGrid ? daysNamed(numbers.map(({ heading }) => heading)) : "";
  return {
    shape: log ? "log" : areTypes ? "types" : "series",
    period,
    perYear: log ? "" : days || listedPerYear(table, labels, period),
    daysOfHours: listedPerYear(table, labels, "day"),
    series: isGrid
      ? NONE
      : ((counted[0] ?? numbers[numbers.length - 1] ?? lastNumbers)?.index ?? NONE),
    types: numbers.map(({ index }) => index),
    labels: labels?.index ?? NONE,
    start: dates[0]?.index ?? 0,
    end: dates[1]?.index ?? Math.min(1, columns.length - 1),
    startClock: NONE,
    endClock: NONE,
    ...log,
    type:
      columns.find(({ heading }) => TYPE.test(wordsOf(heading)) && fewKinds(table, heading))
        ?.index ?? NONE,
    vehicle: NONE,
    turnaround: "",
    skip: false,
  };
}

function isDemandLike(table: SourceTable, { index, kind, meaning, heading }: Column): boolean {
  if (kind !== "number" || NOT_DEMAND.has(meaning)) return false;
  const values = table.rows.slice(1, 200).map((row) => plainValue(row[index]));
  const isIndex = values.length > 3 && values.every((value, i) => value === i + 1 || value === i);
  return !isIndex && !/\bid$|^(hour|day|week|month|quarter) of\b/.test(wordsOf(heading));
}

/** Each type needs costs of its own, so a column of very many is not proposed. */
function fewKinds({ rows, columns }: SourceTable, heading: string): boolean {
  const index = columns.findIndex((column) => column.heading === heading);
  return new Set(rows.map((row) => cellText(row[index]).trim().toLowerCase())).size <= 9;
}

function findLog(
  table: SourceTable,
  hasNumbers: boolean,
): Pick<DataChoice, "start" | "end" | "startClock" | "endClock"> | undefined {
  const [dates, clocks] = (["date", "clock"] as const).map((kind) =>
    table.columns.filter((column) => column.kind === kind),
  );
  const says = (pattern: RegExp, among: Column[]): Column | undefined =>
    among.find(({ heading }) => pattern.test(wordsOf(heading)));
  const pairOf = (among: Column[]): Column[] => {
    const [start, end] = [says(START, among), says(END, among)];
    return start && end && start !== end ? [start, end] : among.slice(0, 2);
  };
  const [startClock = NONE, endClock = NONE] =
    clocks.length >= 2 ? pairOf(clocks).map(({ index }) => index) : [];
  if (dates.length === 1 && clocks.length >= 2)
    return { start: dates[0].index, end: dates[0].index, startClock, endClock };
  if (dates.length < 2) return undefined;

  const [first, second] = pairOf(dates).map(({ index }) => index);
  const ends = datesIn(table, second);
  const pairs = Array.from(
    datesIn(table, first).subarray(0, 2000),
    (start, row) => [start, ends[row]] as const,
  ).filter(([a, b]) => a + b > 0);
  const areNamed = says(START, dates)?.index === first && says(END, dates)?.index === second;
  const isForwards =
    areNamed || pairs.filter(([a, b]) => b > a).length >= pairs.filter(([a, b]) => b < a).length;
  // `From | To | Vans` lists periods, and so does `Date | Month | Vans`.
  const isWhole = pairs.every(([a, b]) => Number.isInteger(a + b));
  const listsPeriods = followOn(pairs) || (isWhole && !says(START, dates) && !says(END, dates));
  if (hasNumbers && clocks.length < 2 && listsPeriods) return undefined;
  return isForwards
    ? { start: first, end: second, startClock, endClock }
    : { start: second, end: first, startClock, endClock };
}

export function listedDates(table: SourceTable, labels: Column | undefined): Float64Array {
  return labels?.kind === "date"
    ? datesIn(table, labels.index).filter((date) => date > 0)
    : new Float64Array();
}

function periodOf(table: SourceTable, labels: Column | undefined): Period {
  const dates = listedDates(table, labels);
  const distinct = Float64Array.from(new Set(dates)).sort();
  const headed = table.columns.map(({ heading }) => periodNamed(wordsOf(heading))?.name);
  const named = cellText(table.rows[1]?.[labels?.index ?? 0]);
  const guesses = [
    distinct.length < dates.length && headed.includes("hour") && "hour",
    unitOfDates(distinct),
    periodNamed(wordsOf(named.replace(/\d/g, "")))?.name,
    isWeekday(named) && "day",
    meaningOf(named) === "month" && "month",
    ...PERIODS.filter((period) => headed.includes(period)),
  ];
  return (
    PERIODS.find(
      (period) => period === guesses.find((guess) => PERIODS.includes(guess as Period)),
    ) ?? "day"
  );
}

/** Where the columns are periods too, each number is the shorter of the two kinds. */
function periodInGrid([{ heading, meaning }]: readonly Column[], rowPeriod: Period): Period {
  const across = isWeekday(heading)
    ? "day"
    : meaning === "month"
      ? "month"
      : periodNamed(wordsOf(heading.replace(/\d/g, "")))?.name;
  return PERIODS.find((period) => period === across || period === rowPeriod) ?? rowPeriod;
}

/** The days in a year, if these are the names of some of the days of the week. */
function daysNamed(texts: readonly string[]): string {
  const names = texts.filter(isWeekday);
  const { size } = new Set(names.map((name) => name.slice(0, 3).toLowerCase()));
  return size > 1 && size < 7 ? String(daysAYear(size)) : "";
}

function daysAYear(daysAWeek: number): number {
  return Math.round((365 * daysAWeek) / 7);
}

/** A series of working days, or of opening hours, spreads a year's ownership over fewer periods. */
export function listedPerYear(
  table: SourceTable,
  labels: Column | undefined,
  period: Period,
): string {
  if (period === "day" && labels?.kind === "text")
    return daysNamed(table.rows.slice(0, 50).map((row) => cellText(row[labels.index])));
  const dates = listedDates(table, labels);
  const days = new Set(dates.map(Math.floor));
  if ((period !== "day" && period !== "hour") || days.size < 8) return "";
  const weekdays = new Set([...days].map(weekdayOf)).size;
  const perDay = period === "day" ? 1 : Math.min(Math.round(dates.length / days.size), 24);
  const perYear = daysAYear(weekdays) * perDay;
  return perYear === PER_YEAR[period] ? "" : String(perYear);
}
