// A close short pair from end to end in one call: furthest-reaching diagonals, then the walk back. The recurrence is
// that of ../pair/wavefront.ts. Here a front has a handful of cells, so it is scalar, and the time is one pass over the
// letters, sixteen at a time.
//
// Every front is kept, one after the other. A cell is three 16-bit columns: the furthest that a path of its cost gets
// on its diagonal in any state, in an insertion and in a deletion. The letters are ASCII and each side ends with a byte
// that matches nothing. Costs never fall along a diagonal, so a column past the table's edge can stand for the edge.
import { commonSuffix } from '../core/common';

const MISSING = -0x4000;
const CELL = 8;
const INSERTED = 2;
const DELETED = 4;
/** What `measureShort` gives in place of a cost. */
const OVER_LIMIT = -1;
const TOO_FAR = -2;
/** From this many cells on, the pace so far is a fair guess at the cost. */
const PACE_CELLS = 64;

// The operations of src/base/runs.ts.
const MATCH = 0;
const MISMATCH = 1;
const INSERTION = 2;
const DELETION = 3;

let query: usize = 0;
let target: usize = 0;
/** For each cost, the address of its front's diagonal 0, and how far the front spreads to each side. */
let fronts: usize = 0;
let cells: usize = 0;

export function setShort(queryAt: usize, targetAt: usize, frontsAt: usize, cellsAt: usize): void {
  query = queryAt;
  target = targetAt;
  fronts = frontsAt;
  cells = cellsAt;
}

export function lowerCase(text: usize, length: i32): void {
  for (let at = text; at < text + length; at += 16) {
    const letters = v128.load(at);
    const upper = i8x16.lt_u(i8x16.sub(letters, i8x16.splat(65)), i8x16.splat(26));
    v128.store(at, v128.or(letters, v128.and(upper, i8x16.splat(32))));
  }
}

function originOf(cost: i32): usize {
  return load<u32>(fronts + 8 * max(cost, 0));
}

/** How far the front of `cost` spreads to each side; negative if there is no such front. */
function spreadOf(cost: i32): i32 {
  return cost < 0 ? -1 : load<i32>(fronts + 8 * cost, 4);
}

function columnAt(origin: usize, spread: i32, diagonal: i32): i32 {
  return select(i32(load<i16>(origin + CELL * diagonal)), MISSING, abs(diagonal) <= spread);
}

/** The first column from `column` on where the letters of `diagonal` differ. */
function slide(diagonal: i32, column: i32): i32 {
  const rows = query - diagonal;
  let unequal: i32;
  do {
    unequal = i8x16.bitmask(i8x16.eq(v128.load(rows + column), v128.load(target + column))) ^ 0xffff;
    column += 16;
  } while (!unequal);
  return column - 16 + ctz(unequal);
}

/** The least cost, OVER_LIMIT, or TOO_FAR if it is over `stop` or seems to be. The prices are symmetric. */
export function measureShort(m: i32, n: i32, mismatch: i32, open: i32, gap: i32, limit: i32, stop: i32): i32 {
  const last = n - m;
  if (last && open + abs(last) * gap > min(limit, stop)) return open + abs(last) * gap > limit ? OVER_LIMIT : TOO_FAR;
  store<u8>(query + m, 0xfe);
  store<u8>(target + n, 0xff);
  let furthest = slide(0, 0);
  store<u64>(fronts, cells);
  store<u64>(cells, u64(furthest) | (u64(u16(MISSING)) * 0x100010000));
  if (furthest === n && !last) return 0;

  let free = cells + CELL;
  for (let cost = 1, spread = 0; cost <= limit; cost++) {
    if (cost > stop) return TOO_FAR;
    if (cost >= open + (spread + 1) * gap) spread++;
    const origin = free + CELL * spread;
    free = origin + CELL * (spread + 1);
    store<u32>(fronts + 8 * cost, origin);
    store<i32>(fronts + 8 * cost, spread, 4);
    const paired = originOf(cost - mismatch);
    const pairedSpread = spreadOf(cost - mismatch);
    const opened = originOf(cost - open - gap);
    const openedSpread = spreadOf(cost - open - gap);
    const extended = originOf(cost - gap);
    const extendedSpread = spreadOf(cost - gap);
    let k = -spread;
    do {
      let inserted = columnAt(opened, openedSpread, k + 1);
      let deleted = columnAt(opened, openedSpread, k - 1) + 1;
      if (open) {
        inserted = max(inserted, columnAt(extended + INSERTED, extendedSpread, k + 1));
        deleted = max(deleted, columnAt(extended + DELETED, extendedSpread, k - 1) + 1);
        store<i16>(origin + CELL * k, inserted, INSERTED);
        store<i16>(origin + CELL * k, deleted, DELETED);
      }
      let column = min(max(columnAt(paired, pairedSpread, k) + 1, max(inserted, deleted)), min(n, m + k));
      if (column >= 0) column = inline.always(slide(k, column));
      store<i16>(origin + CELL * k, column);
      furthest = max(furthest, column);
    } while (++k <= spread);
    if (columnAt(origin, spread, last) === n) return cost;
    if (free > cells + CELL * PACE_CELLS && limit > stop && 2 * cost * n > 3 * stop * furthest) return TOO_FAR;
  }
  return OVER_LIMIT;
}

function reaches(cost: i32, row: i32, column: i32): bool {
  return columnAt(originOf(cost), spreadOf(cost), column - row) >= column;
}

/** The longest gap that a best path of `cost` can end with at this cell, going up or going left. */
function longestGap(row: i32, column: i32, cost: i32, open: i32, gap: i32, up: i32): i32 {
  let longest = 0;
  for (let length = 1; up ? row : column; length++) {
    row -= up;
    column -= 1 - up;
    cost -= gap;
    if (reaches(cost - open, row, column)) longest = length;
    // A longer gap would pass through this cell, already open.
    if (!reaches(cost, row, column)) break;
  }
  return longest;
}

/** Writes the path of the pair last measured, as runs that stop before `end`. Returns the address of the first. */
export function traceShort(row: i32, column: i32, mismatch: i32, open: i32, gap: i32, cost: i32, end: usize): usize {
  let run = end;
  while (row || column) {
    let operation = MATCH;
    let length = cost ? commonSuffix(query + row, target + column, min(row, column)) : row;
    if (!length) {
      if (row && column && reaches(cost - mismatch, row - 1, column - 1)) {
        operation = MISMATCH;
        length = 1;
        cost -= mismatch;
      } else {
        length = longestGap(row, column, cost, open, gap, 1);
        operation = length ? INSERTION : DELETION;
        if (!length) length = longestGap(row, column, cost, open, gap, 0);
        cost -= open + length * gap;
      }
    }
    if (operation !== DELETION) row -= length;
    if (operation !== INSERTION) column -= length;
    if (run === end || (load<i32>(run) & 3) !== operation) {
      run -= 4;
      store<i32>(run, operation);
    }
    store<i32>(run, load<i32>(run) + 4 * length);
  }
  return run;
}
