import type { Arguments } from "../../../cells/inputs";
import { Notebook } from "../../../cells/reader";
import { readMix } from "../../../functions/mix";
import { type Allocation, cheapestMix, type VehicleType } from "../../../solver/mix/mix";
import { FlatModel } from "../../../solver/paper/flat-model";
import { type Reading, summarise } from "../../analysis/analysis";

export interface MixType extends VehicleType<FlatModel>, Allocation {
  readonly name: string;
  /** What the limit adds to this type's cost. */
  readonly extra: number;
}

export interface MixAnalysis {
  readonly types: readonly MixType[];
  readonly limit: number;
  /** Of all the types together. */
  readonly size: number;
  readonly total: number;
  readonly reading: Reading;
}

export function analyseMix(args: Arguments): MixAnalysis {
  const notebook = new Notebook();
  const inputs = readMix(args, notebook);
  const types = cheapestMix(inputs.types, inputs.limit).map((allocation, k) => {
    const type = inputs.types[k];
    return {
      ...type,
      ...allocation,
      extra: allocation.cost - type.model.at(allocation.sizeWithoutLimit),
    };
  });
  const periods = Math.max(...types.map(({ model }) => model.periods));
  return {
    types,
    limit: inputs.limit,
    size: types.reduce((sum, type) => sum + type.size, 0),
    total: types.reduce((sum, type) => sum + type.cost, 0),
    reading: { ...summarise(inputs.layout, notebook), periods },
  };
}
