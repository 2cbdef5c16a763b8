// What the banded bit kernels share: the table is cut into blocks of 4 × 4 cells, and one bit of a vector works on
// one block. Lane l owns rows 4l to 4l + 3, and at step s it does column block s - l, so that the 128 lanes of a
// group lie on an anti-diagonal of blocks and need nothing from each other until the next step.
import { TILE_STEPS } from './record';

/** A plane of the window holds 32 bytes for each of a block's four columns. */
export const WINDOW_PLANE = 128;

/** The group's query planes, 64 bytes each. There are at most 29, for 2^28 symbols and a spare code. */
export const QUERY_PLANES = memory.data(29 * 64, 64);
/** For more than two planes: where the symbols of each of a block's 16 cells differ. */
const UNEQUAL = memory.data(256, 64);

/** The h that enters each lane from the lane above. Lane 0 takes it from the last lane of the group `above`. */
export function enter(own: v128, above: v128): v128 {
  return v128.or(i64x2.add(own, own), i64x2.shr_u(i64x2.shuffle(above, own, 1, 2), 63));
}

/** The target's planes as the lanes see them at `step`. The window has them at each of the eight bit offsets. */
export function targetAt(window: usize, planes: i32, step: i32): usize {
  const offset = TILE_STEPS - 1 - step;
  return window + (offset & 7) * planes * WINDOW_PLANE + (offset >> 3);
}

export function compareAllPlanes(columns: usize, planes: i32): void {
  for (let row: usize = 0; row < 64; row += 16) {
    let a = i64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let plane = 0, at = columns; plane < planes; plane++, at += WINDOW_PLANE) {
      const symbol = v128.load(row + plane * 64, QUERY_PLANES);
      a = v128.or(a, v128.xor(symbol, v128.load(at, 0)));
      b = v128.or(b, v128.xor(symbol, v128.load(at, 32)));
      c = v128.or(c, v128.xor(symbol, v128.load(at, 64)));
      d = v128.or(d, v128.xor(symbol, v128.load(at, 96)));
    }
    v128.store(4 * row, a, UNEQUAL);
    v128.store(4 * row, b, UNEQUAL + 16);
    v128.store(4 * row, c, UNEQUAL + 32);
    v128.store(4 * row, d, UNEQUAL + 48);
  }
}

/** What `compareAllPlanes` found for a cell. `row` is 16 × the row in the block. */
export function compared(row: usize, column: i32): v128 {
  return v128.load(4 * row + 16 * column, UNEQUAL);
}

/** Where two symbols of two planes each differ. That is all DNA needs, and cheap enough to do in place. */
export function unequal(first: v128, second: v128, otherFirst: v128, otherSecond: v128): v128 {
  return v128.or(v128.xor(first, otherFirst), v128.xor(second, otherSecond));
}
