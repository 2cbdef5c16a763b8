// Moves a band across the table, keeping only what a path within the limit can cross.
//
// A cell is live if its cost, plus a lower bound on the rest of the way, is within the limit. Every cell of such a
// path is live, and the kernels never underestimate, so those cells are exact. The band narrows as cost is spent, and
// a pass under too low a limit dies early.
import { type End, pairCostRange, QUERY_END, QUERY_START, TARGET_END, TARGET_START } from '../../base/problem';
import { type Band, TILE_STEPS } from '../../wasm/pair/band';
import type { Bound, Task } from './reduce';

/** The part of a job's progress that a pass stands for. Walking back is the rest. */
export const PASS_SHARE = 0.9;

export class Sweep {
  /** A second bound on the rest of the way. */
  ahead: Bound | undefined;
  /** The least that a pair, and a symbol left over on each side, can cost on the rest of the way. */
  private readonly leastPair: number;
  private readonly leastDown: number;
  private readonly leastAcross: number;
  private readonly queryGap: number;

  constructor(
    readonly band: Band,
    readonly task: Task,
  ) {
    const { prices, free } = task;
    this.leastPair = pairCostRange(prices)[0];
    const { queryGap, targetGap } = prices.longGap ?? prices;
    this.queryGap = queryGap;
    this.leastDown = free & QUERY_END ? 0 : queryGap;
    this.leastAcross = free & TARGET_END ? 0 : targetGap;
  }

  /** A lower bound on the cost from a cell to the end. Along a free edge, a path may still move for nothing. */
  rest(row: number, column: number): number {
    const { pair, free } = this.band;
    const down = pair.m - row;
    const across = pair.n - column;
    const onFreeEdge = down > across ? column <= 0 && free & QUERY_START : row <= 0 && free & TARGET_START;
    const gaps = down > across ? (down - across) * this.leastDown : (across - down) * this.leastAcross;
    return Math.min(down, across) * this.leastPair + (onFreeEdge ? 0 : gaps);
  }

  /** How much more a path through a post, or near it, may spend. The post is live if that is not negative. */
  private spare(post: number, limit: number, ahead?: Bound): number {
    const { band } = this;
    const { size, pad, slack } = band.shape;
    const lane = band.laneAt(post);
    const row = lane * size - pad;
    const column = (band.front.step - lane) * size;
    const rest = this.rest(row, column);
    return limit + slack - band.costAt(post) - (ahead ? Math.max(rest, ahead(row, column)) : rest);
  }

  /**
   * The lane that a path near a live post cannot pass within a tile. Along its diagonal it goes down a lane every
   * other step. It can go down faster as far as the last cell's diagonal, and past that while it has cost to spare.
   */
  private reach(post: number, limit: number): number {
    const { band } = this;
    const { pair, shape, front, free } = band;
    const lane = band.laneAt(post);
    const toDiagonal = Math.max(0, pair.m + shape.pad - pair.n + (front.step - 2 * lane) * shape.size);
    const price = free & QUERY_START ? 0 : this.queryGap + this.leastAcross;
    const extraRows = price ? toDiagonal + this.spare(post, limit) / price : Infinity;
    return lane + shape.lanesPerPost / 2 + 1 + Math.min(TILE_STEPS, (TILE_STEPS + extraRows / shape.size) / 2);
  }

  /**
   * Runs a tile on the live lanes, as far as they lie from `lowest` to `highest`. Returns the first lane that ran, or
   * -1 if none is live.
   */
  advance(limit: number, lowest = 0, highest = Infinity, recorded = false): number {
    const { band, ahead } = this;
    let first = 0;
    let last = band.lastPost;
    while (first <= last && this.spare(first, limit, ahead) < 0) first++;
    if (first > last) return -1;
    while (this.spare(last, limit, ahead) < 0) last--;
    const lo = band.laneAt(Math.max(0, first - 1));
    let hi = 0;
    for (let post = last; post >= first && band.laneAt(post + 1) + TILE_STEPS > hi; post--) {
      hi = Math.max(hi, this.reach(post, limit));
    }
    band.pair.workspace.budget.tick((PASS_SHARE * band.front.step) / band.steps);
    return band.advance(Math.max(lo, lowest), Math.min(hi, highest), limit, recorded);
  }

  /** The best end within the limit, from the start. `onTile` is called before each tile. */
  run(limit: number, onTile?: () => void): End | null {
    const { band } = this;
    band.reset();
    while (band.front.step < band.steps) {
      onTile?.();
      if (this.advance(Math.min(limit, band.best.cost)) < 0) break;
    }
    return band.best.cost <= limit ? band.best : null;
  }
}
