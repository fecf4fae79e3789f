// Lines of dates, times and period numbers, under a heading that says so.
import type { Evidence } from "../evidence";
import type { Label, Lines } from "../lines";
import { wordings } from "../messages";
import {
  areClockTimes,
  areClose,
  areFractions,
  areInOrder,
  areWhole,
  countingRun,
  followCalendar,
  isDate,
  isYear,
} from "../patterns";
import { INDEX, LABEL_HEADINGS, periodNamed, wordsOf } from "../words";

/** `Date | Vans`, `Week | Vans`: the heading and the values agree. */
export function headedLabels(lines: Lines): Evidence[] {
  return headings(lines).flatMap(({ label, isDoubtful }): Evidence[] => {
    const what = (isDoubtful || label.meaning === "hint" ? plainLabels : fittingLabels)(
      lines,
      label,
    );
    if (!what) return [];
    const { name } = lines;
    const wording = (lines.all.length > 1 ? wordings.labels : wordings.labelsAlone)(name, what);
    const line = { name, line: label.line, labelsPeriods: true };
    return [{ at: lines.firstNumber(label.line), label: "firm", values: "fitting", line, wording }];
  });
}

/** Such a heading over other values. It runs once the lines that agree have been left out. */
export function contradictedLabels(lines: Lines): Evidence[] {
  return headings(lines).flatMap(({ label, isDoubtful }): Evidence[] => {
    if (isDoubtful || label.meaning === "hint") return [];
    const values = lines.numbers(label.line);
    const index = Math.max(
      values.findIndex((value) => !isDate(value)),
      0,
    );
    // Alone, "Month" may mean "each month".
    const isFirm = label.meaning === "date" || (lines.all.length > 1 && values.length > 1);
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

/** Under a heading that demand could have too, the values must speak for themselves. */
function plainLabels(lines: Lines, label: Label): string | undefined {
  const values = lines.numbers(label.line);
  const isHint = label.meaning === "hint";
  if (lines.span === 1) {
    return values.every(isDate) && !areWhole(values) && areClose(values) ? "dates" : undefined;
  }
  if (values.every(isDate) && (followCalendar(values) || (isHint && areClose(values))))
    return "dates";
  if (!isHint) {
    const isPlain = values[0] <= 1 || (lines.all.length > 2 && values.length >= 5);
    return countsUp(values) && isPlain ? "period numbers" : undefined;
  }
  if (label.line > lines.from) return undefined;
  if (areFractions(values) && areClockTimes(values) && areInOrder(values)) return "times of day";
  const words = wordsOf(label.text);
  // "Number" may be the number of vehicles.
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
  // Dates can lie outside the years that are looked for elsewhere.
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
