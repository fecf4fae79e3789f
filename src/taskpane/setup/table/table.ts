import { toCol } from "@borgar/fx";
import { DateOrder, parseDateText, parseTimeText, secondsToSerial } from "../../../cells/date-text";
import { isSerialDate } from "../../../cells/demand/patterns";
import { LABEL_HEADINGS, type Meaning, meaningOf } from "../../../cells/demand/words";
import { cellText, plainValue, type Range } from "../../../cells/range";
import { isDateFormat } from "../../workbook/number-formats";
import type { Area } from "../../workbook/workbook";
import { isBlank, isFigure, type Selection } from "./find-table";

export interface Column {
  readonly index: number;
  /** Empty where there is none. */
  readonly heading: string;
  /** For a list of choices: the heading, or else the column's letter. */
  readonly name: string;
  readonly meaning: Meaning;
  readonly kind: "date" | "clock" | "number" | "text";
}

/** A selection as columns under headings. Data that runs along rows is turned first. */
export interface SourceTable {
  readonly area: Area;
  readonly isTurned: boolean;
  /** From the headings down, without any titles. */
  readonly rows: Range;
  /** How many rows come before the data: the headings, and any line of units. */
  readonly headingRows: number;
  readonly columns: readonly Column[];
}

const SAMPLE = 200;

export function toTable({ area, range, formats }: Selection): SourceTable {
  const figuresIn = (cells: readonly unknown[]): number => cells.filter(isFigure).length;
  // A few long rows, with no line of headings or a line of periods over them.
  const isTurned =
    range.length <= 4 &&
    range[0].length > range.length + 2 &&
    figuresIn(range[range.length - 1]) >= range[0].length - 2;
  const all = isTurned ? range[0].map((_, column) => range.map((cells) => cells[column])) : range;
  const stride = Math.ceil(all.length / SAMPLE);
  const sample = all.filter((cells, row) => row % stride === 0 && figuresIn(cells) > 0);

  // Titles and export details have fewer figures than the rows of data do.
  const counts = sample.map(figuresIn).sort((a, b) => a - b);
  const usual = counts[counts.length >> 1] ?? 0;
  const first = Math.max(
    all.findIndex(
      (cells, row) => figuresIn(cells) >= usual && figuresIn(all[row + 1] ?? cells) > 0,
    ),
    0,
  );
  let headingRow = first - 1;
  while (headingRow >= 0 && (figuresIn(all[headingRow]) > 0 || all[headingRow].every(isBlank)))
    headingRow--;
  const dataRow = headingRow + 1;
  if (headingRow > 0 && areUnits(all[headingRow], all[headingRow - 1])) headingRow--;
  const top = Math.max(headingRow, 0);

  const columns = all[0].map((_, index): Column => {
    const heading = headingRow < 0 ? "" : cellText(all[headingRow][index]).trim();
    const place = isTurned ? `Row ${area.row + index + 1}` : `Column ${toCol(area.column + index)}`;
    const meaning = meaningOf(heading);
    const cells = sample.map((row) => plainValue(row[index])).filter((cell) => !isBlank(cell));
    const saysDate =
      (!isTurned && isDateFormat(formats[index] ?? "")) ||
      LABEL_HEADINGS.has(meaning) ||
      meaning === "hint";
    return { index, heading, name: heading || place, meaning, kind: kindOf(cells, saysDate) };
  });
  const start = isTurned
    ? { column: area.column + top, columns: area.columns - top }
    : { row: area.row + top, rows: area.rows - top };
  return {
    area: { ...area, ...start },
    isTurned,
    rows: all.slice(top),
    headingRows: dataRow - top,
    columns,
  };
}

/** A line such as `, (vans), $` under one that names every column. */
function areUnits(cells: readonly unknown[], above: readonly unknown[]): boolean {
  if (above.some((cell) => isBlank(cell) || isFigure(cell))) return false;
  return cells.some((cell) => /^(\P{L}*|[([].*[)\]])$/u.test(cellText(cell).trim()));
}

function kindOf(cells: readonly unknown[], saysDate: boolean): Column["kind"] {
  const mostly = (test: (cell: unknown) => unknown): boolean =>
    cells.filter(test).length > cells.length / 2;
  const isNumber = (cell: unknown): cell is number => typeof cell === "number";
  if (mostly((cell) => typeof cell === "string" && parseDateText(cell))) return "date";
  if (mostly((cell) => typeof cell === "string" && cell.includes(":") && parseTimeText(cell) >= 0))
    return "clock";
  if (saysDate && mostly((cell) => isNumber(cell) && isSerialDate(cell))) return "date";
  if (saysDate && mostly((cell) => isNumber(cell) && cell > 0 && cell < 1)) return "clock";
  return mostly(isFigure) ? "number" : "text";
}

/** The cells of some columns, headings included. */
export function cellsOf({ rows }: SourceTable, columns: readonly number[]): Range {
  return rows.map((cells) => columns.map((column) => cells[column]));
}

/** Where the columns from `first` to `last` are on the sheet, with or without their headings. */
export function areaOf(table: SourceTable, first: number, last = first, withHeading = true): Area {
  const { area, isTurned, headingRows } = table;
  const [skipped, count] = [withHeading ? 0 : headingRows, last - first + 1];
  return isTurned
    ? {
        ...area,
        row: area.row + first,
        rows: count,
        column: area.column + skipped,
        columns: area.columns - skipped,
      }
    : {
        ...area,
        column: area.column + first,
        columns: count,
        row: area.row + skipped,
        rows: area.rows - skipped,
      };
}

/** A column's dates as serial numbers, for each row, with NaN where there is none. */
export function datesIn({ rows }: SourceTable, column: number): Float64Array {
  const order = new DateOrder<true>();
  const cells = rows.map((row) => {
    const value = plainValue(row[column]);
    const date = typeof value === "string" ? parseDateText(value) : undefined;
    if (date) order.see(date, () => true);
    return date ?? (typeof value === "number" && isSerialDate(value) ? value : NaN);
  });
  const way = order.verdict === "monthFirst" ? "monthFirst" : "dayFirst";
  return Float64Array.from(cells, (cell) =>
    typeof cell === "number" ? cell : secondsToSerial(cell[way]),
  );
}
