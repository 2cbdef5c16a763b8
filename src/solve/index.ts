// The kernels' answers to what a `Solver` is asked. Each declines a problem that no kernel can take.
import type { Budget } from '../base/budget';
import { type End, EXTEND, LOCAL, type Problem } from '../base/problem';
import type { Forced } from './forced';
import { measureLocal } from './local/end';
import { measurePair } from './pair/measure';
import { measureBySeeds } from './search/seeds';

export { traceLocal } from './local/trace';
export { tracePair } from './pair/trace';
export { scanPair } from './search/scan';
export { measureBySeeds, measurePair };

export function measureAnyMode(problem: Problem, budget: Budget, forced: Forced = {}): End | null | undefined {
  if (problem.free & (LOCAL | EXTEND)) return measureLocal(problem, budget, forced);
  const seeded = measureBySeeds(problem, budget, forced);
  return seeded === undefined ? measurePair(problem, budget, forced) : seeded;
}
