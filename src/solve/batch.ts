import type { Budget } from '../budget';
import type { Problem } from '../model/problem';
import { solver } from '.';

export function measureAll(problems: Problem[], budget: Budget): Float64Array {
  return Float64Array.from(problems, (problem) => solver.measure(problem, budget)?.cost ?? Infinity);
}
