// Fresh memory for typed arrays costs up to a third of a solve, so work that keeps none of its arrays
// takes them from one block, which the next such work uses again.

/** Enough for a whole column of a sheet. Arrays that do not fit get memory of their own. */
const SCRATCH_BYTES = 9 * 2 ** 20;

let scratch: ArrayBuffer | undefined;
/** How much of it is taken, or undefined outside `withScratch`. */
let used: number | undefined;

/** No array that `work` makes may be read after it returns. */
export function withScratch<Result>(work: () => Result): Result {
  if (used !== undefined) return work();
  used = 0;
  try {
    return work();
  } finally {
    used = undefined;
  }
}

/** Where the next `bytes` start in the block, or -1 if they must go elsewhere. */
function reserve(bytes: number): number {
  if (used === undefined || used + bytes > SCRATCH_BYTES) return -1;
  scratch ??= new ArrayBuffer(SCRATCH_BYTES);
  const start = used;
  // A Float64Array must start at a multiple of 8.
  used += (bytes + 7) & ~7;
  return start;
}

export function float64s(length: number): Float64Array {
  const start = reserve(8 * length);
  return start < 0
    ? new Float64Array(length)
    : new Float64Array(scratch as ArrayBuffer, start, length).fill(0);
}

export function int32s(length: number): Int32Array {
  const start = reserve(4 * length);
  return start < 0
    ? new Int32Array(length)
    : new Int32Array(scratch as ArrayBuffer, start, length).fill(0);
}
