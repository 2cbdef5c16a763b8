// Unit costs, with one string in each lane and another streaming past as the columns (Myers; Hyyrö).
//
// A column is two masks: `up` marks rows one greater than the row above, and `down` rows one less. With `equal` for the
// rows that match the column's symbol, and `flat` the complement of the rows one greater than their left neighbour:
//
//     same = (((equal & up) + up) ^ up) | equal | down       flat = (same | up) & ~down       fall = up & same
//     up = fall << 1 | (flat << 1 & ~same)                   down = same & ~(flat << 1)
//
// The zeros that the shifts bring in are a row 0 that rises, as in a global alignment. Padding rows pass its steps on
// unchanged if they start level; below a level row 0, they do if they start rising. The vectors' state stays in memory,
// since one step is a long chain and only many of them at once keep the processor busy.
import { No, Yes } from '../flags';
import { COLUMN_START, ROW_END, ROW_START } from '../tile';
import { LINE, linesOf, realRowsOf, usedBytes } from './group';

const UP = 0;
const DOWN = LINE;
const SAME = 2 * LINE;
const EQUAL = 3 * LINE;
/** The last row, less its first cell: in this column, and at its least. */
const LAST = 4 * LINE;
export const LAST_LEAST = 5 * LINE;
/** The last column, less its first cell: at the end of the strips so far, and at its least. */
export const EDGE = 6 * LINE;
export const EDGE_LEAST = 7 * LINE;
const STATE = memory.data(8 * LINE, 64);

/** Row 0's `flat`, which V8 would otherwise build anew in each step. */
export const TOP = memory.data(16, 16);

/** Counts fit 32 bits, and 64-bit lanes have no minimum. */
function lesser<Lane>(a: v128, b: v128): v128 {
  if (sizeof<Lane>() === 1) return i8x16.min_s(a, b);
  return sizeof<Lane>() === 2 ? i16x8.min_s(a, b) : i32x4.min_s(a, b);
}

/** -1 in the lanes whose top bit is set. Of a 64-bit lane, the upper half holds counts. */
function signs<Lane>(bits: v128): v128 {
  if (sizeof<Lane>() === 1) return i8x16.lt_s(bits, i8x16.splat(0));
  return sizeof<Lane>() === 2 ? i16x8.shr_s(bits, 15) : i32x4.shr_s(bits, 31);
}

function plus<Lane>(a: v128, b: v128): v128 {
  return sizeof<Lane>() === 8 ? i32x4.add(a, b) : v128.add<Lane>(a, b);
}

function minus<Lane>(a: v128, b: v128): v128 {
  return sizeof<Lane>() === 8 ? i32x4.sub(a, b) : v128.sub<Lane>(a, b);
}

/** A lane's count in one line of the state. */
export function countAt<Lane>(line: i32, lane: i32): i32 {
  if (sizeof<Lane>() === 8) return load<i32>(STATE + line + 8 * lane, 4);
  return load<Lane>(STATE + line + sizeof<Lane>() * lane) as i32;
}

function step<Lane, Chained, Tracked, Swaps>(at: usize, equal: v128, carry: usize, top: v128): void {
  const chained = isSigned<Chained>();
  const tracked = isSigned<Tracked>();
  const swaps = isSigned<Swaps>();
  const up = v128.load(at, STATE + UP);
  const down = v128.load(at, STATE + DOWN);
  const flatAbove = chained ? v128.load(carry) : top;
  const fallAbove = chained ? v128.load(carry, 16) : top;
  const start = chained ? v128.or(equal, fallAbove) : equal;
  let same = v128.or(v128.xor(v128.add<Lane>(v128.and(start, up), up), up), v128.or(start, down));
  if (swaps) {
    const swappable = v128.andnot(equal, v128.load(at, STATE + SAME));
    let below = v128.add<Lane>(swappable, swappable);
    if (chained) {
      below = v128.or(below, v128.load(carry, 32));
      v128.store(carry, i64x2.shr_u(swappable, 63), 32);
    }
    same = v128.or(same, v128.and(below, v128.load(at, STATE + EQUAL)));
    v128.store(at, same, STATE + SAME);
    v128.store(at, equal, STATE + EQUAL);
  }
  const flat = v128.andnot(v128.or(same, up), down);
  const fall = v128.and(up, same);
  let flatBelow = v128.add<Lane>(flat, flat);
  let fallBelow = v128.add<Lane>(fall, fall);
  if (chained || tracked) flatBelow = v128.or(flatBelow, flatAbove);
  if (chained) {
    fallBelow = v128.or(fallBelow, fallAbove);
    v128.store(carry, i64x2.shr_u(flat, 63));
    v128.store(carry, i64x2.shr_u(fall, 63), 16);
  }
  v128.store(at, v128.or(fallBelow, v128.andnot(flatBelow, same)), STATE + UP);
  v128.store(at, v128.andnot(same, flatBelow), STATE + DOWN);
  if (tracked) {
    const change = inline.always(minus<Lane>(signs<Lane>(fall), signs<Lane>(v128.not(flat))));
    const last = inline.always(plus<Lane>(v128.load(at, STATE + LAST), change));
    v128.store(at, last, STATE + LAST);
    v128.store(at, inline.always(lesser<Lane>(v128.load(at, STATE + LAST_LEAST), last)), STATE + LAST_LEAST);
  }
}

