// Any costs, by the differences between neighbouring cells (Suzuki and Kasahara). Costs grow with the length, but
// their differences are bounded by the prices, so sixteen cells usually fit a vector.
//
// With Gq and Gt the cost of a gap of one symbol in the query and in the target, a cell passes on four numbers that
// are never negative: V = Gq - its vertical difference, H = Gt - its horizontal difference, and gv and gh, what a gap
// saves by running on down or right instead of opening anew. With gain = Gq + Gt - the cost of the pair:
//
//     A = gv(above) + H(above)       B = gh(left) + V(left)       z = max(gain, A, B)
//     V = z - H(above)               H = z - V(left)
//     gv = max(0, A + open - z)      gh = max(0, B + open - z)
//
// A long gap's price adds the savings lv and lh. Its A and B are raised by `longOpen`, which keeps them from below 0:
//
//     A' = lv(above) + H(above) + open + its discount      z = max(z, A' - longOpen)      lv = max(0, A' - z)
//
// Lane l is row l + 1, and at step s it does column s - l + 1. V, gh and lh are stored by lane, H, gv and lv by column
// backwards, and all are updated in place. The band's edges are gaps from its corners, at the lesser price: real paths,
// which can only overestimate, so every cell on a best path that lies inside the band is exact.
import { TILE_STEPS } from './bits/blocks';
import {
  backwards,
  byColumn,
  byRow,
  columnStride,
  firstQueryGap,
  firstTargetGap,
  free,
  laneAt,
  laneBytes,
  longOpen,
  open,
  QUERY_END,
  QUERY_START,
  queryDiscount,
  RECORD_LANES,
  rowStride,
  TARGET_END,
  TARGET_START,
  targetDiscount,
} from './front';
import { BYTE_TABLE, COMPARE, filled, fillGains, matchGain, method, mismatchGain, SWIZZLE, size } from './gains';
import { m, n, query, shift } from './pair';
import { copyRows } from './rows';

/** max(0, a - b). */
function excess<Lane>(a: v128, b: v128): v128 {
  return sizeof<Lane>() < 4 ? v128.sub_sat<Lane>(a, b) : v128.sub<Lane>(a, v128.min<Lane>(a, b));
}

// Type arguments that make one loop for each case, with no branch inside. Only their sizes are read.
type Linear = u8;
type Affine = u16;
/** With filled gains, this one does branch, on whether there is a long gap's price. */
type AnyGaps = u32;
type Compared = u8;
type FourLetters = u16;
type Filled = u32;

/** The cells of one anti-diagonal, from the lane at `vAt` to the one before `end`. */
function cells<Lane, Gaps, Gains>(rows: usize, columns: usize, vAt: usize, hAt: usize, end: usize): void {
  const affine = sizeof<Gaps>() !== sizeof<Linear>();
  const long = longOpen;
  if (sizeof<Gains>() === sizeof<Filled>()) {
    fillGains(rows, columns, i32(end - vAt) / laneBytes, laneBytes);
    rows = filled;
  }
  const gapOpen = v128.splat<Lane>(open as Lane);
  const longGapOpen = v128.splat<Lane>(long as Lane);
  const raiseA = v128.splat<Lane>((open + queryDiscount) as Lane);
  const raiseB = v128.splat<Lane>((open + targetDiscount) as Lane);
  const mismatch = i8x16.splat(mismatchGain as i8);
  const flip = v128.xor(mismatch, i8x16.splat(matchGain as i8));
  const table = v128.load(BYTE_TABLE);
  // Every other address is a fixed distance from V's, so the loop has one counter.
  const toRows = rows - vAt;
  const toColumns = columns - vAt;
  const toH = hAt - vAt;
  const toGv = toH + columnStride;
  const toGh = rowStride;
  const toLv = toGv + columnStride;
  const toLh = 2 * toGh;
  do {
    let gain = v128.load(vAt + toRows);
    if (sizeof<Gains>() === sizeof<Compared>()) {
      gain = v128.xor(mismatch, v128.and(flip, i8x16.eq(gain, v128.load(vAt + toColumns))));
    } else if (sizeof<Gains>() === sizeof<FourLetters>()) {
      gain = i8x16.swizzle(table, v128.or(i16x8.shl(gain, 2), v128.load(vAt + toColumns)));
    }

    const v = v128.load(vAt);
    const h = v128.load(vAt + toH);
    const a = affine ? v128.add<Lane>(h, v128.load(vAt + toGv)) : h;
    const b = affine ? v128.add<Lane>(v, v128.load(vAt + toGh)) : v;
    let z = v128.max<Lane>(v128.max<Lane>(gain, b), a);
    if (sizeof<Gaps>() === sizeof<AnyGaps>() && (sizeof<Gains>() === sizeof<Compared>() || long)) {
      const longA = v128.add<Lane>(v128.add<Lane>(h, raiseA), v128.load(vAt + toLv));
      const longB = v128.add<Lane>(v128.add<Lane>(v, raiseB), v128.load(vAt + toLh));
      z = v128.max<Lane>(z, inline.always(excess<Lane>(v128.max<Lane>(longA, longB), longGapOpen)));
      v128.store(vAt + toLv, inline.always(excess<Lane>(longA, z)));
      v128.store(vAt + toLh, inline.always(excess<Lane>(longB, z)));
    }
    v128.store(vAt, v128.sub<Lane>(z, h));
    v128.store(vAt + toH, v128.sub<Lane>(z, v));
    if (affine) {
      v128.store(vAt + toGv, inline.always(excess<Lane>(gapOpen, v128.sub<Lane>(z, a))));
      v128.store(vAt + toGh, inline.always(excess<Lane>(gapOpen, v128.sub<Lane>(z, b))));
    }
    vAt += 16;
  } while (vAt < end);
}

