// A tile of steps with transpositions (optimal string alignment), in the layout of band/blocks.ts.
//
// A swap makes cell (i, j) equal to its diagonal neighbour where that neighbour grew, and the symbols match
// crosswise: at (i - 1, j) and at (i, j - 1). So three more signals flow: to the right, whether a cell grew and
// whether its symbols were unequal; and downwards, whether a cell matched beside a left neighbour that grew.
import { compareAllPlanes, compared, enter, targetAt } from './blocks';
import { grows, highAfter, lowAfter } from './cell';
import { H_HIGH, H_LOW, RECORD, TILE_STEPS, V_HIGH, V_LOW } from './record';

const V_GREW = RECORD;
const V_UNEQUAL = RECORD + 64;
const H_HALF_SWAP = RECORD + 128;
export const SWAP_RECORD = RECORD + 192;

export function swapSteps(record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  for (let step = 0; step < TILE_STEPS; step++, above += aboveStride, record += SWAP_RECORD) {
    compareAllPlanes(targetAt(window, planes, step), planes);
    const next = record + SWAP_RECORD;
    for (let column = 0, left = record; column < 4; column++, left = next) {
      let hHigh = inline.always(enter(v128.load(record + 16 * column, H_HIGH), v128.load(above + 16 * column, H_HIGH)));
      let hLow = inline.always(enter(v128.load(record + 16 * column, H_LOW), v128.load(above + 16 * column, H_LOW)));
      let halfSwap = inline.always(
        enter(v128.load(record + 16 * column, H_HALF_SWAP), v128.load(above + 16 * column, H_HALF_SWAP)),
      );
      for (let row: usize = 0; row < 64; row += 16) {
        const unequal = compared(row, column);
        const vHigh = v128.load(left + row, V_HIGH);
        const vLow = v128.load(left + row, V_LOW);
        const swap = v128.andnot(halfSwap, v128.load(left + row, V_UNEQUAL));
        const d = grows(v128.andnot(unequal, swap), vHigh, hHigh);
        halfSwap = v128.andnot(v128.load(left + row, V_GREW), unequal);
        v128.store(next + row, highAfter(d, hLow), V_HIGH);
        v128.store(next + row, lowAfter(d, hHigh, hLow), V_LOW);
        v128.store(next + row, d, V_GREW);
        v128.store(next + row, unequal, V_UNEQUAL);
        hHigh = highAfter(d, vLow);
        hLow = lowAfter(d, vHigh, vLow);
      }
      v128.store(next + 16 * column, hHigh, H_HIGH);
      v128.store(next + 16 * column, hLow, H_LOW);
      v128.store(next + 16 * column, halfSwap, H_HALF_SWAP);
    }
  }
}
