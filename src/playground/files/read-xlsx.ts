import { parseA1Ref } from "@borgar/fx";
import { type Cell, Workbook, type Worksheet } from "@cj-tech-master/excelts";
import type { ICellData, IRange } from "@univerjs/presets";
import { secondsToSerial } from "../../cells/date-text";
import { CELL_TYPES } from "./cell-types";
import { fromStored, hasBrackets } from "./formulas";
import { FILE_LIMITS, FileProblem, type Opened, type SheetData, tooLarge } from "./protocol";
import { fromExcel, PIXELS } from "./styles";
import { listParts } from "./zip";

/** The parts of a workbook that the playground has no place for. */
const LOST: readonly (readonly [folder: string, name: string])[] = [
  ["xl/charts/", "charts"],
  ["xl/media/", "pictures"],
  ["xl/pivotTables/", "PivotTables (their cells are kept)"],
  ["xl/tables/", "Tables (their cells are kept)"],
  ["xl/comments", "comments"],
  ["xl/vbaProject", "macros"],
];

const DATE_WIDTH = 21;

export async function readXlsx(
  bytes: Uint8Array,
  onProgress: (share: number) => void,
): Promise<Opened> {
  const parts = listParts(bytes, (share) => onProgress(share / 4));
  if (!parts.includes("xl/workbook.xml"))
    throw new FileProblem("It is a zip file, but not an xlsx workbook.");
  const book = new Workbook();
  await book.xlsx.load(bytes);
  const { worksheets } = book;
  if (worksheets.length === 0) throw new FileProblem("It has no sheets that can be read.");

  const tally = { cells: 0, frozen: 0 };
  const sheets = worksheets.map((sheet, i) => {
    onProgress(0.7 + (0.3 * i) / worksheets.length);
    return sheetOf(sheet, tally);
  });
  const lost = LOST.filter(([folder]) => parts.some((part) => part.startsWith(folder))).map(
    ([, name]) => name,
  );
  return {
    sheets,
    names: book.definedNames.model
      .filter(({ name }) => !name.startsWith("_xl"))
      .map(({ name, ranges }) => [name, ranges.join(",")]),
    notes: [
      `Not kept: ${[...lost, "borders", "theme colours", "conditional formats", "validation"].join(", ")}.`,
      ...(tally.frozen > 0
        ? [`Formulas that refer to Tables or other workbooks were kept as values: ${tally.frozen}.`]
        : []),
    ],
  };
}

function rangeOf(address: string): IRange {
  const parsed = parseA1Ref(address);
  const { top, left, bottom, right } =
    parsed && "range" in parsed ? parsed.range : { top: 0, left: 0, bottom: 0, right: 0 };
  return { startRow: top ?? 0, startColumn: left ?? 0, endRow: bottom ?? 0, endColumn: right ?? 0 };
}

function spillOf(cell: Cell): string | undefined {
  const { shareType, ref } = cell.model as { shareType?: string; ref?: string };
  return shareType === "array" ? ref : undefined;
}

function sheetOf(sheet: Worksheet, tally: { cells: number; frozen: number }): SheetData {
  const cellData: Record<number, Record<number, ICellData>> = {};
  const rowData: NonNullable<SheetData["rowData"]> = {};
  const spills: IRange[] = [];
  const dated = new Set<number>();
  let [rowCount, columnCount] = [1, 1];
  sheet.eachRow({ includeEmpty: true }, (row, number) => {
    const height = row.height ? { h: Math.round(row.height * PIXELS.perPoint), ia: 0 } : undefined;
    if (height || row.hidden) rowData[number - 1] = { ...height, hd: row.hidden ? 1 : 0 };
    row.eachCell({ includeEmpty: true }, (cell, column) => {
      const data =
        cell.isMerged && cell.master !== cell
          ? {}
          : valueOf(cell.formula ? cell.result : cell.value);
      const style = fromExcel(cell.style);
      if (cell.formula && hasBrackets(cell.formula)) tally.frozen++;
      else if (cell.formula && cell.master === cell) {
        data.f = fromStored(cell.formula);
        const spill = spillOf(cell);
        if (spill) spills.push(rangeOf(spill));
      }
      if (cell.value instanceof Date) dated.add(column - 1);
      if (!style && !data.f && data.v === undefined) return;
      if (++tally.cells > FILE_LIMITS.cells) throw tooLarge("It is", FILE_LIMITS.cells, "cells");
      (cellData[number - 1] ??= {})[column - 1] = { ...data, ...(style && { s: style }) };
      [rowCount, columnCount] = [number, Math.max(columnCount, column)];
    });
  });
  // The saved values of a spill would stand in its way.
  for (const { startRow, endRow, startColumn, endColumn } of spills) {
    for (let row = startRow; row <= Math.min(endRow, rowCount); row++) {
      for (let column = startColumn; column <= Math.min(endColumn, columnCount); column++) {
        const cell = cellData[row]?.[column];
        if (cell && !cell.f) cellData[row][column] = { s: cell.s };
      }
    }
  }
  const columnData = Array.from({ length: columnCount + 10 }, (_, i) => {
    const { width = 12, hidden } = sheet.columns?.[i] ?? {};
    // A date that does not fit shows as ####, and the playground's letters are wider than Excel's.
    const characters = Math.max(width, dated.has(i) ? DATE_WIDTH : 0);
    return { w: Math.round(characters * PIXELS.perCharacter), hd: hidden ? 1 : 0 };
  });
  const printed =
    sheet.pageSetup.printArea && sheet.pageSetup.fitToPage
      ? rangeOf(sheet.pageSetup.printArea)
      : undefined;
  return {
    name: sheet.name,
    cellData,
    rowCount,
    columnCount,
    rowData,
    columnData: { ...columnData },
    mergeData: (sheet.model.mergeCells ?? []).map(rangeOf),
    showGridlines: sheet.views?.[0]?.showGridLines === false ? 0 : 1,
    custom: printed && { printed: { rows: printed.endRow + 1, columns: printed.endColumn + 1 } },
  };
}

function valueOf(value: unknown): ICellData {
  if (typeof value === "number") return { v: value, t: CELL_TYPES.number };
  if (typeof value === "string") return { v: value, t: CELL_TYPES.text };
  if (typeof value === "boolean") return { v: Number(value), t: CELL_TYPES.logical };
  if (value instanceof Date) return valueOf(secondsToSerial(Number(value) / 1000));
  const { error, text, richText } = (value ?? {}) as {
    error?: string;
    text?: unknown;
    richText?: { text: string }[];
  };
  const inner = error ?? text ?? richText?.map((run) => run.text).join("");
  return inner === undefined ? {} : valueOf(inner);
}
