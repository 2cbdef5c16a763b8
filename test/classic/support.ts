// Brute force: every candidate, one by one.
import fc from 'fast-check';

export const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 8, numRuns: 400 });

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const between = (min, max) => fc.integer({ min, max });

/** Every subsequence of `list`. */
export function subsets(list) {
  return Array.from({ length: 2 ** list.length }, (_, mask) => list.filter((_, at) => (mask >> at) & 1));
}

export function isSubsequence(part, whole) {
  let found = 0;
  for (const symbol of whole) if (found < part.length && symbol === part[found]) found++;
  return found === part.length;
}

export const RIGHT_OR_DOWN = [
  [0, 1],
  [1, 0],
];
export const WITH_DIAGONAL = [...RIGHT_OR_DOWN, [1, 1]];

/** Every path from [i, j] to the last cell. */
export function allPaths(rows, columns, moves, i = 0, j = 0) {
  if (i >= rows || j >= columns) return [];
  if (i === rows - 1 && j === columns - 1) return [[[i, j]]];
  const onward = moves.flatMap(([down, right]) => allPaths(rows, columns, moves, i + down, j + right));
  return onward.map((path) => [[i, j], ...path]);
}
