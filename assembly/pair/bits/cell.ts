// One unit-cost cell in each of a vector's 128 bits.
//
// Neighbouring cells differ by -1, 0 or +1, so a difference is two bits: `high` if it is at least 0, and `low` if it is
// at most 0. Its value is high - low. A cell takes v, the vertical difference on its left, and h, the horizontal one
// above it. With d its own cost less its diagonal neighbour's, which is 0 or 1:
//
//     d = min(unequal, v + 1, h + 1)        v' = d - h        h' = d - v
//
// That is eight bitwise operations, and no carry: the 128 cells must only be independent of each other. In this
// encoding none of them is an AND NOT, which V8 compiles to two instructions.

/** Where d is 1. */
export function grows(unequal: v128, vHigh: v128, hHigh: v128): v128 {
  return v128.and(v128.and(unequal, vHigh), hHigh);
}

/** Where d minus a difference is at least 0. */
export function highAfter(d: v128, low: v128): v128 {
  return v128.or(d, low);
}

/** Where it is at most 0. */
export function lowAfter(d: v128, high: v128, low: v128): v128 {
  return v128.xor(v128.and(d, low), high);
}
