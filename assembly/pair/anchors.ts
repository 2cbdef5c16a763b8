// Long exact matches between the two sequences, found by hashing sixteen bytes at a time. They only steer the first
// pass that bounds the cost, so a wrong or a missing anchor costs time and never exactness.
import { commonPrefix, commonSuffix } from '../core/common';
import { m, n, query, shift, symbolAt, target } from './pair';

/** An anchor runs on over a stretch of mismatches up to this long, if it stays on its diagonal. */
const BRIDGE = 32;
const GOLDEN_RATIO = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

function slot(seed: usize, table: usize, bits: i32): usize {
  const mixed = (load<u64>(seed) + rotl(load<u64>(seed, 8), 4)) * GOLDEN_RATIO;
  return table + (usize(mixed >> (64 - bits)) << 2);
}

function sameSeed(a: usize, b: usize): bool {
  return !v128.any_true(v128.xor(v128.load(a), v128.load(b)));
}

/**
 * Writes (row, column, length, mismatches) for at most `capacity` anchors in the target's order, and returns their number.
 * `table` has 2^bits zeroed entries, and every `stride`th query position goes into it.
 */
export function findAnchors(table: usize, bits: i32, stride: i32, out: usize, capacity: i32): i32 {
  const seed = 16 >> shift;
  for (let i = 0; i + seed <= m; i += stride) store<i32>(slot(query + (i << shift), table, bits), i);

  let count = 0;
  let diagonal = 0;
  let matchedTo = 0;
  for (let j = 0; j + seed <= n; j++) {
    const here = target + (j << shift);
    // The diagonal of the last anchor comes first: in a repeat, the table may name another copy.
    let i = j - diagonal;
    if (u32(i) >= u32(m) || !sameSeed(query + (i << shift), here)) {
      i = load<i32>(slot(here, table, bits));
      if (!sameSeed(query + (i << shift), here)) continue;
    }
    const there = query + (i << shift);
    const before = commonSuffix(there, here, min(i, j - matchedTo) << shift) >> shift;
    const after = commonPrefix(there, here, min(m - i, n - j) << shift) >> shift;
    if (count === 0 || j - i !== diagonal || j - before > matchedTo + BRIDGE) {
      if (count === capacity) break;
      v128.store(out + 16 * count++, i32x4(i - before, j - before, 0, 0));
      diagonal = j - i;
      matchedTo = j;
    }
    const anchor = out + 16 * (count - 1);
    let mismatches = load<i32>(anchor, 12);
    for (let k = matchedTo; k < j - before; k++)
      mismatches += i32(symbolAt(query, k - diagonal) !== symbolAt(target, k));
    j += after;
    matchedTo = j;
    store<i32>(anchor, j - load<i32>(anchor, 4), 8);
    store<i32>(anchor, mismatches, 12);
  }
  return count;
}

/**
 * Crosses the stretch from cell (`row`, `column`) with one gap, placed where the pairs before and after it have the
 * fewest mismatches. Returns that number, and writes how many pairs come before the gap to `split`.
 */
export function splitStretch(row: i32, column: i32, down: i32, across: i32, split: usize): i32 {
  const pairs = min(down, across);
  let after = 0;
  let change = 0;
  let leastChange = 0;
  store<i32>(split, 0);
  for (let k = 0; k < pairs; k++) {
    const late = i32(symbolAt(query, row + down - pairs + k) !== symbolAt(target, column + across - pairs + k));
    after += late;
    change += i32(symbolAt(query, row + k) !== symbolAt(target, column + k)) - late;
    if (change >= leastChange) continue;
    leastChange = change;
    store<i32>(split, k + 1);
  }
  return after + leastChange;
}
