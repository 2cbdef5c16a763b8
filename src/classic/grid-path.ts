// Best paths through a grid of numbers, by steps right and down from the top left cell to the bottom right.
//
//   onward(i, j) = min(need(i + 1, j), need(i, j + 1))
//   need(i, j)   = onward(i, j) + grid[i][j]            for the least sum (the greatest is the least, negated)
//   need(i, j)   = max(1, onward(i, j) - grid[i][j])    for the least starting health
//
// Health can only be worked out from the goal backwards, so both are. One row rolls; a path takes a byte a cell.
import type { Budget, Limits } from '../base/budget';
import { checkChoice, wrongType } from '../base/check';
import { budgetOf, checkNumbers, STEPS_PER_TICK, scaled, scaleOf } from './input';

type Grid = readonly ArrayLike<number>[];
type Cell = [row: number, column: number];

export interface BestPathOptions extends Limits {
  /** The least sum, which is the default, or the greatest. */
  goal?: 'min' | 'max';
}

interface Rule {
  /** What is needed beyond the last cell. */
  readonly last: number;
  readonly need: (onward: number, cell: number) => number;
}

function checkGrid(grid: Grid): void {
  if (!Array.isArray(grid)) throw wrongType('grid', 'an array of rows', grid);
  for (const [at, row] of grid.entries()) {
    checkNumbers(`grid[${at}]`, row);
    if (row.length !== grid[0].length) {
      throw new RangeError(`grid is ragged: grid[${at}] has ${row.length} cells, but grid[0] has ${grid[0].length}`);
    }
  }
  if (!grid[0]?.length) throw new RangeError('grid must have at least one cell, got an empty grid');
}

/** The need of the first cell. Marks in `goesDown`, if given, the cells from which down is better than right. */
function sweep(grid: Grid, { last, need }: Rule, budget: Budget, goesDown?: Uint8Array): number {
  const columns = grid[0].length;
  budget.require(8 * (columns + 1));
  const needs = new Float64Array(columns + 1).fill(Infinity);
  needs[columns - 1] = last;
  for (let i = grid.length - 1; i >= 0; i--) {
    budget.tick(1 - (i + 1) / grid.length);
    const row = grid[i];
    for (let j = columns - 1; j >= 0; j--) {
      if ((j + 1) % STEPS_PER_TICK === 0) budget.tick();
      if (goesDown && needs[j] < needs[j + 1]) goesDown[i * columns + j] = 1;
      needs[j] = need(Math.min(needs[j], needs[j + 1]), row[j]);
    }
  }
  return needs[0];
}

function sweepWithPath(grid: Grid, rule: Rule, budget: Budget): [number, Cell[]] {
  const [rows, columns] = [grid.length, grid[0].length];
  budget.require(rows * columns + 8 * (columns + 1));
  const goesDown = new Uint8Array(rows * columns);
  const need = sweep(grid, rule, budget, goesDown);
  const path: Cell[] = [];
  // The last cell's mark leads down and out of the grid.
  for (let i = 0, j = 0; i < rows; goesDown[i * columns + j] ? i++ : j++) path.push([i, j]);
  return [need, path];
}

function healthRule(scale: number): Rule {
  return { last: scale, need: (onward, cell) => Math.max(scale, onward - scaled(cell, scale)) };
}

/**
 * The path of steps right and down whose cells have the least sum or, with `goal: 'max'`, the greatest.
 * @example bestGridPath([[1, 5], [2, 1]]) // { total: 4, path: [[0, 0], [1, 0], [1, 1]] }
 */
export function bestGridPath(grid: Grid, options: BestPathOptions = {}): { total: number; path: Cell[] } {
  const budget = budgetOf(options, 'goal');
  const sign = checkChoice('goal', options.goal, ['min', 'max']) === 'min' ? 1 : -1;
  checkGrid(grid);
  const scale = scaleOf(grid);
  const rule: Rule = { last: 0, need: (onward, cell) => onward + sign * scaled(cell, scale) };
  const [need, path] = sweepWithPath(grid, rule, budget);
  // Adding zero turns -0 into 0.
  return budget.finish({ total: (sign * need) / scale + 0, path });
}

/**
 * The least health with which to cross the grid, where each cell adds its number and health must never be below 1.
 * @example minStartingHealth([[-2, -3, 3], [-5, -10, 1], [10, 30, -5]]) // 7
 */
export function minStartingHealth(grid: Grid, options: Limits = {}): number {
  const budget = budgetOf(options);
  checkGrid(grid);
  const scale = scaleOf(grid);
  return budget.finish(sweep(grid, healthRule(scale), budget) / scale);
}

/**
 * `minStartingHealth`, and a path on which that health is enough.
 * @example safestGridPath([[0, -5], [-2, 1]]) // { health: 3, path: [[0, 0], [1, 0], [1, 1]] }
 */
export function safestGridPath(grid: Grid, options: Limits = {}): { health: number; path: Cell[] } {
  const budget = budgetOf(options);
  checkGrid(grid);
  const scale = scaleOf(grid);
  const [need, path] = sweepWithPath(grid, healthRule(scale), budget);
  return budget.finish({ health: need / scale, path });
}
