// FLEET.READ's result, whose every number is known to be demand, whatever it looks like.
import { cellText, type Range } from "../range";
import { Grid } from "./grid";
import type { Omission } from "./omissions";

/** How its note begins, after "OK: " or "Check: ". */
export const READ_NOTE = /^[\d,]+ of [\d,]+ rows? used/;

export function isReadResult(range: Range): boolean {
  return notesColumn(range) > 1;
}

function notesColumn([headings, first]: Range): number {
  const column = headings[0] === "Date" ? headings.indexOf("Notes") : -1;
  const [, note = ""] = /^(?:OK|Check): (.*)/s.exec(cellText(first?.[column])) ?? [];
  return READ_NOTE.test(note) ? column : -1;
}

/** All but the demand, if the range is such a result and perhaps some spare rows, which may arrive as zeros. */
export function readResultOmissions(grid: Grid): Omission[] | undefined {
  const { range, rows, columns } = grid.reader;
  const notes = notesColumn(range);
  if (notes < 2) return undefined;
  const omissions: Omission[] = [{ name: "column", line: 0, labels: "periods" }];
  for (let line = notes; line < columns; line++) omissions.push({ name: "column", line });
  let isSpare = false;
  for (let row = 1; row < rows; row++) {
    const cells = grid.cells.subarray(row * columns, row * columns + notes);
    isSpare ||= !(cells[0] > 0);
    // Someone has typed over it or under it, so it needs the usual checks.
    if (isSpare ? cells.some((value) => value > 0) : cells.some(Number.isNaN)) return undefined;
    if (cells[0] === 0) omissions.push({ name: "row", line: row });
  }
  return omissions;
}
