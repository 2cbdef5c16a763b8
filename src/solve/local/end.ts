// The end of the best local alignment.
import type { Budget } from '../../base/budget';
import { type End, LOCAL, type Problem } from '../../base/problem';
import { localEnd } from '../../wasm/local/local';
import { withPairKernels } from '../../wasm/pair/pair';
import type { Forced } from '../forced';
import { findRoute } from '../pair/chain';
import { chooseBand } from '../pair/choose';
import { guidedCost } from '../pair/guide';
import { hasKernel } from '../pair/measure';
import { simplified, taskOf } from '../pair/reduce';

/** From this length of the shorter side, a narrow band costs under a tenth of the whole table. */
const GUIDED_FROM = 1000;

/** The score of some overlap alignment, which the best local one is sure to reach. */
function guidedScore(problem: Problem, budget: Budget): number {
  return withPairKernels(budget, (workspace) => {
    const task = taskOf(workspace, { ...problem, free: problem.free & ~LOCAL });
    return -guidedCost(chooseBand(task, false, {}), findRoute(task));
  });
}

/** As `Solver.measure`. Undefined where no kernel can take the problem. */
export function measureLocal(given: Problem, budget: Budget, forced: Forced = {}): End | null | undefined {
  const problem = simplified(given);
  const { query, target, limit, costIsKnown } = problem;
  const shorter = Math.min(query.length, target.length);
  if (shorter === 0) return limit >= 0 ? { cost: 0, row: 0, column: 0 } : null;
  if (!hasKernel(problem)) return undefined;

  const guided = !costIsKnown && (forced.guided || shorter >= GUIDED_FROM);
  const atLeast = Math.max(0, -limit, guided ? guidedScore(problem, budget) : 0);
  const narrow = forced.laneBytes === 4 ? undefined : localEnd(problem, atLeast, 2, budget);
  const end = narrow ?? localEnd(problem, atLeast, 4, budget);
  return end && (end.cost <= limit ? end : null);
}
