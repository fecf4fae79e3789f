// Rows that have the same date, and no hour or shift to tell them apart.
import { parseDateText, parseTimeText } from "../date-text";
import type { Lines } from "./lines";
import { isDate } from "./patterns";
import { GROUPING, meaningOf, namesAPeriod, PART_OF_DAY, wordsOf } from "./words";

export interface Repeats {
  /** The first line that repeats an earlier one. */
  readonly line: number;
  /** How many lines have a date. */
  readonly dated: number;
  /** How many different dates, or dates and times, they have. */
  readonly different: number;
  /** Whether some lines of one date are told apart, as by an hour. */
  readonly areTimed: boolean;
}

export function repeatedDatesIn(periods: Lines): Repeats | undefined {
  const { grid, name } = periods;
  const numbers = grid.labelLines[name]
    .filter(({ kind }) => kind !== "rowNumbers")
    .map(({ values }) => values);
  if (numbers.length === 0 && grid.texts.length < 2) return undefined;
  // The usual case, a list of dates in order, needs no set of a million keys.
  const rises = (values: Float64Array): boolean =>
    periods.all.every((line, t, all) => t === 0 || values[line] > values[all[t - 1]]);
  if (numbers.some(rises)) return undefined;

  const texts = periodTexts(periods);
  const [seen, dates] = [new Set<string>(), new Set<string>()];
  let [first, dated] = [-1, 0];
  for (const line of periods.all) {
    const text = texts.get(line);
    const own = numbers.map((values) => values[line]);
    const date = own.filter(isDate).map(Math.floor).join() + (text?.date ?? "");
    if (date === "") continue;
    dates.add(date);
    seen.add(`${own.join()} ${text?.key ?? ""}`);
    if (++dated > seen.size && first < 0) first = line;
  }
  return first < 0
    ? undefined
    : { line: first, dated, different: seen.size, areTimed: seen.size > dates.size };
}

type TextKind = "date" | "period" | "other";

/** For each line, the texts in it that say when it is: "2025-03-03", "08:00" or "Night". */
function periodTexts(periods: Lines): Map<number, { key: string; date: string }> {
  const { grid, across } = periods;
  const found = new Map<number, { key: string; date: string }>();
  // Under "Depot", "D1" is not day 1.
  const ignored = new Set<number>();
  for (const at of grid.texts) {
    const [line, place, text] = [periods.lineOf(at), across.lineOf(at), grid.text(at).trim()];
    if (line < periods.from) {
      if (GROUPING.test(wordsOf(text)) || meaningOf(text) === "notes") ignored.add(place);
      continue;
    }
    const kind = ignored.has(place) ? "other" : kindOf(text);
    if (kind === "other") continue;
    const { key, date } = found.get(line) ?? { key: "", date: "" };
    found.set(line, { key: `${key}|${text}`, date: kind === "date" ? text : date });
  }
  return found;
}

function kindOf(text: string): TextKind {
  if (parseDateText(text)) return "date";
  const saysWhen =
    namesAPeriod(meaningOf(text)) || PART_OF_DAY.test(text) || parseTimeText(text) >= 0;
  return saysWhen ? "period" : "other";
}
