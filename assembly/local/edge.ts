// The row between two strips. For each column it has H, and then for each piece of the gap price the F of the cell
// below, all in 32 bits. A strip reads its top edge and writes its bottom edge in the same place.
import { acrossPrice, downPrice, openPrice, pieces } from './scores';

let edge: usize = 0;
export let edgeStride = 0;

export function setEdge(at: usize): void {
  edge = at;
  edgeStride = 4 + 4 * pieces;
}

export function edgeAt(column: i32): usize {
  return edge + column * edgeStride;
}

/**
 * Fills the columns `first` to `last` with a gap from `origin`, where H is `value`. That is a real path, so it can
 * only underestimate.
 */
export function extendEdge(origin: i32, value: i32, first: i32, last: i32): void {
  for (let column = first; column <= last; column++) {
    let h: i64 = column === origin ? value : 0;
    for (let piece = 0; piece < pieces; piece++) {
      h = max(h, i64(value) - openPrice(piece) - acrossPrice(piece) * (column - origin));
    }
    if (h === 0) {
      memory.fill(edgeAt(column), 0, (last + 1 - column) * edgeStride);
      return;
    }
    store<i32>(edgeAt(column), i32(h));
    for (let piece = 0; piece < pieces; piece++) {
      store<i32>(edgeAt(column) + 4 * piece, i32(max<i64>(0, h - openPrice(piece) - downPrice(piece))), 4);
    }
  }
}
