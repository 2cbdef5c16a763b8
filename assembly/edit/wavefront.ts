// One score of the furthest-reaching diagonals method (Ukkonen, Myers; with affine gaps, Marco-Sola's wavefronts).
// For cost s and diagonal k = column - row, a front holds the furthest column that a path of that cost reaches:
//
//     I[s][k] = max(M[s - open - gap][k + 1], I[s - gap][k + 1])
//     D[s][k] = max(M[s - open - gap][k - 1], D[s - gap][k - 1]) + 1
//     M[s][k] = max(M[s - mismatch][k] + 1, I[s][k], D[s][k]), then on along equal symbols
//
// Columns are 32-bit byte offsets, and a missing one is very negative. Fronts are padded with missing entries, so the
// loop has no edges. I and D are updated in place: the caller slides their origins by one diagonal a gap symbol.
// Paths may run past the ends into any bytes at all: costs never fall along a diagonal, so that gains nothing.
import { commonPrefix } from '../sequence/common';
import { m, n, query, shift, target } from '../sequence/pair';

const MISSING = -0x7fff0000;

function slide(front: usize, lo: i32, hi: i32, stride: i32): void {
  const columns = target;
  const wholeSymbols = -1 << shift;
  const rowStep = stride << shift;
  let rows = query - (lo << shift);
  for (let at = front + 4 * lo, last = front + 4 * hi; at <= last; at += 4 * stride, rows -= rowStep) {
    const column = load<i32>(at);
    if (column < 0) continue;
    const unequal = load<u64>(rows + column) ^ load<u64>(columns + column);
    let run = i32(ctz(unequal)) >> 3;
    if (!unequal) {
      const room = min(i32(query + (m << shift) - rows), n << shift) - column;
      run = inline.always(commonPrefix(rows + column, columns + column, max(room, 0)));
    }
    store<i32>(at, column + (run & wholeSymbols));
  }
}

/**
 * Fills `front` from `lo` to `hi`, and `pad` missing entries on each side. Each pointer is to diagonal 0, and
 * `insertions` is 0 for linear gaps. Only every `stride`th diagonal from `lo + phase` can be reached.
 */
export function advanceFront(
  front: usize,
  beforeMismatch: usize,
  beforeGap: usize,
  insertions: usize,
  deletions: usize,
  lo: i32,
  hi: i32,
  pad: i32,
  stride: i32,
  phase: i32,
): void {
  const one = i32x4.splat(1 << shift);
  const lastColumn = i32x4.splat(n << shift);
  const missing = i32x4.splat(MISSING);
  for (let at = 4 * (lo - pad); at < 4 * lo; at += 16) v128.store(front + at, missing);
  let at = 4 * lo;
  do {
    let inserted = v128.load(beforeGap + at + 4);
    let deleted = i32x4.add(v128.load(beforeGap + at - 4), one);
    if (insertions) {
      inserted = i32x4.max_s(inserted, v128.load(insertions + at));
      deleted = i32x4.max_s(deleted, i32x4.add(v128.load(deletions + at), one));
      v128.store(insertions + at, inserted);
      v128.store(deletions + at, deleted);
    }
    const paired = i32x4.add(v128.load(beforeMismatch + at), one);
    v128.store(front + at, i32x4.min_s(i32x4.max_s(paired, i32x4.max_s(inserted, deleted)), lastColumn));
    at += 16;
  } while (at <= 4 * hi);
  for (let at = 4 * (hi + 1); at <= 4 * (hi + pad); at += 16) v128.store(front + at, missing);
  slide(front, lo + phase, hi, stride);
}
