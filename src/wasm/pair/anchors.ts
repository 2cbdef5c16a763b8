import type { Kernels } from '../core/workspace';
import type { Pair } from './pair';

/** A stretch of one diagonal where the sequences are equal but for a few `mismatches`. */
export interface Anchor {
  row: number;
  column: number;
  length: number;
  mismatches: number;
}

/** With a seed in every eighth row, few stretches between anchors have more than one gap. */
const SEED_STRIDE = 8;
const MAX_SEEDS = 2 ** 19;

/** Anchors in the order of their columns. With little memory to spare, there are fewer. */
export function findAnchors({ workspace, m, n }: Pair<Kernels<'findAnchors'>>): Anchor[] {
  const { top } = workspace;
  const seeds = Math.min(m / SEED_STRIDE, MAX_SEEDS, workspace.available / 64);
  const bits = Math.max(4, Math.ceil(Math.log2(seeds + 1)) + 1);
  const capacity = Math.ceil(Math.min(n / 16, seeds));
  const table = workspace.zeroed(4 << bits);
  const out = workspace.allocate(16 * capacity);
  const count = workspace.kernels.findAnchors(table, bits, Math.ceil(m / seeds), out, capacity);
  workspace.top = top;
  const { i32 } = workspace;
  const anchors: Anchor[] = [];
  for (let at = out >> 2; anchors.length < count; at += 4) {
    anchors.push({ row: i32[at], column: i32[at + 1], length: i32[at + 2], mismatches: i32[at + 3] });
  }
  return anchors;
}

/** Where one gap best crosses a stretch: after how many pairs, and with how many mismatches in all. */
export function splitStretch({ workspace }: Pair, row: number, column: number, down: number, across: number): number[] {
  const out = workspace.allocate(4);
  const mismatches = workspace.kernels.splitStretch(row, column, down, across, out);
  workspace.top = out;
  return [workspace.i32[out >> 2], mismatches];
}
