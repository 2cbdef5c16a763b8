// Furthest-reaching diagonals for a global alignment (assembly/pair/wavefront.ts). The prices are symmetric, and a
// match is free. Only diagonals from which the last cell is still within the limit are kept.
import type { Prices } from '../../base/problem';
import type { Pair } from './pair';

const MISSING = -0x7fff0000;
/** About a millisecond's worth. */
const CELLS_PER_TICK = 2 ** 20;

/** Missing entries on each side of a front: as many as later fronts can be wider, and a vector more. */
function padOf({ mismatch, gapOpen, queryGap }: Prices): number {
  return Math.ceil(Math.max(mismatch < Infinity ? mismatch : 0, gapOpen + queryGap) / queryGap) + 6;
}

/** About how many cells the fronts up to cost `limit` have. */
export function wavefrontCells({ m, n }: Pair, prices: Prices, limit: number): number {
  const reach = limit / prices.queryGap;
  return (prices.queryGap * Math.max(0, reach ** 2 - (n - m) ** 2)) / 2 + 2 * (padOf(prices) + 2) * (limit + 1);
}

export class Wavefronts {
  /** For each cost, where its front's diagonal 0 would be. A ring unless all fronts are kept. */
  private readonly origins: number[] = [];
  private readonly slots: number;

  constructor(
    readonly pair: Pair,
    readonly prices: Prices,
    private readonly limit: number,
    private readonly keepAll: boolean,
  ) {
    this.slots = keepAll ? limit + 1 : (padOf(prices) - 5) * prices.queryGap;
  }

  private reach(cost: number): number {
    return Math.max(0, Math.floor((cost - this.prices.gapOpen) / this.prices.queryGap));
  }

  private lowest(cost: number): number {
    const { m, n } = this.pair;
    return Math.max(-this.reach(cost), n - m - Math.floor((this.limit - cost) / this.prices.queryGap), -m);
  }

  private highest(cost: number): number {
    const { m, n } = this.pair;
    return Math.min(this.reach(cost), n - m + Math.floor((this.limit - cost) / this.prices.queryGap), n);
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

  /** The least cost, or Infinity if it is over `stop`. The limit must cover the difference in length. */
  run(stop: number): number {
    const { pair, prices, limit, origins, slots } = this;
    const { workspace, query, m, n, shift } = pair;
    const { kernels } = workspace;
    const { mismatch, gapOpen, queryGap: gap } = prices;
    const pad = padOf(prices);
    const farthest = Math.floor(limit / gap);
    const slotBytes = 4 * (farthest - Math.abs(n - m) + 2 * pad + 8);
    const missing = this.missingRow(slotBytes / 4);
    const seed = this.missingRow(4);
    workspace.i32[seed >> 2] = -1 << shift;
    // I and D have a row for each remainder of the cost by the price of a gap.
    const gapRow = 2 * farthest + 8;
    const gapRows = gapOpen ? this.missingRow(2 * gap * gapRow) : 0;
    const ring = this.keepAll ? 0 : workspace.allocate(slots * slotBytes);
    // Without mismatches, every edit changes the diagonal's parity.
    const stride = mismatch === Infinity && gapOpen === 0 && gap === 1 ? 2 : 1;
    const cells = wavefrontCells(pair, prices, limit);

    for (let cost = 0, done = 0, nextTick = CELLS_PER_TICK; cost <= stop; cost++) {
      const [lo, hi] = [this.lowest(cost), this.highest(cost)];
      const slot = cost % slots;
      const address = ring ? ring + slot * slotBytes : workspace.allocate(4 * (hi - lo + 2 * pad));
      origins[slot] = address + 4 * (pad - lo);
      const nothing = missing + 4 * (1 - lo);
      const beforeMismatch = cost >= mismatch ? origins[(cost - mismatch) % slots] : cost ? nothing : seed;
      const beforeGap = cost >= gapOpen + gap ? origins[(cost - gapOpen - gap) % slots] : nothing;
      const slid = Math.floor(cost / gap);
      const row = gapRows + 8 * gapRow * (cost % gap);
      const insertions = gapRows && row + 4 * slid;
      const deletions = row + 4 * (gapRow + 2 * farthest - slid);
      const origin = origins[slot];
      kernels.advanceFront(origin, beforeMismatch, beforeGap, insertions, deletions, lo, hi, pad);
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
