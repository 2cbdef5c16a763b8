// A tile of unit-cost steps for one group of lanes. The cell is in cell.ts and the layout in blocks.ts. Half a
// block is in flight at a time: the four vectors of its two columns' h stay in registers while the rows go by.
import { compareAllPlanes, compared, enter, QUERY_PLANES, targetAt, unequal, WINDOW_PLANE } from './blocks';
import { grows, highAfter, lowAfter } from './cell';
import { H_HIGH, H_LOW, RECORD, TILE_STEPS, V_HIGH, V_LOW } from './record';

/** Columns `column` and `column + 1` of the blocks. Their v comes from the record `left`. */
function twoColumns(twoPlanes: bool, record: usize, left: usize, above: usize, symbols: usize, column: i32): void {
  const first0 = v128.load(symbols, 0);
  const first1 = v128.load(symbols, 32);
  const second0 = v128.load(symbols, WINDOW_PLANE);
  const second1 = v128.load(symbols, WINDOW_PLANE + 32);
  const own = record + 16 * column;
  let hHigh0 = inline.always(enter(v128.load(own, H_HIGH), v128.load(above, H_HIGH)));
  let hLow0 = inline.always(enter(v128.load(own, H_LOW), v128.load(above, H_LOW)));
  let hHigh1 = inline.always(enter(v128.load(own, H_HIGH + 16), v128.load(above, H_HIGH + 16)));
  let hLow1 = inline.always(enter(v128.load(own, H_LOW + 16), v128.load(above, H_LOW + 16)));
  let row: usize = 0;
  do {
    const first = v128.load(row, QUERY_PLANES);
    const second = v128.load(row, QUERY_PLANES + 64);
    const vHigh0 = v128.load(left + row, V_HIGH);
    const vLow0 = v128.load(left + row, V_LOW);

    const d0 = grows(twoPlanes ? unequal(first, second, first0, second0) : compared(row, column), vHigh0, hHigh0);
    const vHigh1 = highAfter(d0, hLow0);
    const vLow1 = lowAfter(d0, hHigh0, hLow0);
    hHigh0 = highAfter(d0, vLow0);
    hLow0 = lowAfter(d0, vHigh0, vLow0);

    const d1 = grows(twoPlanes ? unequal(first, second, first1, second1) : compared(row, column + 1), vHigh1, hHigh1);
    v128.store(record + row, highAfter(d1, hLow1), RECORD + V_HIGH);
    v128.store(record + row, lowAfter(d1, hHigh1, hLow1), RECORD + V_LOW);
    hHigh1 = highAfter(d1, vLow1);
    hLow1 = lowAfter(d1, vHigh1, vLow1);
    row += 16;
  } while (row < 64);
  v128.store(own, hHigh0, RECORD + H_HIGH);
  v128.store(own, hLow0, RECORD + H_LOW);
  v128.store(own, hHigh1, RECORD + H_HIGH + 16);
  v128.store(own, hLow1, RECORD + H_LOW + 16);
}

function steps(twoPlanes: bool, record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  for (let step = 0; step < TILE_STEPS; step++, record += RECORD, above += aboveStride) {
    const symbols = inline.always(targetAt(window, planes, step));
    if (!twoPlanes) compareAllPlanes(symbols, planes);
    inline.always(twoColumns(twoPlanes, record, record, above, symbols, 0));
    inline.always(twoColumns(twoPlanes, record, record + RECORD, above + 32, symbols + 64, 2));
  }
}

export function unitSteps(record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  if (planes === 2) inline.always(steps(true, record, above, aboveStride, window, 2));
  else inline.always(steps(false, record, above, aboveStride, window, planes));
}
