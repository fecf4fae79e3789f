import { add, type Decimal, snapToWhole, toDecimal } from "../exact/decimal";
import { levelsOf } from "./buckets";
import { type Extent, extentOf, type Levels, type Split } from "./levels";
import { SLOTS, SplitMemory } from "./split-memory";

/** The work that one more vehicle would do. */
interface Use {
  fullPeriods: number;
  /** Periods in which fractional demand needs only part of it. */
  partPeriods: number;
  total: number;
}

/** A sum over fewer periods than this is quicker to redo than to look up. */
const WORTH_REMEMBERING = 8;

/** Demand, prepared once so that any fleet size can be priced without another pass over it. */
export class Demand {
  readonly periods: number;
  readonly peak: number;
  readonly total: number;
  private readonly whole: boolean;
  private readonly levels: Levels;
  private readonly split: Split = { above: 0, equal: 0, covered: 0, excess: 0 };
  private questions = 0;
  /** Made only once there have been enough questions to repay it. */
  private memory: SplitMemory | undefined = undefined;
  private readonly use: Use = { fullPeriods: 0, partPeriods: 0, total: 0 };
  private partUses: Map<number, number> | undefined = undefined;
  private exactUses: Map<number, Decimal> | undefined = undefined;

  /** Takes over `values`: at least one, none negative. */
  constructor(
    readonly values: Float64Array,
    extent: Extent = extentOf(values),
  ) {
    if (!extent.whole && snapAll(values)) extent = extentOf(values);
    this.periods = values.length;
    this.peak = extent.high;
    this.whole = extent.whole;
    this.levels = levelsOf(values, extent);
    this.total = this.splitAt(0).excess;
  }

  /** The result is overwritten by the next call, which saves a large what-if grid a quarter of its time. */
  splitAt(level: number): Readonly<Split> {
    const { split } = this;
    if (++this.questions === SLOTS) this.memory = new SplitMemory();
    if (this.memory?.recall(level, split)) return split;
    split.above = split.equal = split.covered = split.excess = 0;
    this.levels.addSplit(level, split);
    this.memory?.keep(level, split);
    return split;
  }

  /**
   * Periods of work for one vehicle beyond a whole fleet of `size`: `Σ clamp(d − size, 0, 1)`. The
   * result is overwritten by the next call.
   */
  useOfNext(size: number): Readonly<Use> {
    const { use } = this;
    const busy = this.splitAt(size).above;
    const next = this.whole ? undefined : this.splitAt(size + 1);
    use.fullPeriods = next ? next.above + next.equal : busy;
    use.partPeriods = busy - use.fullPeriods;
    use.total = use.fullPeriods + (use.partPeriods > 0 ? this.partUse(size, use.partPeriods) : 0);
    return use;
  }

  exactUseOfNext(size: number): Decimal {
    const { fullPeriods, partPeriods } = this.useOfNext(size);
    if (partPeriods === 0) return toDecimal(fullPeriods);
    let use = this.exactUses?.get(size);
    if (!use) {
      let sum = toDecimal(fullPeriods - partPeriods * size);
      this.levels.forEachInside(size, (value) => (sum = add(sum, toDecimal(value))));
      (this.exactUses ??= new Map<number, Decimal>()).set(size, (use = sum));
    }
    return use;
  }

  private partUse(size: number, periods: number): number {
    let use = this.partUses?.get(size);
    if (use === undefined) {
      let sum = 0;
      this.levels.forEachInside(size, (value) => (sum += value - size));
      use = sum;
      if (periods > WORTH_REMEMBERING) (this.partUses ??= new Map<number, number>()).set(size, use);
    }
    return use;
  }
}

/** Returns whether anything changed. */
function snapAll(values: Float64Array): boolean {
  let changed = false;
  for (let i = 0; i < values.length; i++) {
    const snapped = snapToWhole(values[i]);
    if (snapped !== values[i]) {
      values[i] = snapped;
      changed = true;
    }
  }
  return changed;
}
