// Furthest-reaching diagonals for a global alignment (assembly/pair/wavefront.ts). The prices are symmetric, and a
// match is free. Only diagonals from which the last cell is still within the limit are kept.
import type { GapPrices, Prices } from '../../base/problem';
import type { Pair } from './pair';

const MISSING = -0x7fff0000;
/** About a millisecond's worth. */
const CELLS_PER_TICK = 2 ** 20;

/** The least that a gap's next symbol can cost. */
export const leastGap = (prices: Prices): number => (prices.longGap ?? prices).queryGap;

/** How many costs back a front may look. */
export function dearestEdit({ mismatch, gapOpen, queryGap, longGap }: Prices): number {
  return Math.max(
    mismatch < Infinity ? mismatch : 0,
    gapOpen + queryGap,
    longGap ? longGap.gapOpen + longGap.queryGap : 0,
  );
}

/** Missing entries on each side of a front: as many as later fronts can be wider, and a vector more, in whole vectors. */
function padOf(prices: Prices): number {
  return (Math.ceil(dearestEdit(prices) / leastGap(prices)) + 9) & ~3;
}

/** About how many cells the fronts up to cost `limit` have. */
export function wavefrontCells({ m, n }: Pair, prices: Prices, limit: number): number {
  const gap = leastGap(prices);
  return (gap * Math.max(0, (limit / gap) ** 2 - (n - m) ** 2)) / 2 + 2 * (padOf(prices) + 2) * (limit + 1);
}

/** About how much memory they take. */
export function wavefrontBytes(pair: Pair, prices: Prices, limit: number, keepAll: boolean): number {
  const width = limit / leastGap(prices) + 2 * padOf(prices);
  const fronts = keepAll ? wavefrontCells(pair, prices, limit) + 32 * limit : (dearestEdit(prices) + 2) * width;
  return 4 * (fronts + 12 * prices.queryGap * width);
}

export class Wavefronts {
  /** For each cost, where its front's diagonal 0 would be. A ring unless all fronts are kept. */
  private readonly origins: number[] = [];
  private readonly slots: number;
  private readonly leastGap: number;
  /** The most diagonals that a path within the limit can cross. */
  private readonly farthest: number;

  constructor(
    readonly pair: Pair,
    readonly prices: Prices,
    private readonly limit: number,
    private readonly keepAll: boolean,
  ) {
    this.slots = keepAll ? limit + 1 : dearestEdit(prices) + 1;
    this.leastGap = leastGap(prices);
    this.farthest = Math.floor(limit / this.leastGap);
  }

  private reach(cost: number): number {
    const { gapOpen, queryGap, longGap } = this.prices;
    const long = longGap ? (cost - longGap.gapOpen) / longGap.queryGap : 0;
    return Math.floor(Math.max(0, (cost - gapOpen) / queryGap, long));
  }

  private lowest(cost: number): number {
    const { m, n } = this.pair;
    return Math.max(-this.reach(cost), n - m - Math.floor((this.limit - cost) / this.leastGap), -m);
  }

  private highest(cost: number): number {
    const { m, n } = this.pair;
    return Math.min(this.reach(cost), n - m + Math.floor((this.limit - cost) / this.leastGap), n);
  }

  /** Whether a path of this cost gets to the cell, or further along its diagonal. */
  reaches(cost: number, row: number, column: number): boolean {
    const diagonal = column - row;
    if (!(cost >= 0) || diagonal < this.lowest(cost) || diagonal > this.highest(cost)) return false;
    return this.pair.workspace.i32[this.origins[cost % this.slots] / 4 + diagonal] >= column << this.pair.shift;
  }

  /** What the whole pair would cost at the pace of a run that stopped at `cost`. */
  projectedCost(cost: number): number {
    const { workspace, m, n, shift } = this.pair;
    const origin = this.origins[cost % this.slots] / 4;
    let furthest = 1;
    for (let diagonal = this.lowest(cost), last = this.highest(cost); diagonal <= last; diagonal++) {
      furthest = Math.max(furthest, 2 * (workspace.i32[origin + diagonal] >> shift) - diagonal);
    }
    return (cost * (m + n)) / furthest;
  }

  private missingRow(length: number): number {
    const { workspace } = this.pair;
    const address = workspace.allocate(4 * length);
    workspace.i32.fill(MISSING, address >> 2, (address >> 2) + length);
    return address;
  }

  /** I and D have a row each for every remainder of the cost by the price of a gap. Linear gaps need none. */
  private gapRows(piece?: GapPrices): number {
    return piece?.gapOpen ? this.missingRow(2 * piece.queryGap * (3 * this.farthest + 8)) : 0;
  }

  /** The least cost, or Infinity if it is over `stop`. The limit must cover the difference in length. */
  run(stop: number): number {
    const { pair, prices, limit, origins, slots, farthest } = this;
    const { workspace, query, m, n, shift } = pair;
    const { kernels } = workspace;
    const { mismatch, gapOpen, queryGap: gap, longGap } = prices;
    const pad = padOf(prices);
    const slotBytes = 4 * (farthest - Math.abs(n - m) + 2 * pad + 8);
    const missing = this.missingRow(slotBytes / 4);
    const seed = this.missingRow(4);
    workspace.i32[seed >> 2] = -1 << shift;
    const gapRow = 3 * farthest + 8;
    const shortRows = this.gapRows(prices);
    const longRows = this.gapRows(longGap);
    const ring = this.keepAll ? 0 : workspace.allocate(slots * slotBytes);
    // Without mismatches, every edit changes the diagonal's parity.
    const stride = mismatch === Infinity && gapOpen === 0 && gap === 1 && !longGap ? 2 : 1;
    const cells = wavefrontCells(pair, prices, limit);

    for (let cost = 0, done = 0, nextTick = CELLS_PER_TICK; cost <= stop; cost++) {
      const [lo, hi] = [this.lowest(cost), this.highest(cost)];
      const slot = cost % slots;
      const address = ring ? ring + slot * slotBytes : workspace.allocate(4 * (hi - lo + 2 * pad));
      origins[slot] = address + 4 * (pad - lo);
      const nothing = missing + 4 * (1 - lo);
      const beforeMismatch = cost >= mismatch ? origins[(cost - mismatch) % slots] : cost ? nothing : seed;
      const origin = origins[slot];
      let piece: GapPrices | undefined = prices;
      for (let gapRows = shortRows, before = beforeMismatch; piece; gapRows = longRows, before = origin) {
        const opened = cost - piece.gapOpen - piece.queryGap;
        const beforeGap = opened >= 0 ? origins[opened % slots] : nothing;
        const slid = Math.floor(cost / piece.queryGap);
        const row = gapRows + 8 * gapRow * (cost - slid * piece.queryGap);
        const insertions = gapRows && row + 4 * (farthest + slid);
        const deletions = row + 4 * (gapRow + 2 * farthest - slid);
        kernels.advanceFront(origin, before, beforeGap, insertions, deletions, lo, hi, pad);
        piece = piece === prices ? longGap : undefined;
      }
      const first = lo + ((lo + cost) & (stride - 1));
      const rows = query - (first << shift);
      kernels.slideFront(origin + 4 * first, origin + 4 * hi, 4 * stride, rows, stride << shift, -1 << shift);
      if (this.reaches(cost, m, n)) return cost;
      done += hi - lo;
      if (done < nextTick) continue;
      nextTick = done + CELLS_PER_TICK;
      workspace.budget.tick(stop < limit ? 0 : done / cells);
    }
    return Infinity;
  }
}
