// The table of a local alignment, as an edge that moves down it a strip of rows at a time (assembly/local/strip.ts).
import type { Workspace } from '../core/workspace';
import type { LocalKernels, ScoredPair } from './scores';

/** To have `score` in a column from `first` to `last`, in `row` or above it. */
export interface Goal {
  readonly row: number;
  readonly first: number;
  readonly last: number;
  readonly score: number;
}

/** A copy of the edge in `row`, from the column `lo` to `hi`. */
export interface Edge {
  readonly row: number;
  readonly lo: number;
  readonly hi: number;
  readonly address: number;
}

/** Every strip but the table's last has a multiple of this many rows. */
export const ROW_GROUP = 16;
/** A taller strip's state and profiles leave the first-level cache. */
const TALLEST = 2048;
/** Lanes of 16 bits are chosen for scores that span no more than this. */
const WORD_SPAN = 20000;
const SLOTS = 64;
const MOST_SLOTS = 256;
const RECORD_HEADER = 32;
/** About a millisecond's worth. */
const CELLS_PER_TICK = 2 ** 23;

export const wholeGroups = (rows: number): number => Math.max(ROW_GROUP, rows - (rows % ROW_GROUP));

export class Strips {
  readonly workspace: Workspace<LocalKernels>;
  /** The most rows that a strip may have. */
  readonly tallest: number;
  /** Where the edge is, and which of its columns are known. */
  row = 0;
  lo = 0;
  hi = 0;
  private done = 0;
  private share = 0;
  private rows = 0;
  private readonly edge: number;
  private readonly stride: number;
  private readonly widestLane: number;

  constructor(
    readonly scored: ScoredPair,
    leastLaneBytes = 1,
  ) {
    const { pair, problem, bestPair, ceiling, bonus } = scored;
    const { workspace, m, n } = pair;
    const { table, longGap, queryGap } = problem.prices;
    this.workspace = workspace;
    this.stride = longGap ? 12 : 8;
    this.edge = workspace.allocate(this.stride * (n + 1));
    this.widestLane = ceiling + bonus + bestPair < WORD_SPAN && leastLaneBytes < 4 ? 2 : 4;
    const slots = table && table.size > SLOTS ? MOST_SLOTS : SLOTS;
    const inWords = WORD_SPAN / (bestPair + queryGap);
    const affordable = workspace.available / (16 * (slots + 10));
    this.tallest = wholeGroups(Math.floor(Math.min(m + 15, TALLEST, affordable, inWords < 128 ? TALLEST : inWords)));
    const arrays = workspace.allocate(4 * this.tallest * (slots + 10) + 4 * slots);
    workspace.kernels.setStrips(this.edge, arrays, 4 * this.tallest, slots, leastLaneBytes);
  }

  /** Puts the edge at one cell, which has `score`. */
  start(row: number, column: number, score: number): void {
    this.row = row;
    this.lo = this.hi = column;
    this.workspace.kernels.extendEdge(column, score, column, column);
  }

  /** Sets the progress that is reported as a strip crosses the table. */
  report(from: number, to = from): void {
    this.done = from;
    this.share = to - from;
  }

  aim({ row, first, last, score }: Goal): void {
    this.workspace.kernels.aimAt(row, first, last, score);
  }

  /** Cuts the edge to the columns that are live for the goal, and says whether there are any. */
  trim(): boolean {
    const { kernels } = this.workspace;
    this.lo = kernels.firstLive(this.row, this.lo, this.hi);
    this.hi = kernels.lastLive(this.row, this.lo, this.hi);
    return this.lo <= this.hi;
  }

  /** The room that `begin` needs to record a strip. */
  recordBytes(rows: number, last: number): number {
    return (last + 1 - this.lo) * (RECORD_HEADER + wholeGroups(rows + 15) * this.widestLane);
  }

  /** Begins a strip in the edge's first column. With a `record`, it may go no further than `last`. */
  begin(rows: number, record = 0, last = 0): void {
    this.workspace.kernels.beginStrip(this.row, rows, this.lo, this.hi, record, last + 1 - this.lo);
    this.rows = rows;
    this.row += rows;
    this.hi = this.lo - 1;
  }

  /** Takes the strip on to the column `last`; if it `prunes`, only while any of it is live. */
  advance(last: number, prunes: boolean, best = 0): void {
    const { kernels, budget } = this.workspace;
    for (let to = this.hi; to < last && to === this.hi; ) {
      to = Math.min(last, to + Math.ceil(CELLS_PER_TICK / Math.max(this.rows, 128)));
      this.hi = kernels.advanceStrip(to, Number(prunes), best) - 1;
      budget.tick(this.done + (this.share * this.hi) / this.scored.pair.n);
    }
  }

  edgeBytes(lo = this.lo, hi = this.hi): number {
    return this.stride * (hi + 1 - lo);
  }

  save(): Edge {
    const { workspace, edge, stride, row, lo, hi } = this;
    const address = workspace.allocate(this.edgeBytes());
    workspace.u8.copyWithin(address, edge + stride * lo, edge + stride * (hi + 1));
    return { row, lo, hi, address };
  }

  /** Puts back the part of a saved edge from which `goal` may be reached, and aims at that. */
  restore(saved: Edge, goal: Goal): void {
    const { workspace, edge, stride } = this;
    const { problem, bestPair, bonus } = this.scored;
    const deletions = (bestPair * goal.row + bonus) / (problem.prices.longGap ?? problem.prices).targetGap;
    this.row = saved.row;
    this.lo = Math.max(saved.lo, goal.first - (goal.row - saved.row) - Math.ceil(deletions));
    this.hi = Math.min(Math.max(saved.hi, goal.first), goal.last);
    const at = (column: number): number => saved.address + stride * (column - saved.lo);
    if (this.lo <= saved.hi)
      workspace.u8.copyWithin(edge + stride * this.lo, at(this.lo), at(Math.min(this.hi, saved.hi) + 1));
    workspace.kernels.extendEdge(saved.hi, workspace.i32[at(saved.hi) >> 2], Math.max(this.lo, saved.hi + 1), this.hi);
    this.aim(goal);
  }

  /** Copies the columns `first` to `last` into a saved edge, and returns the first and last that this changed. */
  update(saved: Edge, first: number, last: number): [number, number] | undefined {
    const { i32 } = this.workspace;
    const words = this.stride / 4;
    const [now, then] = [this.edge / 4, saved.address / 4 - words * saved.lo];
    let [from, to] = [words * first, words * (last + 1) - 1];
    while (from <= to && i32[now + from] === i32[then + from]) from++;
    while (from <= to && i32[now + to] === i32[then + to]) to--;
    i32.copyWithin(then + from, now + from, now + to + 1);
    return from <= to ? [Math.floor(from / words), Math.floor(to / words)] : undefined;
  }
}
