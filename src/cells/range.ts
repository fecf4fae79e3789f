import { normalise } from "./number-text";

/** Cell values as Excel sends them: rows of anything. */
export type Range = readonly (readonly unknown[])[];

/** A place within a range, counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

export const CELL_LIMITS = {
  range: 5_000_000,
  whatIf: 250_000,
  /** Cases times periods. Past this, the prepared demand outgrows the CPU's cache. */
  whatIfWork: 25_000_000_000,
  /** A sheet's rows, less one for the heading. */
  tableRows: 1_048_575,
  trailingZeros: 10_000,
} as const;

/** An argument as a range, or undefined where it was left out. */
export function toRange(argument: unknown): Range | undefined {
  if (Array.isArray(argument)) {
    return Array.isArray(argument[0]) && argument[0].length > 0 ? (argument as Range) : [[null]];
  }
  // With stale metadata, Excel's invocation object can land in an optional argument's place.
  if (argument == null || (typeof argument === "object" && !("type" in argument))) return undefined;
  return [[argument]];
}

export function shapeOf(range: Range): Shape {
  return { rows: range.length, columns: range[0].length };
}

export function isSingle(range: Range): boolean {
  return range.length === 1 && range[0].length === 1;
}

/** An error value in a cell, such as `#N/A`. */
export class ErrorCell {
  constructor(readonly code: string) {}
}

/** An error as Excel sends it to a function. */
export function errorValue(code: unknown): unknown {
  return { type: "Error", basicValue: code };
}

/** A cell's plain value: formatted numbers and other data types give up their `basicValue`. */
export function plainValue(cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null) return cell;
  const { type, basicType, basicValue, code } = cell as Record<string, unknown>;
  if (type === "Error") {
    const text = basicValue ?? code;
    return new ErrorCell(typeof text === "string" ? text : "#VALUE!");
  }
  // Pictures and entities stand in as errors, but the planner sees no error in the cell.
  return basicType === "Error" || basicValue === undefined ? cell : basicValue;
}

/** A blank, or text that shows nothing. */
export function isEmpty(cell: unknown): boolean {
  return cell == null || (typeof cell === "string" && (cell === "" || normalise(cell) === ""));
}

/** A cell as a planner would read it out. Empty for a blank. */
export function cellText(cell: unknown): string {
  const value = plainValue(cell) ?? "";
  if (value instanceof ErrorCell) return value.code;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" || typeof value === "number" ? String(value) : "…";
}

/** Where a cell is, given its index among cells counted row by row. */
export function positionAt(index: number, columns: number): Position {
  return { row: Math.floor(index / columns), column: index % columns };
}
