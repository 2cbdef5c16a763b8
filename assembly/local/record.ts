// Every H of one strip, for the walk back. Each column has a header: the address of its lanes, their width, the score
// that their zero stands for, and then its entry in the strip's top edge.
import { edgeAt } from './edge';
import { laneAt } from './lanes';
import { columnBytes, laneBytes, placeOf, top } from './stripes';

const HEADER = 32;

/** 0 where the strip is not recorded. */
export let headers: usize = 0;
let first = 0;
let count = 0;
let next: usize = 0;

/** Takes a header and a column of the widest lanes in use for each of `columns`. */
export function beginRecord(at: usize, firstColumn: i32, columns: i32): void {
  headers = at;
  first = firstColumn;
  count = 0;
  next = at + HEADER * columns;
}

/** Adds a column, before its edge is overwritten, and returns where its lanes go. */
export function addColumn(base: i32): usize {
  const header = headers + HEADER * count;
  const lanes = next;
  store<usize>(header, lanes);
  store<i32>(header, laneBytes, 4);
  store<i32>(header, base, 8);
  v128.store(header, v128.load(edgeAt(first + count++)), 16);
  next += columnBytes;
  return lanes;
}

/** H in the strip or its top edge, and 0 in a column that was left out. */
export function scoreAt(row: i32, column: i32): i32 {
  if (u32(column - first) >= u32(count)) return 0;
  const header = headers + HEADER * (column - first);
  if (row === top) return load<i32>(header, 16);
  const bytes = load<i32>(header, 4);
  return load<i32>(header, 8) + laneAt(load<usize>(header) + placeOf(row - top - 1, bytes), bytes);
}

/** F in the strip's first row. */
export function enteringGap(column: i32, piece: i32): i32 {
  return load<i32>(headers + HEADER * (column - first) + 4 * piece, 20);
}
