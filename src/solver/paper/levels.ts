/** Where a set of values stands against a level. */
export interface Split {
  /** `#{value > level}`: the size of the paper's set R(p). */
  above: number;
  /** `#{value = level}`: the size of its set T(p). */
  equal: number;
  /** `Σ min(value, level)` */
  covered: number;
  /** `Σ max(value − level, 0)` */
  excess: number;
}

/** Values, arranged so that a question about a level needs no pass over them all. */
export interface Levels {
  /** Adds these values' share to `split`. */
  addSplit(level: number, split: Split): void;
  /** Visits each value strictly between two neighbouring whole numbers. */
  forEachInside(whole: number, visit: (value: number) => void): void;
}

export interface Extent {
  readonly low: number;
  readonly high: number;
  readonly whole: boolean;
}

export function extentOf(values: Float64Array): Extent {
  let low = Infinity;
  let high = 0;
  let i = 0;
  // Two loops, so that the first fraction ends the test for whole numbers.
  for (; i < values.length && Math.floor(values[i]) === values[i]; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  const whole = i === values.length;
  for (; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return { low, high, whole };
}
