// The kernels as solvers. There are three, so that a bundle carries only what its functions can reach.
import type { Measurer, Solver } from '../model/problem';
import type { Forced } from './choose';
import { measureAnyMode } from './local';
import { measurePair } from './measure';
import { scanPair } from './scan';
import { measureBySeeds } from './seeds';
import { tracePair } from './trace';

export const measurer: Measurer = { measure: measurePair };
export const scorer: Measurer = { measure: measureAnyMode };
export const solver: Solver = { measure: measureAnyMode, glance: measureBySeeds, trace: tracePair, scan: scanPair };

/** For the tests and the sweep. */
export function solverForcing(forced: Forced): Solver {
  return {
    measure: (problem, budget) => measureAnyMode(problem, budget, forced),
    glance: (problem, budget) => measureBySeeds(problem, budget, forced),
    trace: (problem, budget) => tracePair(problem, budget, forced),
    scan: (problem, budget, report) => scanPair(problem, budget, report, forced),
  };
}
