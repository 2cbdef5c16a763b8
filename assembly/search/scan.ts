// A short pattern anywhere in a long text, at unit costs. The text is cut into 128 overlapping stretches, and each bit
// of a vector fills the table of one stretch, with the cell of edit/cell.ts. Two columns are in flight at a time.
//
// The last row's cost less (limit + 1) is kept as a two's complement counter, one vector for each of its bits, so its
// sign says where the cost is within the limit. A stretch's first columns can only overestimate, and the stretch
// before it covers them.
import { grows, highAfter, lowAfter } from '../pair/bits/cell';
import { buildMasks } from './masks';

/** Each row has its v as two vectors, then the offset of its symbol's masks. */
const ROW = 48;
/** The h under the last row, for the two columns in flight. */
const LAST_ROW = memory.data(64, 16);
const COUNTER = memory.data(32 * 16, 16);

let rows: usize = 0;
let rowsEnd: usize = 0;
let symbols: usize = 0;
let symbolCount = 0;
let setBytes = 0;
let masks: usize = 0;
let text: usize = 0;
let stretch = 0;
let sign: usize = 0;
let limit = 0;
/** Found ends, as pairs of cost and column. When only the best is wanted, there is one. */
let found: usize = 0;
let foundCount = 0;
let bestOnly = false;
let overlap = 0;

/** `symbolsAt` has a byte for each distinct symbol, or a set of `bytesPerSet`; `pattern` indexes into it. */
export function setPattern(
  pattern: usize,
  m: i32,
  rowsAt: usize,
  symbolsAt: usize,
  count: i32,
  bytesPerSet: i32,
  masksAt: usize,
): void {
  rows = rowsAt;
  rowsEnd = rowsAt + m * ROW;
  symbols = symbolsAt;
  symbolCount = count;
  setBytes = bytesPerSet;
  masks = masksAt;
  sign = COUNTER + 16 * (32 - clz(m + 1));
  for (let i = 0; i < m; i++) store<usize>(rows + i * ROW, masks + 256 * load<u8>(pattern + i), 32);
}

export function startScan(textAt: usize, stride: i32, warmUp: i32, maxCost: i32, onlyBest: bool, out: usize): void {
  text = textAt;
  stretch = stride;
  overlap = warmUp;
  limit = maxCost;
  bestOnly = onlyBest;
  found = out;
  foundCount = 0;
  for (let row = rows; row < rowsEnd; row += ROW) {
    v128.store(row, i8x16.splat(-1));
    v128.store(row, i8x16.splat(0), 16);
  }
  let start = i32(rowsEnd - rows) / ROW - limit - 1;
  for (let bit = COUNTER; bit <= sign; bit += 16, start >>= 1) v128.store(bit, i32x4.splat(-(start & 1)));
}

/** Adds a difference to the counters, and returns their signs. */
function count(high: v128, low: v128): v128 {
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

/** Where the counter is below -1, so that the cost is below the limit. */
function belowLimit(): v128 {
  let minusOne = v128.load(COUNTER);
  for (let at = COUNTER + 16; at < sign; at += 16) minusOne = v128.and(minusOne, v128.load(at));
  return v128.andnot(v128.load(sign), minusOne);
}

function costOf(lane: i32): i32 {
  let counter = -1;
  for (let at = sign - 16; at >= COUNTER; at -= 16)
    counter = 2 * counter + ((load<u8>(at + (lane >> 3)) >> (lane & 7)) & 1);
  return counter + limit + 1;
}

function collect(column: i32): void {
  while (bestOnly && v128.any_true(belowLimit())) {
    count(i8x16.splat(-1), i8x16.splat(0));
    limit--;
    foundCount = 0;
  }
  for (let half = 0; half < 2; half++) {
    for (let lanes = load<u64>(sign + 8 * half); lanes; lanes &= lanes - 1) {
      const lane = 64 * half + i32(ctz(lanes));
      const end = lane * stretch + column;
      if (bestOnly) {
        if (foundCount === 0 || end < load<i32>(found, 4)) store<i64>(found, (i64(end) << 32) | limit);
        foundCount = 1;
        return;
      }
      if (lane > 0 && column <= overlap) return;
      store<i64>(found + 8 * foundCount++, (i64(end) << 32) | costOf(lane));
    }
  }
}

function twoColumns(offset: usize): void {
  let hHigh0 = i8x16.splat(-1);
  let hHigh1 = hHigh0;
  let hLow0 = hHigh0;
  let hLow1 = hHigh0;
  const end = rowsEnd;
  let row = rows;
  do {
    const unequal = load<usize>(row, 32) + offset;
    const vHigh0 = v128.load(row);
    const vLow0 = v128.load(row, 16);

    const d0 = grows(v128.load(unequal), vHigh0, hHigh0);
    const vHigh1 = highAfter(d0, hLow0);
    const vLow1 = lowAfter(d0, hHigh0, hLow0);
    const d1 = grows(v128.load(unequal, 16), vHigh1, hHigh1);
    v128.store(row, highAfter(d1, hLow1));
    v128.store(row, lowAfter(d1, hHigh1, hLow1), 16);

    hHigh0 = highAfter(d0, vLow0);
    hLow0 = lowAfter(d0, vHigh0, vLow0);
    hHigh1 = highAfter(d1, vLow1);
    hLow1 = lowAfter(d1, vHigh1, vLow1);
    row += ROW;
  } while (row < end);
  v128.store(LAST_ROW, hHigh0, 0);
  v128.store(LAST_ROW, hLow0, 16);
  v128.store(LAST_ROW, hHigh1, 32);
  v128.store(LAST_ROW, hLow1, 48);
}

/** Does the sixteen columns after `column` in every stretch, and returns how many ends are found so far. */
export function scanColumns(column: i32): i32 {
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    const code = load<u8>(symbols + symbol);
    buildMasks(text + column, stretch, code, symbols + symbol * setBytes, setBytes, masks + 256 * symbol);
  }
  for (let done = 0; done < 16; done++) {
    if ((done & 1) === 0) twoColumns(16 * done);
    const h = LAST_ROW + 32 * (done & 1);
    if (v128.any_true(inline.always(count(v128.load(h), v128.load(h, 16))))) collect(column + done + 1);
  }
  return foundCount;
}
