import { joinLegs, type TypedSpans } from "./legs";
import { ALWAYS, boundariesOf, type Period, within } from "./periods";
import { forEachGroup, peaks } from "./spans";
import { peaksWithCounts } from "./weighted";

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
  if (spans.counts)
    return { boundaries, demand: peaksWithCounts(spans, spans.counts, typeCount, boundaries) };
  const demand: Float64Array[] = [];
  forEachGroup(spans, spans.types, typeCount, (sorted) => demand.push(peaks(sorted, boundaries)));
  return { boundaries, demand };
}
