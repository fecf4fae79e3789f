// Bookings of several vehicles each. Here a time must keep its count through the sort.
import type { TypedSpans } from "./legs";
import { peaks } from "./spans";

/** For each list of counts, and within it for each type, the most vehicles out in each period. */
export function peaksWithCounts(
  spans: TypedSpans,
  lists: readonly Float64Array[],
  typeCount: number,
  boundaries: Float64Array,
): Float64Array[] {
  const [byStart, byEnd] = [spans.starts, spans.ends].map((times) => {
    const orders = Array.from({ length: typeCount }, (): number[] => []);
    for (const i of timeOrder(times)) orders[spans.types?.[i] ?? 0].push(i);
    return orders.map((order) => ({
      order,
      times: new Float64Array(order.length).map((_, k) => times[order[k]]),
    }));
  });
  return lists.flatMap((counts) =>
    byStart.map((starts, type) => {
      const totals = {
        starts: runningTotal(counts, starts.order),
        ends: runningTotal(counts, byEnd[type].order),
      };
      return peaks({ starts: starts.times, ends: byEnd[type].times }, boundaries, totals);
    }),
  );
}

function runningTotal(counts: Float64Array, order: readonly number[]): Float64Array {
  const totals = new Float64Array(order.length + 1);
  for (let k = 0; k < order.length; k++) totals[k + 1] = totals[k] + counts[order[k]];
  return totals;
}

/** A place among `LIMITS.bookings` takes this many bits. */
const PLACE_BITS = 20;
const LOW_TIMES = 2 ** (32 - PLACE_BITS);
/** Makes any time from 1900 on positive. */
const OFFSET = 2 ** 32;

/** The places of the times, earliest first. Each is packed with its time into 64 bits, which sort natively. */
function timeOrder(times: Float64Array): Int32Array {
  const keys = new BigUint64Array(times.length);
  const view = new DataView(keys.buffer);
  for (let i = 0; i < times.length; i++) {
    const high = Math.floor((times[i] + OFFSET) / LOW_TIMES);
    view.setUint32(8 * i, ((times[i] + OFFSET - high * LOW_TIMES) << PLACE_BITS) | i, true);
    view.setUint32(8 * i + 4, high, true);
  }
  keys.sort();
  return new Int32Array(times.length).map((_, i) => view.getUint32(8 * i, true) % 2 ** PLACE_BITS);
}
