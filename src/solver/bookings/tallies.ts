// Demand from rows that are not bookings: each has one time, and a count or a vehicle.
import { asTyped } from "../exact/decimal";
import type { Counts, Log } from "./count";
import { NO_VEHICLE, numbered } from "./legs";
import { boundariesOf, type Period, periodAt, type Window, within } from "./periods";

/** At least one row, in any order. With neither `counts` nor `vehicles`, each row is a vehicle. */
export type Tallies = Omit<Log, "ends">;

export interface Tallied extends Counts {
  /** 1 for each period that has a row. */
  readonly hasRow: Uint8Array;
  /** The rows with the time and type of an earlier one: how many, and the first. */
  readonly repeats: { readonly count: number; readonly first: number };
}

/**
 * Each period takes its largest count, or without counts, its number of different vehicles. Counts of
 * one type at one time are first added up, if `addsRepeats` is set.
 */
export function tally(
  rows: Tallies,
  period: Period,
  addsRepeats: boolean,
  window: Window,
): Tallied {
  const { starts, types, typeCount, counts, vehicles } = rows;
  const first = starts.reduce((a, b) => Math.min(a, b));
  const last = starts.reduce((a, b) => Math.max(a, b));
  const columns = typeCount * (counts?.length ?? 1);
  const boundaries = boundariesOf(within(window, first, last + 1), period, columns);
  const [offset, periods] = [periodAt(boundaries[0], period), boundaries.length - 1];
  const demand = Array.from({ length: columns }, () => new Float64Array(periods));
  const hasRow = new Uint8Array(periods);
  const repeats = { count: 0, first: -1 };
  const sums = addsRepeats ? counts?.map(() => new Float64Array(starts.length)) : undefined;
  const known = new Map<number, number>();

  for (let i = 0; i < starts.length; i++) {
    const [t, type] = [periodAt(starts[i], period) - offset, types?.[i] ?? 0];
    if (t < 0 || t >= periods) continue;
    hasRow[t] = 1;
    const size = known.size;
    if (!counts) {
      const vehicle = vehicles?.[i] ?? NO_VEHICLE;
      const key = (t * typeCount + type) * starts.length + vehicle;
      if (vehicle === NO_VEHICLE || numbered(known, key) === size) demand[type][t]++;
      continue;
    }
    const moment = numbered(known, starts[i] * typeCount + type);
    if (moment < size && repeats.count++ === 0) repeats.first = i;
    counts.forEach((own, k) => {
      const count = sums ? asTyped((sums[k][moment] += own[i])) : own[i];
      const most = demand[k * typeCount + type];
      if (count > most[t]) most[t] = count;
    });
  }
  return { boundaries, demand, hasRow, repeats };
}
