// The demand that a choice of columns gives, read exactly as the new sheet's formulas will read it.
import { demandTable } from "../../../cells/bookings/counted";
import { countLog } from "../../../cells/bookings/log";
import type { BadRows } from "../../../cells/bookings/rows";
import { unitOfDates } from "../../../cells/demand/calendar";
import { readDemand, readTypes } from "../../../cells/demand/series";
import { LABEL_HEADINGS } from "../../../cells/demand/words";
import { Problem } from "../../../cells/problem";
import { plainValue, type Range } from "../../../cells/range";
import { Notebook } from "../../../cells/reader";
import { toProblem } from "../../../functions/runtime/evaluate";
import type { Timeline } from "../../analysis/analysis";
import { type Warning, warningsOf } from "../../analysis/warning";
import type { Sources } from "../../formula/resolve";
import { analyseLog } from "../../subjects/log/analysis";
import { plural } from "../../text/format";
import { reference } from "../../workbook/addresses";
import type { Area } from "../../workbook/workbook";
import { type DataChoice, listedDates, NONE } from "../proposal";
import { areaOf, cellsOf, type SourceTable } from "../table/table";

/** Where the new sheet gets its demand. */
export type DemandSource =
  | { readonly kind: "range"; readonly area: Area; readonly typeAreas: readonly Area[] }
  /** Columns that are not side by side, which the sheet brings together. */
  | { readonly kind: "columns"; readonly columns: readonly { heading: string; area: Area }[] }
  /** FLEET.DEMAND's arguments, as formula text. */
  | {
      readonly kind: "log";
      readonly start: string;
      readonly end: string;
      readonly type: string;
      readonly vehicle: string;
    };

export interface PreviewedDemand {
  readonly source: DemandSource;
  /** As a function will be given it. */
  readonly cells: Range;
  readonly types: readonly { readonly name: string; readonly values: Float64Array }[];
  readonly timeline: Timeline;
  readonly warnings: readonly Warning[];
  readonly badRows?: BadRows;
}

/** One of `demand` and `problem`. `sources` places the cells that either names. */
export interface Preview {
  readonly sources: Sources;
  readonly demand?: PreviewedDemand;
  readonly problem?: Problem;
}

export function preview(table: SourceTable, choice: DataChoice, turnaround: number): Preview {
  const sources: Record<string, Area> = {};
  try {
    const demand =
      choice.shape === "log"
        ? fromLog(table, choice, turnaround, sources)
        : fromColumns(table, choice, sources);
    return { sources, demand };
  } catch (error) {
    return { sources, problem: toProblem(error) };
  }
}

function fromColumns(
  table: SourceTable,
  choice: DataChoice,
  sources: Record<string, Area>,
): PreviewedDemand {
  const { shape, series, labels, period } = choice;
  const isWhole = shape === "series" && series === NONE;
  const chosen = isWhole
    ? table.columns.map(({ index }) => index)
    : shape === "types"
      ? choice.types
      : [series];
  if (chosen.length === 0) throw new Problem("Tick a column for each vehicle type.");
  const columns = labels === NONE || chosen.includes(labels) ? chosen : [labels, ...chosen];
  const labelColumn = columns.length > chosen.length ? table.columns[labels] : undefined;
  const areBeside = columns.every((column, i) => column === columns[0] + i);
  const isUnderstood =
    !labelColumn || labelColumn.kind === "text" || LABEL_HEADINGS.has(labelColumn.meaning);

  let cells = cellsOf(table, columns);
  let source: DemandSource;
  if (areBeside && isUnderstood && table.headingRows <= 1) {
    const area = (sources.demand = areaOf(table, columns[0], columns[columns.length - 1]));
    source = { kind: "range", area, typeAreas: chosen.map((column) => areaOf(table, column)) };
    if (table.isTurned) cells = columns.map((_, i) => cells.map((row) => row[i]));
  } else {
    const headings = columns.map((column) =>
      table.columns[column] !== labelColumn
        ? table.columns[column].name
        : labelColumn.kind === "date"
          ? "Date"
          : "Period",
    );
    source = {
      kind: "columns",
      columns: columns.map((column, i) => ({
        heading: headings[i],
        area: areaOf(table, column, column, false),
      })),
    };
    cells = [headings, ...cells.slice(table.headingRows)];
    // With one column of demand, a place in that column can still be linked to.
    const own = areaOf(table, chosen[0]);
    if (chosen.length === 1 && table.headingRows === 1 && !table.isTurned)
      sources.demand = { ...own, column: own.column - Number(!!labelColumn) };
  }

  const notebook = new Notebook();
  const types =
    shape === "types"
      ? readTypes(cells, notebook).types.map(({ name, demand }) => ({
          name,
          values: demand.values,
        }))
      : [{ name: "", values: readDemand(cells, notebook).values }];
  const dates = listedDates(table, labelColumn);
  const uncounted = dates.length - types[0].values.length;
  const areDated = types.every(({ values }) => values.length === dates.length);
  return {
    source,
    cells,
    types,
    timeline: { unit: period, dates: areDated ? dates : undefined },
    warnings: [
      ...warningsOf(notebook),
      ...(uncounted > 0 && notebook.counts.warning === 0
        ? [
            {
              text: `Not counted, for want of a number: ${plural(uncounted, "dated row")}. Enter 0 where nothing was needed.`,
            },
          ]
        : []),
      ...dateWarnings(dates, choice),
    ],
  };
}

