// Dates, times, years and period numbers with no heading that says so. Under any other heading,
// such as "London", only a long run of even steps or exact times is refused.
import { extentOf } from "../../../solver/paper/levels";
import { type Evidence, suspicion } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import {
  areClockTimes,
  areClose,
  areExactTimes,
  areFractions,
  areInOrder,
  areWhole,
  countingRun,
  followCalendar,
  isDate,
  isSerialDate,
  isYear,
  LONG_RUN,
  stepEvenly,
  YEAR_2000,
} from "../patterns";
import { DEMAND_HEADINGS } from "../words";

/** One line of a block, with what is known of its neighbours. */
interface Suspect {
  readonly values: Float64Array;
  readonly isFirst: boolean;
  readonly isLabelled: boolean;
  /** A line of the block that is not this one. */
  readonly other: Float64Array;
}

type Finding = { readonly what: string; readonly isConclusive: boolean } | undefined;

/** Without a heading, this many values in step are no coincidence. */
const CONVINCING = 6;
/** Under a heading, a count that breaks off must first run this far: 1 to 12, then anything. */
const LONG_START = 12;

/** Looks at the first few lines of a block, and the last. */
export function bareLabels(lines: Lines): Evidence[] {
  if (!lines.grid.isBlock) return [];
  const { all } = lines;
  const edges = [...new Set([...all.slice(0, 3), lines.to])];
  return edges.flatMap((line) => {
    const meaning = lines.heading(line)?.meaning;
    if (lines.isPeriod(line)) return [];
    const suspect = {
      values: lines.numbers(line),
      isFirst: line === lines.from,
      isLabelled: meaning !== undefined,
      other: lines.numbers(line === lines.to ? lines.from : lines.to),
    };
    if (suspect.values.length < 2) return [];
    const found = dates(suspect) ?? clockTimes(suspect) ?? years(suspect) ?? periodNumbers(suspect);
    if (!found) return [];
    // 1, 2, 3… is demand under "Vans", and under "North" too once a Date column has been found.
    const isDemand = DEMAND_HEADINGS.has(meaning) || (meaning && areDated(lines.across));
    const isConclusive = found.isConclusive && !isDemand;
    return [
      suspicion(lines.firstNumber(line), isConclusive, wordings.labels(lines.name, found.what)),
    ];
  });
}

function areDated({ grid, name, from }: Lines): boolean {
  return isSerialDate(grid.periodMarks[name].get(from));
}

function dates({ values, other, isLabelled }: Suspect): Finding {
  if (!values.every(isDate)) return undefined;
  const isApart = extentOf(other).high * 4 < values[0];
  const inStep =
    areInOrder(values) && new Set(values.subarray(0, 200)).size >= 4 && followCalendar(values);
  if (!inStep && !(isApart && areClose(values))) return undefined;
  const isConclusive = isLabelled
    ? stepEvenly(values, LONG_RUN) || areExactTimes(values)
    : areWhole(values) || areClockTimes(values);
  return { what: "dates", isConclusive };
}

function clockTimes({ values, other, isLabelled }: Suspect): Finding {
  if (values.length < 3 || !areFractions(values) || !areClockTimes(values)) return undefined;
  if (extentOf(other).high <= 1) return undefined;
  return { what: "times of day", isConclusive: !isLabelled || areExactTimes(values) };
}

function years({ values, other, isLabelled }: Suspect): Finding {
  if (!values.every(isYear) || !areInOrder(values)) return undefined;
  const { low, high } = extentOf(values);
  const near = other.some((value) => Math.abs(value - low) < 500);
  if (near || high - low > 5 * (values.length - 1)) return undefined;
  const runOn = high - low === new Set(values).size - 1;
  return { what: "years", isConclusive: !isLabelled || (runOn && stepEvenly(values, LONG_RUN)) };
}

function periodNumbers({ values, other, isFirst, isLabelled }: Suspect): Finding {
  const { run, wraps } = countingRun(values);
  const isComplete = run === values.length;
  if (run < 3 || (!isComplete && run < CONVINCING)) return undefined;
  const { low, high } = extentOf(
    Float64Array.of(...values.subarray(0, 99), ...other.subarray(0, 99)),
  );
  // 14, 15, … 19 with no heading, before a column that goes up and down, is week numbers.
  const standsOut = !isLabelled && isFirst && run >= CONVINCING && !areInOrder(other);
  const fromStart = values[0] <= 1 || isYear(values[0]) || (isComplete && (wraps || standsOut));
  // 1, 2, 3 is likely enough beside demand of 4 to 9, but not beside demand of 40 to 90.
  const chance = (high - low + 1) ** -run;
  const isUnlikely = isLabelled
    ? run >= (isComplete ? LONG_RUN : LONG_START)
    : run >= CONVINCING || chance < 1e-5;
  const atEdge = isFirst || (isComplete && !isLabelled && run >= CONVINCING);
  return {
    what: isYear(values[0]) ? "years" : "period numbers",
    isConclusive: atEdge && fromStart && isUnlikely,
  };
}

/** The same in a single series, where demand can do all of this: only a log's times are refused. */
export function bareSeries(lines: Lines): Evidence[] {
  const { grid, name } = lines;
  if (lines.span > 1 || grid.count < 3 || !isSerialDate(grid.cells[grid.first])) return [];
  const values = grid.numbers;
  const meaning = lines.labels.get(lines.from)?.meaning;
  if (meaning === "vehicles" || !values.every(isSerialDate) || !areClose(values)) return [];
  const { low, high } = extentOf(values);
  // With no heading, 45666.25 and 45667.5 are a log's round times if all fall within a few months.
  const areRoundTimes = !meaning && low >= YEAR_2000 && high - low < 100 && areClockTimes(values);
  const areTimes = areRoundTimes || areExactTimes(values);
  if (!areTimes && !(values.length >= CONVINCING && followCalendar(values))) return [];
  return [suspicion(grid.first, areTimes, wordings.labelsAlone(name, "dates"))];
}

/** A single series that counts up from 0 or 1, or through the years. */
export function countingSeries(lines: Lines): Evidence[] {
  const { grid, name } = lines;
  if (lines.span > 1 || grid.count < CONVINCING || isSerialDate(grid.cells[grid.first])) return [];
  if (lines.labels.get(lines.from)?.meaning === "vehicles") return [];
  if (countingRun(grid.numbers).run < grid.count) return [];
  return [suspicion(grid.first, false, wordings.labels(name, "period numbers"))];
}
