import { firstPassing } from "./bisect";
import { goldenSection } from "./golden-section";
import { LIMITS } from "../limits";
import type { ConvexCost, FleetModel } from "../model";
import { Refusal } from "../refusal";
import type { SearchLog } from "./search-log";

/** Proof of an optimum that does not rest on the search. */
export interface Certificate {
  /** The extra cost of one vehicle fewer; undefined for an empty fleet. */
  readonly oneFewer: number | undefined;
  /** The extra cost of one vehicle more; negative only where `pmax` forbids that vehicle. */
  readonly oneMore: number;
  readonly holds: boolean;
}

/** `pmax` as the solver takes it: a whole number, or Infinity for no limit. */
export function fleetLimit(pmax: number | undefined): number {
  return pmax === undefined || pmax > LIMITS.vehicles ? Infinity : Math.floor(pmax);
}

/** The upper end of the search's first interval. */
export function searchBound(model: FleetModel, limit: number): number {
  return limit < Infinity ? limit : Math.min(model.saturation, LIMITS.vehicles);
}

/** The smallest of the cheapest fleets. */
export function optimum(
  model: FleetModel,
  limit: number,
  onLog?: (log: SearchLog) => void,
): number {
  if (limit === Infinity && model.saturation === Infinity) throw new Refusal("noOptimum");
  const size = goldenSection(model, searchBound(model, limit), onLog);
  if (size === LIMITS.vehicles && size < limit && model.step(size) < 0) {
    throw new Refusal("fleetTooLarge");
  }
  return size;
}

/**
 * The same, for a cost that is slow to price far from `guess`. Strides from there enclose the optimum,
 * and the search runs on that stretch alone.
 */
export function optimumNear(model: FleetModel, limit: number, guess: number): number {
  const largest = Math.min(searchBound(model, limit), model.saturation);
  const start = Math.min(guess, largest);
  let [low, high] = [start, start];
  for (let stride = 1; high < largest && model.step(high) < 0; stride *= 4)
    [low, high] = [high + 1, Math.min(high + stride, largest)];
  for (let stride = 1; high <= start && low > 0 && model.step(low - 1) >= 0; stride *= 4)
    [low, high] = [Math.max(low - stride, 0), low - 1];
  if (high === LIMITS.vehicles) return optimum(model, limit);
  const stretch: ConvexCost = {
    magnitude: model.magnitude,
    at: (size) => model.at(low + size),
    slope: (size, side) => model.slope(low + size, side),
    step: (size) => model.step(low + size),
  };
  return low + goldenSection(stretch, high - low);
}

export function tracedOptimum(model: FleetModel, limit: number): { size: number; log: SearchLog } {
  let log!: SearchLog;
  const size = optimum(model, limit, (trace) => (log = trace));
  return { size, log };
}

/** The largest fleet that costs the same as the optimal `size`; Infinity where all larger ones do. */
export function largestTie(model: FleetModel, size: number, limit: number): number {
  // Past saturation every vehicle costs the same, so one step there speaks for all.
  const end = Math.min(limit, Math.max(model.saturation, size) + 1, LIMITS.vehicles + 1);
  const largest = firstPassing(size, end, (candidate) => model.step(candidate) > 0);
  return largest === end ? limit : largest;
}

export function certify(cost: ConvexCost, size: number, limit: number): Certificate {
  const oneFewer = size > 0 ? -cost.step(size - 1) : undefined;
  const oneMore = cost.step(size);
  const nextSaves = cost.isDearer?.(size, size + 1) ?? oneMore < 0;
  const holds =
    size <= limit && (oneFewer === undefined || oneFewer > 0) && (!nextSaves || size === limit);
  return { oneFewer, oneMore, holds };
}
