// A best path in any mode: find where it ends, then trace the part of the table that it can cross.
import type { Budget } from '../base/budget';
import { reversed } from '../base/codes';
import {
  type End,
  EXTEND,
  gapCost,
  LOCAL,
  type Path,
  type Problem,
  pairCost,
  pairCostRange,
  QUERY_END,
  QUERY_START,
  type Solver,
  TARGET_END,
  TARGET_START,
} from '../base/problem';
import { addRun, INSERTION, lengthOf, MATCH, MISMATCH, operationOf } from '../base/runs';
import { bestStrand } from './measure';

/** Where the best local alignment that stops at `end` starts: it is the best end of the two prefixes reversed. */
function localStart(solver: Solver, problem: Problem, end: End, budget: Budget): [number, number] {
  const query = reversed(problem.query.subarray(0, end.row));
  const target = reversed(problem.target.subarray(0, end.column));
  const back = solver.measure({ ...problem, query, target, limit: end.cost, costIsKnown: true }, budget) as End;
  return [end.row - back.row, end.column - back.column];
}

/** The first column that a path can touch if it is free to start anywhere in the target and must reach `end`. */
function firstColumn({ prices, free }: Problem, end: End): number {
  const { targetGap } = prices.longGap ?? prices;
  if (!(free & TARGET_START) || targetGap === 0) return 0;
  const deletions = Math.floor((end.cost - pairCostRange(prices)[0] * end.row) / targetGap);
  return Math.max(0, end.column - end.row - deletions - 1);
}

/** The path to an end that `measure` found. */
export function pathTo(solver: Solver, problem: Problem, end: End, budget: Budget): Path {
  const local = problem.free & LOCAL;
  const [row, column] = local
    ? budget.stage(0, 0.5, () => localStart(solver, problem, end, budget))
    : [0, firstColumn(problem, end)];
  const part: Problem = {
    ...problem,
    query: problem.query.subarray(row, end.row),
    target: problem.target.subarray(column, end.column),
    free: local ? 0 : problem.free & (column > 0 ? TARGET_START : QUERY_START | TARGET_START),
    limit: end.cost,
    costIsKnown: true,
  };
  const path = budget.stage(local ? 0.5 : 0, 1, () => solver.trace(part, budget)) as Path;
  return { cost: end.cost, row: row + path.row, column: column + path.column, runs: path.runs };
}

/** The first best end may leave the query's last symbols in a gap. Pairs them instead, where that costs the same. */
function pairLastGap({ query, target, prices, free }: Problem, end: End, runs: number[]): void {
  const last = runs.at(-1) ?? MATCH;
  const length = lengthOf(last);
  if (!(free & TARGET_END) || operationOf(last) !== INSERTION) return;
  if (end.row < query.length || end.column + length > target.length) return;
  const row = end.row - length;
  let cost = 0;
  for (let k = 0; k < length; k++) cost += pairCost(prices, query[row + k], target[end.column + k]);
  if (cost !== gapCost(prices, 'queryGap', length)) return;
  runs.pop();
  for (let k = 0; k < length; k++) addRun(runs, query[row + k] === target[end.column + k] ? MATCH : MISMATCH, 1);
}

/** As `bestPath`, where the solver finds a local path or an extension in one go. */
function bestLocalPath(
  solver: Solver,
  problems: readonly Problem[],
  budget: Budget,
): [Path, number] | null | undefined {
  const share = 1 / problems.length;
  const forward = budget.stage(0, share, () => solver.traceLocal?.(problems[0], budget));
  if (forward === undefined || problems.length === 1) return forward && [forward, 0];
  const rival = forward ? { ...problems[1], limit: forward.cost - 1 } : problems[1];
  const reverse = budget.stage(share, 1, () => solver.traceLocal?.(rival, budget));
  if (reverse === undefined) return undefined;
  return reverse ? [reverse, 1] : forward && [forward, 0];
}

/** The best path over the strands' problems, and the index of its strand. */
export function bestPath(solver: Solver, problems: readonly Problem[], budget: Budget): [Path, number] | null {
  const local = problems[0].free & (LOCAL | EXTEND) ? bestLocalPath(solver, problems, budget) : undefined;
  if (local !== undefined) return local;
  if (problems.length === 1 && !(problems[0].free & (QUERY_END | TARGET_END | TARGET_START))) {
    const path = solver.trace(problems[0], budget);
    return path && [path, 0];
  }
  const best = budget.stage(0, 0.5, () => bestStrand(solver, problems, budget));
  if (!best) return null;
  const [end, strand] = best;
  const path = budget.stage(0.5, 1, () => pathTo(solver, problems[strand], end, budget));
  pairLastGap(problems[strand], end, path.runs);
  return [path, strand];
}
