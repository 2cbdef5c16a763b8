// Bytes that live no longer than a call. A new array for each sequence would cost more than placing a read in it, so
// they are cut from one buffer, as from a stack.

const SCRATCH_BYTES = 2 ** 22;

let scratch: ArrayBuffer | undefined;
/** Outside `withScratch` the buffer counts as full. */
let used = Infinity;

/** Runs `work`, whose result must hold no array from `newBytes`. */
export function withScratch<Result>(work: () => Result): Result {
  const before = used;
  if (used === Infinity) used = 0;
  try {
    return work();
  } finally {
    used = before;
  }
}

/** Bytes that last until the innermost `withScratch` ends. They hold whatever an earlier call left. */
export function newBytes(length: number): Uint8Array {
  if (used + length > SCRATCH_BYTES) return new Uint8Array(length);
  scratch ??= new ArrayBuffer(SCRATCH_BYTES);
  used += length;
  return new Uint8Array(scratch, used - length, length);
}
