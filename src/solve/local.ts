// The best end in any mode, local alignment among them.
import type { Budget } from '../budget';
import { type End, LOCAL, type Problem } from '../model/problem';
import { bestEnd } from '../reference/rows';
import { localEnd } from '../wasm/local';
import { withPairKernels } from '../wasm/pair';
import { findRoute } from './chain';
import { chooseBand, type Forced } from './choose';
import { guidedCost } from './guide';
import { hasKernel, measurePair } from './measure';
import { simplified, taskOf } from './reduce';
import { measureBySeeds } from './seeds';

/** From this length of the shorter side, a narrow band costs under a tenth of the whole table. */
const GUIDED_FROM = 1000;

/** The score of some overlap alignment, which the best local one is sure to reach. */
function guidedScore(problem: Problem, budget: Budget): number {
  return withPairKernels(budget, (workspace) => {
    const task = taskOf(workspace, { ...problem, free: problem.free & ~LOCAL });
    return -guidedCost(chooseBand(task, false, {}), findRoute(task));
  });
}

export function measureAnyMode(given: Problem, budget: Budget, forced: Forced = {}): End | null {
  const seeded = measureBySeeds(given, budget, forced);
  if (seeded !== undefined) return seeded;
  if (!(given.free & LOCAL)) return measurePair(given, budget, forced);
  const problem = simplified(given);
  const { query, target, limit, tight } = problem;
  const shorter = Math.min(query.length, target.length);
  if (shorter === 0) return limit >= 0 ? { cost: 0, row: 0, column: 0 } : null;
  if (!hasKernel(problem)) return bestEnd(problem, budget);

  const guided = !tight && (forced.guided || shorter >= GUIDED_FROM);
  const atLeast = Math.max(0, -limit, guided ? guidedScore(problem, budget) : 0);
  const narrow = forced.laneBytes === 4 ? undefined : localEnd(problem, atLeast, 2, budget);
  const end = narrow ?? localEnd(problem, atLeast, 4, budget) ?? bestEnd(problem, budget);
  return end && end.cost <= limit ? end : null;
}
