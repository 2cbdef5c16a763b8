// Exact search for a short piece of a pattern. Five of its bytes are compared at sixteen places at once, which in DNA
// leaves one place in a thousand to check in full.
import { commonPrefix } from '../core/common';

/** The first address from `text` to `last` where the `length` bytes of `seed` stand, at least five; or 0. */
export function findSeed(text: usize, last: usize, seed: usize, length: i32): usize {
  const byte0 = v128.load8_splat(seed, 0);
  const byte1 = v128.load8_splat(seed, 1);
  const byte2 = v128.load8_splat(seed, 2);
  const byte3 = v128.load8_splat(seed, 3);
  const byte4 = v128.load8_splat(seed, 4);
  for (; text <= last; text += 16) {
    const two = v128.and(i8x16.eq(v128.load(text, 0), byte0), i8x16.eq(v128.load(text, 1), byte1));
    const more = v128.and(i8x16.eq(v128.load(text, 2), byte2), i8x16.eq(v128.load(text, 3), byte3));
    const five = v128.and(v128.and(two, more), i8x16.eq(v128.load(text, 4), byte4));
    if (!v128.any_true(five)) continue;
    for (let places = i8x16.bitmask(five); places; places &= places - 1) {
      const at = text + ctz(places);
      if (at <= last && inline.always(commonPrefix(at, seed, length)) === length) return at;
    }
  }
  return 0;
}
