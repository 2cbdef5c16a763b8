// What pairing two symbols gains, for the cells of an anti-diagonal. The query's symbols run forwards and the target's
// backwards, so each side of a vector is one load. There are three ways, from the fastest:
//
// - COMPARE: one gain for equal bytes and another for the rest.
// - SWIZZLE: a table of at most 16 × 16 gains of a byte each, looked up sixteen entries at a time.
// - GATHER: any other, fetched one by one.
//
// The hottest loops compare or swizzle as they go. The others have `fillGains` write their gains out first.
import { shift } from '../sequence/pair';

export const COMPARE = 0;
export const SWIZZLE = 1;

export let method = COMPARE;
export let matchGain = 0;
export let mismatchGain = 0;
/** `size` × `size` gains of 32 bits, or 0 for no table. */
let table: usize = 0;
export let size = 0;
export let filled: usize = 0;
/** For SWIZZLE: the table in bytes, with rows of at least four, and where each of its rows starts. */
export const BYTE_TABLE = memory.data(256, 16);
const ROW_STARTS = memory.data(16, 16);

export function setGains(how: i32, match: i32, mismatch: i32, tableAt: usize, symbols: i32, buffer: usize): void {
  method = how;
  matchGain = match;
  mismatchGain = mismatch;
  table = tableAt;
  size = symbols;
  filled = buffer;
  for (let p = 0; how === SWIZZLE && p < size; p++) {
    const start = p * max(size, 4);
    store<u8>(ROW_STARTS + p, start);
    for (let q = 0; q < size; q++) store<u8>(BYTE_TABLE + start + q, gainOf(p, q));
  }
}

function gainOf(p: u32, q: u32): i32 {
  if (table) return load<i32>(table + 4 * (p * size + q));
  return p === q ? matchGain : mismatchGain;
}

/** Looks each byte of `index` up in the bytes from `from` to `to`. An index past the last whole vector gives 0. */
export function lookUp(index: v128, from: usize, to: usize, sixteen: v128): v128 {
  let found = i8x16.splat(0);
  do {
    found = v128.or(found, i8x16.swizzle(v128.load(from), index));
    index = i8x16.sub(index, sixteen);
    from += 16;
  } while (from < to);
  return found;
}

/** Each store clears the lanes after its own. */
function gather(rows: usize, columns: usize, count: i32, laneBytes: i32): void {
  const step = 1 << shift;
  const mask = shift ? -1 : 255;
  for (let out = filled, end = out + count * laneBytes; out < end; out += laneBytes, rows += step, columns += step) {
    store<i32>(out, inline.always(gainOf(load<u32>(rows) & mask, load<u32>(columns) & mask)));
  }
}

/** Writes `count` gains to `filled`, `laneBytes` apart. */
export function fillGains(rows: usize, columns: usize, count: i32, laneBytes: i32): void {
  if (method > SWIZZLE) {
    gather(rows, columns, count, laneBytes);
    return;
  }
  const compares = method === COMPARE;
  // Multiplying by this repeats a gain in every lane of 32 bits.
  const repeat = laneBytes === 4 ? 1 : laneBytes === 2 ? 0x10001 : 0x1010101;
  const match = i32x4.splat(matchGain * repeat);
  const mismatch = i32x4.splat(mismatchGain * repeat);
  const end = BYTE_TABLE + size * max(size, 4);
  const sixteen = i8x16.splat(16);
  const perVector = 16 / laneBytes;
  let at = 0;
  let out = filled;
  do {
    const p = v128.load(rows + at);
    const q = v128.load(columns + at);
    let gains = i8x16.eq(p, q);
    if (!compares) {
      gains = inline.always(lookUp(i8x16.add(i8x16.swizzle(v128.load(ROW_STARTS), p), q), BYTE_TABLE, end, sixteen));
    }
    if (laneBytes > 1) gains = compares ? i16x8.extend_low_i8x16_s(gains) : i16x8.extend_low_i8x16_u(gains);
    if (laneBytes > 2) gains = i32x4.extend_low_i16x8_s(gains);
    v128.store(out, compares ? v128.bitselect(match, mismatch, gains) : gains);
    at += perVector;
    out += 16;
  } while (at < count);
}
