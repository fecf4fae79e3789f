// The paper's model from a call's arguments. The functions and the pane both read through these.
import { Demand } from "../solver/paper/demand";
import { FlatModel } from "../solver/paper/flat-model";
import { fleetLimit } from "../solver/search/optimum";
import { readSingle } from "./arguments";
import type { ChoiceArgument } from "./choices";
import type { Series } from "./demand/layout";
import type { DemandMemo } from "./demand/memo";
import { readDemand } from "./demand/series";
import { errors } from "./messages";
import { problemWith } from "./problem";
import { CELL_LIMITS } from "./range";
import type { NumericArgument } from "./rules";

/** Each range of a repeating parameter is an argument of its own: data1, data2 and so on. */
export type DataName = `data${number}`;

export function isDataName(name: string): name is DataName {
  return /^data\d+$/.test(name);
}

export type ArgumentName =
  | NumericArgument
  | ChoiceArgument
  | DataName
  | "start"
  | "end"
  | "type"
  | "vehicle"
  | "settings"
  | "inputs";

/** A call's arguments by name, as Excel sent them. */
export type Arguments = { readonly [Name in ArgumentName]?: unknown };

export interface FleetInputs<Model> {
  readonly model: Model;
  /** `pmax` from `fleetLimit`. */
  readonly limit: number;
}

export function preparedFrom({ values, extent }: Series, memo: DemandMemo = {}): Demand {
  return (memo.prepared ??= new Demand(values, extent));
}

/** Demand, ready to be priced for a number of `cases`. */
export function prepareDemand(argument: unknown, cases: number, memo?: DemandMemo): Demand {
  const series = readDemand(argument, undefined, memo);
  const periods = series.values.length;
  if (cases * periods > CELL_LIMITS.whatIfWork) {
    throw problemWith("demand", errors.tooManyCases(cases, periods));
  }
  return preparedFrom(series, memo);
}

export function readFlat(
  args: Arguments,
  cases: number,
  memo?: DemandMemo,
): FleetInputs<FlatModel> {
  const [cf, cv, ch] = (["cf", "cv", "ch"] as const).map((rate) => readSingle(rate, args[rate]));
  const limit = fleetLimit(readSingle("pmax", args.pmax));
  return { model: new FlatModel(prepareDemand(args.demand, cases, memo), cf, cv, ch), limit };
}
