// A tile of text as one bit a letter for each of a pattern's symbols, set where the letter cannot match it.
//
// The tile is cut into eight stretches, and bit t of a plane's byte i stands for letter i of stretch t. A load one byte
// on is then a shift by one letter, at 128 places. Only a letter's low five bits are looked at, so a plane may let a
// letter match that does not, and never the reverse.

function bitsOf(letters: v128, low: v128, high: v128): v128 {
  const index = v128.and(letters, i8x16.splat(31));
  return v128.or(i8x16.swizzle(low, index), i8x16.swizzle(high, v128.xor(index, i8x16.splat(16))));
}

/** The bits that differ between the upper half of each group of 2 × `shift` bits in `a`, and its lower half in `b`. */
function crossing(a: v128, b: v128, shift: i32, mask: v128): v128 {
  return v128.and(v128.xor(i16x8.shr_u(a, shift), b), mask);
}

/** A byte for each letter of two stretches that are four apart, with the later one's bits in its upper half. */
function twoStretches(at: usize, apart: i32, low: v128, high: v128): v128 {
  const later = inline.always(bitsOf(v128.load(at + apart), low, high));
  return v128.or(inline.always(bitsOf(v128.load(at), low, high)), i16x8.shl(later, 4));
}

/** Writes `length` bytes of four planes that are `stride` apart. `table` has their four bits for each of 32 letters. */
export function buildLetterPlanes(
  text: usize,
  stretch: i32,
  table: usize,
  planes: usize,
  stride: i32,
  length: i32,
): void {
  const low = v128.load(table);
  const high = v128.load(table, 16);
  const pairs = i8x16.splat(0x33);
  const singles = i8x16.splat(0x55);
  const end = text + length;
  // V8 lifts constants only out of a loop that tests at its end.
  do {
    let a = inline.always(twoStretches(text, 4 * stretch, low, high));
    let b = inline.always(twoStretches(text + stretch, 4 * stretch, low, high));
    let c = inline.always(twoStretches(text + 2 * stretch, 4 * stretch, low, high));
    let d = inline.always(twoStretches(text + 3 * stretch, 4 * stretch, low, high));
    // Each half byte of the four vectors is a row of 4 × 4 bits, which two rounds of exchanges transpose.
    const ac = inline.always(crossing(a, c, 2, pairs));
    const bd = inline.always(crossing(b, d, 2, pairs));
    a = v128.xor(a, i16x8.shl(ac, 2));
    b = v128.xor(b, i16x8.shl(bd, 2));
    c = v128.xor(c, ac);
    d = v128.xor(d, bd);
    const ab = inline.always(crossing(a, b, 1, singles));
    const cd = inline.always(crossing(c, d, 1, singles));
    v128.store(planes, v128.xor(a, i8x16.add(ab, ab)));
    v128.store(planes + stride, v128.xor(b, ab));
    v128.store(planes + 2 * stride, v128.xor(c, i8x16.add(cd, cd)));
    v128.store(planes + 3 * stride, v128.xor(d, cd));
    text += 16;
    planes += 16;
  } while (text < end);
}

/** It reads on to a whole number of vectors. */
export function isAsciiText(text: usize, length: i32): bool {
  let seen = i8x16.splat(0);
  for (const end = text + length; text < end; text += 16) seen = v128.or(seen, v128.load(text));
  return i8x16.bitmask(seen) === 0;
}
