// The kernels as solvers. There are three, so that a bundle carries only what its functions can reach.
import type { Measurer, Solver } from '../model/problem';
import { measureAnyMode } from './local';
import { measurePair } from './measure';
import { scanPair } from './scan';
import { tracePair } from './trace';

export const measurer: Measurer = { measure: measurePair };
export const scorer: Measurer = { measure: measureAnyMode };
export const solver: Solver = { measure: measureAnyMode, trace: tracePair, scan: scanPair };
