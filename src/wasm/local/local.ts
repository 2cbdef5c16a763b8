// The best local alignment's end, for one pair (assembly/local/local.ts).
import type { Budget } from '../../base/budget';
import { type End, type Problem, pairCostRange } from '../../base/problem';
import { localBinary } from '../binaries/local';
import type { Kernels } from '../core/workspace';
import { type Workspace, withWorkspace } from '../core/workspace';
import { placeGains } from '../pair/gains';
import { placeBackwards, placePair } from '../pair/pair';

type LocalKernels = Kernels<'advanceLocal' | 'setGains' | 'setLocal' | 'setPair'>;

/** About a millisecond's worth. */
const CELLS_PER_TICK = 2 ** 21;

function withLocalKernels<Result>(budget: Budget, job: (workspace: Workspace<LocalKernels>) => Result): Result {
  return withWorkspace(localBinary, budget, job);
}

/**
 * The best end, if its score is at least `atLeast`; else any end that scores less. Undefined if lanes of `laneBytes`
 * are too narrow. Where the cost is known, the best alignments must start in the first cell.
 */
export function localEnd(problem: Problem, atLeast: number, laneBytes: number, budget: Budget): End | undefined {
  const { prices, costIsKnown } = problem;
  const { gapOpen, queryGap, targetGap } = prices;
  const [leastCost, greatestCost] = pairCostRange(prices);
  const bestPair = -leastCost;
  const twoGaps = 2 * gapOpen + queryGap + targetGap;
  const safeScore = 2 ** (8 * laneBytes - 1) - 1 - bestPair;
  if (Math.max(atLeast, twoGaps + 2, greatestCost) > safeScore) return undefined;
  if (bestPair === 0) return { cost: 0, row: 0, column: 0 };

  return withLocalKernels(budget, (workspace) => {
    const pair = placePair(workspace, problem);
    const { m, n } = pair;
    const { kernels } = workspace;
    placeGains(pair, prices, twoGaps + 1, laneBytes);
    const diagonalBytes = Math.ceil(((m + n) / 2 + 18) / 16) * 16 * laneBytes;
    const arrays = [m * laneBytes, n * laneBytes, 2 * diagonalBytes].map((bytes) => workspace.zeroed(bytes));
    kernels.setLocal(gapOpen, queryGap, targetGap, placeBackwards(pair), ...arrays, diagonalBytes);
    const best = workspace.zeroed(12);

    const stepsPerTick = Math.min(Math.ceil(CELLS_PER_TICK / Math.min(m, n)), costIsKnown ? 256 : 4096);
    let [score, row, column] = [0, 0, 0];
    for (let step = 0, last = m + n - 1; step < last; step += stepsPerTick) {
      // An alignment has no more pairs than any diagonal that it touches is long.
      const pairs = Math.ceil(Math.max(score, atLeast) / bestPair);
      kernels.advanceLocal(laneBytes, step, Math.min(step + stepsPerTick, last), pairs - m, n - pairs, best);
      [score, row, column] = workspace.i32.subarray(best >> 2, (best >> 2) + 3);
      if (score > safeScore) return undefined;
      // A tie in an earlier column has only so much score to spend on going down.
      if (costIsKnown && score === atLeast)
        last = Math.min(last, 2 * column + Math.ceil((bestPair * column - score + 1) / queryGap));
      budget.tick(step / (m + n));
    }
    return { cost: 0 - score, row, column };
  });
}
