import { joinLegs, type TypedSpans } from "./legs";
import { ALWAYS, boundariesOf, type Period, within } from "./periods";
import { forEachGroup, peaks, type Spans } from "./spans";

/** At least one booking, in any order, with no end before its start. Times are whole seconds. */
export interface Log extends TypedSpans {
  /** How many different `types` there are. */
  readonly typeCount: number;
  /** Numbered from 0, or `NO_VEHICLE`. Given where the bookings are the legs of vehicles. */
  readonly vehicles?: Int32Array;
}

export interface Counts {
  /** Each period's start, and then the last one's end. */
  readonly boundaries: Float64Array;
  /** For each type, the most vehicles out at one moment in each period. */
  readonly demand: readonly Float64Array[];
}

/**
 * Sweeps through the sorted starts and ends. A vehicle back at 10:00 can leave at 10:00, unless it
 * needs `turnaround` seconds. The periods run from the first start to the last moment booked,
 * less any that lie outside `window`.
 */
export function countVehicles(
  log: Log,
  period: Period,
  turnaround: number,
  window = ALWAYS,
): Counts {
  const { starts, typeCount, vehicles } = log;
  const ends = new Float64Array(starts.length);
  let [first, last] = [Infinity, -Infinity];
  for (let i = 0; i < starts.length; i++) {
    // A booking of no length still needs a vehicle.
    const end = Math.max(log.ends[i], starts[i] + 1);
    ends[i] = end + turnaround;
    if (starts[i] < first) first = starts[i];
    if (end > last) last = end;
  }
  const columns = typeCount * (log.counts?.length ?? 1);
  const boundaries = boundariesOf(within(window, first, last), period, columns);

  const busy = { starts, ends, types: log.types, counts: log.counts };
  const spans = vehicles ? joinLegs(busy, vehicles, typeCount) : busy;
  const groups: Spans[] = [];
  forEachGroup(spans, spans.types, typeCount, (sorted) => groups.push(sorted));
  if (!spans.counts) return { boundaries, demand: groups.map((group) => peaks(group, boundaries)) };

  const [started, ended] = (["starts", "ends"] as const).map((side) =>
    runningTotals(
      spans[side],
      spans.types,
      groups.map((group) => group[side]),
    ),
  );
  const demand = spans.counts.flatMap((counts) => {
    const totals = { starts: started(counts), ends: ended(counts) };
    return groups.map((group, k) =>
      peaks(group, boundaries, { starts: totals.starts[k], ends: totals.ends[k] }),
    );
  });
  return { boundaries, demand };
}

/** Sorting parts each time from its count, so each time finds its place among its type's again. */
function runningTotals(
  times: Float64Array,
  types: Int32Array | undefined,
  sorted: readonly Float64Array[],
): (counts: Float64Array) => Float64Array[] {
  const places = new Int32Array(times.length).map((_, i) => {
    const own = sorted[types?.[i] ?? 0];
    let [low, high] = [0, own.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (own[middle] <= times[i]) low = middle + 1;
      else high = middle;
    }
    return low;
  });
  return (counts) => {
    const totals = sorted.map(({ length }) => new Float64Array(length + 1));
    for (let i = 0; i < places.length; i++) totals[types?.[i] ?? 0][places[i]] += counts[i];
    for (const own of totals) for (let i = 1; i < own.length; i++) own[i] += own[i - 1];
    return totals;
  };
}
