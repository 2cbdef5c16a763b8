// What a `Solver` is asked, for substitutions only. Every problem is taken: by the kernel if it has many diagonals,
// and otherwise, or without WebAssembly, in plain loops that are linear in a diagonal's length.
import type { Budget } from '../../base/budget';
import { isBytes } from '../../base/codes';
import {
  type End,
  EXTEND,
  LOCAL,
  type Path,
  type Problem,
  pairCost,
  pairCostRange,
  QUERY_START,
  TARGET_START,
} from '../../base/problem';
import { addRun, MATCH, MISMATCH } from '../../base/runs';
import { backend } from '../../wasm/core/modules';
import { EXACT_BELOW, KERNEL_BYTES, sumDiagonals } from '../../wasm/gapless/sums';
import type { Forced } from '../forced';
import { simplified } from '../pair/reduce';
import { diagonalsOf, eachDiagonal, measureDiagonals, type Visit } from './diagonals';

/** One less than a power of two, and about a millisecond's worth. */
const CELLS_PER_TICK = 2 ** 19 - 1;
/** Below these the plain loop is done before the kernel has its tables (timed on DNA and proteins). */
const LEAST_DIAGONALS = 32;
const LEAST_CELLS = 4096;
/** The loop does at least this many rows of a diagonal, in the time that the kernel takes for 20 times as many. */
const LEAST_ROWS = 16;
const KERNEL_SPEED = 20;

/** The problem as the kernel takes it, if it can and that pays. */
function forKernel(given: Problem, budget: Budget, forced: Forced): Problem | undefined {
  const [first, last] = diagonalsOf(given);
  const rows = Math.min(given.query.length, given.target.length);
  const [least, greatest] = pairCostRange(given.prices);
  // Without rewards, the loop leaves a diagonal soon after its first few mismatches.
  const looped = least < 0 ? rows : LEAST_ROWS + given.limit / (greatest || 1);
  const pays = last - first >= LEAST_DIAGONALS && (last - first) * rows >= LEAST_CELLS && rows < KERNEL_SPEED * looped;
  if (!(forced.kernel ? forced.kernel === 'diagonals' : pays) || backend() === 'js') return undefined;
  if (rows * Math.max(-least, greatest) >= EXACT_BELOW || budget.maxMemory < KERNEL_BYTES) return undefined;
  const problem = given.prices.table ? given : simplified(given);
  return isBytes(problem.query) && isBytes(problem.target) ? problem : undefined;
}

/** As `eachDiagonal`, by the kernel. In a local problem the cost is that of a diagonal's best part. */
function eachSum(problem: Problem, budget: Budget, visit: Visit): void {
  let limit = Math.min(problem.limit, Number.MAX_VALUE);
  sumDiagonals(problem, diagonalsOf(problem), budget, (first, costs) => {
    for (let at = 0; at < costs.length; at++) {
      if (costs[at] > limit) continue;
      const row = Math.min(problem.query.length, problem.target.length - first - at);
      limit = visit(costs[at], row, row + first + at);
    }
  });
}

/** Moves `best` to each cell of the diagonal that beats it, up to `lastColumn`. */
function stopAlong(problem: Problem, diagonal: number, lastColumn: number, best: End, budget: Budget): void {
  const { query, target, prices, free } = problem;
  const rows = Math.min(query.length, lastColumn - diagonal);
  const ceiling = free & LOCAL ? 0 : Infinity;
  for (let row = diagonal < 0 ? -diagonal : 0, cost = 0; row < rows; ) {
    cost = Math.min(cost + pairCost(prices, query[row], target[row + diagonal]), ceiling);
    const column = ++row + diagonal;
    if ((row & CELLS_PER_TICK) === 0) budget.tick(free & LOCAL ? 0 : row / rows);
    if (cost > best.cost || (cost === best.cost && column > best.column)) continue;
    best.cost = cost;
    best.row = row;
    best.column = column;
  }
}

/** The best end of a path that may stop in any cell. */
function bestStop(problem: Problem, summed: Problem | undefined, budget: Budget): End | null {
  const best: End = { cost: 0, row: 0, column: 0 };
  const n = problem.target.length;
  const [first, last] = diagonalsOf(problem);
  if (summed && problem.free & LOCAL) {
    const [least] = pairCostRange(problem.prices);
    let tied: number[] = [];
    let lowest = Math.min(problem.limit, -1);
    eachSum({ ...summed, limit: lowest }, budget, (cost, row, column) => {
      if (cost < lowest) tied = [];
      lowest = cost;
      // A diagonal that starts after the first one has ended cannot end before it.
      if (!(column - row > tied[0] + problem.query.length)) tied.push(column - row);
      return cost;
    });
    for (const diagonal of tied) {
      const lastColumn = best.cost < 0 ? best.column : n;
      if (Math.max(diagonal, 0) + lowest / least <= lastColumn) stopAlong(problem, diagonal, lastColumn, best, budget);
      budget.tick();
    }
  } else {
    for (let diagonal = first; diagonal <= last; diagonal++) {
      stopAlong(problem, diagonal, n, best, budget);
      budget.tick((diagonal - first) / (last - first + 1));
    }
  }
  return best.cost <= problem.limit ? best : null;
}

export function measureGapless(problem: Problem, budget: Budget, forced: Forced = {}): End | null {
  const summed = forKernel(problem, budget, forced);
  if (problem.free & (LOCAL | EXTEND)) return bestStop(problem, summed, budget);
  return measureDiagonals(summed ?? problem, budget, summed ? eachSum : eachDiagonal);
}

export function scanGapless(
  problem: Problem,
  budget: Budget,
  report: (column: number, cost: number) => void,
  forced: Forced = {},
): void {
  const summed = forKernel(problem, budget, forced);
  const limit = Math.min(problem.limit, Number.MAX_VALUE);
  (summed ? eachSum : eachDiagonal)(summed ?? problem, budget, (cost, _, column) => {
    report(column, cost);
    return limit;
  });
}

export function traceGapless({ query, target, prices, free, limit }: Problem, budget: Budget): Path | null {
  const length = Math.min(query.length, target.length);
  const [row, column] = [query.length - length, target.length - length];
  if ((row > 0 && !(free & QUERY_START)) || (column > 0 && !(free & TARGET_START))) return null;
  const runs: number[] = [];
  let cost = 0;
  for (let at = 0; at < length; at++) {
    const [p, q] = [query[row + at], target[column + at]];
    cost += pairCost(prices, p, q);
    addRun(runs, p === q ? MATCH : MISMATCH, 1);
    if ((~at & CELLS_PER_TICK) === 0) budget.tick(at / length);
  }
  return cost <= limit && cost < Infinity ? { cost, row, column, runs } : null;
}
