// The unit-cost tables of one pattern against 128 stretches of a text, one in each bit of a vector, with the cell of
// pair/bits/cell.ts. Four columns are in flight at a time. For sixteen columns, each of the pattern's symbols has one
// mask a column, set where the text differs from it.
//
// The last row's cost less (limit + 1) is kept as a two's complement counter, one vector for each of its bits, so its
// sign says where the cost is within the limit. Every value is the cost of a real path, so none is too low.
import { grows, highAfter, lowAfter } from '../pair/bits/cell';

/** Each row has its v as two vectors, then the address of its symbol's masks. */
const ROW = 48;
/** The h under the last row, for the columns in flight. */
const LAST_ROW = memory.data(128, 16);
const COUNTER_BYTES = 32 * 16;
/** It is followed by a copy, as it was before the columns in flight. */
export const COUNTER = memory.data(2 * COUNTER_BYTES, 16);

let rows: usize = 0;
let rowsEnd: usize = 0;
/** The counter's last vector. */
export let sign: usize = 0;

/** `pattern` has a byte for each row, which says which 256 bytes of `masks` are its symbol's. */
export function startColumns(pattern: usize, m: i32, rowsAt: usize, masks: usize, limit: i32): void {
  rows = rowsAt;
  rowsEnd = rowsAt + m * ROW;
  // A cost is at most m, and one more for each column with skipped rows.
  sign = COUNTER + 16 * (32 - clz(2 * m + 32));
  for (let row = rows; row < rowsEnd; row += ROW) {
    v128.store(row, i8x16.splat(-1));
    v128.store(row, i8x16.splat(0), 16);
    store<usize>(row, masks + 256 * load<u8>(pattern++), 32);
  }
  let start = m - limit - 1;
  for (let bit = COUNTER; bit <= sign; bit += 16, start >>= 1) v128.store(bit, i32x4.splat(-(start & 1)));
}

/** Adds a difference to the counters, and returns their signs. */
export function count(high: v128, low: v128): v128 {
  let carry = v128.xor(high, low);
  let bits = carry;
  const last = sign;
  let at = COUNTER;
  do {
    const old = v128.load(at);
    bits = v128.xor(old, carry);
    v128.store(at, bits);
    carry = v128.and(carry, v128.xor(old, low));
    at += 16;
  } while (at <= last);
  return bits;
}

function fourColumns(offset: usize, skipped: i32): void {
  let hHigh0 = i8x16.splat(-1);
  let hHigh1 = hHigh0;
  let hHigh2 = hHigh0;
  let hHigh3 = hHigh0;
  let hLow0 = i32x4.splat(-i32(skipped <= 0));
  let hLow1 = hLow0;
  let hLow2 = hLow0;
  let hLow3 = hLow0;
  const end = rowsEnd;
  let row = rows + ROW * max<i32>(skipped, 0);
  do {
    const unequal = load<usize>(row, 32) + offset;
    const vHigh0 = v128.load(row);
    const vLow0 = v128.load(row, 16);

    let d = grows(v128.load(unequal), vHigh0, hHigh0);
    const vHigh1 = highAfter(d, hLow0);
    const vLow1 = lowAfter(d, hHigh0, hLow0);
    hHigh0 = highAfter(d, vLow0);
    hLow0 = lowAfter(d, vHigh0, vLow0);

    d = grows(v128.load(unequal, 16), vHigh1, hHigh1);
    const vHigh2 = highAfter(d, hLow1);
    const vLow2 = lowAfter(d, hHigh1, hLow1);
    hHigh1 = highAfter(d, vLow1);
    hLow1 = lowAfter(d, vHigh1, vLow1);

    d = grows(v128.load(unequal, 32), vHigh2, hHigh2);
    const vHigh3 = highAfter(d, hLow2);
    const vLow3 = lowAfter(d, hHigh2, hLow2);
    hHigh2 = highAfter(d, vLow2);
    hLow2 = lowAfter(d, vHigh2, vLow2);

    d = grows(v128.load(unequal, 48), vHigh3, hHigh3);
    v128.store(row, highAfter(d, hLow3));
    v128.store(row, lowAfter(d, hHigh3, hLow3), 16);
    hHigh3 = highAfter(d, vLow3);
    hLow3 = lowAfter(d, vHigh3, vLow3);
    row += ROW;
  } while (row < end);
  v128.store(LAST_ROW, hHigh0, 0);
  v128.store(LAST_ROW, hLow0, 16);
  v128.store(LAST_ROW, hHigh1, 32);
  v128.store(LAST_ROW, hLow1, 48);
  v128.store(LAST_ROW, hHigh2, 64);
  v128.store(LAST_ROW, hLow2, 80);
  v128.store(LAST_ROW, hHigh3, 96);
  v128.store(LAST_ROW, hLow3, 112);
}

/** Counts all four columns if no stretch is within the limit in any of them, which is the rule. Otherwise false. */
function countAll(): bool {
  let carry0 = v128.xor(v128.load(LAST_ROW, 0), v128.load(LAST_ROW, 16));
  let carry1 = v128.xor(v128.load(LAST_ROW, 32), v128.load(LAST_ROW, 48));
  let carry2 = v128.xor(v128.load(LAST_ROW, 64), v128.load(LAST_ROW, 80));
  let carry3 = v128.xor(v128.load(LAST_ROW, 96), v128.load(LAST_ROW, 112));
  const last = sign;
  for (let at = COUNTER; ; at += 16) {
    const old = v128.load(at);
    const bits0 = v128.xor(old, carry0);
    const bits1 = v128.xor(bits0, carry1);
    const bits2 = v128.xor(bits1, carry2);
    const bits3 = v128.xor(bits2, carry3);
    v128.store(at, old, COUNTER_BYTES);
    v128.store(at, bits3);
    if (at === last) {
      if (!v128.any_true(v128.or(v128.or(bits0, bits1), v128.or(bits2, bits3)))) return true;
      break;
    }
    carry0 = v128.and(carry0, v128.xor(old, v128.load(LAST_ROW, 16)));
    carry1 = v128.and(carry1, v128.xor(bits0, v128.load(LAST_ROW, 48)));
    carry2 = v128.and(carry2, v128.xor(bits1, v128.load(LAST_ROW, 80)));
    carry3 = v128.and(carry3, v128.xor(bits2, v128.load(LAST_ROW, 112)));
  }
  for (let at = COUNTER; at <= last; at += 16) v128.store(at, v128.load(at, COUNTER_BYTES));
  return false;
}

/**
 * Does four of the masks' columns, from the `done`th. Unless it returns true, `reachesLimit` must count each of them.
 * The first `skipped` rows, which must never become fewer nor be all, are left out: paths come only along the last of them, by
 * deletions.
 */
export function passesFour(done: i32, skipped: i32): bool {
  fourColumns(16 * done, skipped);
  return countAll();
}

/** Counts the `done`th of the masks' columns, and says whether any stretch is then within the limit. */
export function reachesLimit(done: i32): bool {
  const h = LAST_ROW + 32 * (done & 3);
  return v128.any_true(count(v128.load(h), v128.load(h, 16)));
}
