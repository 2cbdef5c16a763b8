// A band: the part of the table that is kept, as a front along an anti-diagonal that moves a tile at a time.
//
// A lane owns `size` rows, and at step s lane l does the columns of block s - l. The front covers the lanes from `lo`
// to `hi`. It holds only differences, but its cost is known at posts: the top right corner of every few lanes, and
// the bottom left corner of the last.
import type { End } from '../../base/problem';
import type { Pair } from './pair';

export const TILE_STEPS = 64;

/** Where a front is. With its differences, this is all that a checkpoint holds. */
export interface Front {
  readonly step: number;
  readonly lo: number;
  readonly hi: number;
  /** How long the gaps along the band's top and left edges are so far, where that sets their price. */
  readonly topRun: number;
  readonly leftRun: number;
}

export interface Shape {
  /** Rows, and columns, in a block. */
  readonly size: number;
  /** Rows that stand above the query, so that it ends with a block. */
  readonly pad: number;
  readonly lanesPerPost: number;
  /** Posts and edges of the front fall on multiples of this many lanes. */
  readonly laneMultiple: number;
  /** The most that a cell's cost plus its bound on the rest can lie below those of the nearest post. */
  readonly slack: number;
}

const START: Front = { step: 0, lo: 0, hi: 0, topRun: 0, leftRun: 0 };

export abstract class Band {
  /** The lanes that hold the query, and those rounded up to whole bytes of the front. */
  readonly usedLanes: number;
  readonly lanes: number;
  /** Steps until the last post has passed the last cell. */
  readonly steps: number;
  front = START;
  /** The best end seen since `reset`. */
  best: End = { cost: Infinity, row: 0, column: 0 };
  protected readonly posts: number;

  constructor(
    readonly pair: Pair,
    readonly free: number,
    readonly shape: Shape,
  ) {
    this.usedLanes = (pair.m + shape.pad) / shape.size;
    this.lanes = Math.ceil(this.usedLanes / shape.laneMultiple) * shape.laneMultiple;
    this.steps = this.usedLanes + Math.ceil(pair.n / shape.size);
    this.posts = pair.workspace.allocate(8 * (this.lanes / shape.lanesPerPost + 18));
  }

  /** Where a recorded tile leaves what a walk needs. */
  abstract readonly record: number;
  /** The cost at the top of lane 0 before any step. */
  protected abstract get firstCost(): number;
  /** Runs a tile on the lanes from `lo`, which is at a post, to about `hi`, and returns the new front. */
  protected abstract run(lo: number, hi: number, recorded: boolean): Front;
  /** Brings `best` up to date with the tile just run. */
  protected abstract readEnds(limit: number): void;
  /** Fills in the posts after the first. */
  abstract sumPosts(): void;

  get lastPost(): number {
    return Math.ceil((this.front.hi - this.front.lo) / this.shape.lanesPerPost);
  }

  laneAt(post: number): number {
    return Math.min(this.front.lo + post * this.shape.lanesPerPost, this.front.hi);
  }

  costAt(post: number): number {
    return this.pair.workspace.f64[(this.posts >> 3) + post];
  }

  setCost(post: number, cost: number): void {
    this.pair.workspace.f64[(this.posts >> 3) + post] = cost;
  }

  /** The cost at a lane that is at a post. */
  protected costAtLane(lane: number): number {
    return this.costAt(Math.ceil((lane - this.front.lo) / this.shape.lanesPerPost));
  }

  reset(): void {
    this.front = START;
    this.best = { cost: Infinity, row: 0, column: 0 };
    this.setCost(0, this.firstCost);
  }

  /**
   * Moves the front a tile on, keeping at least the lanes from `lo` to `hi` as far as the band and the table have
   * them. Ends that cost more than `limit` may be missed. Returns the first lane that ran. A `recorded` tile is
   * for a walk, and the front cannot go on from it.
   */
  advance(lo: number, hi: number, limit: number, recorded = false): number {
    const { front, shape } = this;
    const posts = (lane: number): number => (lane - front.lo) / shape.lanesPerPost;
    const finished = front.step - Math.ceil(this.pair.n / shape.size);
    const from = this.laneAt(Math.max(0, Math.floor(posts(Math.max(lo, finished)))));
    const to = Math.max(from, front.lo + Math.ceil(posts(hi)) * shape.lanesPerPost);
    this.front = this.run(from, Math.min(to, front.hi + TILE_STEPS, this.lanes), recorded);
    if (recorded) return from;
    this.sumPosts();
    this.readEnds(limit);
    return from;
  }
}
