import { DAY } from "./periods";
import { forEachGroup, type Spans } from "./spans";

export interface TypedSpans extends Spans {
  /** Numbered from 0. Absent where all are of one type. */
  readonly types?: Int32Array;
  /** The whole vehicles that each span needs; without it, 1. Several lists are several types. */
  readonly counts?: readonly Float64Array[];
}

/** The vehicle of a trip that has none, and so has one to itself. */
export const NO_VEHICLE = -1;
/** More than the days from 1970 to the year 10000, either way. */
const DAYS = 2 ** 23;

/**
 * A tracker's legs as the times that vehicles are out: from the first start to the last end of the
 * trips that one starts on a date. Within a type, a vehicle's spans never overlap. Only a
 * trip with no vehicle keeps its count.
 */
export function joinLegs(legs: TypedSpans, vehicles: Int32Array, typeCount: number): TypedSpans {
  const size = legs.starts.length;
  const out = {
    starts: new Float64Array(size),
    ends: new Float64Array(size),
    types: new Int32Array(size),
  };
  const counts = legs.counts?.map(() => new Float64Array(size).fill(1));
  let count = 0;
  const add = (start: number, end: number, type: number): void => {
    out.starts[count] = start;
    out.ends[count] = end;
    out.types[count++] = type;
  };

  const days = { starts: new Float64Array(size), ends: new Float64Array(size) };
  const ownerOfDay = new Int32Array(size);
  const [owners, dayIndices] = [new Map<number, number>(), new Map<number, number>()];
  for (let i = 0; i < size; i++) {
    const [start, end, type] = [legs.starts[i], legs.ends[i], legs.types?.[i] ?? 0];
    if (vehicles[i] === NO_VEHICLE) {
      legs.counts?.forEach((own, k) => counts && (counts[k][count] = own[i]));
      add(start, end, type);
      continue;
    }
    const owner = numbered(owners, vehicles[i] * typeCount + type);
    const known = dayIndices.size;
    const day = numbered(dayIndices, owner * DAYS + Math.floor(start / DAY));
    days.starts[day] = day === known ? start : Math.min(days.starts[day], start);
    days.ends[day] = day === known ? end : Math.max(days.ends[day], end);
    ownerOfDay[day] = owner;
  }

  const keys = [...owners.keys()];
  const used = {
    starts: days.starts.subarray(0, dayIndices.size),
    ends: days.ends.subarray(0, dayIndices.size),
  };
  forEachGroup(used, ownerOfDay, owners.size, ({ starts, ends }, owner) => {
    for (let first = 0, i = 0; i < starts.length; i++) {
      if (starts[i + 1] < ends[i]) continue;
      add(starts[first], ends[i], keys[owner] % typeCount);
      first = i + 1;
    }
  });
  return {
    starts: out.starts.subarray(0, count),
    ends: out.ends.subarray(0, count),
    types: out.types.subarray(0, count),
    counts,
  };
}

/** Numbers keys from 0, in order of first use. */
export function numbered<Key>(known: Map<Key, number>, key: Key): number {
  let index = known.get(key);
  if (index === undefined) known.set(key, (index = known.size));
  return index;
}
