// A pair and its prices, as the scores that the local kernels maximise (assembly/local/scores.ts).
import type { Budget } from '../../base/budget';
import { EXTEND, type GapPrices, type PairTable, type Prices, type Problem } from '../../base/problem';
import { localBinary } from '../binaries/local';
import { type Kernels, type Workspace, withWorkspace } from '../core/workspace';
import { type Pair, placePair } from '../pair/pair';

export type LocalKernels = Kernels<
  | 'advanceStrip'
  | 'aimAt'
  | 'beginStrip'
  | 'beginWalk'
  | 'discountSeeds'
  | 'extendEdge'
  | 'fillRow'
  | 'findAnchors'
  | 'firstLive'
  | 'lastLive'
  | 'setBarred'
  | 'setGapPrices'
  | 'setPair'
  | 'setPairScores'
  | 'setRest'
  | 'setStrips'
  | 'sumGains'
  | 'walkStrip'
>;

export interface ScoredPair {
  readonly pair: Pair<LocalKernels>;
  readonly problem: Problem;
  /** The greatest score of a pair, and of an alignment. */
  readonly bestPair: number;
  readonly ceiling: number;
  /**
   * The score of the first cell. An extension is a local alignment whose first cell has so much that no other start
   * can catch up.
   */
  readonly bonus: number;
  /** With a table, the address of the best score of each symbol in the query, and then in the target. */
  readonly gains: number;
}

const MOST = 2 ** 31 - 1;

const tables = /* @__PURE__ */ new WeakMap<PairTable, Uint8Array>();

const within = (price: number): number => Math.min(price, MOST);

/** The greatest score of a pair, or 0. */
export function bestPairOf({ table, match, mismatch }: Prices): number {
  return 0 - (table ? table.range[0] : Math.min(0, match, mismatch));
}

/** The table as the kernels read it, followed by the gains. */
function scoresOf(table: PairTable): Uint8Array {
  const { size, costs } = table;
  const known = tables.get(table);
  if (known) return known;
  const scores = new Int32Array(size * (size + 3));
  const gains = scores.subarray(size * (size + 1));
  for (let p = 0; p < size; p++) {
    for (let q = 0; q < size; q++) {
      const score = -within(costs[p * size + q]);
      scores[q * (size + 1) + p] = score;
      gains[p] = Math.max(gains[p], score);
      gains[size + q] = Math.max(gains[size + q], score);
    }
  }
  const bytes = new Uint8Array(scores.buffer);
  tables.set(table, bytes);
  return bytes;
}

/** Whether every score fits 32 bits, with an extension's bonus and a pair to spare. */
export function fitsLanes({ query, target, prices, free }: Problem): boolean {
  return bestPairOf(prices) * (Math.min(query.length, target.length) * (free & EXTEND ? 2 : 1) + 1) < MOST;
}

function setGapPrices({ kernels }: Workspace<LocalKernels>, piece: number, prices: GapPrices): void {
  kernels.setGapPrices(piece, within(prices.gapOpen), within(prices.queryGap), within(prices.targetGap));
}

export function withScoredPair<Result>(problem: Problem, budget: Budget, job: (scored: ScoredPair) => Result): Result {
  return withWorkspace(localBinary, budget, (workspace: Workspace<LocalKernels>) => {
    const { prices, free } = problem;
    const { table, longGap } = prices;
    const pair = placePair(workspace, problem);
    const bestPair = bestPairOf(prices);
    const [scores, size] = table ? [workspace.place(scoresOf(table)), table.size] : [0, 0];
    workspace.kernels.setPairScores(-prices.match, -within(prices.mismatch), bestPair, scores, size);
    setGapPrices(workspace, 0, prices);
    if (longGap) setGapPrices(workspace, 1, longGap);
    const ceiling = bestPair * Math.min(pair.m, pair.n);
    const gains = scores + 4 * size * (size + 1);
    return job({ pair, problem, bestPair, ceiling, bonus: free & EXTEND ? ceiling : 0, gains });
  });
}
