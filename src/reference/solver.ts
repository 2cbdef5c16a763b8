import type { Solver } from '../model/problem';
import { hirschberg } from './hirschberg';
import { bestEnd, scanLastRow } from './rows';

export const referenceSolver: Solver = { measure: bestEnd, trace: hirschberg, scan: scanLastRow };
