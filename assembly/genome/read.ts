// The read on both strands, and which of its letters match the text's.
import { foldLetters, HAS_T, HAS_U, text } from './letters';

// The options of a call, as bits.
export const BOTH_STRANDS = 1;
export const GAPS = 2;
export const CIRCULAR = 4;
/** Codes match where their bases meet. */
export const IUPAC = 8;
/** A text's code matches where all its bases are among the read's. */
const IUPAC_QUERY = 16;

let forward: usize = 0;
let reverse: usize = 0;
/** The strand in hand. */
export let read: usize = 0;
export let strand = 0;
export let m = 0;
export let options = 0;

export function setGenomeRead(forwardAt: usize, reverseAt: usize): void {
  forward = forwardAt;
  reverse = reverseAt;
}

export function takeStrand(which: i32): void {
  strand = which;
  read = select(reverse, forward, which);
}

/** Looks letters up in a table for 0x60 to 0x6f and one for 0x70 to 0x7f. Others give 0. */
function lookUp(letters: v128, low: v128, high: v128): v128 {
  const fromLow = i8x16.swizzle(low, i8x16.sub(letters, i8x16.splat(0x60)));
  return v128.or(fromLow, i8x16.swizzle(high, i8x16.sub(letters, i8x16.splat(0x70))));
}

/** A 1, C 2, G 4, T and U 8. */
function basesOf(letters: v128): v128 {
  const low = i8x16(0, 1, 14, 2, 13, 0, 0, 4, 11, 0, 0, 12, 0, 3, 15, 0);
  return inline.always(lookUp(letters, low, i8x16(0, 0, 5, 6, 8, 8, 7, 9, 0, 10, 0, 0, 0, 0, 0, 0)));
}

/** Folds the read that was just written and makes its other strand. Returns what `foldLetters` saw. */
export function prepareRead(length: i32, callOptions: i32): i32 {
  m = length;
  options = callOptions;
  v128.store(forward + m, i8x16.splat(0x61));
  const kinds = foldLetters(forward, forward + m);
  const ofA: i8 = (kinds & (HAS_T | HAS_U)) === HAS_U ? 0x75 : 0x74;
  const low = i8x16.replace_lane(i8x16(0, 0, 0x76, 0x67, 0x68, 0, 0, 0x63, 0x64, 0, 0, 0x6d, 0, 0x6b, 0, 0), 1, ofA);
  const high = i8x16(0, 0, 0x79, 0, 0x61, 0x61, 0x62, 0, 0, 0x72, 0, 0, 0, 0, 0, 0);
  for (let at = 0; at < m && options & BOTH_STRANDS; at += 16) {
    const last = v128.load(forward + m - at - 16);
    const letters = i8x16.shuffle(last, last, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
    const paired = inline.always(lookUp(letters, low, high));
    v128.store(reverse + at, v128.or(paired, v128.and(letters, i8x16.eq(paired, i8x16.splat(0)))));
  }
  return kinds;
}

/** A bit for each of the sixteen pairs from a cell on that do not match. */
function mismatches(row: i32, diagonal: i32): i32 {
  const p = v128.load(read + row);
  const q = v128.load(text + diagonal + row);
  let matching = i8x16.eq(p, q);
  if (options & (IUPAC | IUPAC_QUERY)) {
    const bases = inline.always(basesOf(q));
    const shared = v128.and(inline.always(basesOf(p)), bases);
    const meet = i8x16.ne(shared, i8x16.splat(0));
    matching = v128.or(matching, options & IUPAC ? meet : v128.and(meet, i8x16.eq(shared, bases)));
  }
  return i8x16.bitmask(matching) ^ 0xffff;
}

/** The first row from `row` on, up to `last`, whose pair does not match. A diagonal is its column less its row. */
export function slide(row: i32, diagonal: i32, last: i32): i32 {
  do {
    const unequal = inline.always(mismatches(row, diagonal));
    if (unequal) return min(row + ctz(unequal), last);
    row += 16;
  } while (row < last);
  return last;
}

/** The row after the last pair before `row` that does not match, down to `first`. */
export function slideBack(row: i32, diagonal: i32, first: i32): i32 {
  for (; row > first; row -= 16) {
    const unequal = mismatches(row - 16, diagonal);
    if (unequal) return max(row + 16 - clz(unequal), first);
  }
  return first;
}

/** How many pairs of a whole diagonal do not match, or some number over `limit`. */
export function countMismatches(diagonal: i32, limit: i32): i32 {
  let count = 0;
  for (let row = 0; row < m && count <= limit; row += 16) {
    count += popcnt(inline.always(mismatches(row, diagonal)) & ((1 << min(m - row, 16)) - 1));
  }
  return count;
}
