import { type Extent, extentOf, type Levels, type Split } from "./levels";
import { float64s, int32s } from "./arrays";
import { Tally } from "./tally";

const VALUES_PER_BUCKET = 4;
const MOST_BUCKETS = 4096;
/** A bucket with more members than this is divided again when a level first lands in it. */
const MOST_SCANNED = 24;

/** Each bucket's row of `table`. Counts and sums run over whole buckets. */
const COUNT_FROM = 0;
const SUM_FROM = 1;
const SUM_BEFORE = 2;
const ROW = 3;

/** The quickest way to ask about these values. */
export function levelsOf(values: Float64Array, extent: Extent): Levels {
  return Tally.suits(values, extent) ? new Tally(values, extent) : new Buckets(values, extent);
}

/**
 * Values grouped into equal-width buckets in one pass, without sorting. A level is answered from
 * running totals plus the one bucket that it falls in. Crowded buckets are divided on demand, so
 * outliers and clusters cost one more pass, not one for each question.
 */
class Buckets implements Levels {
  private readonly low: number;
  private readonly high: number;
  private readonly count: number;
  private readonly scale: number;
  /** Sums are of `value − low`, which keeps the digits that tell large values apart. */
  private readonly table: Float64Array;
  /** Linked lists of members: a head for each bucket, then a link for each value, counted from 1. */
  private readonly links: Int32Array;
  private children: Map<number, Levels> | undefined = undefined;

  constructor(
    private readonly values: Float64Array,
    { low, high }: Extent,
  ) {
    this.low = low;
    this.high = high;
    this.count = Math.min(Math.ceil(values.length / VALUES_PER_BUCKET) + 1, MOST_BUCKETS);
    this.scale = Math.min((this.count - 0.5) / (high - low), Number.MAX_VALUE);
    this.table = float64s((this.count + 1) * ROW);
    this.links = int32s(this.count + values.length);
    fillLinked(values, low, this.scale, this.table, this.links, this.count);
    accumulate(this.table, this.count);
  }

  addSplit(level: number, split: Split): void {
    const { low, table, links } = this;
    if (level < low) return this.addOutside(0, 0, level, split);
    if (level > this.high) return this.addOutside(this.count, this.count, level, split);
    const bucket = ((level - low) * this.scale) | 0;
    const size = table[bucket * ROW + COUNT_FROM] - table[(bucket + 1) * ROW + COUNT_FROM];
    this.addOutside(bucket, bucket + 1, level, split);
    if (size > MOST_SCANNED && this.scale < Number.MAX_VALUE) {
      return this.child(bucket, size).addSplit(level, split);
    }
    // Arithmetic in place of branches, which random demand would mispredict.
    for (let link = links[bucket]; link; link = links[this.count + link - 1]) {
      const value = this.values[link - 1];
      const above = +(value > level);
      split.above += above;
      split.equal += +(value === level);
      split.covered += above * level + (1 - above) * value;
      split.excess += above * (value - level);
    }
  }

  forEachInside(whole: number, visit: (value: number) => void): void {
    const { low, table, links } = this;
    const from = Math.max(whole, low);
    const to = Math.min(whole + 1, this.high);
    if (from > to) return;
    const consider = (value: number): void => {
      if (value > whole && value < whole + 1) visit(value);
    };
    const first = ((from - low) * this.scale) | 0;
    const last = ((to - low) * this.scale) | 0;
    if (first === 0 && last >= this.count - 1) return this.values.forEach(consider);
    for (let bucket = first; bucket <= last; bucket++) {
      const size = table[bucket * ROW + COUNT_FROM] - table[(bucket + 1) * ROW + COUNT_FROM];
      if (size > MOST_SCANNED && (bucket === first || bucket === last)) {
        this.child(bucket, size).forEachInside(whole, visit);
        continue;
      }
      for (let link = links[bucket]; link; link = links[this.count + link - 1]) {
        consider(this.values[link - 1]);
      }
    }
  }

  /** Adds the buckets before `below`, which the level covers, and those from `above` on. */
  private addOutside(below: number, above: number, level: number, split: Split): void {
    const { low, table } = this;
    const countBelow = this.values.length - table[below * ROW + COUNT_FROM];
    const countAbove = table[above * ROW + COUNT_FROM];
    split.above += countAbove;
    split.covered += table[below * ROW + SUM_BEFORE] + countBelow * low + countAbove * level;
    split.excess += Math.max(table[above * ROW + SUM_FROM] - countAbove * (level - low), 0);
  }

  private child(bucket: number, size: number): Levels {
    let child = (this.children ??= new Map<number, Levels>()).get(bucket);
    if (!child) {
      const members = new Float64Array(size);
      const { links } = this;
      for (let link = links[bucket], i = 0; link; link = links[this.count + link - 1]) {
        members[i++] = this.values[link - 1];
      }
      child = levelsOf(members, extentOf(members));
      this.children.set(bucket, child);
    }
    return child;
  }
}

function fillLinked(
  values: Float64Array,
  low: number,
  scale: number,
  table: Float64Array,
  links: Int32Array,
  count: number,
): void {
  for (let i = 0; i < values.length; i++) {
    const offset = values[i] - low;
    const bucket = (offset * scale) | 0;
    table[bucket * ROW + COUNT_FROM]++;
    table[bucket * ROW + SUM_FROM] += offset;
    links[count + i] = links[bucket];
    links[bucket] = i + 1;
  }
}

/** Turns each bucket's own count and sum into running totals. */
function accumulate(table: Float64Array, count: number): void {
  for (let row = 0, sum = 0; row < count * ROW; row += ROW) {
    table[row + ROW + SUM_BEFORE] = sum += table[row + SUM_FROM];
  }
  for (let row = (count - 1) * ROW, members = 0, sum = 0; row >= 0; row -= ROW) {
    table[row + COUNT_FROM] = members += table[row + COUNT_FROM];
    table[row + SUM_FROM] = sum += table[row + SUM_FROM];
  }
}
