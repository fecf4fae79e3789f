import { readDemand } from "../../cells/demand/series";
import type { Position } from "../../cells/range";
import { FORMATS, formula, spillFormat, STYLES } from "../sheets/layout";
import { absolute, cellName, reference, SHEET } from "../workbook/addresses";
import type { Block } from "../workbook/workbook";
import type { SheetLines } from "./lines";
import type { Model } from "./model";

export interface PlacedDemand {
  /** As formula text: all of it, and each type by itself. */
  readonly all: string;
  readonly ofType: readonly string[];
  /** Whether a type's column means the same without its labels. */
  readonly typesStandAlone: boolean;
  /** For a log, the cells that name its types. Their order follows the log's rows, so it can change. */
  readonly liveNames?: readonly string[];
  readonly blocks: () => Block[];
  readonly columnWidths: readonly number[];
}

/** Refers to the planner's own cells, or builds a live table from them at `corner`. */
export function placeDemand(
  model: Model,
  lines: SheetLines,
  corner: Position,
  hasSpillReferences: boolean,
): PlacedDemand {
  const { source, types, cells } = model.demand;
  const typesStandAlone =
    source.kind === "log" ||
    types[0].values.length >= Math.max(cells.length, cells[0].length) - 1 ||
    readsAlone(model);
  if (source.kind === "range") {
    return {
      all: reference(source.area),
      ofType: source.typeAreas.map(reference),
      typesStandAlone,
      blocks: () => [],
      columnWidths: [],
    };
  }
  const [rows, columns] = [cells.length, cells[0].length];
  const { period } = model.year;
  const { row, column } = corner;
  const dateFormat = period === "hour" ? FORMATS.dateTime : FORMATS.date;
  const frame = [spillFormat(cellName(corner), 1, columns, STYLES.numberHeading)];
  if (cells[0][0] === "Date")
    frame.push(spillFormat(cellName({ row: row + 1, column }), rows - 1, 1, undefined, dateFormat));
  const columnWidths = cells[0].map((heading, i) =>
    Math.max(i ? 80 : 140, 9 * String(heading).length + 16),
  );
  const firstType = columns - types.length;

  if (source.kind === "columns") {
    const copies = source.columns.map(({ heading, area }, i): Block => {
      const from = area.columns > 1 ? `TRANSPOSE(${reference(area)})` : reference(area);
      // A plain reference would turn blanks into zeros.
      return {
        row,
        column: column + i,
        cells: [[heading], [formula(`IF(${from}="","",${from})`)]],
      };
    });
    const ofType = types.map((_, k) =>
      absolute({ row, column: column + firstType + k, rows, columns: 1 }),
    );
    return {
      all: absolute({ ...corner, rows, columns }),
      ofType,
      typesStandAlone,
      blocks: () => [...frame, ...copies],
      columnWidths,
    };
  }

  // The result grows with the log, so it is taken as a spill, or failing that as whole columns.
  const wholeColumns = (from: number, count: number): string =>
    absolute({ row: 0, column: from, rows: SHEET.rows, columns: count });
  const spill = `${absolute({ ...corner, rows: 1, columns: 1 })}#`;
  const call = (): string => {
    const args = [
      source.start,
      source.end,
      `"${period}"`,
      source.type,
      lines.ref("turnaround"),
      source.vehicle,
      model.skip ? '"skip"' : "",
    ];
    return `FLEET.DEMAND(${args.join(",").replace(/,+$/, "")})`;
  };
  return {
    all: hasSpillReferences ? spill : wholeColumns(column, columns),
    ofType: types.map((_, k) =>
      hasSpillReferences ? `INDEX(${spill},0,${k + 2})` : wholeColumns(column + 1 + k, 1),
    ),
    typesStandAlone,
    liveNames: types.map((_, k) => absolute({ row, column: column + 1 + k, rows: 1, columns: 1 })),
    blocks: () => [...frame, { ...corner, cells: [[formula(call())]] }],
    columnWidths,
  };
}

/** Not so where subtotals were left out by their labels. */
function readsAlone({ demand: { cells, types } }: Model): boolean {
  try {
    return (
      readDemand(cells.map((row) => row.slice(-1))).values.length ===
      types[types.length - 1].values.length
    );
  } catch {
    return false;
  }
}
