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
// Lane l is row l + 1. V, gh and lh stay in their lane, and H, gv and lv move to the next by a shuffle, so that every
// store is read back whole: one that is read at another offset stalls the load. The layout is in front.ts.
import {
  backwards,
  blocks,
  GH,
  GV,
  H,
  LH,
  LV,
  laneBytes,
  longOpen,
  open,
  queryDiscount,
  targetDiscount,
  V,
} from './front';
import { BYTE_TABLE, COMPARE, filled, fillGains, matchGain, method, mismatchGain, SWIZZLE, size } from './gains';
import { query, shift } from './pair';

/** Each lane of `own` moved to the next, with the last of `above` in the first. */
function lowered<Lane>(above: v128, own: v128): v128 {
  if (sizeof<Lane>() === 4) return i32x4.shuffle(above, own, 3, 4, 5, 6);
  if (sizeof<Lane>() === 2) return i16x8.shuffle(above, own, 7, 8, 9, 10, 11, 12, 13, 14);
  return i8x16.shuffle(above, own, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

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

/**
 * The cells of one anti-diagonal, from lane `lo` to the one before `hi`. The other lanes of their blocks get rubbish.
 * `origin` is where lane 0's column is in the backwards target.
 */
function cells<Lane, Gaps, Gains>(lo: i32, hi: i32, origin: i32): void {
  const affine = sizeof<Gaps>() !== sizeof<Linear>();
  const isFilled = sizeof<Gains>() === sizeof<Filled>();
  const width = i32(sizeof<Lane>());
  if (isFilled) fillGains(query + (lo << shift), backwards + ((origin + lo) << shift), hi - lo, width);
  const long = sizeof<Gaps>() === sizeof<AnyGaps>() && (!isFilled || longOpen !== 0);
  const first = lo & -(16 / width);
  const blockBytes = long ? LV + 16 : GV + 16;
  let at = blocks + ((first * width) >> 4) * blockBytes;
  let rows = isFilled ? filled + (first - lo) * width : query + first;
  const end = rows + (hi - first) * width;
  const toColumns = backwards + origin - query;

  const gapOpen = v128.splat<Lane>(open as Lane);
  const longGapOpen = v128.splat<Lane>(longOpen as Lane);
  const raiseA = v128.splat<Lane>((open + queryDiscount) as Lane);
  const raiseB = v128.splat<Lane>((open + targetDiscount) as Lane);
  const mismatch = i8x16.splat(mismatchGain as i8);
  const flip = v128.xor(mismatch, i8x16.splat(matchGain as i8));
  const table = v128.load(BYTE_TABLE);
  const above = at - blockBytes + 16 - width;
  let hAbove = v128.load_splat<Lane>(above, H);
  let gvAbove = affine ? v128.load_splat<Lane>(above, GV) : hAbove;
  let lvAbove = long ? v128.load_splat<Lane>(above, LV) : hAbove;
  do {
    let gain = v128.load(rows);
    if (sizeof<Gains>() === sizeof<Compared>()) {
      gain = v128.xor(mismatch, v128.and(flip, i8x16.eq(gain, v128.load(rows + toColumns))));
    } else if (sizeof<Gains>() === sizeof<FourLetters>()) {
      gain = i8x16.swizzle(table, v128.or(i16x8.shl(gain, 2), v128.load(rows + toColumns)));
    }

    const v = v128.load(at, V);
    const ownH = v128.load(at, H);
    const h = inline.always(lowered<Lane>(hAbove, ownH));
    hAbove = ownH;
    let a = h;
    let b = v;
    if (affine) {
      const ownGv = v128.load(at, GV);
      a = v128.add<Lane>(h, inline.always(lowered<Lane>(gvAbove, ownGv)));
      gvAbove = ownGv;
      b = v128.add<Lane>(v, v128.load(at, GH));
    }
    let z = v128.max<Lane>(v128.max<Lane>(gain, b), a);
    if (long) {
      const ownLv = v128.load(at, LV);
      const longA = v128.add<Lane>(v128.add<Lane>(h, raiseA), inline.always(lowered<Lane>(lvAbove, ownLv)));
      lvAbove = ownLv;
      const longB = v128.add<Lane>(v128.add<Lane>(v, raiseB), v128.load(at, LH));
      z = v128.max<Lane>(z, inline.always(excess<Lane>(v128.max<Lane>(longA, longB), longGapOpen)));
      v128.store(at, inline.always(excess<Lane>(longA, z)), LV);
      v128.store(at, inline.always(excess<Lane>(longB, z)), LH);
    }
    v128.store(at, v128.sub<Lane>(z, h), V);
    v128.store(at, v128.sub<Lane>(z, v), H);
    if (affine) {
      v128.store(at, inline.always(excess<Lane>(gapOpen, v128.sub<Lane>(z, a))), GV);
      v128.store(at, inline.always(excess<Lane>(gapOpen, v128.sub<Lane>(z, b))), GH);
    }
    at += blockBytes;
    rows += 16;
  } while (rows < end);
}

type Cells = (lo: i32, hi: i32, origin: i32) => void;

/** Calling through a pointer keeps each loop a function of its own, with all the registers to itself. */
export function chooseCells(): Cells {
  if (laneBytes === 4) return (lo, hi, at) => cells<u32, AnyGaps, Filled>(lo, hi, at);
  if (laneBytes === 2) return (lo, hi, at) => cells<u16, AnyGaps, Filled>(lo, hi, at);
  if (method === COMPARE && !shift) {
    if (longOpen) return (lo, hi, at) => cells<u8, AnyGaps, Compared>(lo, hi, at);
    if (open) return (lo, hi, at) => cells<u8, Affine, Compared>(lo, hi, at);
    return (lo, hi, at) => cells<u8, Linear, Compared>(lo, hi, at);
  }
  if (method !== SWIZZLE || size > 4 || longOpen) return (lo, hi, at) => cells<u8, AnyGaps, Filled>(lo, hi, at);
  if (open) return (lo, hi, at) => cells<u8, Affine, FourLetters>(lo, hi, at);
  return (lo, hi, at) => cells<u8, Linear, FourLetters>(lo, hi, at);
}
