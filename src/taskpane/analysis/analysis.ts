import type { Layout } from "../../cells/demand/series";
import type { Arguments } from "../../cells/inputs";
import { Notebook } from "../../cells/reader";
import { readPlan } from "../../functions/plan";
import type { ExtendedModel } from "../../solver/extended/extended-model";
import { extendedRateRanges } from "../../solver/extended/extended-sensitivity";
import { FlatModel } from "../../solver/paper/flat-model";
import type { FleetModel, Rates } from "../../solver/model";
import {
  type Certificate,
  certify,
  optimum,
  searchBound,
  tracedOptimum,
} from "../../solver/search/optimum";
import { describePlan, type Plan } from "../../solver/extended/plan";
import { Refusal } from "../../solver/refusal";
import type { SearchLog } from "../../solver/search/search-log";
import { type RateRange, rateRanges } from "../../solver/paper/sensitivity";

/** What the periods are. */
export interface Timeline {
  /** Such as "day", or "period" where that is not known. */
  readonly unit: string;
  /** Each period's serial date. */
  readonly dates?: Float64Array;
}

/** What the reader made of a call's cells. */
export interface Reading {
  readonly periods: number;
  readonly zeros: number;
  readonly layout: Layout;
  readonly timeline: Timeline;
  readonly notebook: Notebook;
}

/** What the pane and the report say about any search for one fleet. */
export interface SizeAnalysis {
  readonly model: FleetModel;
  readonly limit: number;
  readonly plan: Plan;
  readonly searchBound: number;
  readonly log: SearchLog;
  readonly certificate: Certificate;
  /** Whether `pmax` stops a vehicle that would save money. */
  readonly limitBinds: boolean;
  /** The optimum without `pmax`, where that binds and there is one. */
  readonly unlimited: { readonly size: number; readonly cost: number } | undefined;
  readonly reading: Reading;
  readonly timeline: Timeline;
}

/** The rest of it, for the paper's model or the extended one. */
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

export function summarise(layout: Layout, notebook: Notebook): Reading {
  const zeros = layout.cells.reduce((count, value) => count + Number(value === 0), 0);
  const { unit = "period", dates } = layout.calendar ?? {};
  return { periods: layout.count, zeros, layout, notebook, timeline: { unit, dates } };
}

export function analyseSize(
  model: FleetModel,
  limit: number,
  { size, log }: { size: number; log: SearchLog },
  reading: Reading,
  current?: number,
): SizeAnalysis {
  const certificate = certify(model, size, limit);
  const limitBinds = size === limit && certificate.oneMore < 0;
  return {
    model,
    limit,
    plan: describePlan(model, size, limit, current),
    searchBound: searchBound(model, limit),
    log,
    certificate,
    limitBinds,
    unlimited: limitBinds ? unlimitedOptimum(model) : undefined,
    reading,
    // Weights make a period count as several, or as none.
    timeline: model.periods === reading.periods ? reading.timeline : { unit: "period" },
  };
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

function unlimitedOptimum(model: FleetModel): SizeAnalysis["unlimited"] {
  try {
    const size = optimum(model, Infinity);
    return { size, cost: model.breakdown(size).total };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The largest size worth drawing: a little past everything that the pane mentions. */
export function largestOfInterest({ model, plan, unlimited }: SizeAnalysis, asked = 0): number {
  const largest = Math.max(
    model.peakFleet,
    plan.size,
    plan.current?.size ?? 0,
    unlimited?.size ?? 0,
    asked,
  );
  return Math.max(Math.ceil(largest * 1.1), 4);
}
