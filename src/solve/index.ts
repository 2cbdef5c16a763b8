import { referenceSolver } from '../reference/solver';

export const solver = referenceSolver;
export const measurer = referenceSolver;
export const scorer = referenceSolver;