/** Each row counts as one period, so the dates should say the same. */
function dateWarnings(dates: Float64Array, { period, perYear }: DataChoice): Warning[] {
  const distinct = Float64Array.from(new Set(dates)).sort();
  if (distinct.length < 3 || period === "hour") return [];
  // The range reader warns of dates that repeat.
  if (distinct.length < dates.length) return [];
  const unit = unitOfDates(distinct);
  if (unit && unit !== period)
    return [
      {
        text: `The dates are one ${unit} apart, but each row counts as one ${period}.`,
      },
    ];
  const missing = distinct[distinct.length - 1] - distinct[0] + 1 - distinct.length;
  if (period !== "day" || perYear !== "" || missing < 0.03 * distinct.length) return [];
  return [
    {
      text: `The list leaves out ${plural(Math.round(missing), "day")}. If nothing was needed then, add them with 0, or lower the days in a year.`,
    },
  ];
}

function fromLog(
  table: SourceTable,
  choice: DataChoice,
  turnaround: number,
  sources: Record<string, Area>,
): PreviewedDemand {
  const args: Record<string, unknown> = { period: choice.period, turnaround, invalid: "skip" };
  const texts = { start: "", end: "", type: "", vehicle: "" };
  if (table.isTurned) throw new Problem("A log needs a row for each booking.");
  const clockOf = { start: choice.startClock, end: choice.endClock, type: NONE, vehicle: NONE };
  for (const name of ["start", "end", "type", "vehicle"] as const) {
    const [column, clock] = [choice[name], clockOf[name]];
    if (column === NONE) continue;
    const isApart = clock !== NONE && clock !== column + 1;
    const cells = cellsOf(table, clock === NONE ? [column] : [column, clock]).slice(
      table.headingRows,
    );
    sources[name] = areaOf(table, column, clock === column + 1 ? clock : column, false);
    texts[name] =
      reference(sources[name]) +
      (isApart ? `+${reference(areaOf(table, clock, clock, false))}` : "");
    args[name] = isApart ? cells.map(addUp) : cells;
  }
  const analysis = analyseLog(countLog(args));
  const { headings = [""], demand, timeline, warnings, skipped } = analysis;
  return {
    source: { kind: "log", ...texts },
    cells: demandTable(analysis),
    types: demand.map((values, k) => ({ name: headings[k], values })),
    timeline,
    // The bad rows are listed by themselves.
    warnings: warnings.slice(Number(skipped.count > 0)),
    badRows: skipped,
  };
}

/** A date and a time from columns that are apart, as the sheet will add them. */
function addUp(cells: readonly unknown[]): unknown[] {
  const values = cells.map((cell) => plainValue(cell) || 0);
  if (values.every((value) => typeof value === "number")) return [values[0] + values[1]];
  throw new Problem(
    "Some dates or times are text, so each time must be in the column just after its date.",
  );
}
