// Totals, subtotals and averages that no label marks.
import { type Evidence, suspicion } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import { isYear } from "../patterns";
import { isSame } from "../summary-check";
import { CONCLUSIVE, findSum, MANY_ADDENDS, type Sum } from "../sums";
import { SHORT_PERIODS } from "../words";

/** Enough lines of a block to settle whether they all add up. */
const MOST_LINES = 100;
/** What a sum's place adds to its surprise: no label after Jan to May, or the only blank before it. */
const UNLABELLED = 4;
const AFTER_A_GAP = 3;

/** Looks along each line. In a block, lines that add up at the same place support each other. */
export function bareTotals(lines: Lines): Evidence[] {
  const { across, grid } = lines;
  if (across.span < 3) return [];
  const tried =
    lines.all.length > MOST_LINES ? [...lines.all.slice(0, MOST_LINES), lines.to] : lines.all;
  const found: { sum: Sum; at: number }[] = [];
  let allAddUp = true;
  for (const line of tried) {
    // Among 52 rows of three, some will be like 4, 5, 9. Only the first or last counts by itself.
    const countsAlone = lines.span <= across.span || line === lines.from || line === lines.to;
    if (!allAddUp && !countsAlone) continue;
    const values = lines.numbers(line);
    const sum = findSum(values);
    if (!sum) {
      // 0, 0, 0 and 5, 0, 5 neither show nor rule out a column of totals.
      allAddUp &&= lines.span > 1 && isTrivial(values);
      continue;
    }
    const at = lines.cellOfNumber(line, sum.index);
    // A column headed "East" is a total only if every row adds up to it.
    const isNamed = lines.span > 1 && across.labels.has(across.lineOf(at));
    if (countsAlone && !isNamed && sum.surprise >= CONCLUSIVE) return report(lines, at, sum);
    allAddUp &&= found.length === 0 || across.lineOf(at) === across.lineOf(found[0].at);
    found.push({ sum, at });
  }
  if (!allAddUp || found.length === 0) return [];
  const addends = found.reduce((total, { sum }) => total + sum.addends, 0);
  // Ten rows of 2, 3, 5 are no more surprising than one.
  const distinct = new Map(
    found.map(({ sum, at }) => [`${grid.cells[at]} ${sum.surprise}`, sum.surprise]),
  );
  let surprise = [...distinct.values()].reduce((total, one) => total + one, 0);
  if (found.length > 1 && addends >= MANY_ADDENDS) surprise = Math.max(surprise, CONCLUSIVE);
  return report(lines, found[0].at, { ...found[0].sum, surprise });
}

function isTrivial(values: Float64Array): boolean {
  const [a = 0, b = 0, ...more] = values.subarray(0, 400).filter((value) => value > 0);
  return a === b && more.length === 0;
}

/** What stands beside a suspect counts too: a total has no date of its own, and often a gap before it. */
function report(lines: Lines, at: number, { kind, surprise }: Sum): Evidence[] {
  const { across, grid } = lines;
  const place = across.lineOf(at);
  const marks = grid.periodMarks[across.name];
  const isNamed = (one: number): boolean => across.labels.has(one) || marks.has(one);
  const wording = wordings.total(grid.cells[at], kind);

  const meaning = across.labels.get(place)?.meaning;
  const isDated = meaning
    ? SHORT_PERIODS.has(meaning)
    : marks.has(place) && !isYear(marks.get(place));
  if (isDated && kind !== "subtotal")
    return surprise >= CONCLUSIVE ? [suspicion(at, false, wording)] : [];
  const standsOut = isNamed(place)
    ? 0
    : across.all.filter(isNamed).length >= 0.6 * across.all.length
      ? UNLABELLED
      : AFTER_A_GAP *
        Number(
          across.span === across.all.length + 1 && Number.isNaN(grid.cells[at - lines.cellStride]),
        );
  return [suspicion(at, surprise + standsOut >= CONCLUSIVE, wording)];
}

/** A grand total alone at the start or end of a block. */
export function loneTotal(lines: Lines): Evidence[] {
  const { grid } = lines;
  if (lines.name === "row" || !grid.isBlock) return [];
  const sum = findSum(grid.numbers);
  if (!sum || sum.kind !== "total" || sum.addends < MANY_ADDENDS) return [];
  const at = grid.cellOfNumber(sum.index);
  return [suspicion(at, true, wordings.total(grid.cells[at], "total"))];
}

/** A number anywhere in a series that is the sum of all the others. */
export function innerTotal(lines: Lines): Evidence[] {
  const { grid } = lines;
  if (lines.span > 1 || grid.count < 5) return [];
  const { numbers } = grid;
  const half = numbers.reduce((sum, value) => sum + value, 0) / 2;
  const index = numbers.findIndex((value) => isSame(value, half));
  if (index < 0 || numbers.filter((value) => value > 0).length <= 3) return [];
  const at = grid.cellOfNumber(index);
  return lines.across.isPeriod(lines.across.lineOf(at))
    ? []
    : [suspicion(at, false, wordings.total(half, "total"))];
}
