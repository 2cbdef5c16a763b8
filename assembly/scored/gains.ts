// What pairing two symbols gains, for a vector of cells along an anti-diagonal. The query's symbols run forwards and
// the target's backwards, so each is one load. There are three ways, from the fastest:
//
// - COMPARE: one gain for equal bytes and another for the rest.
// - SWIZZLE: a table of at most 16 × 16 gains of a byte each, looked up sixteen entries at a time.
// - GATHER: any other. The gains of a whole anti-diagonal are fetched one by one before its cells are done.
import { symbolAt } from '../sequence/pair';

export const COMPARE = 0;
export const SWIZZLE = 1;
export const GATHER = 2;

export let method = COMPARE;
export let matchGain = 0;
export let mismatchGain = 0;
/** `size` × `size` gains of 32 bits, or 0 for no table. */
let table: usize = 0;
let size = 0;
/** The kernels take any lower gain as this one. */
export let floor = 0;
export let gathered: usize = 0;
/** For SWIZZLE: the table in bytes, less `floor`, and where each of its rows starts. */
const BYTE_TABLE = memory.data(256, 16);
export const ROW_STARTS = memory.data(16, 16);
export let byteTableEnd: usize = 0;

export function setGains(
  how: i32,
  match: i32,
  mismatch: i32,
  tableAt: usize,
  symbols: i32,
  least: i32,
  buffer: usize,
): void {
  method = how;
  matchGain = match;
  mismatchGain = mismatch;
  table = tableAt;
  size = symbols;
  floor = least;
  gathered = buffer;
  if (how !== SWIZZLE) return;
  byteTableEnd = BYTE_TABLE + size * size;
  for (let at = 0; at < size * size; at++) store<u8>(BYTE_TABLE + at, max(load<i32>(table + 4 * at) - floor, 0));
  for (let row = 0; row < size; row++) store<u8>(ROW_STARTS + row, row * size);
}

export function gainOf(p: u32, q: u32): i32 {
  if (table) return load<i32>(table + 4 * (p * size + q));
  return p === q ? matchGain : mismatchGain;
}

/** Writes the gains, less `floor`, `laneBytes` apart. Each store clears the lanes after it. */
export function gather(rows: usize, columns: usize, count: i32, laneBytes: i32): void {
  const least = floor;
  for (let at = 0, out = gathered; at < count; at++, out += laneBytes) {
    store<i32>(out, max(inline.always(gainOf(symbolAt(rows, at), symbolAt(columns, at))) - least, 0));
  }
}

/** The low bytes of `bytes`, one a lane. */
function widen<Lane>(bytes: v128, signed: bool): v128 {
  if (sizeof<Lane>() === 1) return bytes;
  const words = signed ? i16x8.extend_low_i8x16_s(bytes) : i16x8.extend_low_i8x16_u(bytes);
  return sizeof<Lane>() === 2 ? words : i32x4.extend_low_i16x8_s(words);
}

/** Looks each byte of `index` up in the bytes from `from` to `to`, a multiple of 16. An index past them gives 0. */
export function lookUp(index: v128, from: usize, to: usize, sixteen: v128): v128 {
  let found = i8x16.swizzle(v128.load(from), index);
  for (let part = from + 16; part < to; part += 16) {
    index = i8x16.sub(index, sixteen);
    found = v128.or(found, i8x16.swizzle(v128.load(part), index));
  }
  return found;
}

/** `flip` is the XOR of the two gains. */
export function compareGains<Lane>(rows: usize, columns: usize, mismatch: v128, flip: v128): v128 {
  const equal = inline.always(widen<Lane>(i8x16.eq(v128.load(rows), v128.load(columns)), true));
  return v128.xor(mismatch, v128.and(equal, flip));
}

export function swizzleGains<Lane>(rows: usize, columns: usize, rowStarts: v128, end: usize, sixteen: v128): v128 {
  const index = i8x16.add(i8x16.swizzle(rowStarts, v128.load(rows)), v128.load(columns));
  return inline.always(widen<Lane>(inline.always(lookUp(index, BYTE_TABLE, end, sixteen)), false));
}
