import type { Extent, Levels, Split } from "./levels";
import { float64s, int32s } from "./arrays";

/** Up to this many whole values apart, the running totals still fit a CPU cache. */
const WIDEST = 65_536;

/** Running totals at every whole number, for the usual demand: whole, and in a narrow band. */
export class Tally implements Levels {
  private readonly low: number;
  /** At `k + 1`, the count of values up to `low + k`, and the sum of their `value − low`. */
  private readonly counts: Int32Array;
  private readonly sums: Float64Array;

  /** Values that are all equal suit it too, whole or not. */
  static suits(values: Float64Array, { low, high, whole }: Extent): boolean {
    return low === high || (whole && high - low < Math.min(values.length, WIDEST));
  }

  constructor(values: Float64Array, { low, high }: Extent) {
    this.low = low;
    this.counts = int32s(high - low + 2);
    this.sums = float64s(this.counts.length);
    countEach(values, low, this.counts);
    accumulate(this.counts, this.sums);
  }

  addSplit(level: number, split: Split): void {
    const { low, counts, sums } = this;
    const last = counts.length - 1;
    const k = level < low ? 0 : (Math.min(level - low, last - 1) | 0) + 1;
    const above = counts[last] - counts[k];
    split.above += above;
    if (k > 0 && low + (k - 1) === level) split.equal += counts[k] - counts[k - 1];
    split.covered += sums[k] + counts[k] * low + above * level;
    split.excess += Math.max(sums[last] - sums[k] - above * (level - low), 0);
  }

  forEachInside(whole: number, visit: (value: number) => void): void {
    if (this.low > whole && this.low < whole + 1) {
      for (let left = this.counts[1]; left > 0; left--) visit(this.low);
    }
  }
}

// Each loop has its own function, so that V8 optimises it apart from the constructor.
function countEach(values: Float64Array, low: number, counts: Int32Array): void {
  for (let i = 0; i < values.length; i++) counts[((values[i] - low) | 0) + 1]++;
}

function accumulate(counts: Int32Array, sums: Float64Array): void {
  for (let k = 1, count = 0, sum = 0; k < counts.length; k++) {
    sums[k] = sum += (k - 1) * counts[k];
    counts[k] = count += counts[k];
  }
}