/** Between strips, each vector of a column leaves its top bits: of `flat`, of `fall`, and where a swap may end. */
export function carryBytes(swaps: bool): i32 {
  return usedBytes * (swaps ? 3 : 2);
}

function sweepAs<Lane, Chained, Tracked, Swaps>(lines: usize, code: usize, end: usize, carry: usize): void {
  const used = usedBytes as usize;
  const top = v128.load(TOP);
  for (; code < end; code += 2) {
    const line = lines + LINE * (load<u16>(code) as i32);
    let at: usize = 0;
    do {
      inline.always(step<Lane, Chained, Tracked, Swaps>(at, v128.load(line + at), carry, top));
      carry += isSigned<Swaps>() ? 48 : 32;
      at += 16;
    } while (at < used);
  }
}

/**
 * Runs a strip over the codes from `from` to `to`. One of several is `Chained`, and reads and replaces the carries.
 * A lone one has a rising row 0, unless it is `tracked`.
 */
export function sweep<Lane, Chained>(
  strip: i32,
  from: usize,
  to: usize,
  carry: usize,
  tracked: bool,
  swaps: bool,
): void {
  const lines = linesOf(strip);
  if (tracked && swaps) sweepAs<Lane, Chained, Yes, Yes>(lines, from, to, carry);
  else if (tracked) sweepAs<Lane, Chained, Yes, No>(lines, from, to, carry);
  else if (swaps) sweepAs<Lane, Chained, No, Yes>(lines, from, to, carry);
  else sweepAs<Lane, Chained, No, No>(lines, from, to, carry);
}

/** Sets a strip's first column. The first strip also starts the counts. */
export function startStrip(strip: i32, free: i32): void {
  const rows = realRowsOf(strip);
  const zero = i8x16.splat(0);
  const inRows = i32x4.splat(free & ROW_START ? 0 : -1);
  const inPadding = i32x4.splat(free & COLUMN_START ? -1 : 0);
  for (let at: usize = 0; at < (usedBytes as usize); at += 16) {
    v128.store(at, v128.bitselect(inRows, inPadding, v128.load(rows + at)), STATE + UP);
    v128.store(at, zero, STATE + DOWN);
    v128.store(at, zero, STATE + EQUAL);
    if (strip) continue;
    v128.store(at, zero, STATE + EDGE);
    if (!free) continue;
    v128.store(at, zero, STATE + EDGE_LEAST);
    v128.store(at, zero, STATE + LAST);
    v128.store(at, zero, STATE + LAST_LEAST);
  }
}

function sumOfBytes<Lane>(bytes: v128): v128 {
  if (sizeof<Lane>() === 1) return bytes;
  const pairs = i16x8.extadd_pairwise_i8x16_s(bytes);
  if (sizeof<Lane>() === 2) return pairs;
  const fours = i32x4.extadd_pairwise_i16x8_s(pairs);
  return sizeof<Lane>() === 4 ? fours : i32x4.add(fours, i64x2.shl(fours, 32));
}

/** Adds the strip's last column to EDGE. If the rows' end is free, it goes row by row and keeps EDGE_LEAST. */
export function finishStrip<Lane>(strip: i32, free: i32): void {
  const rows = realRowsOf(strip);
  for (let at: usize = 0; at < (usedBytes as usize); at += 16) {
    let up = v128.and(v128.load(at, STATE + UP), v128.load(rows + at));
    let down = v128.load(at, STATE + DOWN);
    const steps = inline.always(sumOfBytes<Lane>(i8x16.sub(i8x16.popcnt(up), i8x16.popcnt(down))));
    let edge = inline.always(plus<Lane>(v128.load(at, STATE + EDGE), steps));
    v128.store(at, edge, STATE + EDGE);
    if (!(free & ROW_END)) continue;
    let least = v128.load(at, STATE + EDGE_LEAST);
    for (let row = 8 * sizeof<Lane>(); row > 0; row--) {
      least = inline.always(lesser<Lane>(least, edge));
      edge = inline.always(plus<Lane>(edge, minus<Lane>(signs<Lane>(up), signs<Lane>(down))));
      up = v128.add<Lane>(up, up);
      down = v128.add<Lane>(down, down);
    }
    v128.store(at, least, STATE + EDGE_LEAST);
  }
}
