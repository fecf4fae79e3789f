// A typed array with memory of its own takes as long to make as a short series takes to solve, so
// small ones are cut from a shared block, as Node's Buffer does. No part is ever used twice.

const BLOCK_BYTES = 65_536;
const MOST_SHARED_BYTES = 4096;

let block = new ArrayBuffer(0);
let used = 0;

/** Where the next `bytes` start. May replace `block`. */
function reserve(bytes: number): number {
  if (used + bytes > block.byteLength) [block, used] = [new ArrayBuffer(BLOCK_BYTES), 0];
  const start = used;
  // A Float64Array must start at a multiple of 8.
  used += (bytes + 7) & ~7;
  return start;
}

export function float64s(length: number): Float64Array {
  if (8 * length > MOST_SHARED_BYTES) return new Float64Array(length);
  const start = reserve(8 * length);
  return new Float64Array(block, start, length);
}

export function int32s(length: number): Int32Array {
  if (4 * length > MOST_SHARED_BYTES) return new Int32Array(length);
  const start = reserve(4 * length);
  return new Int32Array(block, start, length);
}
