// A tile of steps with transpositions (optimal string alignment), in the layout of band/blocks.ts.
//
// A swap makes cell (i, j) equal to its diagonal neighbour where that neighbour grew, and the symbols match
// crosswise: at (i - 1, j) and at (i, j - 1). So three more signals flow: to the right, whether a cell grew and
// whether its symbols were unequal; and downwards, whether a cell matched beside a left neighbour that grew.
import {
  compareAllPlanes,
  compared,
  enter,
  H_DOWN,
  H_UP,
  RECORD,
  TILE_STEPS,
  targetAt,
  V_DOWN,
  V_UP,
} from '../band/blocks';
import { falls, grows, rises } from './cell';

const V_GREW = RECORD;
const V_UNEQUAL = RECORD + 64;
const H_HALF_SWAP = RECORD + 128;
export const SWAP_RECORD = RECORD + 192;

export function swapSteps(record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  for (let step = 0; step < TILE_STEPS; step++, above += aboveStride, record += SWAP_RECORD) {
    compareAllPlanes(targetAt(window, planes, step), planes);
    const next = record + SWAP_RECORD;
    for (let column = 0, left = record; column < 4; column++, left = next) {
      let hUp = inline.always(enter(record, above, H_UP + 16 * column));
      let hDown = inline.always(enter(record, above, H_DOWN + 16 * column));
      let halfSwap = inline.always(enter(record, above, H_HALF_SWAP + 16 * column));
      for (let row: usize = 0; row < 64; row += 16) {
        const unequal = compared(row, column);
        const vUp = v128.load(left + row, V_UP);
        const vDown = v128.load(left + row, V_DOWN);
        const swap = v128.andnot(halfSwap, v128.load(left + row, V_UNEQUAL));
        const d = grows(v128.andnot(unequal, swap), vDown, hDown);
        halfSwap = v128.andnot(v128.load(left + row, V_GREW), unequal);
        v128.store(next + row, rises(d, hUp, hDown), V_UP);
        v128.store(next + row, falls(d, hUp), V_DOWN);
        v128.store(next + row, d, V_GREW);
        v128.store(next + row, unequal, V_UNEQUAL);
        hUp = rises(d, vUp, vDown);
        hDown = falls(d, vUp);
      }
      v128.store(next + 16 * column, hUp, H_UP);
      v128.store(next + 16 * column, hDown, H_DOWN);
      v128.store(next + 16 * column, halfSwap, H_HALF_SWAP);
    }
  }
}
