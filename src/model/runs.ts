// A path as runs of one operation, each packed as length × 4 + operation. The kernels write the same form.

export const MATCH = 0;
export const MISMATCH = 1;
/** Symbols in the query only. */
export const INSERTION = 2;
/** Symbols in the target only. */
export const DELETION = 3;

export const operationOf = (run: number): number => run & 3;
export const lengthOf = (run: number): number => run >>> 2;

/** Adds a run to `runs`, joining it to the last one if they are of a kind. */
export function addRun(runs: number[], operation: number, length: number): void {
  if (length === 0) return;
  const last = runs.length - 1;
  if (last >= 0 && operationOf(runs[last]) === operation) runs[last] += length * 4;
  else runs.push(length * 4 + operation);
}
