/** One bar of the demand chart, for the periods from `start` up to `end`. */
export interface Bar {
  readonly start: number;
  readonly end: number;
  /** The busiest period's demand, so that no peak is averaged away. */
  readonly peak: number;
  /** Owned vehicles in use, on average. */
  readonly inUse: number;
  /** The level above which vehicles are hired. */
  readonly hiredAbove: number;
}

/** At most `most` bars. `supplyIn` gives the owned vehicles that a period may use. */
export function downsample(
  demand: Float64Array,
  supplyIn: (period: number) => number,
  most: number,
): Bar[] {
  const size = Math.ceil(demand.length / most);
  const bars: Bar[] = [];
  for (let start = 0; start < demand.length; start += size) {
    const end = Math.min(start + size, demand.length);
    let [peak, used, hiredAbove] = [0, 0, 0];
    for (let t = start; t < end; t++) {
      const supply = supplyIn(t);
      peak = Math.max(peak, demand[t]);
      used += Math.min(demand[t], supply);
      hiredAbove = Math.max(hiredAbove, supply);
    }
    bars.push({ start, end, peak, inUse: used / (end - start), hiredAbove });
  }
  return bars;
}
