import type { Matrix } from '../model/matrix';

/** Frozen all the way down, which is what lets a call reuse the table that an earlier one prepared. */
export function frozenMatrix(alphabet: string[], values: number[][], ignoreCase: boolean): Matrix {
  return Object.freeze({
    alphabet: Object.freeze(alphabet),
    values: Object.freeze(values.map((row) => Object.freeze(row))),
    ignoreCase,
  });
}
