// The band for any costs: differences in lanes of one, two or four bytes (assembly/pair/cells.ts).
import { type Prices, pairCostRange } from '../../base/problem';
import { Band, type Front, TILE_STEPS } from './band';
import { placeGains } from './gains';
import { type Pair, placeBackwards } from './pair';

export const RECORD_LANES = 112;
const LANES_PER_POST = 16;

/** The greatest number that a lane must hold under these prices. */
export function greatestDifference(prices: Prices): number {
  const { gapOpen, queryGap, targetGap, longGap } = prices;
  // Each of the band's two edges may open its gap once more than a best path would, and a long gap's A is raised by one.
  const opens = longGap ? 3 * longGap.gapOpen : 2 * gapOpen;
  return opens + 2 * gapOpen + queryGap + targetGap - pairCostRange(prices)[0];
}

/** The narrowest lane, in bytes, that holds every difference under these prices; Infinity if none does. */
export function laneBytesFor(prices: Prices): number {
  const greatest = greatestDifference(prices);
  return greatest < 2 ** 8 ? 1 : greatest < 2 ** 16 ? 2 : greatest < 2 ** 31 ? 4 : Infinity;
}

export class DifferenceBand extends Band {
  /** The front, laid out as in assembly/pair/front.ts. */
  readonly blocks: number;
  readonly blockBytes: number;
  private readonly bestEnd: number;
  /** For a traced tile: the blocks before each step, from that of the lane above the first. */
  readonly record: number;

  constructor(
    pair: Pair,
    free: number,
    readonly prices: Prices,
    readonly laneBytes: number,
    traced: boolean,
  ) {
    const { workspace, m } = pair;
    const { gapOpen, queryGap, targetGap, longGap } = prices;
    const long = longGap ?? prices;
    const perCell = Math.max(queryGap, targetGap) - pairCostRange(prices)[0];
    const slack = LANES_PER_POST * (gapOpen + 2 * perCell) + 2 * long.gapOpen;
    super(pair, free, { size: 1, pad: 0, lanesPerPost: LANES_PER_POST, laneMultiple: 1, slack });

    this.blockBytes = longGap ? 96 : 64;
    this.blocks = workspace.zeroed(this.blockOf(m + 32)) + this.blockBytes;
    this.bestEnd = workspace.allocate(24);
    this.record = traced ? workspace.allocate(TILE_STEPS * this.blockOf(RECORD_LANES)) : 0;
    placeGains(pair, prices, 2 * gapOpen + queryGap + targetGap, laneBytes);
    workspace.kernels.setDifferences(
      laneBytes,
      gapOpen,
      queryGap,
      targetGap,
      longGap ? long.gapOpen : 0,
      long.queryGap,
      long.targetGap,
      free,
      placeBackwards(pair),
      this.blocks,
    );
  }

  /** How far a lane's block is from lane 0's. */
  blockOf(lane: number): number {
    return ((lane * this.laneBytes) >> 4) * this.blockBytes;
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

    const topRun = lo === front.lo ? front.topRun : 0;
    const leftRun = hi === front.hi ? front.leftRun : 0;
    const record = recorded ? this.record : 0;
    kernels.advanceDifferences(front.step, lo, hi, goal, topRun, leftRun, this.posts, this.bestEnd, record);

    const step = front.step + TILE_STEPS;
    const unfinished = Math.max(lo, step - this.pair.n);
    // A band that has run off the right edge is at its end.
    if (unfinished > goal) return { step: Math.max(step, this.steps), lo: goal, hi: goal, topRun: 0, leftRun: 0 };
    const leftGoesOn = goal - hi === TILE_STEPS;
    return {
      step,
      lo: unfinished,
      hi: goal,
      topRun: topRun + TILE_STEPS,
      leftRun: leftGoesOn ? leftRun + TILE_STEPS : 0,
    };
  }

  protected readEnds(): void {
    const { f64 } = this.pair.workspace;
    const at = this.bestEnd >> 3;
    if (f64[at] < Infinity) this.best = { cost: f64[at], row: f64[at + 1], column: f64[at + 2] };
  }

  sumPosts(): void {
    this.pair.workspace.kernels.sumDifferencePosts(this.front.lo, this.front.hi, this.posts);
  }
}
