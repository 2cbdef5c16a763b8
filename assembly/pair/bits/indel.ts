// A tile of LCS steps for one group of lanes, in the layout of band/blocks.ts.
//
// The table holds the indel distance, i + j - 2 × LCS. Neighbours differ by -1 or +1 and never by 0, so one bit a
// difference is enough: `high` for the vertical v and `low` for the horizontal h. A cell is two dearer than its
// diagonal neighbour where its symbols differ and both v and h are +1, and equal to it elsewhere. So
//
//     v' high = h low OR (v high AND unequal)
//     h' low  = h low XOR v high XOR v' high       as both ways round the cell cost the same
import { compareAllPlanes, compared, enter, QUERY_PLANES, targetAt, unequal, WINDOW_PLANE } from './blocks';
import { H_LOW, RECORD, TILE_STEPS, V_HIGH } from './record';

function vAfter(
  twoPlanes: bool,
  symbols: usize,
  first: v128,
  second: v128,
  row: usize,
  column: i32,
  v: v128,
  h: v128,
): v128 {
  const at = symbols + 32 * column;
  const differs = twoPlanes
    ? unequal(first, second, v128.load(at), v128.load(at, WINDOW_PLANE))
    : compared(row, column);
  return v128.or(h, v128.and(v, differs));
}

/** The four columns' h stays in registers for the whole tile: through memory, its latency would set the pace. */
function steps(twoPlanes: bool, record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  let h0 = v128.load(record, H_LOW);
  let h1 = v128.load(record, H_LOW + 16);
  let h2 = v128.load(record, H_LOW + 32);
  let h3 = v128.load(record, H_LOW + 48);
  for (let step = 0; step < TILE_STEPS; step++, above += aboveStride) {
    const symbols = inline.always(targetAt(window, planes, step));
    if (!twoPlanes) compareAllPlanes(symbols, planes);
    h0 = inline.always(enter(h0, v128.load(above, H_LOW)));
    h1 = inline.always(enter(h1, v128.load(above, H_LOW + 16)));
    h2 = inline.always(enter(h2, v128.load(above, H_LOW + 32)));
    h3 = inline.always(enter(h3, v128.load(above, H_LOW + 48)));

    let row: usize = 0;
    do {
      const first = v128.load(row, QUERY_PLANES);
      const second = v128.load(row, QUERY_PLANES + 64);
      const v0 = v128.load(record + row, V_HIGH);
      const v1 = inline.always(vAfter(twoPlanes, symbols, first, second, row, 0, v0, h0));
      const v2 = inline.always(vAfter(twoPlanes, symbols, first, second, row, 1, v1, h1));
      const v3 = inline.always(vAfter(twoPlanes, symbols, first, second, row, 2, v2, h2));
      const v4 = inline.always(vAfter(twoPlanes, symbols, first, second, row, 3, v3, h3));
      h0 = v128.xor(v128.xor(h0, v0), v1);
      h1 = v128.xor(v128.xor(h1, v1), v2);
      h2 = v128.xor(v128.xor(h2, v2), v3);
      h3 = v128.xor(v128.xor(h3, v3), v4);
      v128.store(record + row, v4, RECORD + V_HIGH);
      row += 16;
    } while (row < 64);

    record += RECORD;
    v128.store(record, h0, H_LOW);
    v128.store(record, h1, H_LOW + 16);
    v128.store(record, h2, H_LOW + 32);
    v128.store(record, h3, H_LOW + 48);
  }
}

export function indelSteps(record: usize, above: usize, aboveStride: i32, window: usize, planes: i32): void {
  if (planes === 2) inline.always(steps(true, record, above, aboveStride, window, 2));
  else inline.always(steps(false, record, above, aboveStride, window, planes));
}
