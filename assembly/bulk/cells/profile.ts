// The profile of two columns: for each distinct symbol of the rows, its scores against every lane's two symbols.
//
// The lanes' codes lie transposed, a column after the other, as a plane of low bytes and a plane of high bytes. Sixteen
// of them are scored at once, a byte of the score at a time, and the bytes are then interleaved to the lanes' width.
import { codesOf, ENTRY, lengthOf } from '../tile';
import { leastIn } from './model';

/** A symbol's profile is a vector for each column. */
const PROFILE = 32;
const UNIFORM = memory.data(8 * 16, 16);

/** The 32-bit scores of each symbol of the rows against each of the columns; or, if `symbols` is 0, of a match and a mismatch. */
let pairs: usize = 0;
let symbols = 0;
/** `pairs` as planes of bytes, in lines of `lineBytes`, and how many planes are more than a sign. */
let planes: usize = 0;
let lineBytes = 0;
let planeCount = 0;
let planesAreFor = 0;
let low: usize = 0;
let high: usize = 0;
/** For each symbol, the address of its profile if the rows have it, else 0. */
let slots: usize = 0;
/** The distinct symbols of the rows, in the order of their profiles. */
let listed: usize = 0;
let listedEnd: usize = 0;
let profiles: usize = 0;

/** `slotsAt` is all zeros. */
export function setCellPairs(
  pairsAt: usize,
  size: i32,
  planesAt: usize,
  lowAt: usize,
  highAt: usize,
  slotsAt: usize,
  listedAt: usize,
  profilesAt: usize,
): void {
  pairs = pairsAt;
  symbols = size;
  planes = planesAt;
  lineBytes = (size + 15) & -16;
  planesAreFor = 0;
  low = lowAt;
  high = highAt;
  slots = slotsAt;
  listed = listedAt;
  listedEnd = listedAt;
  profiles = profilesAt;
}

function splitPairs<Lane>(): void {
  planesAreFor = sizeof<Lane>();
  planeCount = 1;
  const count = symbols ? symbols * symbols : 2;
  for (let at = 0; at < count; at++) {
    const score = max(load<i32>(pairs + 4 * at), leastIn<Lane>());
    if (score !== (score as i8)) planeCount = sizeof<Lane>();
    for (let plane = 0; plane < (sizeof<Lane>() as i32); plane++) {
      const byte = (score >> (8 * plane)) as i8;
      if (symbols) store<i8>(planes + (4 * (at / symbols) + plane) * lineBytes + (at % symbols), byte);
      else v128.store(UNIFORM + 32 * plane + 16 * at, i8x16.splat(byte));
    }
  }
}

/** Makes `count` entries the lanes. What lies past a string's end is never read into a result. */
export function transpose<Lane>(entries: usize, count: i32): void {
  if (planesAreFor !== sizeof<Lane>()) splitPairs<Lane>();
  const stride = 16 / sizeof<Lane>();
  const apart = high - low;
  for (let lane = 0; lane < count; lane++, entries += ENTRY) {
    let to = low + lane;
    for (let code = codesOf(entries), end = code + 2 * lengthOf(entries); code < end; code += 2, to += stride) {
      store<u8>(to, load<u8>(code));
      store<u8>(to + apart, load<u8>(code, 1));
    }
  }
}

export function forgetSymbols(): void {
  for (; listedEnd > listed; listedEnd -= 4) store<usize>(slots + 4 * load<i32>(listedEnd - 4), 0);
}

/** The address of a symbol's profile, which from now on is filled. */
export function profileOf(symbol: i32): usize {
  const slot = slots + 4 * symbol;
  if (!load<usize>(slot)) {
    store<usize>(slot, profiles + (listedEnd - listed) * (PROFILE / 4));
    store<i32>(listedEnd, symbol);
    listedEnd += 4;
  }
  return load<usize>(slot);
}

/** One byte of a symbol's scores against sixteen codes. */
function planeOf(symbol: i32, plane: i32, lows: v128, highs: v128): v128 {
  if (!symbols) {
    const equal = v128.and(
      i8x16.eq(lows, i8x16.splat(symbol as i8)),
      i8x16.eq(highs, i8x16.splat((symbol >> 8) as i8)),
    );
    return v128.bitselect(v128.load(UNIFORM + 32 * plane), v128.load(UNIFORM + 32 * plane, 16), equal);
  }
  let line = planes + (4 * symbol + plane) * lineBytes;
  let found = i8x16.swizzle(v128.load(line), lows);
  for (let rest = lineBytes - 16; rest > 0; rest -= 16) {
    line += 16;
    lows = i8x16.sub(lows, i8x16.splat(16));
    found = v128.or(found, i8x16.swizzle(v128.load(line), lows));
  }
  return found;
}

function firstPairs(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function lastPairs(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

function fillFrom<Lane>(at: usize, to: usize): void {
  const lows = v128.load(low + at);
  const highs = v128.load(high + at);
  const isWide = planeCount > 1;
  for (let symbolAt = listed, end = listedEnd; symbolAt < end; symbolAt += 4, to += PROFILE) {
    const symbol = load<i32>(symbolAt);
    const first = inline.always(planeOf(symbol, 0, lows, highs));
    if (sizeof<Lane>() === 1) {
      v128.store(to, first);
      continue;
    }
    const sign = i8x16.lt_s(first, i8x16.splat(0));
    const second = isWide ? inline.always(planeOf(symbol, 1, lows, highs)) : sign;
    const halves = inline.always(firstPairs(first, second));
    if (sizeof<Lane>() === 2) {
      v128.store(to, halves);
      v128.store(to, inline.always(lastPairs(first, second)), 16);
      continue;
    }
    const upper = isWide
      ? firstPairs(planeOf(symbol, 2, lows, highs), planeOf(symbol, 3, lows, highs))
      : firstPairs(sign, sign);
    v128.store(to, i16x8.shuffle(halves, upper, 0, 8, 1, 9, 2, 10, 3, 11));
    v128.store(to, i16x8.shuffle(halves, upper, 4, 12, 5, 13, 6, 14, 7, 15), 16);
  }
}

/** Fills the profiles of the two columns after the first `done`. */
export function fillProfiles<Lane>(done: i32): void {
  const at = done * (16 / sizeof<Lane>());
  inline.always(fillFrom<Lane>(at, profiles));
  if (sizeof<Lane>() === 1) inline.always(fillFrom<Lane>(at + 16, profiles + 16));
}
