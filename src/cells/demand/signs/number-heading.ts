import { extentOf } from "../../../solver/paper/levels";
import { type Evidence, suspicion } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import { isDate, isYear, YEAR_2000 } from "../patterns";

/** Enough of a series to tell its level. */
const SAMPLE = 200;

/** A year or a date in the first place, among demand of quite another size. */
export function numberHeading(lines: Lines): Evidence[] {
  const { grid } = lines;
  const value = grid.cells[grid.first];
  if (!isYear(value) && !isDate(value)) return [];
  if (!standsFirstAlone(lines)) return [];
  const others = grid.numbers.subarray(1, SAMPLE);
  const { low, high } = extentOf(others);
  if (high * 1.15 > value && low < value * 1.15) return [];
  const isRecent = isYear(value) ? value >= 1990 && value <= 2060 : value >= YEAR_2000;
  const standsOut = isRecent && others.length >= 2 && high * (isYear(value) ? 4 : 10) < value;
  if (!standsOut && !isYear(value)) return [];
  // Straight after a heading, as in "London", 2025, 300, it may be one busy period.
  const before = grid.first - lines.across.cellStride;
  const isHeaded = !grid.isBlock && lines.across.labels.get(lines.across.from)?.at === before;
  return [
    suspicion(
      grid.first,
      standsOut && !isHeaded,
      wordings.heading(value, isYear(value) ? "a year" : "a date"),
    ),
  ];
}

function standsFirstAlone(lines: Lines): boolean {
  const { grid, across, from } = lines;
  if (!grid.isBlock) return lines.span > 1 && !lines.isPeriod(from);
  // In a block, 2025 is a title only if its row holds no other number.
  return across.lineOf(grid.first) === across.from && lines.numbers(from).length === 1;
}
