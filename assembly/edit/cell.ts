// One unit-cost cell in each of a vector's 128 bits.
//
// Neighbouring cells differ by -1, 0 or +1, so a difference is two bits: `up` for +1 and `down` for -1. A cell takes
// v, the vertical difference on its left, and h, the horizontal one above it. With d its own cost less its diagonal
// neighbour's, which is 0 or 1:
//
//     d = min(unequal, v + 1, h + 1)        v' = d - h        h' = d - v
//
// That is eight bitwise operations, and no carry: the 128 cells must only be independent of each other.

/** Where d is 1. */
export function grows(unequal: v128, vDown: v128, hDown: v128): v128 {
  return v128.andnot(v128.andnot(unequal, vDown), hDown);
}

/** Where d minus the difference (up, down) is +1. */
export function rises(d: v128, up: v128, down: v128): v128 {
  return v128.or(down, v128.andnot(d, up));
}

/** Where it is -1. */
export function falls(d: v128, up: v128): v128 {
  return v128.andnot(up, d);
}
