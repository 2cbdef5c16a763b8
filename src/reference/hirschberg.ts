// Hirschberg's divide and conquer: find the move by which the best path leaves the middle row, then solve the
// rectangles above and below it. Memory is linear, and the time twice that of the distance.
//
// The move is found in one pass: every cell below the middle inherits it from the cell it came from. That keeps
// the rule for ties, which a second, backward pass would lose. With affine gaps, the move may be part of a gap.
import type { Budget } from '../budget';
import { gapCost, type Path, type Problem, pairCost, QUERY_START, TARGET_START } from '../model/problem';
import { addRun, DELETION, INSERTION, MATCH, MISMATCH } from '../model/runs';

/** A corner of a rectangle, and whether a gap down its column runs on through it. */
interface Corner {
  row: number;
  column: number;
  inGap: boolean;
}

// A move is 4 × the column it leaves, plus its kind. A path that starts below the middle has minus its first row.
const PAIRS = 0;
const OPENS_GAP = 1;
const EXTENDS_GAP = 2;

/** The least cost from `from` to `to`, and the move out of row `middle` on that path. */
function sweep(
  problem: Problem,
  from: Corner,
  to: Corner,
  middle: number,
  free: number,
  onRow: (cells: number) => void,
): number[] {
  const { query, target, prices } = problem;
  const { gapOpen, queryGap, targetGap } = prices;
  const last = to.column - from.column;
  const cost = new Float64Array(last + 1).map((_, j) => (free & TARGET_START ? 0 : gapCost(prices, targetGap, j)));
  const down = cost.map((_, j) => (j === 0 && from.inGap ? 0 : Infinity));
  const move = new Int32Array(last + 1);
  const downMove = new Int32Array(last + 1);

  for (let i = from.row + 1; i <= to.row; i++) {
    onRow(last + 1);
    for (let j = 0; i === middle + 1 && j <= last; j++) {
      move[j] = 4 * j + OPENS_GAP;
      downMove[j] = 4 * j + EXTENDS_GAP;
    }
    let paired = Infinity;
    let pairedMove = 0;
    let across = Infinity;
    let acrossMove = 0;
    for (let j = 0; j <= last; j++) {
      if (cost[j] + gapOpen < down[j]) downMove[j] = move[j];
      down[j] = Math.min(down[j], cost[j] + gapOpen) + queryGap;
      const above = cost[j];
      const aboveMove = move[j];

      const starts = j === 0 && free & QUERY_START;
      cost[j] = starts ? 0 : Math.min(paired, down[j], across);
      move[j] = starts ? -i : cost[j] === paired ? pairedMove : cost[j] === down[j] ? downMove[j] : acrossMove;
      if (j === last) break;

      paired = above + pairCost(prices, query[i - 1], target[from.column + j]);
      pairedMove = i === middle + 1 ? 4 * j + PAIRS : aboveMove;
      if (cost[j] + gapOpen < across) acrossMove = move[j];
      across = Math.min(across, cost[j] + gapOpen) + targetGap;
    }
  }
  return to.inGap ? [down[last], downMove[last]] : [cost[last], move[last]];
}

export function hirschberg(problem: Problem, budget: Budget): Path | null {
  const { query, target, prices, limit } = problem;
  budget.require((target.length + 1) * 24);
  const origin: Corner = { row: 0, column: 0, inGap: false };
  const end: Corner = { row: query.length, column: target.length, inGap: false };
  const runs: number[] = [];
  let start: Corner | undefined;
  let done = 0;
  const onRow = (cells: number): void => {
    done += cells;
    budget.tick(done / (2 * query.length * (target.length + 1)));
  };

  /** Adds the runs from `from` to `to`, and returns their cost. */
  const solve = (from: Corner, to: Corner, free: number): number => {
    if (from.row === to.row) {
      const column = free & TARGET_START ? to.column : from.column;
      start ??= { ...from, column };
      addRun(runs, DELETION, to.column - column);
      return gapCost(prices, prices.targetGap, to.column - column);
    }
    const row = (from.row + to.row) >> 1;
    const [cost, move] = sweep(problem, from, to, row, free, onRow);
    if (from === origin && to === end && cost > limit) return cost;
    if (move < 0) return solve({ row: -move, column: 0, inGap: false }, to, 0);

    const [column, kind] = [from.column + (move >> 2), move & 3];
    solve(from, { row, column, inGap: kind === EXTENDS_GAP }, free);
    if (kind === PAIRS) addRun(runs, query[row] === target[column] ? MATCH : MISMATCH, 1);
    else addRun(runs, INSERTION, 1);
    solve({ row: row + 1, column: kind === PAIRS ? column + 1 : column, inGap: kind !== PAIRS }, to, 0);
    return cost;
  };

  const cost = solve(origin, end, problem.free);
  return start && cost <= limit ? { cost, row: start.row, column: start.column, runs } : null;
}
