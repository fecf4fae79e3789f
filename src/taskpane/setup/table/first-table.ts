import { cellArea } from "../../workbook/addresses";
import type { CellAddress, Workbook } from "../../workbook/workbook";
import { isFigure, readSelection } from "./find-table";
import { toTable, withRole } from "./table";

/** Where a table is looked for on each sheet. */
const CORNER = { row: 0, column: 0, rows: 40, columns: 40 };
/** A cover sheet may list a few facts, which are not demand. */
const FEWEST_UNDATED = 5;

/** A cell of the first table that could give demand, among these sheets. One with dates comes before any without. */
export async function firstTable(
  sheets: readonly string[],
  workbook: Workbook,
): Promise<CellAddress | undefined> {
  let undated: CellAddress | undefined;
  for (const sheet of sheets) {
    const corner = await workbook.read({ sheet, ...CORNER });
    const counts = corner.map((cells) => cells.filter(isFigure).length);
    // Titles and notes come first, and have fewer figures.
    const row = counts.lastIndexOf(Math.max(...counts));
    const cell = { sheet, row, column: corner[row].findIndex(isFigure) };
    const selection = cell.column >= 0 ? await readSelection(cellArea(cell), workbook) : undefined;
    if (!selection) continue;
    if (selection.range.length === 0) return cell;
    const table = toTable(selection);
    const times = withRole(table, "date", "clock").length;
    const hasNumbers =
      withRole(table, "vehicles", "number", "work", "duration", "vehicle").length > 0;
    const top = {
      ...cell,
      row: table.area.row + (table.isTurned ? 0 : Math.min(table.headingRows, table.area.rows - 1)),
    };
    if (withRole(table, "date").length > 0 && table.sample.length > 1 && (hasNumbers || times > 1))
      return top;
    if (hasNumbers && (table.sample.length >= FEWEST_UNDATED || sheets.length === 1))
      undated ??= top;
  }
  return undated;
}
