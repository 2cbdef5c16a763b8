// The best end of a problem, from the kernels.
import type { Budget } from '../../base/budget';
import {
  type End,
  EXTEND,
  isGapless,
  LOCAL,
  type Problem,
  QUERY_END,
  QUERY_START,
  samePrices,
  TARGET_END,
  UNIT_PRICES,
} from '../../base/problem';
import { backend } from '../../wasm/core/modules';
import { greatestDifference } from '../../wasm/pair/difference-band';
import { symbolAt, withPairKernels } from '../../wasm/pair/pair';
import { scanBest } from '../../wasm/search/scan';
import type { Forced } from '../forced';
import { prefersScan } from './choose';
import type { Goal } from './passes';
import { solveTask } from './plan';
import { allGapsCost, simplified, type Task, taskOf } from './reduce';

const END: Goal<End> = {
  traced: false,
  fromWavefronts: ({ pair }, cost) => ({ cost, row: pair.m, column: pair.n }),
  byBand: (sweep, limit) => sweep.run(limit),
};

/** Whether a kernel can take the problem. Making its prices symmetric at most doubles them, hence the margin. */
export function hasKernel({ prices, free, transpositions }: Problem): boolean {
  if (backend() === 'js' || isGapless(prices) || free & (LOCAL | EXTEND)) return false;
  if (transpositions) return samePrices(prices, UNIT_PRICES) && !(free & (QUERY_START | QUERY_END));
  return greatestDifference(prices) < 2 ** 30;
}

/** The end where one side has no symbols. */
export function endOfEmpty(task: Task): End | null {
  const { pair, free, limit } = task;
  const cost = allGapsCost(task);
  return cost <= limit ? { cost, row: free & QUERY_END ? 0 : pair.m, column: free & TARGET_END ? 0 : pair.n } : null;
}

/** Where a far shorter side is a subsequence of the other, linear gaps for the difference in length are all it costs. */
function endOfSubsequence({ pair, prices, symmetric, limit }: Task): End | undefined {
  const { query, target, m, n } = pair;
  const cost = Math.abs(m - n) * prices.queryGap;
  if (!symmetric || prices.gapOpen || prices.longGap || cost > limit || Math.max(m, n) < 2 * Math.min(m, n))
    return undefined;
  const [part, length, whole, room] = m < n ? [query, m, target, n] : [target, n, query, m];
  let found = 0;
  for (let at = 0; found < length && length - found <= room - at; at++) {
    found += Number(symbolAt(pair, part, found) === symbolAt(pair, whole, at));
  }
  return found === length ? { cost, row: m, column: n } : undefined;
}

/** As `Solver.measure`, but not for local alignment. Undefined where no kernel can take the problem. */
export function measurePair(given: Problem, budget: Budget, forced: Forced = {}): End | null | undefined {
  const problem = simplified(given);
  if (!hasKernel(problem)) return undefined;
  if (prefersScan(problem, forced)) return scanBest(problem, budget);
  return withPairKernels(budget, (workspace) => {
    const task = taskOf(workspace, problem);
    const end =
      task.pair.m && task.pair.n ? (endOfSubsequence(task) ?? solveTask(task, END, forced)) : endOfEmpty(task);
    if (!end || !task.symmetric) return end;
    return { cost: task.scale * end.cost + task.offset, row: problem.query.length, column: problem.target.length };
  });
}
