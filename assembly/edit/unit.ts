// A tile of unit-cost steps for one group of lanes. The cell is in cell.ts and the layout in band/blocks.ts. The four
// columns of a block are four vectors in flight: their h stays in registers while the rows go by.
import {
  compareAllPlanes,
  enter,
  H_DOWN,
  H_UP,
  QUERY_PLANES,
  RECORD,
  TILE_STEPS,
  targetAt,
  unequal,
  V_DOWN,
  V_UP,
} from '../band/blocks';
import { falls, grows, rises } from './cell';

function steps(twoPlanes: bool, record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  for (let step = 0; step < TILE_STEPS; step++, above += aboveStride) {
    const columns = inline.always(targetAt(window, planes, step));
    if (!twoPlanes) compareAllPlanes(columns, planes);
    let hUp0 = inline.always(enter(record, above, H_UP));
    let hUp1 = inline.always(enter(record, above, H_UP + 16));
    let hUp2 = inline.always(enter(record, above, H_UP + 32));
    let hUp3 = inline.always(enter(record, above, H_UP + 48));
    let hDown0 = inline.always(enter(record, above, H_DOWN));
    let hDown1 = inline.always(enter(record, above, H_DOWN + 16));
    let hDown2 = inline.always(enter(record, above, H_DOWN + 32));
    let hDown3 = inline.always(enter(record, above, H_DOWN + 48));

    for (let row: usize = 0; row < 64; row += 16) {
      const low = v128.load(row, QUERY_PLANES);
      const high = v128.load(row, QUERY_PLANES + 64);
      const up0 = v128.load(record + row, V_UP);
      const down0 = v128.load(record + row, V_DOWN);

      const d0 = grows(inline.always(unequal(twoPlanes, columns, low, high, row, 0)), down0, hDown0);
      const up1 = rises(d0, hUp0, hDown0);
      const down1 = falls(d0, hUp0);
      hUp0 = rises(d0, up0, down0);
      hDown0 = falls(d0, up0);

      const d1 = grows(inline.always(unequal(twoPlanes, columns, low, high, row, 1)), down1, hDown1);
      const up2 = rises(d1, hUp1, hDown1);
      const down2 = falls(d1, hUp1);
      hUp1 = rises(d1, up1, down1);
      hDown1 = falls(d1, up1);

      const d2 = grows(inline.always(unequal(twoPlanes, columns, low, high, row, 2)), down2, hDown2);
      const up3 = rises(d2, hUp2, hDown2);
      const down3 = falls(d2, hUp2);
      hUp2 = rises(d2, up2, down2);
      hDown2 = falls(d2, up2);

      const d3 = grows(inline.always(unequal(twoPlanes, columns, low, high, row, 3)), down3, hDown3);
      const up4 = rises(d3, hUp3, hDown3);
      const down4 = falls(d3, hUp3);
      hUp3 = rises(d3, up3, down3);
      hDown3 = falls(d3, up3);

      v128.store(record + row, up4, RECORD + V_UP);
      v128.store(record + row, down4, RECORD + V_DOWN);
    }

    record += RECORD;
    v128.store(record, hUp0, H_UP);
    v128.store(record, hUp1, H_UP + 16);
    v128.store(record, hUp2, H_UP + 32);
    v128.store(record, hUp3, H_UP + 48);
    v128.store(record, hDown0, H_DOWN);
    v128.store(record, hDown1, H_DOWN + 16);
    v128.store(record, hDown2, H_DOWN + 32);
    v128.store(record, hDown3, H_DOWN + 48);
  }
}

export function unitSteps(record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  if (planes === 2) inline.always(steps(true, record, above, aboveStride, window, 2));
  else inline.always(steps(false, record, above, aboveStride, window, planes));
}
