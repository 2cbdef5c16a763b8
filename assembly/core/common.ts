// Runs of equal bytes, sixteen at a time. Both functions may read up to 15 bytes past their range.

/** How many of the `limit` bytes from `a` and `b` onwards agree before the first that does not. */
export function commonPrefix(a: usize, b: usize, limit: i32): i32 {
  for (let at = 0; at < limit; at += 16) {
    const unequal = i8x16.bitmask(i8x16.eq(v128.load(a + at), v128.load(b + at))) ^ 0xffff;
    if (unequal) return min(at + ctz(unequal), limit);
  }
  return limit;
}

/** The same, backwards from the ends `a` and `b`. */
export function commonSuffix(a: usize, b: usize, limit: i32): i32 {
  for (let at = 0; at < limit; at += 16) {
    const unequal = i8x16.bitmask(i8x16.eq(v128.load(a - at - 16), v128.load(b - at - 16))) ^ 0xffff;
    if (unequal) return min(at + clz(unequal) - 16, limit);
  }
  return limit;
}
