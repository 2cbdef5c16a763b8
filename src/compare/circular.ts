// A circular target, as a window on two laps of it.
//
// The best match in two laps is the answer unless it goes round more than once. Then the starts are split in two, and
// each half is searched with the one lap that follows it. A half is dropped once it cannot beat the best match so far.
import type { Budget } from '../base/budget';
import { codesLike } from '../base/codes';
import { gapCost, LOCAL, type Measurer, type Problem, pairCostRange } from '../base/problem';

/** A problem on at most one lap of the target, from the column `offset`, whose best match costs `cost`. */
export interface Window {
  readonly problem: Problem;
  readonly strand: number;
  readonly offset: number;
  readonly cost: number;
}

/** How many of the target's symbols a match that costs at most `cost` can cover. */
function longestMatch({ query, prices }: Problem, cost: number): number {
  const perDeletion = (prices.longGap ?? prices).targetGap;
  const spare = Math.max(0, cost - pairCostRange(prices)[0] * query.length);
  return query.length + (perDeletion === 0 ? Infinity : Math.floor(spare / perDeletion) || 0);
}

function windowOf(solver: Measurer, problem: Problem, strand: number, budget: Budget): Window | null {
  const { query, target, prices, free } = problem;
  const n = target.length;
  const worst = Math.min(problem.limit, free & LOCAL ? 0 : gapCost(prices, 'queryGap', query.length));
  const laps = codesLike(target, n + Math.max(0, Math.min(n - 1, longestMatch(problem, worst))));
  laps.set(target);
  laps.set(target.subarray(0, laps.length - n), n);
  const part = (from: number, to: number, limit: number): Problem => ({
    ...problem,
    target: laps.subarray(from, to),
    limit,
  });

  let best: Window | null = null;
  const searchStarts = (first: number, last: number): void => {
    const end = solver.measure(part(first, last + n, best ? best.cost - 1 : problem.limit), budget);
    if (!end) return;
    const longest = longestMatch(problem, end.cost);
    const from = Math.max(first, first + end.column - Math.min(longest, n));
    // The window runs on past the end, where the query's last symbols may be paired at no more cost.
    const window = part(from, Math.min(from + n, first + end.column + query.length), end.cost);
    if (first === last || longest <= n || solver.measure(window, budget)) {
      best = { problem: window, strand, offset: from, cost: end.cost };
      return;
    }
    const middle = (first + last) >> 1;
    searchStarts(first, middle);
    searchStarts(middle + 1, last);
  };
  searchStarts(0, Math.max(0, n - 1));
  return best;
}

/** The window of the best match over the strands' problems. The forward strand wins a tie. */
export function bestWindow(solver: Measurer, problems: readonly Problem[], budget: Budget): Window | null {
  let best: Window | null = null;
  for (const [strand, problem] of problems.entries()) {
    const rival: Problem = best ? { ...problem, limit: best.cost - 1 } : problem;
    const [from, to] = [strand / problems.length, (strand + 1) / problems.length];
    best = budget.stage(from, to, (): Window | null => windowOf(solver, rival, strand, budget)) ?? best;
  }
  return best;
}
