import { isOmitted, readPerType, readSingle } from "../cells/arguments";
import type { Layout } from "../cells/demand/layout";
import type { DemandMemo } from "../cells/demand/memo";
import { readTypes } from "../cells/demand/series";
import type { Arguments } from "../cells/inputs";
import type { Notebook } from "../cells/reader";
import type { NumericArgument } from "../cells/rules";
import type { Table } from "../cells/tables";
import { type Allocation, cheapestMix, type VehicleType } from "../solver/mix/mix";
import { FlatModel } from "../solver/paper/flat-model";
import { fleetLimit } from "../solver/search/optimum";
import { type Definition, optional, required } from "./runtime/definition";

export const MIX: Definition = {
  parameters: [
    required("demand"),
    required("cf"),
    required("cv"),
    required("ch"),
    required("limit"),
    optional("usage"),
    optional("pmax"),
  ],
  calculate(args, memo) {
    const { types, limit } = readMix(args, undefined, memo);
    return mixTable(types, cheapestMix(types, limit));
  },
};

export interface MixInputs {
  readonly types: readonly (VehicleType<FlatModel> & { readonly name: string })[];
  readonly limit: number;
  readonly layout: Layout;
}

export function readMix(args: Arguments, notebook?: Notebook, memo?: DemandMemo): MixInputs {
  const limit = readSingle("limit", args.limit, notebook);
  const demand = readTypes(args.demand, notebook, memo);
  const { types, layout } = demand;
  const perType = (name: NumericArgument): number[] =>
    readPerType(name, args[name], demand, notebook);
  const [cf, cv, ch, pmax] = (["cf", "cv", "ch", "pmax"] as const).map(perType);
  const usage = isOmitted("usage", args.usage) ? types.map(() => 1) : perType("usage");
  return {
    types: types.map(({ name, demand }, k) => ({
      name,
      model: new FlatModel(demand, cf[k], cv[k], ch[k]),
      usage: usage[k],
      most: fleetLimit(pmax[k]),
    })),
    limit,
    layout,
  };
}

export function mixTable(
  types: readonly { name: string }[],
  allocations: readonly Allocation[],
): Table {
  const total = (field: keyof Allocation): number =>
    allocations.reduce((sum, allocation) => sum + allocation[field], 0);
  return [
    ["Type", "Fleet size", "Total cost", "Size without limit"],
    ...allocations.map(({ size, cost, sizeWithoutLimit }, k) => [
      types[k].name,
      size,
      cost,
      sizeWithoutLimit,
    ]),
    ["Total", total("size"), total("cost"), total("sizeWithoutLimit")],
  ];
}
