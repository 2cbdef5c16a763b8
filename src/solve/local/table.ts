// The part of a table that holds every path within a limit, in any mode.
import type { Budget } from '../../base/budget';
import { type Problem, QUERY_END, QUERY_START, TARGET_END, TARGET_START } from '../../base/problem';
import { backend } from '../../wasm/core/modules';
import { bestPairOf, withScoredPair } from '../../wasm/local/scores';
import { type CostAt, fillBand } from '../../wasm/local/table';

/** The least that a path can cost if it touches the diagonal on which column - row is `diagonal`. */
function leastThrough({ query, target, prices, free }: Problem, diagonal: number): number {
  const [m, n] = [query.length, target.length];
  const { queryGap, targetGap } = prices.longGap ?? prices;
  const gaps = (across: number, freeDown: number, freeAcross: number): number => {
    if (across === 0 || free & (across > 0 ? freeAcross : freeDown)) return 0;
    return across > 0 ? across * targetGap : -across * queryGap;
  };
  const pairs = Math.min(m, n, m + diagonal, n - diagonal);
  const paid = gaps(diagonal, QUERY_START, TARGET_START) + gaps(n - m - diagonal, QUERY_END, TARGET_END);
  return paid - pairs * bestPairOf(prices);
}

/** Undefined where no kernel can take the problem. */
export function bandedCosts(
  problem: Problem,
  budget: Budget,
): { costAt: CostAt; diagonals: [number, number] } | undefined {
  const { query, target, prices, limit } = problem;
  const mostGained = bestPairOf(prices) * Math.min(query.length, target.length);
  if (backend() === 'js' || Math.abs(limit) + 2 * mostGained >= 2 ** 30) return undefined;
  let [lowest, highest] = [-query.length, target.length];
  while (lowest <= highest && leastThrough(problem, lowest) > limit) lowest++;
  while (lowest <= highest && leastThrough(problem, highest) > limit) highest--;
  const costAt: CostAt =
    lowest > highest ? () => Infinity : withScoredPair(problem, budget, (scored) => fillBand(scored, lowest, highest));
  return { costAt, diagonals: [lowest, highest] };
}
