// A tile is the 32-bit costs of some queries against some targets. Each side is a list of entries, shortest first:
//
//     address of the string's 16-bit codes, its length, its offset in the tile
//
// A pair's cost lies at the sum of its two offsets, so a kernel need not know which side is the query.

export const ENTRY = 12;
/** No kernel took the pair. As the least number, it survives taking the better of two strands. */
export const UNDONE = i32.MIN_VALUE;
/** The score did not fit its lane. */
export const SATURATED = UNDONE + 1;
/** The cost is over the limit. */
export const BEYOND = i32.MAX_VALUE;

// The free ends, as in src/base/problem.ts. Rows take the query's bits, and columns the target's.
export const ROW_START = 1;
export const ROW_END = 2;
export const COLUMN_START = 4;
export const COLUMN_END = 8;
export const LOCAL = 16;
export const EXTEND = 32;

export function codesOf(entry: usize): usize {
  return load<usize>(entry);
}

export function lengthOf(entry: usize): i32 {
  return load<i32>(entry, 4);
}

export function offsetOf(entry: usize): usize {
  return load<usize>(entry, 8);
}

/**
 * Lists the strings that lie end to end at `codes`, leaving out those of length -1, and returns how many it listed.
 * `counts` has `longest` + 2 zeros.
 */
export function sortEntries(
  codes: usize,
  lengths: usize,
  count: i32,
  longest: i32,
  stride: i32,
  counts: usize,
  entries: usize,
): i32 {
  for (let at = 0; at < count; at++) {
    const slot = counts + 4 * (load<i32>(lengths + 4 * at) + 1);
    store<i32>(slot, load<i32>(slot) + 1);
  }
  let listed = 0;
  for (let length = 0; length <= longest; length++) {
    const many = load<i32>(counts + 4 * length, 4);
    store<usize>(counts + 4 * length, entries + ENTRY * listed, 4);
    listed += many;
  }
  for (let at = 0; at < count; at++) {
    const length = load<i32>(lengths + 4 * at);
    if (length < 0) continue;
    const entry = load<usize>(counts + 4 * length, 4);
    store<usize>(counts + 4 * length, entry + ENTRY, 4);
    store<usize>(entry, codes);
    store<i32>(entry, length, 4);
    store<i32>(entry, at * stride, 8);
    codes += 2 * length;
  }
  return listed;
}

/** In a square tile of a symmetric model, gives each undone pair the cost of its mirror image. */
export function mirrorTile(tile: usize, size: i32): void {
  for (let row = 1; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const below = tile + 4 * (row * size + column);
      const above = tile + 4 * (column * size + row);
      const cost = max(load<i32>(below), load<i32>(above));
      store<i32>(below, cost);
      store<i32>(above, cost);
    }
  }
}

/**
 * Writes the lesser cost of two tiles as doubles: Infinity past `limit`, and NaN where one has none. Returns whether
 * it wrote a NaN. The tiles are padded to whole vectors.
 */
export function finishTile(forward: usize, reverse: usize, count: i32, limit: i32, doubles: usize): bool {
  const greatest = i32x4.splat(limit);
  const unknown = i32x4.splat(SATURATED);
  let holes = i32x4.splat(0);
  for (let at = 0; at < 4 * count; at += 16, doubles += 32) {
    const costs = i32x4.min_s(v128.load(forward + at), v128.load(reverse + at));
    const over = i32x4.gt_s(costs, greatest);
    const missing = i32x4.le_s(costs, unknown);
    holes = v128.or(holes, missing);
    const high = i32x4.shuffle(costs, costs, 2, 3, 2, 3);
    v128.store(
      doubles,
      inline.always(asDoubles(costs, i64x2.extend_low_i32x4_s(over), i64x2.extend_low_i32x4_s(missing))),
    );
    v128.store(
      doubles,
      inline.always(asDoubles(high, i64x2.extend_high_i32x4_s(over), i64x2.extend_high_i32x4_s(missing))),
      16,
    );
  }
  return v128.any_true(holes);
}

/** A double with every bit set is a NaN. */
function asDoubles(costs: v128, over: v128, missing: v128): v128 {
  return v128.or(v128.bitselect(f64x2.splat(Infinity), f64x2.convert_low_i32x4_s(costs), over), missing);
}
