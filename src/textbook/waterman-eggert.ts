// Waterman and Eggert's local alignments: take the best, forbid its pairs, and fill the table again.
import type { Budget } from '../base/budget';
import { type End, type Path, type Problem, pairCost } from '../base/problem';
import { DELETION, INSERTION, lengthOf, MISMATCH, operationOf } from '../base/runs';
import { pathsTo, type Table } from './ties';

/** A table's size, the cost of the pair that leads into each cell, and the most that a cell can cost. */
interface Grid {
  readonly rows: number;
  readonly columns: number;
  readonly pairAt: Table['pairAt'];
  readonly ceiling: number;
}

function* rowsOf(
  { prices }: Problem,
  { rows, columns, pairAt, ceiling }: Grid,
  budget: Budget,
): Generator<Float64Array> {
  budget.require(32 * (columns + 1));
  let above = new Float64Array(columns + 1).fill(Infinity);
  const pieces = [prices, ...(prices.longGap ? [prices.longGap] : [])];
  const down = pieces.map(() => above.slice());
  for (let i = 0; i <= rows; i++) {
    budget.tick();
    const row = new Float64Array(columns + 1);
    const across = [Infinity, Infinity];
    for (let j = 0; j <= columns; j++) {
      let cost = i > 0 && j > 0 ? Math.min(ceiling, above[j - 1] + pairAt(i, j)) : i + j === 0 ? 0 : ceiling;
      for (let piece = 0; piece < pieces.length; piece++) {
        const { gapOpen, queryGap, targetGap } = pieces[piece];
        down[piece][j] = Math.min(down[piece][j], above[j] + gapOpen) + queryGap;
        if (j > 0) across[piece] = Math.min(across[piece], row[j - 1] + gapOpen) + targetGap;
        cost = Math.min(cost, down[piece][j], across[piece]);
      }
      row[j] = cost;
    }
    yield row;
    above = row;
  }
}

function bestCell(problem: Problem, grid: Grid, budget: Budget): End {
  let best: End = { cost: 0, row: 0, column: 0 };
  let row = 0;
  for (const costs of rowsOf(problem, grid, budget)) {
    for (let column = 0; column < costs.length; column++) {
      const cost = costs[column];
      if (cost < best.cost || (cost === best.cost && column < best.column)) best = { cost, row, column };
    }
    row++;
  }
  return best;
}

/** The best local path: its end, then its start as the best end backwards, then the table between the two. */
function bestLocalPath(problem: Problem, pairAt: Table['pairAt'], budget: Budget): Path | undefined {
  const { query, target, limit } = problem;
  const end = bestCell(problem, { rows: query.length, columns: target.length, pairAt, ceiling: 0 }, budget);
  if (end.cost > limit) return undefined;
  const backwards: Table['pairAt'] = (i, j) => pairAt(end.row + 1 - i, end.column + 1 - j);
  const span = bestCell(problem, { rows: end.row, columns: end.column, pairAt: backwards, ceiling: Infinity }, budget);
  const [row, column] = [end.row - span.row, end.column - span.column];

  budget.require(8 * (span.row + 1) * (span.column + 1), `a table of ${span.row + 1} × ${span.column + 1} cells`);
  const inside: Table['pairAt'] = (i, j) => pairAt(row + i, column + j);
  const costs = [
    ...rowsOf(problem, { rows: span.row, columns: span.column, pairAt: inside, ceiling: Infinity }, budget),
  ];
  const part = {
    ...problem,
    query: query.subarray(row, end.row),
    target: target.subarray(column, end.column),
    free: 0,
  };
  const [path] = pathsTo({ problem: part, costAt: (i, j) => costs[i][j], pairAt: inside }, span);
  return { ...path, row, column };
}

/** At most `count` paths within the problem's limit, which is below 0, best first. */
export function disjointPaths(problem: Problem, count: number, budget: Budget): Path[] {
  const { query, target, prices } = problem;
  const taken = Array.from(query, (): number[] => []);
  const pairAt: Table['pairAt'] = (i, j) =>
    taken[i - 1].includes(j - 1) ? Infinity : pairCost(prices, query[i - 1], target[j - 1]);
  const paths: Path[] = [];
  while (paths.length < count) {
    const path = bestLocalPath(problem, pairAt, budget);
    if (!path) break;
    let { row, column } = path;
    for (const run of path.runs) {
      const [operation, length] = [operationOf(run), lengthOf(run)];
      for (let k = 0; operation <= MISMATCH && k < length; k++) taken[row + k].push(column + k);
      if (operation !== DELETION) row += length;
      if (operation !== INSERTION) column += length;
    }
    budget.tick(paths.push(path) / (count + 1));
  }
  return paths;
}
