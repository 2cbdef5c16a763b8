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
import { TILE_STEPS } from '../band/blocks';
import { copyRows } from '../band/rows';
import { m, n, query, shift } from '../sequence/pair';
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
import {
  byteTableEnd,
  COMPARE,
  compareGains,
  GATHER,
  gather,
  gathered,
  matchGain,
  method,
  mismatchGain,
  ROW_STARTS,
  SWIZZLE,
  swizzleGains,
} from './gains';

/** Bits of `edges`: the gap along the band's top edge, or its left edge, is open already. */
const TOP_OPEN = 1;
const LEFT_OPEN = 2;

/** max(0, open - behind). */
function saving<Lane>(gapOpen: v128, behind: v128): v128 {
  if (sizeof<Lane>() < 4) return v128.sub_sat<Lane>(gapOpen, behind);
  return v128.sub<Lane>(gapOpen, v128.min<Lane>(gapOpen, behind));
}

/** The cells of one anti-diagonal, from the lane at `vAt` to the one before `end`. */
function cells<Lane>(affine: bool, rows: usize, columns: usize, vAt: usize, hAt: usize, end: usize): void {
  const gapOpen = v128.splat<Lane>(open as Lane);
  const mismatch = v128.splat<Lane>(max(mismatchGain, 0) as Lane);
  const flip = v128.splat<Lane>((max(matchGain, 0) ^ max(mismatchGain, 0)) as Lane);
  const rowStarts = v128.load(ROW_STARTS);
  const sixteen = i8x16.splat(16);
  const how = method;
  const tableEnd = byteTableEnd;
  const toGh = rowStride;
  const toGv = columnStride;
  const toGain = gathered - vAt;
  for (; vAt < end; vAt += 16, hAt += 16, rows += 16 / sizeof<Lane>(), columns += 16 / sizeof<Lane>()) {
    let gain: v128;
    if (how === COMPARE) gain = inline.always(compareGains<Lane>(rows, columns, mismatch, flip));
    else if (how === SWIZZLE) gain = inline.always(swizzleGains<Lane>(rows, columns, rowStarts, tableEnd, sixteen));
    else gain = v128.load(vAt + toGain);

    const v = v128.load(vAt);
    const h = v128.load(hAt);
    const a = affine ? v128.add<Lane>(h, v128.load(hAt + toGv)) : h;
    const b = affine ? v128.add<Lane>(v, v128.load(vAt + toGh)) : v;
    const z = v128.max<Lane>(v128.max<Lane>(gain, b), a);
    v128.store(vAt, v128.sub<Lane>(z, h));
    v128.store(hAt, v128.sub<Lane>(z, v));
    if (affine) {
      v128.store(hAt + toGv, inline.always(saving<Lane>(gapOpen, v128.sub<Lane>(z, a))));
      v128.store(vAt + toGh, inline.always(saving<Lane>(gapOpen, v128.sub<Lane>(z, b))));
    }
  }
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
  const size = laneBytes;
  let topEdge = edges & TOP_OPEN ? open : 0;
  let leftEdge = edges & LEFT_OPEN ? open : 0;
  let top = load<f64>(posts);
  let bottom = load<f64>(posts, 8);
  let recordOrigin = record - lo * size;

  for (let step = first; step < first + TILE_STEPS; step++, recordOrigin += 4 * RECORD_LANES * size) {
    const widens = hi < goal;
    if (widens) {
      const v = hi === step && free & QUERY_START ? firstQueryGap : leftEdge;
      inline.always(setEdge(byRow + hi * size, rowStride, v));
      bottom += firstQueryGap - v;
      leftEdge = open;
      hi++;
    }
    // Where lane 0's column is in the backwards arrays. Below 0, the top lane has passed the last column.
    const origin = n - 1 - step;
    if (origin + lo >= 0) {
      const h = lo === 0 && free & TARGET_START ? firstTargetGap : topEdge;
      inline.always(setEdge(byColumn + (origin + lo) * size, columnStride, h));
      top += firstTargetGap - h;
      topEdge = open;
    } else {
      if (lo === hi) break;
      top += firstQueryGap - laneAt(byRow + lo * size);
      lo++;
    }
    if (!widens) bottom += firstTargetGap - laneAt(byColumn + (origin + hi) * size);

    const rows = query + (lo << shift);
    const columns = backwards + ((origin + lo) << shift);
    const vAt = byRow + lo * size;
    const hAt = byColumn + (origin + lo) * size;
    const end = byRow + hi * size;
    if (record) {
      const stride = RECORD_LANES * size;
      copyRows(recordOrigin + lo * size, stride, vAt, rowStride, 2, i32(end - vAt));
      copyRows(recordOrigin + lo * size + 2 * stride, stride, hAt, columnStride, 2, i32(end - vAt));
    }
    if (method === GATHER) gather(rows, columns, hi - lo, size);
    if (size === 4) inline.always(cells<u32>(true, rows, columns, vAt, hAt, end));
    else if (size === 2) inline.always(cells<u16>(true, rows, columns, vAt, hAt, end));
    else if (open) inline.always(cells<u8>(true, rows, columns, vAt, hAt, end));
    else inline.always(cells<u8>(false, rows, columns, vAt, hAt, end));

    if (step + 1 - lo === n && (lo === m || free & QUERY_END)) offerEnd(best, top, lo, n);
    if (hi === m && free & TARGET_END) offerEnd(best, bottom, m, step + 1 - m);
  }
  store<f64>(posts, top);
}
