// A tile of unit-cost steps for one group of lanes. The cell is in cell.ts and the layout in band/blocks.ts. The four
// columns of a block are four vectors in flight: their h stays in registers while the rows go by.
import {
  compareAllPlanes,
  enter,
  H_LOW,
  H_HIGH,
  QUERY_PLANES,
  RECORD,
  TILE_STEPS,
  targetAt,
  unequal,
  V_LOW,
  V_HIGH,
} from '../band/blocks';
import { grows, highAfter, lowAfter } from './cell';

function steps(twoPlanes: bool, record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  for (let step = 0; step < TILE_STEPS; step++, above += aboveStride) {
    const columns = inline.always(targetAt(window, planes, step));
    if (!twoPlanes) compareAllPlanes(columns, planes);
    let hHigh0 = inline.always(enter(record, above, H_HIGH));
    let hHigh1 = inline.always(enter(record, above, H_HIGH + 16));
    let hHigh2 = inline.always(enter(record, above, H_HIGH + 32));
    let hHigh3 = inline.always(enter(record, above, H_HIGH + 48));
    let hLow0 = inline.always(enter(record, above, H_LOW));
    let hLow1 = inline.always(enter(record, above, H_LOW + 16));
    let hLow2 = inline.always(enter(record, above, H_LOW + 32));
    let hLow3 = inline.always(enter(record, above, H_LOW + 48));

    let row: usize = 0;
    do {
      const first = v128.load(row, QUERY_PLANES);
      const second = v128.load(row, QUERY_PLANES + 64);
      const vHigh0 = v128.load(record + row, V_HIGH);
      const vLow0 = v128.load(record + row, V_LOW);

      const d0 = grows(inline.always(unequal(twoPlanes, columns, first, second, row, 0)), vHigh0, hHigh0);
      const vHigh1 = highAfter(d0, hLow0);
      const vLow1 = lowAfter(d0, hHigh0, hLow0);
      hHigh0 = highAfter(d0, vLow0);
      hLow0 = lowAfter(d0, vHigh0, vLow0);

      const d1 = grows(inline.always(unequal(twoPlanes, columns, first, second, row, 1)), vHigh1, hHigh1);
      const vHigh2 = highAfter(d1, hLow1);
      const vLow2 = lowAfter(d1, hHigh1, hLow1);
      hHigh1 = highAfter(d1, vLow1);
      hLow1 = lowAfter(d1, vHigh1, vLow1);

      const d2 = grows(inline.always(unequal(twoPlanes, columns, first, second, row, 2)), vHigh2, hHigh2);
      const vHigh3 = highAfter(d2, hLow2);
      const vLow3 = lowAfter(d2, hHigh2, hLow2);
      hHigh2 = highAfter(d2, vLow2);
      hLow2 = lowAfter(d2, vHigh2, vLow2);

      const d3 = grows(inline.always(unequal(twoPlanes, columns, first, second, row, 3)), vHigh3, hHigh3);
      const vHigh4 = highAfter(d3, hLow3);
      const vLow4 = lowAfter(d3, hHigh3, hLow3);
      hHigh3 = highAfter(d3, vLow3);
      hLow3 = lowAfter(d3, vHigh3, vLow3);

      v128.store(record + row, vHigh4, RECORD + V_HIGH);
      v128.store(record + row, vLow4, RECORD + V_LOW);
      row += 16;
    } while (row < 64);

    record += RECORD;
    v128.store(record, hHigh0, H_HIGH);
    v128.store(record, hHigh1, H_HIGH + 16);
    v128.store(record, hHigh2, H_HIGH + 32);
    v128.store(record, hHigh3, H_HIGH + 48);
    v128.store(record, hLow0, H_LOW);
    v128.store(record, hLow1, H_LOW + 16);
    v128.store(record, hLow2, H_LOW + 32);
    v128.store(record, hLow3, H_LOW + 48);
  }
}

export function unitSteps(record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  if (planes === 2) inline.always(steps(true, record, above, aboveStride, window, 2));
  else inline.always(steps(false, record, above, aboveStride, window, planes));
}
