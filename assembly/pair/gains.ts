// What pairing two symbols gains, for the cells of an anti-diagonal. The query's symbols run forwards and the target's
// backwards, so each side of a vector is one load. There are three ways, from the fastest:
//
// - COMPARE: one gain for equal symbols and another for the rest.
// - SWIZZLE: a table of at most 16 × 16 gains of a byte each, looked up sixteen entries at a time.
// - GATHER: any other, fetched one by one.
//
// The hottest loops compare or swizzle as they go. The others have `fillGains` write their gains out first.
import { shift } from './pair';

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
/** Swizzles that repeat each of the first bytes once, twice and four times. */
const SPREADS = memory.data<i32>([
  0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c, 0x01010000, 0x03030202, 0x05050404, 0x07070606, 0, 0x01010101,
  0x02020202, 0x03030303,
]);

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
    for (let q = 0; q < size; q++) store<u8>(BYTE_TABLE + start + q, load<i32>(table + 4 * (p * size + q)));
  }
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
  const gains = table;
  const width = size;
  const step = 1 << shift;
  const mask = shift ? -1 : 255;
  for (let out = filled, end = out + count * laneBytes; out < end; out += laneBytes, rows += step, columns += step) {
    store<i32>(out, load<i32>(gains + 4 * ((load<u32>(rows) & mask) * width + (load<u32>(columns) & mask))));
  }
}

function compareEight(rows: usize, columns: usize): v128 {
  const low = i32x4.eq(v128.load(rows), v128.load(columns));
  return i16x8.narrow_i32x4_s(low, i32x4.eq(v128.load(rows, 16), v128.load(columns, 16)));
}

/** Where sixteen symbols of four bytes each are equal. */
function compareWide(rows: usize, columns: usize): v128 {
  return i8x16.narrow_i16x8_s(compareEight(rows, columns), compareEight(rows + 32, columns + 32));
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
  const base = i32x4.splat(compares ? mismatchGain * repeat : 0);
  const flip = i32x4.splat((compares ? matchGain ^ mismatchGain : 255) * repeat);
  const firstSpread = v128.load(SPREADS + 16 * (laneBytes >> 1));
  const nextSpread = i8x16.splat((16 / laneBytes) as i8);
  const end = BYTE_TABLE + size * max(size, 4);
  const sixteen = i8x16.splat(16);
  let out = filled;
  let at = 0;
  do {
    const p = v128.load(rows + at);
    const q = v128.load(columns + at);
    let bytes = shift ? compareWide(rows + 4 * at, columns + 4 * at) : i8x16.eq(p, q);
    if (!compares) {
      bytes = inline.always(lookUp(i8x16.add(i8x16.swizzle(v128.load(ROW_STARTS), p), q), BYTE_TABLE, end, sixteen));
    }
    // Each byte is spread over a lane, and as many vectors come of it as the lanes have bytes.
    let spread = firstSpread;
    const last = out + 16 * laneBytes;
    do {
      const gains = i8x16.swizzle(bytes, spread);
      v128.store(out, v128.xor(base, v128.and(gains, flip)));
      spread = i8x16.add(spread, nextSpread);
      out += 16;
    } while (out < last);
    at += 16;
  } while (at < count);
}
