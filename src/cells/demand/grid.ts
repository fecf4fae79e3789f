import { float64s } from "../../solver/paper/arrays";
import type { Extent } from "../../solver/paper/levels";
import { errors } from "../messages";
import { Problem } from "../problem";
import { type Position, positionAt, type Range } from "../range";
import { type Reader, TEXT } from "../reader";
import { isSerialDate, isYear } from "./patterns";

/** What the numbers in a line of labels are. Row numbers say nothing of when a period is. */
export type LabelKind = "hours" | "periods" | "rowNumbers";

/** A line of labels that was left out, with a number or NaN for each line across it. */
export interface LabelLine {
  readonly kind: LabelKind;
  readonly values: Float64Array;
}

/** A demand range as numbers, row by row, and the smallest rectangle that holds them all. */
export class Grid {
  /** NaN where a cell holds no number, or was left out. */
  readonly cells: Float64Array;
  /** The cells with text that is not a number, in order. */
  readonly texts: number[] = [];
  readonly leftOut = { row: new Set<number>(), column: new Set<number>() };
  /** The number, such as a date, by which a row or column is known. Of several, the finest. */
  readonly periodMarks = { row: new Marks(), column: new Marks() };
  /** All such numbers, for the rows and for the columns. Kept only for a caller with a notebook. */
  readonly labelLines = { row: [] as LabelLine[], column: [] as LabelLine[] };
  count: number;
  /** The cells of the first and last numbers. */
  first = 0;
  last = 0;
  top = 0;
  bottom = 0;
  left = 0;
  right = 0;
  /** Of a plain column of whole numbers, which are measured as they are copied. */
  extent: Extent | undefined;
  private inOrder: Float64Array | undefined;
  /** Years that stood among other labels, and count as text. */
  private readonly yearTexts = new Map<number, string>();

  constructor(readonly reader: Reader) {
    this.cells = float64s(reader.rows * reader.columns);
    const copied = { low: Infinity, high: 0, whole: true, count: 0 };
    this.count = this.cells.length - fill(reader, this.cells, this.texts, copied);
    // Fractions may yet be snapped, as 50 * 1.1 is to 55, which would change their extent.
    if (copied.whole && copied.count === this.count) this.extent = copied;
    if (this.count > 0) this.measure();
  }

  get isBlock(): boolean {
    return this.right > this.left && this.bottom > this.top;
  }

  /** Every number, in reading order. May share memory with `cells`. */
  get numbers(): Float64Array {
    if (this.count === this.cells.length) return this.cells;
    const length = this.last - this.first + 1;
    return (this.inOrder ??=
      length === this.count
        ? this.cells.subarray(this.first, this.last + 1)
        : this.gather(this.first, 1, length));
  }

  gather(start: number, stride: number, length: number): Float64Array {
    const numbers = float64s(Math.min(length, this.count));
    let count = 0;
    for (let i = 0, cell = start; i < length; i++, cell += stride) {
      if (!Number.isNaN(this.cells[cell])) numbers[count++] = this.cells[cell];
    }
    return numbers.subarray(0, count);
  }

  /** The cell of `numbers[index]`. */
  cellOfNumber(index: number): number {
    let cell = this.first;
    for (let left = index; Number.isNaN(this.cells[cell]) || left-- > 0;) cell++;
    return cell;
  }

  position(cell: number): Position {
    return positionAt(cell, this.reader.columns);
  }

  text(cell: number): string {
    const { row, column } = this.position(cell);
    return this.yearTexts.get(cell) ?? this.reader.text(row, column);
  }

  isLeftOut(cell: number): boolean {
    const { row, column } = this.position(cell);
    return this.leftOut.row.has(row) || this.leftOut.column.has(column);
  }

  /** The cells among the numbers that hold none, apart from those left out. */
  gaps(): { count: number; first: number } {
    let [count, first] = [0, -1];
    if (this.count === (this.bottom - this.top + 1) * (this.right - this.left + 1))
      return { count, first };
    for (let cell = this.first; cell < this.last; cell++) {
      const column = cell % this.reader.columns;
      if (column < this.left || column > this.right || !Number.isNaN(this.cells[cell])) continue;
      if (!this.isLeftOut(cell) && count++ === 0) first = cell;
    }
    return { count, first };
  }

