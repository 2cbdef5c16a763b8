// The furthest-reaching diagonals method (Ukkonen, Myers; with affine gaps, Marco-Sola's wavefronts). For cost s and
// diagonal k = column - row, a front holds the furthest column that a path of that cost reaches:
//
//     I[s][k] = max(M[s - open - gap][k + 1], I[s - gap][k + 1])
//     D[s][k] = max(M[s - open - gap][k - 1], D[s - gap][k - 1]) + 1
//     M[s][k] = max(M[s - mismatch][k] + 1, I[s][k], D[s][k]), then on along equal symbols
//
// A long gap's price has an I and a D of its own, which a second run of the same loop merges into M. A front has only
// the diagonals from which the last cell is within the limit at the least price of a gap.
//
// Columns are 32-bit byte offsets, and a missing one is very negative. Fronts are padded with missing entries, so the
// loop has no edges. I and D are updated in place: their origins slide by one diagonal a gap symbol.
// Paths may run past the ends into any bytes at all: costs never fall along a diagonal, so that gains nothing.
import { commonPrefix } from '../core/common';
import { m, n, query, shift, target } from './pair';

const MISSING = -0x7fff0000;

/** A mismatch that is forbidden has the price 0, as has the opening of a long gap where there is none. */
let mismatch = 0;
let gapOpen = 0;
let gap = 0;
let longOpen = 0;
let leastGap = 0;
let limit = 0;
let pad = 0;
/** For each cost, modulo `slots`: the address of its front's diagonal 0, and its lowest and highest diagonal. */
let index: usize = 0;
let slots = 0;
/** A row of missing entries, then rows of I and D for each remainder of the cost by each price of a gap. */
let rows: usize = 0;
let rowBytes = 0;

export function setFronts(
  pair: i32,
  open: i32,
  each: i32,
  openLong: i32,
  least: i32,
  most: i32,
  padding: i32,
  indexAt: usize,
  slotCount: i32,
  rowsAt: usize,
  bytesPerRow: i32,
  rowsEnd: usize,
): void {
  mismatch = pair;
  gapOpen = open;
  gap = each;
  longOpen = openLong;
  leastGap = least;
  limit = most;
  pad = padding;
  index = indexAt;
  slots = slotCount;
  rows = rowsAt;
  rowBytes = bytesPerRow;
  for (let at = rowsAt; at < rowsEnd; at += 16) v128.store(at, i32x4.splat(MISSING));
}

/** Moves each entry from diagonal `first` to `last`, `stride` apart, on along equal symbols. */
function slide(front: usize, first: i32, last: i32, stride: i32): void {
  const columns = target;
  const wholeSymbols = -1 << shift;
  const rowStep = stride << shift;
  const step = 4 * stride;
  const end = front + 4 * last;
  let at = front + 4 * first;
  // Where column 0 of the diagonal would be in the query.
  let symbols = query - (first << shift);
  while (at <= end) {
    // Most diagonals stop within eight bytes. This loop is for them alone, so that it has no call in it.
    do {
      const column = load<i32>(at);
      if (column >= 0) {
        const unequal = load<u64>(symbols + column) ^ load<u64>(columns + column);
        if (!unequal) break;
        store<i32>(at, column + (i32(ctz(unequal) >> 3) & wholeSymbols));
      }
      at += step;
      symbols -= rowStep;
    } while (at <= end);
    if (at > end) return;
    const column = load<i32>(at);
    const room = min(i32(query + (m << shift) - symbols), n << shift) - column;
    store<i32>(at, column + (commonPrefix(symbols + column, columns + column, max(room, 0)) & wholeSymbols));
    at += step;
    symbols -= rowStep;
  }
}

/**
 * Fills `front` from `lo` to `hi`. Each pointer is to diagonal 0, and `insertions` is 0 for linear gaps. If
 * `beforeMismatch` is the front itself, only the gaps are merged into it.
 */
function fill(
  front: usize,
  beforeMismatch: usize,
  beforeGap: usize,
  insertions: usize,
  deletions: usize,
  lo: i32,
  hi: i32,
): void {
  const one = i32x4.splat(1 << shift);
  const pairStep = i32x4.splat(beforeMismatch === front ? 0 : 1 << shift);
  const lastColumn = i32x4.splat(n << shift);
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
}

/** The front `back` costs before the one in `slot`. */
function earlier(slot: i32, back: i32): usize {
  return load<usize>(index + 12 * (slot < back ? slot - back + slots : slot - back));
}

/**
 * Makes the fronts from `cost` to `stop` while they fit in `bytes`, and returns the next cost, or ~cost of the first
 * front that reaches the last cell. They are stored from `out` on: in a ring if there are `slotBytes`, else end to end.
 */
export function advanceFronts(cost: i32, stop: i32, out: usize, bytes: i32, slotBytes: i32): i32 {
  const farthest = limit / leastGap;
  // Without mismatches, every edit changes the diagonal's parity.
  const stride = !(mismatch | gapOpen | longOpen) && gap === 1 ? 2 : 1;
  for (let used = 0, slot = cost % slots; cost <= stop; cost++, slot = slot + 1 < slots ? slot + 1 : 0) {
    const reach = max(max((cost - gapOpen) / gap, longOpen ? (cost - longOpen) / leastGap : 0), 0);
    const spare = (limit - cost) / leastGap;
    const lo = max(max(-reach, n - m - spare), -m);
    const hi = min(min(reach, n - m + spare), n);
    const front = out + (slotBytes ? slot * slotBytes : used) + 4 * (pad - lo);
    used += 4 * (hi - lo + 1 + 2 * pad);
    if (used > bytes) break;
    store<usize>(index + 12 * slot, front);
    store<i32>(index + 12 * slot, lo, 4);
    store<i32>(index + 12 * slot, hi, 8);

    const nothing = rows + 4 * (1 - lo);
    let before = mismatch && cost >= mismatch ? earlier(slot, mismatch) : nothing;
    for (let open = gapOpen, each = gap, firstRow = 1; ; ) {
      const slid = cost / each;
      const row = rows + rowBytes * (firstRow + 2 * (cost - slid * each));
      const beforeGap = cost >= open + each ? earlier(slot, open + each) : nothing;
      fill(
        front,
        before,
        beforeGap,
        open ? row + 4 * (farthest + slid) : 0,
        row + rowBytes + 4 * (2 * farthest - slid),
        lo,
        hi,
      );
      if (open >= longOpen) break;
      if (open) firstRow += 2 * each;
      open = longOpen;
      each = leastGap;
      before = front;
    }
    for (let at = 0; at < 4 * pad; at += 16) {
      v128.store(front + 4 * (lo - pad) + at, i32x4.splat(MISSING));
      v128.store(front + 4 * (hi + 1) + at, i32x4.splat(MISSING));
    }
    if (!cost) store<i32>(front, 0);
    slide(front, lo + ((lo + cost) & (stride - 1)), hi, stride);
    if (lo <= n - m && n - m <= hi && load<i32>(front + 4 * (n - m)) >= n << shift) return ~cost;
  }
  return cost;
}