type Cells = (rows: usize, columns: usize, vAt: usize, hAt: usize, end: usize) => void;

/** Calling through a pointer keeps each loop a function of its own, with all the registers to itself. */
function chooseCells(): Cells {
  if (laneBytes === 4) return (p, q, v, h, end) => cells<u32, AnyGaps, Filled>(p, q, v, h, end);
  if (laneBytes === 2) return (p, q, v, h, end) => cells<u16, AnyGaps, Filled>(p, q, v, h, end);
  if (method === COMPARE && !shift) {
    if (longOpen) return (p, q, v, h, end) => cells<u8, AnyGaps, Compared>(p, q, v, h, end);
    if (open) return (p, q, v, h, end) => cells<u8, Affine, Compared>(p, q, v, h, end);
    return (p, q, v, h, end) => cells<u8, Linear, Compared>(p, q, v, h, end);
  }
  if (method !== SWIZZLE || size > 4 || longOpen)
    return (p, q, v, h, end) => cells<u8, AnyGaps, Filled>(p, q, v, h, end);
  if (open) return (p, q, v, h, end) => cells<u8, Affine, FourLetters>(p, q, v, h, end);
  return (p, q, v, h, end) => cells<u8, Linear, FourLetters>(p, q, v, h, end);
}

/** Sets a difference on the band's edge, where no gap runs across it. */
function setEdge(at: usize, toSaving: i32, value: i32): void {
  if (laneBytes === 1) {
    store<u8>(at, value);
    store<u8>(at + toSaving, 0);
    if (longOpen) store<u8>(at + 2 * toSaving, 0);
  } else setWideEdge(at, toSaving, value);
}

function setWideEdge(at: usize, toSaving: i32, value: i32): void {
  const others = laneBytes === 2 ? -0x10000 : 0;
  for (let array = longOpen ? 3 : 2; array; array--, at += toSaving, value = 0) {
    store<i32>(at, (load<i32>(at) & others) | value);
  }
}

/** What the next symbol of a gap costs less than a first one does, after `run` others. */
function edgeSaving(run: i32, discount: i32): i32 {
  const saving = run ? open : 0;
  if (!longOpen) return saving;
  const longLead = i64(run + 1) * discount - (longOpen - open);
  return saving + i32(min(max(longLead, 0), discount));
}

/** `best` is the best end so far, as three doubles: cost, row and column. */
function offerEnd(best: usize, cost: f64, row: i32, column: i32): void {
  if (cost > load<f64>(best) || (cost === load<f64>(best) && column >= load<f64>(best, 16))) return;
  store<f64>(best, cost);
  store<f64>(best, row, 8);
  store<f64>(best, column, 16);
}

/**
 * Runs the 64 steps from `first` on the lanes from `lo` to `hi`, adding a lane a step up to `goal`. `posts` starts
 * with the costs at the band's two corners, and the gaps along its edges are `topRun` and `leftRun` long so far. A
 * `record`, if there is one, gets the inputs of each cell that leads to the last sixteen lanes, and no other cell is kept right.
 */
export function advanceDifferences(
  first: i32,
  lo: i32,
  hi: i32,
  goal: i32,
  topRun: i32,
  leftRun: i32,
  posts: usize,
  best: usize,
  record: usize,
): void {
  const runCells = chooseCells();
  const width = laneBytes;
  const arrays = longOpen ? 3 : 2;
  let top = load<f64>(posts);
  let bottom = load<f64>(posts, 8);
  let recordOrigin = record - lo * width;

  for (let step = first; step < first + TILE_STEPS; step++, recordOrigin += 2 * arrays * RECORD_LANES * width) {
    const widens = hi < goal;
    if (widens) {
      const v = hi === step && free & QUERY_START ? firstQueryGap : inline.always(edgeSaving(leftRun++, queryDiscount));
      inline.always(setEdge(byRow + hi * width, rowStride, v));
      bottom += firstQueryGap - v;
      hi++;
    }
    // Where lane 0's column is in the backwards arrays. Below 0, the top lane has passed the last column.
    const origin = n - 1 - step;
    if (origin + lo >= 0) {
      const h = lo === 0 && free & TARGET_START ? firstTargetGap : inline.always(edgeSaving(topRun++, targetDiscount));
      inline.always(setEdge(byColumn + (origin + lo) * width, columnStride, h));
      top += firstTargetGap - h;
    } else {
      if (lo === hi) break;
      top += firstQueryGap - laneAt(byRow + lo * width);
      lo++;
    }
    if (!widens) bottom += firstTargetGap - laneAt(byColumn + (origin + hi) * width);

    const from = record ? lo + max((goal - 16 - (first + TILE_STEPS - step) - lo) & ~15, 0) : lo;
    const rows = query + (from << shift);
    const columns = backwards + ((origin + from) << shift);
    const vAt = byRow + from * width;
    const hAt = byColumn + (origin + from) * width;
    const end = byRow + hi * width;
    if (record) {
      const stride = RECORD_LANES * width;
      copyRows(recordOrigin + from * width, stride, vAt, rowStride, arrays, i32(end - vAt));
      copyRows(recordOrigin + from * width + arrays * stride, stride, hAt, columnStride, arrays, i32(end - vAt));
    }
    if (from < hi) runCells(rows, columns, vAt, hAt, end);
    if (step + 1 - lo === n && (lo === m || free & QUERY_END)) offerEnd(best, top, lo, n);
    if (hi === m && free & TARGET_END) offerEnd(best, bottom, m, step + 1 - m);
  }
  store<f64>(posts, top);
}
