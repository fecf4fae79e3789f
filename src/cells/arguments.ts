import type { PerPeriod } from "../solver/extended/periods";
import type { Layout, TypedSeries } from "./demand/layout";
import { errors } from "./messages";
import { problemWith } from "./problem";
import { CELL_LIMITS, isSingle, toRange } from "./range";
import { BLANK, type Notebook, Reader, TEXT } from "./reader";
import { type NumericArgument, type Rule, RULES } from "./rules";

/** Throws if a required argument was left out. */
export function readerFor(name: NumericArgument, argument: unknown, notebook?: Notebook): Reader {
  const range = toRange(argument);
  if (!range && (RULES[name] as Rule).blank === undefined) {
    throw problemWith(name, errors.missing);
  }
  return new Reader(name, range ?? [[null]], notebook);
}

/** Whether an optional argument was left out, or is one blank cell. */
export function isOmitted(name: NumericArgument, argument: unknown): boolean {
  const range = toRange(argument);
  return !range || (isSingle(range) && new Reader(name, range).read(0, 0) === BLANK);
}

export function readSingle(name: NumericArgument, argument: unknown, notebook?: Notebook): number {
  const reader = readerFor(name, argument, notebook);
  if (!isSingle(reader.range)) throw reader.problem(errors.notSingle(reader));
  return reader.require(0, 0);
}

/** Text with a digit in it may be a mistyped number, so it never counts as a list's heading. */
export function isHeading(reader: Reader, row: number, column: number): boolean {
  return reader.read(row, column) === TEXT && !/\d/.test(reader.text(row, column));
}

/** The numbers in a range, row by row, without blanks or a heading. */
export function readList(name: NumericArgument, argument: unknown): number[] {
  const reader = readerFor(name, argument);
  if (isSingle(reader.range)) return [reader.require(0, 0)];
  const values: number[] = [];
  for (let row = 0; row < reader.rows; row++) {
    for (let column = 0; column < reader.columns; column++) {
      if (values.length === 0 && isHeading(reader, row, column)) continue;
      if (reader.read(row, column) !== BLANK) values.push(reader.require(row, column));
    }
    if (values.length > CELL_LIMITS.whatIf) throw reader.problem(errors.tooManyResults(reader));
  }
  if (values.length === 0) throw reader.problem(errors.noNumbers);
  return values;
}

/** One value, or a value for each period, paired with demand by position in the range. */
export function readPerPeriod(
  name: NumericArgument,
  argument: unknown,
  demand: Layout,
  notebook?: Notebook,
): PerPeriod {
  const reader = readerFor(name, argument, notebook);
  if (isSingle(reader.range)) return reader.require(0, 0);
  const valueAt = pairing(reader, demand);
  const { cells, columns } = demand;
  const values = new Float64Array(demand.count);
  for (let index = 0, t = 0; t < values.length; index++) {
    if (!Number.isNaN(cells[index]))
      values[t++] = valueAt(Math.floor(index / columns), index % columns);
  }
  return values;
}

/** Finds the value that goes with a cell of demand. A row or column spreads across a block. */
function pairing(reader: Reader, demand: Layout): (row: number, column: number) => number {
  const { rows, columns } = demand;
  if (reader.rows === rows && reader.columns === columns)
    return (row, column) => reader.require(row, column);

  const length = reader.rows === 1 || reader.columns === 1 ? reader.rows * reader.columns : 0;
  const item = (i: number): number =>
    reader.rows === 1 ? reader.require(0, i) : reader.require(i, 0);
  if (length === rows && demand.height > 1 && (reader.columns === 1 || demand.width === 1))
    return item;
  if (length === columns && demand.width > 1 && (reader.rows === 1 || demand.height === 1)) {
    return (_, column) => item(column);
  }
  throw reader.problem(errors.notPerPeriod(reader, demand));
}

/** A value for each of the types of demand, from one value or a list. */
export function readPerType(
  name: NumericArgument,
  argument: unknown,
  { types, lineName, layout }: TypedSeries,
  notebook?: Notebook,
): number[] {
  const typeLines = types.map((type) => type.line);
  const reader = readerFor(name, argument, notebook);
  const length = reader.rows * reader.columns;
  if (length === 1) return Array<number>(typeLines.length).fill(reader.require(0, 0));

  const at = (i: number): [number, number] => (reader.rows === 1 ? [0, i] : [i, 0]);
  const pick = (indices: readonly number[]): number[] =>
    indices.map((i) => reader.require(...at(i)));
  if (reader.rows === 1 || reader.columns === 1) {
    if (length === typeLines.length) return pick(typeLines.map((_, k) => k));
    // A list as wide as demand lines up with it, unless that would pass over a number.
    const passedOver = (i: number): boolean =>
      !typeLines.includes(i) && typeof reader.read(...at(i)) === "number";
    if (
      length === layout[`${lineName}s`] &&
      !Array.from({ length }, (_, i) => i).some(passedOver)
    ) {
      return pick(typeLines);
    }
    if (length === typeLines.length + 1 && isHeading(reader, 0, 0)) {
      return pick(typeLines.map((_, k) => k + 1));
    }
  }
  throw reader.problem(errors.notPerType(length, typeLines.length));
}
