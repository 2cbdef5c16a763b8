// Furthest-reaching diagonals for a global alignment (assembly/pair/wavefront.ts). The prices are symmetric, and a
// match is free. Only diagonals from which the last cell is still within the limit are kept.
import type { Prices } from '../../base/problem';
import type { Pair } from './pair';

/** Fronts of the greatest width that one call of the kernel has room for. */
const FRONTS_PER_CALL = 16;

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

/** Rows of I and D, and one of missing entries. Linear gaps need none of the first two. */
function rowCount({ gapOpen, queryGap, longGap }: Prices): number {
  return 1 + 2 * ((gapOpen && queryGap) + (longGap?.queryGap ?? 0));
}

/** About how much memory they take. */
export function wavefrontBytes(pair: Pair, prices: Prices, limit: number, keepAll: boolean): number {
  const width = limit / leastGap(prices) + 2 * padOf(prices);
  const fronts = keepAll
    ? wavefrontCells(pair, prices, limit) + FRONTS_PER_CALL * width
    : (dearestEdit(prices) + 1) * width;
  return 4 * (fronts + 3 * rowCount(prices) * width);
}

export class Wavefronts {
  /** Where the kernel lists its fronts, and for how many costs. They form a ring unless all are kept. */
  index = 0;
  private slots = 0;

  constructor(
    readonly pair: Pair,
    readonly prices: Prices,
  ) {}

  /** What the whole pair would cost, beyond the difference in length, at the pace of a run that stopped at `cost`. */
  projectedCost(cost: number): number {
    const { workspace, m, n, shift } = this.pair;
    const { i32 } = workspace;
    const at = (this.index >> 2) + 3 * (cost % this.slots);
    let furthest = 1;
    let closed = 0;
    for (let diagonal = i32[at + 1]; diagonal <= i32[at + 2]; diagonal++) {
      const steps = 2 * (i32[(i32[at] >> 2) + diagonal] >> shift) - diagonal;
      if (steps <= furthest) continue;
      furthest = steps;
      closed = Math.abs(n - m) - Math.abs(n - m - diagonal);
    }
    // Gaps towards the last cell's diagonal count only as far as they keep pace with the difference in length.
    const paid = Math.min(Math.max(closed, 0) / furthest, Math.abs(n - m) / (m + n)) * leastGap(this.prices);
    return (cost / furthest - paid) * (m + n);
  }

  /** The least cost, or Infinity if it is over `stop`. The limit must cover the difference in length. */
  run(limit: number, stop: number, keepAll: boolean): number {
    const { pair, prices } = this;
    const { workspace, m, n } = pair;
    const { kernels } = workspace;
    const { mismatch, gapOpen, queryGap, longGap } = prices;
    const pad = padOf(prices);
    const least = leastGap(prices);
    const farthest = Math.floor(limit / least);
    const slotBytes = 4 * (farthest - Math.abs(n - m) + 2 * pad + 2);
    const rowBytes = 4 * (3 * farthest + 8);
    this.slots = (keepAll ? stop : dearestEdit(prices)) + 1;
    this.index = workspace.allocate(12 * this.slots);
    const rows = workspace.allocate(rowCount(prices) * rowBytes);
    kernels.setFronts(
      mismatch < Infinity ? mismatch : 0,
      gapOpen,
      queryGap,
      longGap?.gapOpen ?? 0,
      least,
      limit,
      pad,
      this.index,
      this.slots,
      rows,
      rowBytes,
      rows + rowCount(prices) * rowBytes,
    );
    const ring = keepAll ? 0 : workspace.allocate(this.slots * slotBytes);
    const bytes = FRONTS_PER_CALL * slotBytes;
    for (let cost = 0; cost <= stop; ) {
      cost = kernels.advanceFronts(cost, stop, ring || workspace.allocate(bytes), bytes, ring && slotBytes);
      if (cost < 0) return ~cost;
      workspace.budget.tick(stop < limit ? 0 : cost / limit);
    }
    return Infinity;
  }
}

/** Whether a path of this cost gets to the cell, or further along its diagonal. All fronts must have been kept. */
export function reaches({ pair, index }: Wavefronts, cost: number, row: number, column: number): boolean {
  const { i32 } = pair.workspace;
  const at = (index >> 2) + 3 * cost;
  const diagonal = column - row;
  if (!(cost >= 0) || diagonal < i32[at + 1] || diagonal > i32[at + 2]) return false;
  return i32[(i32[at] >> 2) + diagonal] >= column << pair.shift;
}
