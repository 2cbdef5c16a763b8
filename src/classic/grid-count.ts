// Counting the paths from a grid's top left cell to its bottom right.
//
//   paths(i, j) = blocked(i, j) ? 0 : paths(i - 1, j) + paths(i, j - 1) [+ paths(i - 1, j - 1) with diagonal moves]
//
// The recurrence reads the same with rows and columns swapped, so the one rolling row lies along the shorter side.
import type { Limits } from '../base/budget';
import { checkCount, checkFlag, outOfRange } from '../base/check';
import { budgetOf, checkIndexPairs, STEPS_PER_TICK } from './input';

type IsBlocked = (row: number, column: number) => boolean;

export interface CountPathsOptions extends Limits {
  /** The cells that no path may enter: `[row, column]` pairs, or a function that says so of a cell. */
  blocked?: readonly (readonly number[])[] | IsBlocked;
  /** Also allow a step down and to the right at once. */
  diagonal?: boolean;
}

/** A bigint's header and the array's pointer to it. */
const BIGINT_OVERHEAD = 24;

function checkSide(name: string, cells: number): void {
  if (!Number.isSafeInteger(checkCount(name, cells))) throw outOfRange(name, 'below 2^53', cells);
}

function blockedTest({ blocked = [] }: CountPathsOptions, rows: number, columns: number): IsBlocked {
  if (typeof blocked === 'function') return blocked;
  checkIndexPairs('blocked', blocked, [rows, columns]);
  const cells = new Set(blocked.map(([row, column]) => row * columns + column));
  return (row, column) => cells.has(row * columns + column);
}

/**
 * How many paths of steps right and down cross a grid of `rows` × `columns` cells from corner to corner.
 * @example countGridPaths(4, 6) // 56n
 */
export function countGridPaths(rows: number, columns: number, options: CountPathsOptions = {}): bigint {
  checkSide('rows', rows);
  checkSide('columns', columns);
  const budget = budgetOf(options, 'blocked', 'diagonal');
  const diagonal = checkFlag('diagonal', options.diagonal);
  const isBlocked = blockedTest(options, rows, columns);
  const [short, long] = [Math.min(rows, columns), Math.max(rows, columns)];
  if (short === 0) return budget.finish(0n);

  // A path chooses among three moves at each step; it is also fixed by where and how it enters each long line.
  const bits = Math.min((short + long) * Math.log2(diagonal ? 3 : 2), short * Math.log2(2 * long));
  budget.require(short * (BIGINT_OVERHEAD + bits / 8));
  const paths = new Array<bigint>(short).fill(0n);
  for (let i = 0; i < long; i++) {
    budget.tick(i / long);
    // The one way into the first cell is counted as coming from its left.
    let left = i === 0 ? 1n : 0n;
    let aboveLeft = 0n;
    for (let j = 0; j < short; j++) {
      if ((j + 1) % STEPS_PER_TICK === 0) budget.tick();
      const above = paths[j];
      if (rows === long ? isBlocked(i, j) : isBlocked(j, i)) left = 0n;
      else left += diagonal ? above + aboveLeft : above;
      paths[j] = left;
      aboveLeft = above;
    }
  }
  return budget.finish(paths[short - 1]);
}
