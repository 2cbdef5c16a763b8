// A path as runs of one operation, each packed as length × 4 + operation.

export const MATCH = 0;
export const MISMATCH = 1;
/** Symbols in the query only. */
export const INSERTION = 2;
/** Symbols in the target only. */
export const DELETION = 3;

export const operationOf = (run: number): number => run & 3;
export const lengthOf = (run: number): number => run >>> 2;

/** The runs of one path, as a part of a larger array. */
export interface RunList {
  readonly runs: ArrayLike<number>;
  from: number;
  readonly to: number;
}

/** Adds a run to `runs`, joining it to the last one if they are of a kind. */
export function addRun(runs: number[], operation: number, length: number): void {
  if (length === 0) return;
  const last = runs.length - 1;
  if (last >= 0 && operationOf(runs[last]) === operation) runs[last] += length * 4;
  else runs.push(length * 4 + operation);
}

/** A path as it is walked back: the cell reached, and the runs so far, last first. */
export interface Trail {
  row: number;
  column: number;
  readonly runs: number[];
}

export function lastOperation({ runs }: Trail): number {
  return runs.length > 0 ? operationOf(runs[runs.length - 1]) : MATCH;
}

export function stepBack(trail: Trail, operation: number, length: number): void {
  addRun(trail.runs, operation, length);
  if (operation !== DELETION) trail.row -= length;
  if (operation !== INSERTION) trail.column -= length;
}
