// Walks a unit-cost or LCS path back through the tile that the bit band ran last.
//
// Equal symbols are always best paired, so runs of them need no table, and may lead far out of the tile. Elsewhere
// the 4 × 4 block around the cell is filled again from the differences that entered it.
import { horizontal, INDEL, kind, lastGroup, vertical } from '../band/bits';
import { TILE_STEPS } from '../band/blocks';
import { columnOf, DELETION, INSERTION, lastOperation, MATCH, MISMATCH, rowOf, stepBack } from '../band/trail';
import { commonSuffix } from '../sequence/common';
import { query, shift, symbolAt, target } from '../sequence/pair';

/** The block's costs with its top and left edges, in rows of eight bytes, relative to its top left corner. */
const BLOCK = memory.data(40, 8);
const DOWN = 8;

/** Fills the block as far as its cell (`rows`, `columns`), which is the table's cell (`i`, `j`). */
function fillBlock(step: i32, lane: i32, top: i32, rows: i32, columns: i32, i: i32, j: i32): void {
  const mismatch = kind === INDEL ? 3 : 1;
  for (let c = 0, cost = 0; c < columns; c++) {
    cost += lane > 0 ? horizontal(step, lane - 1, c) : top;
    store<i8>(BLOCK + c, cost, 1);
  }
  for (let r = 0, edge = 0; r < rows; r++) {
    const above = BLOCK + DOWN * r;
    const symbol = i - rows + r < 0 ? -1 : symbolAt(query, i - rows + r);
    edge += vertical(step, lane, r);
    let cost = edge;
    store<i8>(above, cost, DOWN);
    for (let c = 0; c < columns; c++) {
      const paired = load<i8>(above + c) + (symbol === symbolAt(target, j - columns + c) ? 0 : mismatch);
      cost = min<i32>(paired, min<i32>(load<i8>(above + c, 1), cost) + 1);
      store<i8>(above + c, cost, DOWN + 1);
    }
  }
}

/** `pad` rows stand above the query, and `top` is the h above the tile's first lane. */
export function walkBits(trail: usize, firstStep: i32, pad: i32, top: i32): void {
  let filledLane = -1;
  let filledStep = -1;
  while (rowOf(trail) > 0 && columnOf(trail) > 0) {
    const i = rowOf(trail);
    const j = columnOf(trail);
    const last = lastOperation(trail);
    const equal = symbolAt(query, i - 1) === symbolAt(target, j - 1);
    let operation = MATCH;
    if (!equal || last >= INSERTION) {
      const lane = (i - 1 + pad) >> 2;
      const step = lane + ((j - 1) >> 2) - firstStep;
      if (u32(step) >= u32(TILE_STEPS)) return;
      const rows = ((i - 1 + pad) & 3) + 1;
      const columns = ((j - 1) & 3) + 1;
      if (lane !== filledLane || step !== filledStep) fillBlock(step, lane - lastGroup, top, rows, columns, i, j);
      filledLane = lane;
      filledStep = step;

      const cell = BLOCK + DOWN * rows + columns;
      const before = load<i8>(cell) - 1;
      const fromAbove = load<i8>(cell - DOWN) === before;
      if (last === INSERTION && fromAbove) operation = INSERTION;
      else if (last === DELETION && load<i8>(cell - 1) === before) operation = DELETION;
      else if (equal) operation = MATCH;
      else if (kind !== INDEL && load<i8>(cell - DOWN - 1) === before) operation = MISMATCH;
      else operation = fromAbove ? INSERTION : DELETION;
    }
    const matches = operation === MATCH;
    const length = matches ? commonSuffix(query + (i << shift), target + (j << shift), min(i, j) << shift) >> shift : 1;
    stepBack(trail, operation, length);
  }
}
