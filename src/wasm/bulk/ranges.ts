// Prices as the cell kernel sees them, and the lanes that their sums fit (assembly/bulk/cells/column.ts).
import {
  EXTEND,
  type GapPrices,
  gapCost,
  isGapless,
  LOCAL,
  type Prices,
  pairCostRange,
  QUERY_START,
  TARGET_END,
  TARGET_START,
} from '../../base/problem';
import { exchanged, type LaneModel, MOST_COST } from './tile';

/** As good as a forbidden pair, in any lane. */
const LEAST_SCORE = -2 * MOST_COST;
const UNBOUNDED = 2 ** 30;

const leastIn = (laneBytes: number): number => Math.max(LEAST_SCORE, -(2 ** (8 * laneBytes - 1)));
const rangeOf = (laneBytes: number): number => Math.min(-LEAST_SCORE, 2 ** (8 * laneBytes) - 1);

function exchangedGaps({ gapOpen, queryGap, targetGap }: GapPrices): GapPrices {
  return { gapOpen, queryGap: targetGap, targetGap: queryGap };
}

/** A model whose query is the kernel's rows, and whose target is its columns. */
export class CellPrices {
  readonly free: number;
  /** The piece that is cheapest to extend comes first. */
  readonly pieces: readonly GapPrices[];
  readonly rowSkew: number;
  readonly columnSkew: number;
  private readonly prices: Prices;
  private readonly reward: number;
  /** The greatest finite cost of a pair, and the greatest of all. */
  private readonly penalty: number;
  private readonly dearest: number;
  private readonly dearestGap: number;

  constructor(
    private readonly model: LaneModel,
    private readonly rowsAreQueries: boolean,
  ) {
    const given = model.prices;
    const longGap = given.longGap && exchangedGaps(given.longGap);
    const prices = rowsAreQueries ? given : { ...given, ...exchangedGaps(given), longGap };
    this.prices = prices;
    this.free = rowsAreQueries ? model.free : exchanged(model.free);
    this.pieces = isGapless(prices) ? [] : prices.longGap ? [prices.longGap, prices] : [prices];
    const skewed = this.free & (LOCAL | EXTEND) ? undefined : this.pieces[0];
    this.rowSkew = skewed?.queryGap ?? 0;
    this.columnSkew = skewed?.targetGap ?? 0;
    const [least, greatest] = pairCostRange(prices);
    this.reward = -least;
    this.penalty = greatest;
    this.dearest = (prices.table?.costs ?? [prices.mismatch]).includes(Infinity) ? Infinity : greatest;
    this.dearestGap = Math.max(0, ...this.pieces.flatMap((piece) => [piece.gapOpen, piece.queryGap, piece.targetGap]));
  }

  /** Whether 32 bits hold every sum over this many symbols. */
  holds(symbols: number): boolean {
    return (this.reward + this.penalty + 2 * this.dearestGap) * (symbols + 2) < MOST_COST / 2;
  }

  /** The skewed score of each pair of symbols; or, without a table, of a match and a mismatch. */
  pairScores(): Int32Array {
    const { table, match, mismatch } = this.prices;
    const scoreOf = (cost: number): number => Math.max(this.rowSkew + this.columnSkew - cost, LEAST_SCORE);
    if (!table) return Int32Array.of(scoreOf(match), scoreOf(mismatch));
    const { size, costs } = table;
    const scores = new Int32Array(size * size);
    for (let p = 0; p < size; p++) {
      for (let q = 0; q < size; q++)
        scores[p * size + q] = scoreOf(costs[this.rowsAreQueries ? p * size + q : q * size + p]);
    }
    return scores;
  }

  /** For each piece, its prices to open and to extend, less the skew. */
  gapPrices(): Int32Array {
    const { rowSkew, columnSkew } = this;
    const prices = new Int32Array(6);
    prices.set(this.pieces.flatMap((piece) => [piece.gapOpen, piece.queryGap - rowSkew, piece.targetGap - columnSkew]));
    return prices;
  }

  /** The skewed scores of column 0 (`queryGap`) or row 0, for up to `length` symbols. */
  edge(side: 'queryGap' | 'targetGap', length: number): Int32Array {
    const [skew, isFree] = [side === 'queryGap' ? this.rowSkew : this.columnSkew, this.startsFree(side)];
    const scores = new Int32Array(length + 1);
    for (let at = 1; at <= length; at++)
      scores[at] = Math.max(skew * at - (isFree ? 0 : gapCost(this.prices, side, at)), LEAST_SCORE);
    return scores;
  }

  /** How many more symbols of one side than of the other a path within the limit may use. */
  reach(side: 'queryGap' | 'targetGap'): number {
    if (this.startsFree(side)) return UNBOUNDED;
    if (this.pieces.length === 0) return 0;
    const each = this.pieces[0][side];
    return each === 0
      ? UNBOUNDED
      : Math.min(UNBOUNDED, Math.max(0, Math.floor((this.model.limit - this.prices.gapOpen) / each)));
  }

  /** The greatest cost of interest. Without gaps, a greater one means that there is no alignment. */
  worst(m: number, n: number): number {
    if (this.free & (LOCAL | EXTEND)) return 0;
    return Math.min(this.model.limit, this.pieces.length > 0 ? MOST_COST : this.penalty * Math.min(m, n));
  }

  /** What a lane holds for a score of 0, with up to m rows and n columns; undefined if the lane is too narrow. */
  zeroIn(laneBytes: number, m: number, n: number): number | undefined {
    const { free, reward, rowSkew, columnSkew } = this;
    const [least, [first]] = [leastIn(laneBytes), this.pieces];
    const rows = free & QUERY_START ? m : Math.min(m, n);
    const columns = free & (TARGET_START | TARGET_END) ? n : Math.min(m, n);
    const greatest = reward * Math.min(m, n) + rowSkew * rows + columnSkew * columns;
    // No score this far below zero, and no pair this dear, is part of a result.
    const hopeless = greatest + this.worst(m, n) + 1;
    const twoGaps = first ? 2 * first.gapOpen + first.queryGap + first.targetGap : Infinity;
    const dearest = Math.min(this.dearest, twoGaps, hopeless) - rowSkew - columnSkew;
    if (Math.max(dearest, this.dearestGap, reward + rowSkew + columnSkew) >= -least) return undefined;
    if (free & LOCAL) return least;
    const below = first && !(free & EXTEND) ? 2 * first.gapOpen : hopeless;
    return greatest + below <= rangeOf(laneBytes) ? least + below : undefined;
  }

  private startsFree(side: 'queryGap' | 'targetGap'): boolean {
    return (this.free & (side === 'queryGap' ? QUERY_START : TARGET_START)) !== 0;
  }
}
