// Substitutions only. A path then keeps to one diagonal, numbered by its column less its row, from edge to edge.
import type { Budget } from '../../base/budget';
import {
  type End,
  type Problem,
  pairCostRange,
  QUERY_END,
  QUERY_START,
  TARGET_END,
  TARGET_START,
} from '../../base/problem';

/** The rows between two looks at the limit. */
const STEP = 16;
const STEPS_PER_TICK = 2 ** 15;

/** Takes a diagonal's end that is within the limit, and returns the limit from then on. */
export type Visit = (cost: number, row: number, column: number) => number;

/** The first and the last diagonal whose ends the problem allows. */
export function diagonalsOf({ query: { length: m }, target: { length: n }, free }: Problem): [number, number] {
  return [
    Math.max(free & QUERY_START ? -m : 0, free & TARGET_END ? -m : n - m) | 0,
    Math.min(free & TARGET_START ? n : 0, free & QUERY_END ? n : n - m),
  ];
}

/** The cost of some rows of a diagonal. Equal and unequal symbols are counted without a branch, which would be missed. */
function costAlong({ query, target, prices }: Problem, diagonal: number, from: number, to: number): number {
  const { match, mismatch, table } = prices;
  let sum = 0;
  if (table) {
    const { costs, size } = table;
    for (let row = from; row < to; row++) sum += costs[query[row] * size + target[row + diagonal]];
    return sum;
  }
  for (let row = from; row < to; row++) sum += Math.clz32(query[row] ^ target[row + diagonal]) >> 5;
  return sum * match + (sum < to - from ? (to - from - sum) * mismatch : 0);
}

/** Sums the diagonals in order, and leaves each once the best of pairs could not bring it back within the limit. */
export function eachDiagonal(problem: Problem, budget: Budget, visit: Visit): void {
  const [first, last] = diagonalsOf(problem);
  const [least] = pairCostRange(problem.prices);
  let limit = Math.min(problem.limit, Number.MAX_VALUE);
  for (let diagonal = first, steps = 0; diagonal <= last; diagonal++) {
    const rows = Math.min(problem.query.length, problem.target.length - diagonal);
    let cost = 0;
    for (let row = diagonal < 0 ? -diagonal : 0; row < rows; ) {
      cost += costAlong(problem, diagonal, row, Math.min(row + STEP, rows));
      row = Math.min(row + STEP, rows);
      if (++steps % STEPS_PER_TICK === 0) budget.tick((diagonal - first + row / rows) / (last - first + 1));
      if (cost + least * (rows - row) > limit) break;
    }
    if (cost <= limit) limit = visit(cost, rows, rows + diagonal);
  }
}

/** As `Solver.measure`, but not for local alignment or extension. */
export function measureDiagonals(problem: Problem, budget: Budget, each = eachDiagonal): End | null {
  let best: End | null = null;
  each(problem, budget, (cost, row, column) => {
    // In the last column, a later diagonal ends in an earlier row.
    if (!best || cost < best.cost || column === best.column) best = { cost, row, column };
    return cost;
  });
  return best;
}
