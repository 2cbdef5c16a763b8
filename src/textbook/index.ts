import type { Solver } from '../base/problem';
import { hirschberg } from './hirschberg';
import { bestEnd, scanLastRow } from './rows';

export const textbook: Solver = { measure: bestEnd, trace: hirschberg, scan: scanLastRow };
