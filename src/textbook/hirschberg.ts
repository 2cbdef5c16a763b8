// Hirschberg's divide and conquer: find the move by which the best path leaves the middle row, then solve the
// rectangles above and below it. Memory is linear, and the time twice that of the distance.
//
// The move is found in one pass: every cell below the middle inherits it from the cell it came from. That keeps
// the rule for ties, which a second, backward pass would lose. With affine gaps, the move may be part of a gap.
import type { Budget } from '../base/budget';
import {
  type GapPrices,
  gapCost,
  type Path,
  type Prices,
  type Problem,
  pairCost,
  QUERY_START,
  TARGET_START,
} from '../base/problem';
import { addRun, DELETION, INSERTION, MATCH, MISMATCH } from '../base/runs';

/** A corner of a rectangle. A gap down its column may run on through it, at the price `piece`: 0, or 1 for a long gap. */
interface Corner {
  row: number;
  column: number;
  piece?: number;
}

// A move is KINDS × the column it leaves, plus its kind, plus its piece. A path that starts below the middle has minus
// its first row.
const PAIRS = 0;
const OPENS_GAP = 1;
const EXTENDS_GAP = 3;
const KINDS = 5;

const piecesOf = (prices: Prices): GapPrices[] => (prices.longGap ? [prices, prices.longGap] : [prices]);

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
  const last = to.column - from.column;
  const cost = new Float64Array(last + 1).map((_, j) => (free & TARGET_START ? 0 : gapCost(prices, 'targetGap', j)));
  const move = new Int32Array(last + 1);
  const gaps = piecesOf(prices).map(({ gapOpen, queryGap, targetGap }, piece) => ({
    gapOpen,
    queryGap,
    targetGap,
    down: cost.map((_, j) => (j === 0 && from.piece === piece ? 0 : Infinity)),
    downMove: new Int32Array(last + 1),
    across: Infinity,
    acrossMove: 0,
  }));

  for (let i = from.row + 1; i <= to.row; i++) {
    onRow(last + 1);
    const leaves = i === middle + 1;
    let paired = Infinity;
    let pairedMove = 0;
    for (const gap of gaps) gap.across = Infinity;
    for (let j = 0; j <= last; j++) {
      const above = cost[j];
      const aboveMove = move[j];
      // From the move least wanted in a tie to the most.
      let least = Infinity;
      for (let piece = 0; piece < gaps.length; piece++) {
        if (gaps[piece].across > least) continue;
        least = gaps[piece].across;
        move[j] = gaps[piece].acrossMove;
      }
      for (let piece = 0; piece < gaps.length; piece++) {
        const { gapOpen, queryGap, down, downMove } = gaps[piece];
        const opens = above + gapOpen < down[j];
        if (leaves) downMove[j] = KINDS * j + (opens ? OPENS_GAP : EXTENDS_GAP) + piece;
        else if (opens) downMove[j] = aboveMove;
        down[j] = (opens ? above + gapOpen : down[j]) + queryGap;
        if (down[j] > least) continue;
        least = down[j];
        move[j] = downMove[j];
      }
      if (paired <= least) move[j] = pairedMove;
      cost[j] = Math.min(paired, least);
      if (j === 0 && free & QUERY_START) [cost[j], move[j]] = [0, -i];
      if (j === last) break;

      paired = above + pairCost(prices, query[i - 1], target[from.column + j]);
      pairedMove = leaves ? KINDS * j + PAIRS : aboveMove;
      for (let piece = 0; piece < gaps.length; piece++) {
        const gap = gaps[piece];
        if (cost[j] + gap.gapOpen < gap.across) gap.acrossMove = move[j];
        gap.across = Math.min(gap.across, cost[j] + gap.gapOpen) + gap.targetGap;
      }
    }
  }
  if (to.piece === undefined) return [cost[last], move[last]];
  return [gaps[to.piece].down[last], gaps[to.piece].downMove[last]];
}

export function hirschberg(problem: Problem, budget: Budget): Path | null {
  const { query, target, prices, limit } = problem;
  budget.require((target.length + 1) * (12 + 12 * piecesOf(prices).length));
  const origin: Corner = { row: 0, column: 0 };
  const end: Corner = { row: query.length, column: target.length };
  const runs: number[] = [];
  let start: Corner | undefined;
  let done = 0;
  const onRow = (cells: number): void => {
    done += cells;
    budget.tick(done / (2 * query.length * (target.length + 1)));
  };

  const isWithin = (cost: number): boolean => cost <= limit && cost < Infinity;

  /** Adds the runs from `from` to `to`, and returns their cost. */
  const solve = (from: Corner, to: Corner, free: number): number => {
    if (from.row === to.row) {
      const column = free & TARGET_START ? to.column : from.column;
      start ??= { ...from, column };
      addRun(runs, DELETION, to.column - column);
      return gapCost(prices, 'targetGap', to.column - column);
    }
    const row = (from.row + to.row) >> 1;
    const [cost, move] = sweep(problem, from, to, row, free, onRow);
    if (from === origin && to === end && !isWithin(cost)) return cost;
    if (move < 0) return solve({ row: -move, column: 0 }, to, 0);

    const [column, kind] = [from.column + Math.floor(move / KINDS), move % KINDS];
    const piece = kind === PAIRS ? undefined : (kind - OPENS_GAP) % 2;
    solve(from, { row, column, piece: kind >= EXTENDS_GAP ? piece : undefined }, free);
    if (kind === PAIRS) addRun(runs, query[row] === target[column] ? MATCH : MISMATCH, 1);
    else addRun(runs, INSERTION, 1);
    solve({ row: row + 1, column: kind === PAIRS ? column + 1 : column, piece }, to, 0);
    return cost;
  };

  const cost = solve(origin, end, problem.free);
  return start && isWithin(cost) ? { cost, row: start.row, column: start.column, runs } : null;
}
