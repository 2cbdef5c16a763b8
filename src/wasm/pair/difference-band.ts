// The band for any costs: differences in lanes of one, two or four bytes (assembly/pair/differences.ts).
import { type Prices, pairCostRange } from '../../base/problem';
import { Band, type Front, TILE_STEPS } from './band';
import { placeGains } from './gains';
import { type Pair, placeBackwards } from './pair';

const TOP_OPEN = 1;
const LEFT_OPEN = 2;
export const RECORD_LANES = 112;
const LANES_PER_POST = 16;

/** The narrowest lane, in bytes, that holds every difference under these prices; Infinity if none does. */
export function laneBytesFor(prices: Prices): number {
  // Each of the band's two edges may open its gap once more than a best path would.
  const greatest = 4 * prices.gapOpen + prices.queryGap + prices.targetGap - pairCostRange(prices)[0];
  return greatest < 2 ** 8 ? 1 : greatest < 2 ** 16 ? 2 : greatest < 2 ** 31 ? 4 : Infinity;
}

export class DifferenceBand extends Band {
  private readonly byRow: number;
  private readonly byColumn: number;
  private readonly rowStride: number;
  private readonly columnStride: number;
  private readonly bestEnd: number;
  /** For a traced tile: the inputs of each cell, a step at a time. */
  readonly record: number;

  constructor(
    pair: Pair,
    free: number,
    readonly prices: Prices,
    laneBytes: number,
    traced: boolean,
  ) {
    const { workspace, m, n } = pair;
    const { gapOpen, queryGap, targetGap } = prices;
    const perCell = Math.max(queryGap, targetGap) - pairCostRange(prices)[0];
    const slack = LANES_PER_POST * (gapOpen + 2 * perCell) + 2 * gapOpen;
    const arrays = gapOpen ? 4 : 2;
    super(pair, free, { size: 1, pad: 0, lanesPerPost: LANES_PER_POST, arrays, bytesPerLane: laneBytes, slack });

    // Both strides leave room for a vector's overrun, and keep the two arrays on different cache sets.
    this.rowStride = Math.ceil((m * laneBytes) / 128) * 128 + 64;
    this.columnStride = Math.ceil((n * laneBytes) / 128) * 128 + 64;
    this.byRow = workspace.zeroed(2 * this.rowStride);
    this.byColumn = workspace.zeroed(2 * this.columnStride);
    this.bestEnd = workspace.allocate(24);
    this.record = traced ? workspace.allocate(4 * RECORD_LANES * (TILE_STEPS + 1) * laneBytes) : 0;
    placeGains(pair, prices, 2 * gapOpen + queryGap + targetGap, laneBytes);
    const layout = [placeBackwards(pair), this.byRow, this.rowStride, this.byColumn, this.columnStride];
    workspace.kernels.setDifferences(laneBytes, gapOpen, queryGap, targetGap, free, ...layout);
  }

  protected get firstCost(): number {
    return 0;
  }

  protected run(lo: number, goal: number, recorded: boolean): Front {
    const { kernels, f64 } = this.pair.workspace;
    const { front } = this;
    const hi = Math.min(goal, front.hi);
    const [top, bottom] = [this.costAtLane(lo), this.costAtLane(hi)];
    this.setCost(0, top);
    this.setCost(1, bottom);
    if (front.step === 0) f64[this.bestEnd >> 3] = Infinity;

    const edges = front.edges & ((lo === front.lo ? TOP_OPEN : 0) | (hi === front.hi ? LEFT_OPEN : 0));
    kernels.advanceDifferences(front.step, lo, hi, goal, edges, this.posts, this.bestEnd, recorded ? this.record : 0);

    const step = front.step + TILE_STEPS;
    const unfinished = Math.max(lo, step - this.pair.n);
    // A band that has run off the right edge is at its end.
    if (unfinished > goal) return { step: Math.max(step, this.steps), lo: goal, hi: goal, edges: 0 };
    return { step, lo: unfinished, hi: goal, edges: TOP_OPEN | (goal - hi === TILE_STEPS ? LEFT_OPEN : 0) };
  }

  protected readEnds(): void {
    const { f64 } = this.pair.workspace;
    const at = this.bestEnd >> 3;
    if (f64[at] < Infinity) this.best = { cost: f64[at], row: f64[at + 1], column: f64[at + 2] };
  }

  sumPosts(): void {
    const { step, lo, hi } = this.front;
    this.pair.workspace.kernels.sumDifferencePosts(step, lo, hi, this.posts);
  }

  places(): [number, number][] {
    const { step, lo } = this.front;
    const { bytesPerLane } = this.shape;
    return [
      [this.byRow + lo * bytesPerLane, this.rowStride],
      [this.byColumn + (this.pair.n - step + lo) * bytesPerLane, this.columnStride],
    ];
  }
}
