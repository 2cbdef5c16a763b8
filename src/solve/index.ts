// The kernels' answers to what a `Solver` is asked. Each declines a problem that no kernel can take.
import type { Budget } from '../base/budget';
import { type End, EXTEND, isGapless, LOCAL, type Path, type Problem } from '../base/problem';
import type { Forced } from './forced';
import { measureGapless, traceGapless } from './gapless';
import { measureDiagonals } from './gapless/diagonals';
import { measureLocal } from './local/end';
import { measurePair } from './pair/measure';
import { tracePair } from './pair/trace';
import { measureBySeeds } from './search/seeds';

export { traceLocal } from './local/trace';
export { scanPair } from './search/scan';
export { measureBySeeds, tracePair };

/** For costs, with only the kernels that the smallest bundle has room for. */
export function measureCosts(problem: Problem, budget: Budget, forced: Forced = {}): End | null | undefined {
  return isGapless(problem.prices) ? measureDiagonals(problem, budget) : measurePair(problem, budget, forced);
}

export function traceAnyPrices(problem: Problem, budget: Budget, forced: Forced = {}): Path | null | undefined {
  return isGapless(problem.prices) ? traceGapless(problem, budget) : tracePair(problem, budget, forced);
}

export function measureAnyMode(problem: Problem, budget: Budget, forced: Forced = {}): End | null | undefined {
  const seeded = measureBySeeds(problem, budget, forced);
  if (seeded !== undefined) return seeded;
  if (isGapless(problem.prices)) return measureGapless(problem, budget, forced);
  return (problem.free & (LOCAL | EXTEND) ? measureLocal : measurePair)(problem, budget, forced);
}
