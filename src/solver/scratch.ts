/**
 * Allocating a typed array takes longer than filling it, so worksheet calls share their working
 * memory. Arrays that do not fit, and all arrays outside `withScratch`, are ordinary ones.
 */
const SMALL_BYTES = 1 << 19;
/** Enough for a whole column. Held weakly, so it lasts for one recalculation, not for good. */
const LARGE_BYTES = 13 << 20;

let small: ArrayBuffer | undefined;
let large: WeakRef<ArrayBuffer> | undefined;
let active = false;
let smallTaken = 0;
let largeTaken = 0;
/** Where the space that `reserve` just returned begins. */
let offset = 0;

/** Runs `job`, whose result must not refer to arrays from this module. */
export function withScratch<Result>(job: () => Result): Result {
  if (active) return job();
  active = true;
  smallTaken = largeTaken = 0;
  try {
    return job();
  } finally {
    active = false;
  }
}

function reserve(bytes: number): ArrayBuffer | undefined {
  if (!active) return undefined;
  const aligned = (bytes + 7) & ~7;
  if (smallTaken + aligned <= SMALL_BYTES) {
    offset = smallTaken;
    smallTaken += aligned;
    return (small ??= new ArrayBuffer(SMALL_BYTES));
  }
  if (largeTaken + aligned > LARGE_BYTES || typeof WeakRef === "undefined") return undefined;
  offset = largeTaken;
  largeTaken += aligned;
  let block = large?.deref();
  if (!block) large = new WeakRef((block = new ArrayBuffer(LARGE_BYTES)));
  return block;
}

/** An array of unspecified contents, for a caller that sets every element. */
export function unsetFloats(length: number): Float64Array {
  const block = reserve(length * 8);
  return block ? new Float64Array(block, offset, length) : new Float64Array(length);
}

export function zeroedFloats(length: number): Float64Array {
  return unsetFloats(length).fill(0);
}

export function unsetIntegers(length: number): Int32Array {
  const block = reserve(length * 4);
  return block ? new Int32Array(block, offset, length) : new Int32Array(length);
}
