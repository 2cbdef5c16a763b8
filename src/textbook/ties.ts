// Every best path through a filled table, by going back from each best end.
//
// A move is a pair or a whole gap, and no gap follows one of its kind, so each path is met once. Moves are tried in the
// order of the rule for ties. A path stops at the first cell where it may start, and never passes another best end: it
// has no part that adds nothing at either end.
import type { Budget } from '../base/budget';
import {
  type End,
  EXTEND,
  gapCost,
  LOCAL,
  type Path,
  type Problem,
  pairCost,
  QUERY_END,
  QUERY_START,
  TARGET_END,
  TARGET_START,
} from '../base/problem';
import { addRun, DELETION, INSERTION, MATCH, MISMATCH } from '../base/runs';
import { eachRow } from './rows';

export interface Table {
  readonly problem: Problem;
  /** The least cost of reaching a cell. Off the best paths it may be more. */
  costAt(row: number, column: number): number;
  /** The least and the greatest column - row of a best path, where that is known. */
  readonly diagonals?: readonly [number, number];
  /** The cost of the pair that leads into a cell. */
  pairAt(row: number, column: number): number;
}

/** A cell, and the move out of it. */
interface Step {
  readonly row: number;
  readonly column: number;
  readonly operation: number;
  readonly length: number;
}

export function tableOf(problem: Problem, cells: Pick<Table, 'costAt' | 'diagonals'>): Table {
  const { query, target, prices } = problem;
  return { ...cells, problem, pairAt: (row, column) => pairCost(prices, query[row - 1], target[column - 1]) };
}

export function wholeTable(problem: Problem, budget: Budget): Table {
  const [rows, columns] = [problem.query.length + 1, problem.target.length + 1];
  budget.require(8 * rows * columns, `a table of ${rows} × ${columns} cells`);
  const costs: ArrayLike<number>[] = [];
  eachRow(problem, budget, (row) => costs.push(row.slice()));
  return tableOf(problem, { costAt: (row, column) => costs[row][column] });
}

function* stepsInto({ problem, costAt, pairAt }: Table, { row, column, operation: next }: Step): Generator<Step> {
  const { query, target, prices } = problem;
  const cost = costAt(row, column);
  if (row > 0 && column > 0 && costAt(row - 1, column - 1) + pairAt(row, column) === cost) {
    const operation = query[row - 1] === target[column - 1] ? MATCH : MISMATCH;
    yield { row: row - 1, column: column - 1, operation, length: 1 };
  }
  for (const operation of [INSERTION, DELETION]) {
    if (operation === next) continue;
    const [up, left, side] = operation === INSERTION ? ([1, 0, 'queryGap'] as const) : ([0, 1, 'targetGap'] as const);
    const steps: Step[] = [];
    for (let length = 1; length <= (up ? row : column); length++) {
      const before = costAt(row - up * length, column - left * length);
      // A longer gap would pass through this cell, already open.
      if (before + length * (prices.longGap ?? prices)[side] > cost) break;
      if (before + gapCost(prices, side, length) !== cost) continue;
      steps.push({ row: row - up * length, column: column - left * length, operation, length });
    }
    yield* steps.reverse();
  }
}

function mayStart({ problem: { free }, costAt }: Table, { row, column }: Step): boolean {
  if (free & LOCAL) return costAt(row, column) === 0;
  return row === 0 ? column === 0 || (free & TARGET_START) > 0 : column === 0 && (free & QUERY_START) > 0;
}

function mayEnd({ query, target, free }: Problem, row: number, column: number): boolean {
  if (free & (LOCAL | EXTEND)) return true;
  const isLast = column === target.length;
  return row === query.length ? isLast || (free & TARGET_END) > 0 : isLast && (free & QUERY_END) > 0;
}

export function* pathsTo(table: Table, { cost, row, column }: End): Generator<Path> {
  const { problem, costAt } = table;
  /** Steps that lead back to no start. Without this, finding that out could take exponential time. */
  const deadEnds = new Set<string>();
  const keyOf = (step: Step): string => `${step.row} ${step.column} ${step.operation}`;
  const stack: { step: Step; before: Generator<Step>; foundBefore: number }[] = [];
  let found = 0;
  for (let step: Step | undefined = { row, column, operation: MATCH, length: 0 }; ; ) {
    if (!step) {
      const [done] = stack.splice(-1);
      if (done.foundBefore === found) deadEnds.add(keyOf(done.step));
    } else if (step.length > 0 && mayEnd(problem, step.row, step.column) && costAt(step.row, step.column) === cost) {
      deadEnds.add(keyOf(step));
    } else if (mayStart(table, step)) {
      const runs: number[] = [];
      addRun(runs, step.operation, step.length);
      for (let at = stack.length - 1; at > 0; at--) addRun(runs, stack[at].step.operation, stack[at].step.length);
      found++;
      yield { cost, row: step.row, column: step.column, runs };
    } else if (!deadEnds.has(keyOf(step))) stack.push({ step, before: stepsInto(table, step), foundBefore: found });
    if (stack.length === 0) return;
    step = stack[stack.length - 1].before.next().value;
  }
}

/** The paths that cost `cost`, which no path beats, by their last column and then their last row. */
export function* tiedPaths(table: Table, cost: number): Generator<Path> {
  const { problem, costAt } = table;
  const [m, n] = [problem.query.length, problem.target.length];
  const [lowest, highest] = table.diagonals ?? [-m, n];
  for (let column = 0; column <= n; column++) {
    const first = Math.max(mayEnd(problem, 0, column) ? 0 : m, column - highest);
    for (let row = first; row <= Math.min(m, column - lowest); row++) {
      if (mayEnd(problem, row, column) && costAt(row, column) === cost) yield* pathsTo(table, { cost, row, column });
    }
  }
}
