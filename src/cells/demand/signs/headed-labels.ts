// Lines of dates, times and period numbers, under a heading that says so.
import type { Evidence, Purpose } from "../evidence";
import type { LabelKind } from "../grid";
import type { Label, Lines } from "../lines";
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
  isYear,
  stepEvenly,
} from "../patterns";
import { runAs } from "../period-runs";
import { INDEX, isFiner, LABEL_HEADINGS, periodNamed, type PeriodWord, wordsOf } from "../words";

/** `Date | Vans`, `Week | Vans`: the heading and the values agree. */
export function headedLabels(lines: Lines, purpose: Purpose): Evidence[] {
  return headings(lines).flatMap(({ label, isDoubtful }): Evidence[] => {
    const what = (isDoubtful || label.meaning === "hint" ? plainLabels : fittingLabels)(
      lines,
      label,
    );
    if (!what || (mayBeDemand(lines, label, purpose) && !runsAsLabelled(lines, label))) return [];
    const { name } = lines;
    const wording = (lines.all.length > 1 ? wordings.labels : wordings.labelsAlone)(name, what);
    const line = { name, line: label.line, labels: kindOf(label, what) };
    return [{ at: lines.firstNumber(label.line), label: "firm", values: "fitting", line, wording }];
  });
}

function kindOf({ text }: Label, what: string): LabelKind {
  if (what === "row numbers") return "rowNumbers";
  // Slot 3 is part of a day, but not 03:00.
  const saysHour = periodNamed(wordsOf(text))?.name === "hour" && !/slot/i.test(text);
  return what === "times of day" || (saysHour && what !== "dates") ? "hours" : "periods";
}

/** Such a heading over other values. It runs once the lines that agree have been left out. */
export function contradictedLabels(lines: Lines, purpose: Purpose): Evidence[] {
  return headings(lines).flatMap(({ label, isDoubtful }): Evidence[] => {
    if (isDoubtful || label.meaning === "hint") return [];
    const values = lines.numbers(label.line);
    const index = Math.max(
      values.findIndex((value) => !isDate(value)),
      0,
    );
    const isFirm =
      label.meaning === "date" || (values.length > 1 && !mayBeDemand(lines, label, purpose));
    return [
      {
        at: lines.cellOfNumber(label.line, index),
        label: isFirm ? "firm" : "soft",
        values: "contrary",
        wording: wordings.unlikeItsLabel(lines.name, label.text, values[index]),
      },
    ];
  });
}

/** Alone, "Month" may mean "each month". Among vehicle types, "Day" may mean day hire. */
function mayBeDemand(lines: Lines, label: Label, purpose: Purpose): boolean {
  if (label.meaning !== "period") return false;
  if (lines.span === 1) return true;
  // Not so in the corner of a grid: "Month" before 2024 and 2025, and above Jan and Feb.
  const { across } = lines;
  const isCorner = across.lineOf(label.at) >= across.from;
  return purpose === "types" && !isCorner && !lines.isPeriod(lines.to);
}

function runsAsLabelled(lines: Lines, label: Label): boolean {
  const period = periodNamed(wordsOf(label.text)) as PeriodWord;
  const { across } = lines;
  const others = [...lines.labels.values()].slice(0, 20);
  const hasFiner = [...others, across.labels.get(across.from)].some((other) => {
    const name = other && periodOf(other);
    return name !== undefined && isFiner(name, period.name);
  });
  return runAs(period, lines.numbers(label.line), hasFiner);
}

/** The period that "Date", "Mon", "Jan" or "Week no." stands for. */
function periodOf({ meaning, text }: Label): string | undefined {
  if (meaning === "date" || meaning === "point") return "day";
  if (meaning === "period") return periodNamed(wordsOf(text))?.name;
  return meaning === "month" || meaning === "quarter" ? meaning : undefined;
}

/** Words for a period that name a shift instead, where one of the others stands beside them. */
const SHIFTS: readonly (readonly [heading: RegExp, rival: RegExp])[] = [
  [/^(day|tag|jour|día)$/, /night|evening|late|early|swing|shift|nacht|nuit|noche/],
  [/^(week|woche)$/, /^(?!.*weekday).*(weekend|wochenende)/],
  [/^weekday$/, /weekend|\bsat|\bsun/],
];

