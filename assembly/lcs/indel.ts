// A tile of LCS steps for one group of lanes, in the layout of band/blocks.ts.
//
// The table holds the indel distance, i + j - 2 × LCS. Neighbours differ by -1 or +1 and never by 0, so one bit a
// difference is enough: `up` for the vertical v and `down` for the horizontal h. A cell is two dearer than its
// diagonal neighbour where its symbols differ and both v and h are +1, and equal to it elsewhere. So
//
//     v' is up   = h is down or (v is up and unequal)
//     h' is down = v is up and (h is down or equal)
import {
  compareAllPlanes,
  enter,
  H_DOWN,
  QUERY_PLANES,
  RECORD,
  TILE_STEPS,
  targetAt,
  unequal,
  V_UP,
} from '../band/blocks';

function steps(twoPlanes: bool, record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  for (let step = 0; step < TILE_STEPS; step++, above += aboveStride) {
    const columns = inline.always(targetAt(window, planes, step));
    if (!twoPlanes) compareAllPlanes(columns, planes);
    let hDown0 = inline.always(enter(record, above, H_DOWN));
    let hDown1 = inline.always(enter(record, above, H_DOWN + 16));
    let hDown2 = inline.always(enter(record, above, H_DOWN + 32));
    let hDown3 = inline.always(enter(record, above, H_DOWN + 48));

    for (let row: usize = 0; row < 64; row += 16) {
      const low = v128.load(row, QUERY_PLANES);
      const high = v128.load(row, QUERY_PLANES + 64);
      const up0 = v128.load(record + row, V_UP);

      const unequal0 = inline.always(unequal(twoPlanes, columns, low, high, row, 0));
      const up1 = v128.or(hDown0, v128.and(up0, unequal0));
      hDown0 = v128.andnot(up0, v128.andnot(unequal0, hDown0));

      const unequal1 = inline.always(unequal(twoPlanes, columns, low, high, row, 1));
      const up2 = v128.or(hDown1, v128.and(up1, unequal1));
      hDown1 = v128.andnot(up1, v128.andnot(unequal1, hDown1));

      const unequal2 = inline.always(unequal(twoPlanes, columns, low, high, row, 2));
      const up3 = v128.or(hDown2, v128.and(up2, unequal2));
      hDown2 = v128.andnot(up2, v128.andnot(unequal2, hDown2));

      const unequal3 = inline.always(unequal(twoPlanes, columns, low, high, row, 3));
      const up4 = v128.or(hDown3, v128.and(up3, unequal3));
      hDown3 = v128.andnot(up3, v128.andnot(unequal3, hDown3));

      v128.store(record + row, up4, RECORD + V_UP);
    }

    record += RECORD;
    v128.store(record, hDown0, H_DOWN);
    v128.store(record, hDown1, H_DOWN + 16);
    v128.store(record, hDown2, H_DOWN + 32);
    v128.store(record, hDown3, H_DOWN + 48);
  }
}

export function indelSteps(record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  if (planes === 2) inline.always(steps(true, record, above, aboveStride, window, 2));
  else inline.always(steps(false, record, above, aboveStride, window, planes));
}
