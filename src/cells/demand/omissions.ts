import type { LineName } from "../messages";
import type { LabelKind } from "./grid";
import { type Axes, axesOf, type Lines } from "./lines";
import { isYear } from "./patterns";

/** A row or column that is not demand. */
export interface Omission {
  readonly name: LineName;
  readonly line: number;
  /** Set where its numbers label the lines across it. */
  readonly labels?: LabelKind;
}

/** Takes the lines out of the grid, and returns the rows and columns that remain. */
export function leaveOut({ grid, rows, columns }: Axes, omissions: readonly Omission[]): Axes {
  for (const { name, line } of omissions) grid.leftOut[name].add(line);
  for (const { name, line, labels } of omissions) {
    const lines = name === "row" ? rows : columns;
    const { across } = lines;
    const keepsYears = labels && !holdsOnlyYears(lines, line);
    if (labels && grid.reader.notebook) {
      const values = new Float64Array(across.to + 1).map(
        (_, place) => grid.cells[lines.cell(line, place)],
      );
      grid.labelLines[across.name].push({ kind: labels, values });
    }
    for (let place = across.from; place <= across.to; place++) {
      const cell = lines.cell(line, place);
      const value = grid.cells[cell];
      if (Number.isNaN(value)) continue;
      if (keepsYears && isYear(value)) {
        grid.clearToText(cell);
        continue;
      }
      grid.clear(cell);
      if (labels) grid.periodMarks[across.name].mark(place, value, across.to);
    }
  }
  grid.settle();
  return axesOf(grid);
}

/** Not so where a PivotTable lists each year above its months, in the same column. */
function holdsOnlyYears(lines: Lines, line: number): boolean {
  const years = lines.numbers(line);
  const start = lines.firstNumber(line);
  const among = (cell: number): boolean => lines.lineOf(cell) === line && cell > start;
  return years.every(isYear) && lines.grid.texts.filter(among).length < years.length;
}