/** A heading is doubtful where it may name a shift: "Day" beside "Night", or on every other row. */
function headings(lines: Lines): { label: Label; isDoubtful: boolean }[] {
  const labels = [...lines.labels.values()];
  const found = labels.filter(({ meaning }) => LABEL_HEADINGS.has(meaning) || meaning === "hint");
  if (found.length === 0) return [];
  const uses = new Map<string, number>();
  for (const { text } of found) uses.set(text, (uses.get(text) ?? 0) + 1);
  const neighbours = labels
    .slice(0, 20)
    .map(({ text }) => wordsOf(text))
    .join();
  return found.slice(0, 100).map((label) => {
    const words = wordsOf(label.text);
    const mayBeShift = SHIFTS.some(([one, rival]) => one.test(words) && rival.test(neighbours));
    return { label, isDoubtful: mayBeShift || (uses.get(label.text) as number) > 1 };
  });
}

function countsUp(values: Float64Array): boolean {
  return values.length >= 3 && countingRun(values).run === values.length;
}

/** Hints that no fleet is called. "Data" is a date in several languages. */
const SAYS_WHEN = /^(data|when|start|from|end|to|until|von|bis)$/;
/** Under any other hint, this many dates or times in step are labels. */
const HINTED_RUN = 4;

/** Under a heading that demand could have too, such as "Pickup", the values must speak for themselves. */
function plainLabels(lines: Lines, label: Label): string | undefined {
  const values = lines.numbers(label.line);
  const isHint = label.meaning === "hint";
  const words = wordsOf(label.text);
  const saysWhen = SAYS_WHEN.test(words);
  if (values.every(isDate)) {
    if (areClockTimes(values) && areClose(values)) return "dates";
    const fit = saysWhen
      ? followCalendar(values) || areClose(values)
      : stepEvenly(values, HINTED_RUN);
    if (lines.span > 1 && fit) return "dates";
  }
  if (lines.span === 1) return undefined;
  if (!isHint) {
    const isPlain = values[0] <= 1 || (lines.all.length > 2 && values.length >= 5);
    return countsUp(values) && isPlain ? "period numbers" : undefined;
  }
  if (label.line > lines.from) return undefined;
  const areTimes =
    areExactTimes(values) || ((saysWhen || values.length >= HINTED_RUN) && areClockTimes(values));
  if (areFractions(values) && areTimes && areInOrder(values)) return "times of day";
  // "Number" over 7, 8, 9 may count vehicles. Over 1, 2, 3 it numbers the rows.
  const isIndex = INDEX.test(words) && (values[0] <= 1 || !words.startsWith("n"));
  return isIndex && countsUp(values) ? "row numbers" : undefined;
}

/** Under a heading that says date or period, any values that could be such labels are. */
function fittingLabels(lines: Lines, label: Label): string | undefined {
  const values = lines.numbers(label.line);
  const isAlone = lines.span === 1;
  if (values.every(isDate)) {
    return isAlone && label.meaning === "period" && !followCalendar(values) ? undefined : "dates";
  }
  if (values.every(isYear)) return "years";
  // Under "Date", 1001, 1008, 1015 are dates too, though in 1902.
  const areFarDates =
    values.every((value) => value > 1000) || (areInOrder(values) && values.length > 9);
  if (label.meaning === "date" && areFarDates && (values.length === 1 || followCalendar(values)))
    return "dates";
  if (label.meaning === "pivot") return "labels";
  const period = periodNamed(wordsOf(label.text));
  if (period?.name === "hour" && values.every((value) => value <= 24) && !areWhole(values)) {
    return "times of day";
  }
  // The corner of a grid heads both ways, so "Date" or "Year" can stand before 1, 2, 3.
  if (countsUp(values)) return "period numbers";
  if (!period || isAlone || !areWhole(values)) return undefined;
  const areInRange = values.every((value) => value <= period.most);
  return areInRange || (values.length > 1 && areInOrder(values)) ? "period numbers" : undefined;
}
