// The sieve for substitutions only: count the mismatches of 128 diagonals at once, with a vector for each bit of the
// counts. They start at 2^bits - (limit + 1), so a diagonal is dead once its count overflows. Eight rows at a time go
// through a tree of full adders (Harley and Seal), until all 128 are dead.
import { markOf, placeOf } from './tile';

/** The counts' first values, and then their bits from the fourth up. */
const START = memory.data(32 * 16, 16);
const UPPER = memory.data(32 * 16, 16);

function sumOf(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

function carryOf(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(a, b), v128.and(v128.xor(a, b), c));
}

function markBits(at: i32, first: i32, bits: u64): void {
  for (; bits; bits &= bits - 1) store<u8>(markOf(placeOf(at, first + i32(ctz(bits)))), 1);
}

/**
 * Sieves the diagonals of the planes' bytes from `from` to `to`. `rows` has the address of each row's bits for the
 * first diagonal, up to `rowsEnd`; their number is a multiple of eight.
 */
export function sieveByMismatches(from: i32, to: i32, rows: usize, rowsEnd: usize, limit: i32): void {
  const upperBytes = 16 * max(0, 29 - clz(limit));
  for (let bit = 0; bit < 31; bit++) v128.store(START + 16 * bit, i32x4.splat(((limit >> bit) & 1) - 1));
  for (let at = from; at < to; at += 16) {
    let ones = v128.load(START);
    let twos = v128.load(START, 16);
    let fours = v128.load(START, 32);
    for (let bit = 0; bit < upperBytes; bit += 16) v128.store(UPPER + bit, v128.load(START + bit, 48));
    let alive = i8x16.splat(-1);
    let row = rows;
    do {
      let a = v128.load(load<usize>(row, 0) + at);
      let b = v128.load(load<usize>(row, 4) + at);
      let two = carryOf(a, b, ones);
      ones = sumOf(a, b, ones);
      a = v128.load(load<usize>(row, 8) + at);
      b = v128.load(load<usize>(row, 12) + at);
      let nextTwo = carryOf(a, b, ones);
      ones = sumOf(a, b, ones);
      const four = carryOf(two, nextTwo, twos);
      twos = sumOf(two, nextTwo, twos);

      a = v128.load(load<usize>(row, 16) + at);
      b = v128.load(load<usize>(row, 20) + at);
      two = carryOf(a, b, ones);
      ones = sumOf(a, b, ones);
      a = v128.load(load<usize>(row, 24) + at);
      b = v128.load(load<usize>(row, 28) + at);
      nextTwo = carryOf(a, b, ones);
      ones = sumOf(a, b, ones);
      const nextFour = carryOf(two, nextTwo, twos);
      twos = sumOf(two, nextTwo, twos);

      let carry = carryOf(four, nextFour, fours);
      fours = sumOf(four, nextFour, fours);
      for (let bit = 0; bit < upperBytes; bit += 16) {
        const old = v128.load(UPPER + bit);
        v128.store(UPPER + bit, v128.xor(old, carry));
        carry = v128.and(old, carry);
      }
      alive = v128.andnot(alive, carry);
      row += 32;
    } while (row < rowsEnd && v128.any_true(alive));
    if (!v128.any_true(alive)) continue;
    markBits(at, 0, i64x2.extract_lane(alive, 0));
    markBits(at, 64, i64x2.extract_lane(alive, 1));
  }
}
