import type { Arguments } from "../../../cells/inputs";
import { Notebook } from "../../../cells/reader";
import { readPlan } from "../../../functions/plan";
import type { ExtendedModel } from "../../../solver/extended/extended-model";
import { extendedRateRanges } from "../../../solver/extended/extended-sensitivity";
import type { Rates } from "../../../solver/model";
import { FlatModel } from "../../../solver/paper/flat-model";
import { type RateRange, rateRanges } from "../../../solver/paper/sensitivity";
import { tracedOptimum } from "../../../solver/search/optimum";
import { analyseSize, type SizeAnalysis, summarise } from "../../analysis/analysis";

/** One optimal fleet, under the paper's model or the extended one. */
export interface FleetAnalysis extends SizeAnalysis {
  readonly model: FlatModel | ExtendedModel;
  readonly demand: Float64Array;
  /** Undefined where rates change with the season. */
  readonly rates: Rates | undefined;
  /** The rates, or their averages. */
  readonly typicalRates: Rates;
  readonly availability: number;
  readonly uncertain: boolean;
  readonly ranges: readonly RateRange[];
}

export function analyseFleet(args: Arguments): FleetAnalysis {
  const notebook = new Notebook();
  const { model, limit, current, series } = readPlan(args, notebook);
  const search = tracedOptimum(model, limit);
  const common = {
    ...analyseSize(model, limit, search, summarise(series.layout, notebook), current),
    model,
  };
  if (model instanceof FlatModel) {
    const ranges = rateRanges(model, search.size, limit);
    return {
      ...common,
      demand: model.demand.values,
      rates: model,
      typicalRates: model,
      availability: 1,
      uncertain: false,
      ranges,
    };
  }
  const { demand, cv, ch, sd, hiresWhenCheaper } = model.table;
  const mean = (rates: Float64Array): number =>
    rates.reduce((sum, rate) => sum + rate) / rates.length;
  return {
    ...common,
    timeline: demand.length === series.values.length ? common.timeline : { unit: "period" },
    demand,
    rates: hiresWhenCheaper ? undefined : { cf: model.cf, cv: cv[0], ch: ch[0] },
    typicalRates: { cf: model.cf, cv: mean(cv), ch: mean(ch) },
    availability: model.availability,
    uncertain: sd !== undefined,
    ranges: extendedRateRanges(model, search.size, limit),
  };
}
