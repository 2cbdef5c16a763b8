// A tile of LCS steps for one group of lanes, in the layout of band/blocks.ts.
//
// The table holds the indel distance, i + j - 2 × LCS. Neighbours differ by -1 or +1 and never by 0, so one bit a
// difference is enough: `high` for the vertical v and `low` for the horizontal h. A cell is two dearer than its
// diagonal neighbour where its symbols differ and both v and h are +1, and equal to it elsewhere. So
//
//     v' high = h low OR (v high AND unequal)
//     h' low  = h low XOR v high XOR v' high       as both ways round the cell cost the same
import {
  compareAllPlanes,
  enter,
  H_LOW,
  QUERY_PLANES,
  RECORD,
  TILE_STEPS,
  targetAt,
  unequal,
  V_HIGH,
} from '../band/blocks';

function steps(twoPlanes: bool, record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  for (let step = 0; step < TILE_STEPS; step++, above += aboveStride) {
    const columns = inline.always(targetAt(window, planes, step));
    if (!twoPlanes) compareAllPlanes(columns, planes);
    let hLow0 = inline.always(enter(record, above, H_LOW));
    let hLow1 = inline.always(enter(record, above, H_LOW + 16));
    let hLow2 = inline.always(enter(record, above, H_LOW + 32));
    let hLow3 = inline.always(enter(record, above, H_LOW + 48));

    let row: usize = 0;
    do {
      const first = v128.load(row, QUERY_PLANES);
      const second = v128.load(row, QUERY_PLANES + 64);
      const vHigh0 = v128.load(record + row, V_HIGH);

      const vHigh1 = v128.or(hLow0, v128.and(vHigh0, inline.always(unequal(twoPlanes, columns, first, second, row, 0))));
      hLow0 = v128.xor(v128.xor(hLow0, vHigh0), vHigh1);

      const vHigh2 = v128.or(hLow1, v128.and(vHigh1, inline.always(unequal(twoPlanes, columns, first, second, row, 1))));
      hLow1 = v128.xor(v128.xor(hLow1, vHigh1), vHigh2);

      const vHigh3 = v128.or(hLow2, v128.and(vHigh2, inline.always(unequal(twoPlanes, columns, first, second, row, 2))));
      hLow2 = v128.xor(v128.xor(hLow2, vHigh2), vHigh3);

      const vHigh4 = v128.or(hLow3, v128.and(vHigh3, inline.always(unequal(twoPlanes, columns, first, second, row, 3))));
      hLow3 = v128.xor(v128.xor(hLow3, vHigh3), vHigh4);

      v128.store(record + row, vHigh4, RECORD + V_HIGH);
      row += 16;
    } while (row < 64);

    record += RECORD;
    v128.store(record, hLow0, H_LOW);
    v128.store(record, hLow1, H_LOW + 16);
    v128.store(record, hLow2, H_LOW + 32);
    v128.store(record, hLow3, H_LOW + 48);
  }
}

export function indelSteps(record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  if (planes === 2) inline.always(steps(true, record, above, aboveStride, window, 2));
  else inline.always(steps(false, record, above, aboveStride, window, planes));
}
