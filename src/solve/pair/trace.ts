// The best path of a problem, from the kernels.
import type { Budget } from '../../base/budget';
import { type GapPrices, type Path, type Problem, QUERY_START, TARGET_START } from '../../base/problem';
import { addRun, DELETION, INSERTION, MATCH, MISMATCH, stepBack, type Trail } from '../../base/runs';
import { matchesBefore, withPairKernels } from '../../wasm/pair/pair';
import type { PricedTrail } from '../../wasm/pair/walk';
import { reaches, type Wavefronts } from '../../wasm/pair/wavefronts';
import type { Forced } from '../forced';
import { endOfEmpty, hasKernel } from './measure';
import type { Goal } from './passes';
import { solveTask } from './plan';
import { traceBand } from './recover';
import { simplified, taskOf } from './reduce';

/** The longest gap that a best path of `cost` can end with at the trail's cell, going up or going left. */
function longestGap(fronts: Wavefronts, { row, column }: Trail, cost: number, up: number, piece: GapPrices): number {
  const { gapOpen, queryGap } = piece;
  let longest = 0;
  for (let length = 1; length <= (up ? row : column); length++) {
    const [i, j] = [row - up * length, column - (1 - up) * length];
    if (reaches(fronts, cost - length * queryGap - gapOpen, i, j)) longest = length;
    // A longer gap would pass through this cell, already open.
    if (!reaches(fronts, cost - length * queryGap, i, j)) break;
  }
  return longest;
}

function walkWavefronts(fronts: Wavefronts, total: number, trail: Trail): void {
  const { prices } = fronts;
  const { mismatch, longGap } = prices;
  const pieces = longGap ? [longGap, prices] : [prices];
  for (let cost = total; ; ) {
    stepBack(trail, MATCH, matchesBefore(fronts.pair, trail.row, trail.column));
    if (trail.row === 0 || trail.column === 0) return;
    if (reaches(fronts, cost - mismatch, trail.row - 1, trail.column - 1)) {
      stepBack(trail, MISMATCH, 1);
      cost -= mismatch;
      continue;
    }
    // In the order of the rule for ties: up before left, and a long gap's price first.
    for (let choice = 0, length = 0; !length; choice++) {
      const up = Number(choice < pieces.length);
      const piece = pieces[choice % pieces.length];
      length = longestGap(fronts, trail, cost, up, piece);
      stepBack(trail, up ? INSERTION : DELETION, length);
      if (length) cost -= piece.gapOpen + length * piece.queryGap;
    }
  }
}

function pathGoal(trail: Trail): Goal<{ cost: number }> {
  return {
    traced: true,
    fromWavefronts(fronts, cost) {
      walkWavefronts(fronts, cost, trail);
      return { cost };
    },
    byBand(sweep, limit, costIsKnown) {
      const cost = traceBand(sweep, limit, costIsKnown, trail);
      return cost < Infinity ? { cost } : null;
    },
  };
}

/** Takes a trail from an edge of the trimmed table to where the path starts, with its last gap as far left as it goes. */
function finish(trail: Trail, { query, target, free }: Problem, prefix: number): void {
  if (trail.row === 0 ? free & TARGET_START : free & QUERY_START) return;
  trail.row += prefix;
  trail.column += prefix;
  const { row, column } = trail;
  let matches = 0;
  while (row !== column && matches < prefix && query[row - 1 - matches] === target[column - 1 - matches]) matches++;
  stepBack(trail, MATCH, matches);
  stepBack(trail, row > column ? INSERTION : DELETION, Math.abs(row - column));
  stepBack(trail, MATCH, trail.row);
}

/** As `Solver.trace`. Undefined where no kernel can take the problem. */
export function tracePair(given: Problem, budget: Budget, forced: Forced = {}): Path | null | undefined {
  const problem = simplified(given);
  if (!hasKernel(problem)) return undefined;
  return withPairKernels(budget, (workspace) => {
    const task = taskOf(workspace, problem);
    const { m, n } = task.pair;
    const trail: PricedTrail = { row: m, column: n, runs: [], inLongGap: false };
    addRun(trail.runs, MATCH, problem.query.length - task.prefix - m);
    const end = m && n ? solveTask(task, pathGoal(trail), forced) : endOfEmpty(task);
    if (!end) return null;
    finish(trail, problem, task.prefix);
    return {
      cost: task.scale * end.cost + task.offset,
      row: trail.row,
      column: trail.column,
      runs: trail.runs.reverse(),
    };
  });
}
