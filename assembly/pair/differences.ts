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
// Lane l is row l + 1, and at step s it does column s - l + 1. V and gh are stored by lane, H and gv by column
// backwards, and all are updated in place. The band's edges are gaps from its corners: real paths, which can only
// overestimate, so every cell on a best path that lies inside the band is exact.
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
  open,
  QUERY_END,
  QUERY_START,
  RECORD_LANES,
  rowStride,
  TARGET_END,
  TARGET_START,
} from './front';
import { BYTE_TABLE, COMPARE, filled, fillGains, matchGain, method, mismatchGain, SWIZZLE, size } from './gains';
import { m, n, query, shift } from './pair';
import { copyRows } from './rows';

/** Bits of `edges`: the gap along the band's top edge, or its left edge, is open already. */
const TOP_OPEN = 1;
const LEFT_OPEN = 2;

/** max(0, open - behind). */
function saving<Lane>(gapOpen: v128, behind: v128): v128 {
  if (sizeof<Lane>() < 4) return v128.sub_sat<Lane>(gapOpen, behind);
  return v128.sub<Lane>(gapOpen, v128.min<Lane>(gapOpen, behind));
}

// Type arguments that make one loop for each case, with no branch inside. Only their sizes are read.
type Linear = u8;
type Affine = u16;
type Compared = u8;
type FourLetters = u16;
type Filled = u32;

/** The cells of one anti-diagonal, from the lane at `vAt` to the one before `end`. */
function cells<Lane, Gaps, Gains>(rows: usize, columns: usize, vAt: usize, hAt: usize, end: usize): void {
  const affine = sizeof<Gaps>() === sizeof<Affine>();
  if (sizeof<Gains>() === sizeof<Filled>()) {
    fillGains(rows, columns, i32(end - vAt) / laneBytes, laneBytes);
    rows = filled;
  }
  const gapOpen = v128.splat<Lane>(open as Lane);
  const mismatch = i8x16.splat(mismatchGain as i8);
  const flip = v128.xor(mismatch, i8x16.splat(matchGain as i8));
  const table = v128.load(BYTE_TABLE);
  // Every other address is a fixed distance from V's, so the loop has one counter.
  const toRows = rows - vAt;
  const toColumns = columns - vAt;
  const toH = hAt - vAt;
  const toGv = toH + columnStride;
  const toGh = rowStride;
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
    const z = v128.max<Lane>(v128.max<Lane>(gain, b), a);
    v128.store(vAt, v128.sub<Lane>(z, h));
    v128.store(vAt + toH, v128.sub<Lane>(z, v));
    if (affine) {
      v128.store(vAt + toGv, inline.always(saving<Lane>(gapOpen, v128.sub<Lane>(z, a))));
      v128.store(vAt + toGh, inline.always(saving<Lane>(gapOpen, v128.sub<Lane>(z, b))));
    }
    vAt += 16;
  } while (vAt < end);
}

type Cells = (rows: usize, columns: usize, vAt: usize, hAt: usize, end: usize) => void;

/** Calling through a pointer keeps each loop a function of its own, with all the registers to itself. */
function chooseCells(): Cells {
  if (laneBytes === 4) return (p, q, v, h, end) => cells<u32, Affine, Filled>(p, q, v, h, end);
  if (laneBytes === 2) return (p, q, v, h, end) => cells<u16, Affine, Filled>(p, q, v, h, end);
  if (method === COMPARE && !shift) {
    if (open) return (p, q, v, h, end) => cells<u8, Affine, Compared>(p, q, v, h, end);
    return (p, q, v, h, end) => cells<u8, Linear, Compared>(p, q, v, h, end);
  }
  if (method !== SWIZZLE || size > 4) return (p, q, v, h, end) => cells<u8, Affine, Filled>(p, q, v, h, end);
  if (open) return (p, q, v, h, end) => cells<u8, Affine, FourLetters>(p, q, v, h, end);
  return (p, q, v, h, end) => cells<u8, Linear, FourLetters>(p, q, v, h, end);
}

/** Sets a difference on the band's edge, where no gap runs across it. */
function setEdge(at: usize, toSaving: i32, value: i32): void {
  if (laneBytes === 1) {
    store<u8>(at, value);
    store<u8>(at + toSaving, 0);
  } else {
    const others = laneBytes === 2 ? -0x10000 : 0;
    store<i32>(at, (load<i32>(at) & others) | value);
    store<i32>(at + toSaving, load<i32>(at + toSaving) & others);
  }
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
 * with the costs at the band's two corners. A `record`, if there is one, gets every cell's inputs.
 */
export function advanceDifferences(
  first: i32,
  lo: i32,
  hi: i32,
  goal: i32,
  edges: i32,
  posts: usize,
  best: usize,
  record: usize,
): void {
  const runCells = chooseCells();
  const width = laneBytes;
  let topEdge = edges & TOP_OPEN ? open : 0;
  let leftEdge = edges & LEFT_OPEN ? open : 0;
  let top = load<f64>(posts);
  let bottom = load<f64>(posts, 8);
  let recordOrigin = record - lo * width;

  for (let step = first; step < first + TILE_STEPS; step++, recordOrigin += 4 * RECORD_LANES * width) {
    const widens = hi < goal;
    if (widens) {
      const v = hi === step && free & QUERY_START ? firstQueryGap : leftEdge;
      inline.always(setEdge(byRow + hi * width, rowStride, v));
      bottom += firstQueryGap - v;
      leftEdge = open;
      hi++;
    }
    // Where lane 0's column is in the backwards arrays. Below 0, the top lane has passed the last column.
    const origin = n - 1 - step;
    if (origin + lo >= 0) {
      const h = lo === 0 && free & TARGET_START ? firstTargetGap : topEdge;
      inline.always(setEdge(byColumn + (origin + lo) * width, columnStride, h));
      top += firstTargetGap - h;
      topEdge = open;
    } else {
      if (lo === hi) break;
      top += firstQueryGap - laneAt(byRow + lo * width);
      lo++;
    }
    if (!widens) bottom += firstTargetGap - laneAt(byColumn + (origin + hi) * width);

    const rows = query + (lo << shift);
    const columns = backwards + ((origin + lo) << shift);
    const vAt = byRow + lo * width;
    const hAt = byColumn + (origin + lo) * width;
    const end = byRow + hi * width;
    if (record) {
      const stride = RECORD_LANES * width;
      copyRows(recordOrigin + lo * width, stride, vAt, rowStride, 2, i32(end - vAt));
      copyRows(recordOrigin + lo * width + 2 * stride, stride, hAt, columnStride, 2, i32(end - vAt));
    }
    if (lo < hi) runCells(rows, columns, vAt, hAt, end);
    if (step + 1 - lo === n && (lo === m || free & QUERY_END)) offerEnd(best, top, lo, n);
    if (hi === m && free & TARGET_END) offerEnd(best, bottom, m, step + 1 - m);
  }
  store<f64>(posts, top);
}