  /** Takes a number out. Call `settle` after the last. */
  clear(cell: number): void {
    this.cells[cell] = NaN;
    this.count--;
    this.extent = undefined;
  }

  /** The same for a year that still labels its line, as text would. */
  clearToText(cell: number): void {
    this.yearTexts.set(cell, String(this.cells[cell]));
    this.clear(cell);
  }

  /** `count` may now be 0, and then nothing else is measured. */
  settle(): void {
    if (this.yearTexts.size > 0) {
      const texts = [...new Set([...this.texts, ...this.yearTexts.keys()])].sort((a, b) => a - b);
      texts.forEach((cell, i) => (this.texts[i] = cell));
    }
    if (this.count > 0) this.measure();
  }

  private measure(): void {
    const { cells } = this;
    const { columns } = this.reader;
    let [first, last] = [0, cells.length - 1];
    while (Number.isNaN(cells[first])) first++;
    while (Number.isNaN(cells[last])) last--;
    [this.first, this.last] = [first, last];
    [this.top, this.bottom] = [Math.floor(first / columns), Math.floor(last / columns)];
    const isEmpty = (column: number): boolean => {
      for (let row = this.top; row <= this.bottom; row++) {
        if (!Number.isNaN(cells[row * columns + column])) return false;
      }
      return true;
    };
    [this.left, this.right] = [0, columns - 1];
    while (isEmpty(this.left)) this.left++;
    while (isEmpty(this.right)) this.right--;
    this.inOrder = undefined;
  }
}

/** A number for some of the rows, or columns. An array, because there can be a million. */
class Marks {
  private values: Float64Array | undefined;

  has(line: number): boolean {
    return !Number.isNaN(this.get(line));
  }

  /** NaN for a line without one. */
  get(line: number): number {
    return this.values?.[line] ?? NaN;
  }

  mark(line: number, value: number, lastLine: number): void {
    const values = (this.values ??= new Float64Array(lastLine + 1).fill(NaN));
    const known = values[line];
    if (!isSerialDate(known)) values[line] = isYear(value) && this.has(line) ? known : value;
  }
}

/** What is known of the numbers that `copyNumbers` has taken. */
interface Copied {
  low: number;
  high: number;
  whole: boolean;
  count: number;
}

/** The one pass that every call makes over its demand. Returns how many cells hold no number. */
function fill(reader: Reader, cells: Float64Array, texts: number[], copied: Copied): number {
  const { range, rows, columns } = reader;
  const { most } = reader.rule;
  let gaps = 0;
  for (let row = 0; row < rows; row++) {
    if (columns === 1 && (row = copyNumbers(range, row, most, cells, copied)) === rows) break;
    const values = range[row];
    if (values.length !== columns) throw reader.problem(errors.ragged);
    for (let column = 0, index = row * columns; column < columns; column++, index++) {
      const value = values[column];
      if (typeof value === "number" && value >= 0 && value <= most) {
        cells[index] = value + 0;
        continue;
      }
      const reading = value === null || value === "" ? undefined : reader.read(row, column);
      if (typeof reading === "number") {
        cells[index] = reading;
        continue;
      }
      if (reading instanceof Problem) throw reading;
      if (reading === TEXT) texts.push(index);
      cells[index] = NaN;
      gaps++;
    }
  }
  return gaps;
}

/** The usual case in a tight loop: a column's plain numbers, up to the row that holds anything else. */
function copyNumbers(
  range: Range,
  from: number,
  most: number,
  cells: Float64Array,
  copied: Copied,
): number {
  let { low, high, whole } = copied;
  let row = from;
  for (; row < range.length; row++) {
    const values = range[row];
    const value = values[0];
    if (typeof value !== "number" || !(value >= 0 && value <= most) || values.length > 1) break;
    const number = (cells[row] = value + 0);
    if (number < low) low = number;
    if (number > high) high = number;
    if (number !== (number | 0)) whole = false;
  }
  copied.low = low;
  copied.high = high;
  copied.whole = whole;
  copied.count += row - from;
  return row;
}
