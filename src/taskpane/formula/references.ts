import { parseA1Ref, parseStructRef } from "@borgar/fx";
import { SHEET } from "../workbook/addresses";
import type { Area, CellAddress, ExcelTable, Workbook } from "../workbook/workbook";

/** The sheet that a reference names; undefined for another workbook or a run of sheets. */
export function sheetOf(context: readonly string[] | undefined, home: string): string | undefined {
  if (!context?.length) return home;
  return context.length === 1 && !context[0].includes(":") ? context[0] : undefined;
}

/** `B2:B53`, `'My sheet'!A:A` and the like. */
export function rangeArea(text: string, home: string): Area | undefined {
  const parsed = parseA1Ref(text);
  const sheet = sheetOf(parsed?.context, home);
  // Trimming (`A.:.A`) moves a range's edges, which only Excel can tell us.
  if (!parsed || !("range" in parsed) || !sheet || parsed.range.trim) return undefined;
  const { top, left, bottom, right } = parsed.range;
  const [row, column] = [top ?? 0, left ?? 0];
  return {
    sheet,
    row,
    column,
    rows: (bottom ?? SHEET.rows - 1) - row + 1,
    columns: (right ?? SHEET.columns - 1) - column + 1,
  };
}

/** `Forecast[Vans]`, `[@cf]` and the like, as seen from `cell`. */
export async function tableArea(
  text: string,
  cell: CellAddress,
  workbook: Workbook,
): Promise<Area | undefined> {
  const parsed = parseStructRef(text);
  if (!parsed || parsed.context?.length) return undefined;
  const table = await workbook.table(parsed.table ?? "", cell);
  return table && partOfTable(table, parsed.sections ?? [], parsed.columns ?? [], cell.row);
}

export function partOfTable(
  { area, columns, hasHeadings, hasTotals }: ExcelTable,
  sections: readonly string[],
  named: readonly string[],
  thisRow: number,
): Area | undefined {
  const end = area.row + area.rows;
  const [dataStart, dataEnd] = [area.row + Number(hasHeadings), end - Number(hasTotals)];
  const spans: Record<string, [number, number]> = {
    all: [area.row, end],
    headers: [area.row, dataStart],
    data: [dataStart, dataEnd],
    totals: [dataEnd, end],
    "this row": [thisRow, thisRow + 1],
  };
  const rows = (sections.length ? sections : ["data"]).flatMap((section) => spans[section]);
  const indices = named.length
    ? named.map((name) =>
        columns.findIndex((column) => column.toLowerCase() === name.toLowerCase()),
      )
    : [0, area.columns - 1];
  const [row, first] = [Math.min(...rows), Math.min(...indices)];
  const part = {
    sheet: area.sheet,
    row,
    column: area.column + first,
    rows: Math.max(...rows) - row,
    columns: Math.max(...indices) - first + 1,
  };
  return first >= 0 && part.rows > 0 ? part : undefined;
}
