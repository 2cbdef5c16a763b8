// One score of the furthest-reaching diagonals method (Ukkonen, Myers; with affine gaps, Marco-Sola's wavefronts).
// For cost s and diagonal k = column - row, a front holds the furthest column that a path of that cost reaches:
//
//     I[s][k] = max(M[s - open - gap][k + 1], I[s - gap][k + 1])
//     D[s][k] = max(M[s - open - gap][k - 1], D[s - gap][k - 1]) + 1
//     M[s][k] = max(M[s - mismatch][k] + 1, I[s][k], D[s][k]), then on along equal symbols
//
// A long gap's price has an I and a D of its own, which a second run of the same loop merges into M.
//
// Columns are 32-bit byte offsets, and a missing one is very negative. Fronts are padded with missing entries, so the
// loop has no edges. I and D are updated in place: the caller slides their origins by one diagonal a gap symbol.
// Paths may run past the ends into any bytes at all: costs never fall along a diagonal, so that gains nothing.
import { commonPrefix } from '../core/common';
import { m, n, query, shift, target } from './pair';

const MISSING = -0x7fff0000;

/** How far a diagonal's equal symbols run from `column`, in bytes. */
function longRun(rows: usize, column: i32): i32 {
  const room = min(i32(query + (m << shift) - rows), n << shift) - column;
  return commonPrefix(rows + column, target + column, max(room, 0));
}

/**
 * Moves each entry from `at` to `last`, `step` bytes apart, on along equal symbols. Column 0 of the first one's
 * diagonal is at `rows` in the query, and that of each next one is `rowStep` bytes before.
 */
export function slideFront(at: usize, last: usize, step: i32, rows: usize, rowStep: i32, wholeSymbols: i32): void {
  const columns = target;
  while (at <= last) {
    // Most diagonals stop within eight bytes. This loop is for them alone, so that it has no call in it.
    do {
      const column = load<i32>(at);
      if (column >= 0) {
        const unequal = load<u64>(rows + column) ^ load<u64>(columns + column);
        if (!unequal) break;
        store<i32>(at, column + (i32(ctz(unequal) >> 3) & wholeSymbols));
      }
      at += step;
      rows -= rowStep;
    } while (at <= last);
    if (at > last) return;
    store<i32>(at, load<i32>(at) + (longRun(rows, load<i32>(at)) & wholeSymbols));
    at += step;
    rows -= rowStep;
  }
}

/**
 * Fills `front` from `lo` to `hi`, and `pad` missing entries on each side, rounded up to vectors. Each pointer is to diagonal 0, and
 * `insertions` is 0 for linear gaps. If `beforeMismatch` is the front itself, only the gaps are merged into it.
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
): void {
  const one = i32x4.splat(1 << shift);
  const pairStep = i32x4.splat(beforeMismatch === front ? 0 : 1 << shift);
  const lastColumn = i32x4.splat(n << shift);
  const missing = i32x4.splat(MISSING);
  for (let at = 4 * (lo - 4); at > 4 * (lo - pad - 4); at -= 16) v128.store(front + at, missing);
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
    const paired = i32x4.add(v128.load(beforeMismatch + at), pairStep);
    v128.store(front + at, i32x4.min_s(i32x4.max_s(paired, i32x4.max_s(inserted, deleted)), lastColumn));
    at += 16;
  } while (at <= 4 * hi);
  for (let at = 4 * (hi + 1); at <= 4 * (hi + pad); at += 16) v128.store(front + at, missing);
}
