import { LIMITS } from "../../solver/limits";
import { Demand } from "../../solver/paper/demand";
import { readerFor } from "../arguments";
import { errors, notes } from "../messages";
import { normalise } from "../number-text";
import type { Notebook } from "../reader";
import { calendarOf } from "./calendar";
import type { Layout, Series, TypedSeries } from "./layout";
import type { Axes, Lines } from "./lines";
import type { DemandMemo } from "./memo";
import { screen } from "./screen";

export type { Layout, Series };

/** Reads a range as one series of periods. Throws a `Problem` rather than risk a misreading. */
export function readDemand(argument: unknown, notebook?: Notebook, memo: DemandMemo = {}): Series {
  return (memo.series ??= seriesOn(screen(readerFor("demand", argument, notebook), "series")));
}

export function seriesOn(axes: Axes): Series {
  const { grid, rows, columns } = axes;
  const periods = grid.isBlock ? undefined : columns.span > 1 ? columns : rows;
  return {
    values: grid.numbers,
    extent: grid.extent,
    layout: layoutOf(axes, periods),
  };
}

/** Reads a range as a column for each vehicle type, or a row where the columns are plainly periods. */
export function readTypes(
  argument: unknown,
  notebook?: Notebook,
  memo: DemandMemo = {},
): TypedSeries {
  return (memo.types ??= typesOn(screen(readerFor("demand", argument, notebook), "types")));
}

export function typesOn(axes: Axes): TypedSeries {
  const { grid, rows, columns } = axes;
  const { reader } = grid;
  const rowsAreNamed = (): boolean => (rows.span === 1 || rows.labels.size > 0) && !rows.arePeriods;
  const lines = columns.span > 1 && columns.arePeriods && rowsAreNamed() ? rows : columns;
  if (lines.all.length > LIMITS.types) throw reader.problem(errors.tooManyTypes(lines.all.length));
  refuseEmptyTypes(lines);

  const names = namesOf(lines);
  const types = lines.all.map((line, k) => ({
    name: names[k],
    line,
    demand: new Demand(lines.numbers(line)),
  }));
  const isEven = types.every(({ demand }) => demand.periods === types[0].demand.periods);
  if (!isEven) reader.note("warning", () => notes.unevenTypes, grid.position(grid.last));
  const layout = layoutOf(axes, isEven ? lines.across : undefined);
  return { types, lineName: lines.name, layout };
}

function layoutOf({ grid, rows, columns }: Axes, periods: Lines | undefined): Layout {
  const { reader, cells, count } = grid;
  const gap = grid.gaps().first;
  return {
    rows: reader.rows,
    columns: reader.columns,
    cells,
    count,
    height: rows.span,
    width: columns.span,
    firstGap: gap < 0 ? undefined : grid.position(gap),
    calendar: reader.notebook && periods && calendarOf(periods),
  };
}

/** The place of the nearest text before the numbers, or -1. */
function headingPlace(lines: Lines, line: number): number {
  let place = lines.across.from - 1;
  while (place >= 0 && normalise(lines.grid.text(lines.cell(line, place))) === "") place--;
  return place;
}

function refuseEmptyTypes(lines: Lines): void {
  const { grid } = lines;
  for (let line = lines.from; line <= lines.to; line++) {
    if (lines.all.includes(line) || grid.leftOut[lines.name].has(line)) continue;
    const place = headingPlace(lines, line);
    if (place < 0) continue;
    const cell = lines.cell(line, place);
    throw grid.reader.problem(errors.emptyType(lines.name, grid.text(cell)), grid.position(cell));
  }
}

function namesOf(lines: Lines): string[] {
  const places = lines.all.map((line) => headingPlace(lines, line));
  // Names come from the nearest row of text. One text with a blank row under it is a title.
  const nearest = Math.max(...places);
  const isTitle =
    places.length > 1 &&
    nearest < lines.across.from - 1 &&
    places.filter((place) => place === nearest).length === 1;
  return lines.all.map((line, k) =>
    places[k] === nearest && nearest >= 0 && !isTitle
      ? lines.grid.text(lines.cell(line, nearest)).trim()
      : `Type ${k + 1}`,
  );
}
