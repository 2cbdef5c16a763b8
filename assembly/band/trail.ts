// A path as it is walked back from its end. The walks write runs packed as length × 4 + operation.

export const MATCH = 0;
export const MISMATCH = 1;
export const INSERTION = 2;
export const DELETION = 3;

// What JavaScript and a walk share, as 32-bit fields: the cell reached, the last operation, and the new runs.
const ROW = 0;
const COLUMN = 4;
const OPERATION = 8;
const RUNS = 12;
const FIRST_RUN = 16;

export function rowOf(trail: usize): i32 {
  return load<i32>(trail, ROW);
}

export function columnOf(trail: usize): i32 {
  return load<i32>(trail, COLUMN);
}

export function lastOperation(trail: usize): i32 {
  return load<i32>(trail, OPERATION);
}

export function stepBack(trail: usize, operation: i32, length: i32): void {
  const runs = load<i32>(trail, RUNS);
  const joins = runs > 0 && operation === lastOperation(trail);
  const run = trail + FIRST_RUN + 4 * (runs - i32(joins));
  store<i32>(run, length * 4 + (joins ? load<i32>(run) : operation));
  store<i32>(trail, runs + i32(!joins), RUNS);
  store<i32>(trail, operation, OPERATION);
  store<i32>(trail, rowOf(trail) - (operation === DELETION ? 0 : length), ROW);
  store<i32>(trail, columnOf(trail) - (operation === INSERTION ? 0 : length), COLUMN);
}
