// What reading a demand range gives.
import type { Demand } from "../../solver/paper/demand";
import type { Extent } from "../../solver/paper/levels";
import type { LineName } from "../messages";
import type { Position, Shape } from "../range";
import type { Calendar } from "./calendar";

/** Where a range's periods lie. It keeps none of the cells that Excel sent, so it can be remembered. */
export interface Layout extends Shape {
  /** Row by row, with NaN where a cell is not a period. */
  readonly cells: Float64Array;
  readonly count: number;
  /** How many rows and columns the periods span. */
  readonly height: number;
  readonly width: number;
  /** The first blank among the periods. */
  readonly firstGap: Position | undefined;
  /** What the labels say of the periods. Worked out only for a caller with a notebook. */
  readonly calendar: Calendar | undefined;
}

export interface Series {
  /** A number for each period, in reading order. */
  readonly values: Float64Array;
  /** Of `values`, where reading them showed it. */
  readonly extent?: Extent;
  readonly layout: Layout;
}

export interface TypeReading {
  readonly name: string;
  /** The type's column, or row, within the range. */
  readonly line: number;
  readonly demand: Demand;
}

export interface TypedSeries {
  readonly types: readonly TypeReading[];
  /** Whether each type is a column or a row. */
  readonly lineName: LineName;
  readonly layout: Layout;
}
