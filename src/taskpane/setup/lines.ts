import { formula, STYLES } from "../sheets/layout";
import { absolute } from "../workbook/addresses";
import type { Block, CellStyle, NewCell } from "../workbook/workbook";

export interface Line {
  readonly label: string | ReturnType<typeof formula>;
  /** By which formulas refer to its cells. */
  readonly name?: string;
  /** Worked out once every line has its place. A string is a formula. */
  readonly cells?: () => readonly (number | string | { text: string })[];
  readonly style?: CellStyle;
  readonly labelStyle?: CellStyle;
  readonly format?: string;
}

/** Labels in column A with values beside them, in which a formula may refer to a line further down. */
export class SheetLines {
  private readonly lines: Line[] = [];

  constructor(private readonly firstRow: number) {}

  get nextRow(): number {
    return this.firstRow + this.lines.length;
  }

  add(line: Line): void {
    this.lines.push(line);
  }

  /** Starts a section, after an empty row. */
  heading(label: string, columns: readonly string[] = [""], name?: string): void {
    if (this.lines.length > 0) this.add({ label: "" });
    this.add({
      label,
      name,
      cells: () => columns.map((text) => ({ text })),
      style: STYLES.numberHeading,
      labelStyle: STYLES.heading,
    });
  }

  has(name: string): boolean {
    return this.lines.some((line) => line.name === name);
  }

  labelOf(name: string): Line["label"] {
    return this.lines.find((line) => line.name === name)?.label ?? "";
  }

  /** The address of a line's value for the type `k`, or of `count` values from there. */
  ref(name: string, k = 0, count = 1, rows = 1): string {
    const row = this.firstRow + this.lines.findIndex((line) => line.name === name);
    return absolute({ row, column: 1 + k, rows, columns: count });
  }

  toBlocks(): Block[] {
    return this.lines.flatMap(({ label, cells, style, labelStyle, format }, i) => {
      const row = this.firstRow + i;
      const values = cells?.().map((cell): NewCell =>
        typeof cell === "string" ? formula(cell) : typeof cell === "number" ? cell : cell.text,
      );
      return [
        { row, column: 0, cells: [[label]], style: labelStyle },
        ...(values ? [{ row, column: 1, cells: [values], style, numberFormat: format }] : []),
      ];
    });
  }
}
