// Smith and Waterman's local score for one pair, an anti-diagonal at a time. The floor at zero needs whole scores, so
// lanes are 16 or 32 bits wide.
//
//     H = max(0, H(diagonal) + score of the pair, E, F)
//     E = max(E - target gap, H - open - target gap)       to the right
//     F = max(F - query gap, H - open - query gap)         downwards
//
// A pair's gain is its score plus one more than the cost of two gaps.
// Lane l is row l + 1, and at step s it does column s - l + 1. E is stored by lane, F by column backwards, and H by
// diagonal, in one array for the even steps and one for the odd. All start as zeros and are updated in place. Cells
// outside the band of diagonals count as zero, which can only underestimate.

import { filled, fillGains } from '../pair/gains';
import { m, n, query, shift } from '../pair/pair';

/** Sixteen bytes of ones, then sixteen of zeros: a load from the middle masks a vector's first lanes. */
const MASKS = memory.data<i64>([-1, -1, 0, 0]);

let backwards: usize = 0;
let byRow: usize = 0;
let byColumn: usize = 0;
let byDiagonal: usize = 0;
let oddOffset = 0;
let open = 0;
let queryGap = 0;
let targetGap = 0;

/** `diagonalsAt` has two arrays, `diagonalBytes` apart. */
export function setLocal(
  gapOpen: i32,
  queryOnly: i32,
  targetOnly: i32,
  backwardsAt: usize,
  rowsAt: usize,
  columnsAt: usize,
  diagonalsAt: usize,
  diagonalBytes: i32,
): void {
  open = gapOpen;
  queryGap = queryOnly;
  targetGap = targetOnly;
  backwards = backwardsAt;
  byRow = rowsAt;
  byColumn = columnsAt;
  byDiagonal = diagonalsAt;
  oddOffset = diagonalBytes;
}

/** Does the lanes from `lo` to `hi`, whose H is at `hAt`, and returns the greatest H in each position of a vector. */
function antiDiagonal<Lane>(step: i32, lo: i32, hi: i32, hAt: usize): v128 {
  const size = sizeof<Lane>() as i32;
  const zero = i8x16.splat(0);
  const base = v128.splat<Lane>((2 * open + queryGap + targetGap + 1) as Lane);
  const gapOpen = v128.splat<Lane>(open as Lane);
  const down = v128.splat<Lane>(queryGap as Lane);
  const right = v128.splat<Lane>(targetGap as Lane);
  const gainAt = filled;
  const eAt = byRow + lo * size;
  const fAt = byColumn + (n - 1 - step + lo) * size;
  let greatest = zero;
  const end = (hi - lo) * size;
  let at = 0;
  do {
    const e = v128.load(eAt + at);
    const f = v128.load(fAt + at);
    const paired = v128.add<Lane>(v128.load(hAt + at), v128.sub<Lane>(v128.load(gainAt + at), base));
    let h = v128.max<Lane>(v128.max<Lane>(paired, zero), v128.max<Lane>(e, f));
    if (end - at < 16) h = v128.and(h, v128.load(MASKS + 16 - (end - at)));
    greatest = v128.max<Lane>(greatest, h);
    const opened = v128.max<Lane>(v128.sub<Lane>(h, gapOpen), zero);
    v128.store(hAt + at, h);
    v128.store(eAt + at, v128.sub<Lane>(v128.max<Lane>(e, opened), right));
    v128.store(fAt + at, v128.sub<Lane>(v128.max<Lane>(f, opened), down));
    at += 16;
  } while (at < end);
  return greatest;
}

function steps<Lane>(first: i32, last: i32, lowest: i32, highest: i32, best: usize): void {
  const size = sizeof<Lane>() as i32;
  for (let step = first; step < last; step++) {
    const lo = max(max(0, step - n + 1), (step - highest + 1) >> 1);
    const hi = min(min(m, step + 1), ((step - lowest) >> 1) + 1);
    if (lo >= hi) continue;
    const hAt = byDiagonal + (step & 1) * oddOffset + (lo + (n >> 1) - (step >> 1)) * size;
    fillGains(query + (lo << shift), backwards + ((n - 1 - step + lo) << shift), hi - lo, size);
    const greatest = antiDiagonal<Lane>(step, lo, hi, hAt);
    if (!v128.any_true(v128.ge<Lane>(greatest, v128.splat<Lane>(max(load<i32>(best), 1) as Lane)))) continue;

    // The last lane with the greatest score is in the first column.
    let top = v128.max<Lane>(greatest, i64x2.shuffle(greatest, greatest, 1, 0));
    top = v128.max<Lane>(top, i64x2.shr_u(top, 32));
    if (size === 2) top = v128.max<Lane>(top, i64x2.shr_u(top, 16));
    const score = v128.extract_lane<Lane>(top, 0) as i32;
    const sought = v128.splat<Lane>(score as Lane);
    let at = ((hi - lo) * size - 1) & ~15;
    while (!v128.any_true(v128.eq<Lane>(v128.load(hAt + at), sought))) at -= 16;
    const lane = lo + (at + 31 - clz(i8x16.bitmask(v128.eq<Lane>(v128.load(hAt + at), sought)))) / size;
    if (score === load<i32>(best) && step - lane + 1 >= load<i32>(best, 8)) continue;
    store<i32>(best, score);
    store<i32>(best, lane + 1, 4);
    store<i32>(best, step - lane + 1, 8);
  }
}

/** Runs the steps from `first` to `last` on the diagonals `lowest` to `highest`. `best` is score, row and column. */
export function advanceLocal(laneBytes: i32, first: i32, last: i32, lowest: i32, highest: i32, best: usize): void {
  if (laneBytes === 2) steps<i16>(first, last, lowest, highest, best);
  else steps<i32>(first, last, lowest, highest, best);
}
