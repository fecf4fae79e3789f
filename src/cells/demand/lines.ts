import type { LineName } from "../messages";
import type { Grid } from "./grid";
import { isTotal, LABEL_HEADINGS, type Meaning, meaningOf, namesAPeriod } from "./words";

/** The text before a line's numbers. Of several, the one that says most. */
export interface Label {
  readonly line: number;
  /** Its cell in the grid. */
  readonly at: number;
  readonly text: string;
  readonly meaning: Meaning;
}

/** A grid with its rows and columns, as they stand until more is left out. */
export interface Axes {
  readonly grid: Grid;
  readonly rows: Lines;
  readonly columns: Lines;
}

export function axesOf(grid: Grid): Axes {
  const rows = new Lines(grid, "row");
  return { grid, rows, columns: rows.across };
}

/** A grid's rows, or its columns. Every sign is written for one, and so serves for both. */
export class Lines {
  /** The first and last line with a number. */
  readonly from: number;
  readonly to: number;
  /** From one line to the next, and from one cell of a line to the next. */
  private readonly lineStride: number;
  readonly cellStride: number;
  /** The columns of these rows, or the rows of these columns. */
  readonly across: Lines;
  private numbered: number[] | undefined;
  private labelled: Map<number, Label> | undefined;

  constructor(
    readonly grid: Grid,
    readonly name: LineName,
    across?: Lines,
  ) {
    const { columns } = grid.reader;
    const isRow = name === "row";
    this.from = isRow ? grid.top : grid.left;
    this.to = isRow ? grid.bottom : grid.right;
    this.lineStride = isRow ? columns : 1;
    this.cellStride = isRow ? 1 : columns;
    this.across = across ?? new Lines(grid, isRow ? "column" : "row", this);
  }

  /** How many lines the numbers span. */
  get span(): number {
    return this.to - this.from + 1;
  }

  /** The lines that hold a number. */
  get all(): readonly number[] {
    if (!this.numbered) {
      this.numbered = [];
      for (let line = this.from; line <= this.to; line++) {
        if (this.firstNumber(line) >= 0) this.numbered.push(line);
      }
    }
    return this.numbered;
  }

  /** The labels of the lines that hold a number. */
  get labels(): ReadonlyMap<number, Label> {
    return (this.labelled ??= this.findLabels());
  }

  /** A line's label, unless it may be a title: "Depot plan" over the first of three bare columns. */
  heading(line: number): Label | undefined {
    const isTitle = line === this.from && this.span > 1 && this.labels.size === 1;
    return isTitle ? undefined : this.labels.get(line);
  }

  cell(line: number, place: number): number {
    return line * this.lineStride + place * this.cellStride;
  }

  /** The line that a cell is in. */
  lineOf(cell: number): number {
    const { columns } = this.grid.reader;
    return this.name === "row" ? Math.floor(cell / columns) : cell % columns;
  }

  /** The cell of a line's first number, or -1. */
  firstNumber(line: number): number {
    return this.cellOfNumber(line, 0);
  }

  /** The cell of `numbers(line)[index]`, or -1. */
  cellOfNumber(line: number, index: number): number {
    const { from, to } = this.across;
    for (let place = from, left = index; place <= to; place++) {
      const cell = this.cell(line, place);
      if (!Number.isNaN(this.grid.cells[cell]) && left-- === 0) return cell;
    }
    return -1;
  }

  /** A line's numbers, without its gaps. */
  numbers(line: number): Float64Array {
    if (this.span === 1) return this.grid.numbers;
    const { from, span } = this.across;
    return this.grid.gather(this.cell(line, from), this.cellStride, span);
  }

  /** Whether a line is known for one period, by its text or by a number that was left out. */
  isPeriod(line: number): boolean {
    return (
      this.grid.periodMarks[this.name].has(line) || namesAPeriod(this.labels.get(line)?.meaning)
    );
  }

  get arePeriods(): boolean {
    return this.all.every((line) => this.isPeriod(line));
  }

  /** Whether an earlier text still speaks for a line that has a nearer one. */
  private outranks(farther: Meaning, { line, at, meaning }: Label): boolean {
    // In "Date", "March Total", 45719, the heading is still "Date".
    if (LABEL_HEADINGS.has(farther)) return this.across.lineOf(at) >= this.across.from;
    // In the row "Total", "Vans", 38, "Total" decides. On the first line it may be a title instead.
    return line > this.from && (isTotal(farther) || (farther === "month" && !isTotal(meaning)));
  }

  private findLabels(): Map<number, Label> {
    const labels = new Map<number, Label>();
    let [lastLine, start] = [-1, -1];
    const starts = new Map<number, number>();
    for (const at of this.grid.texts) {
      const line = this.lineOf(at);
      if (line < this.from || line > this.to) continue;
      if (line !== lastLine) {
        start = starts.get((lastLine = line)) ?? this.firstNumber(line);
        // Texts come row by row, so only a column is met more than once.
        if (this.name === "column") starts.set(line, start);
      }
      if (at > start) continue;
      const text = this.grid.text(at);
      const farther = labels.get(line)?.meaning;
      const label = { line, at, text, meaning: meaningOf(text) };
      if (!farther || !this.outranks(farther, label)) labels.set(line, label);
    }
    return labels;
  }
}
