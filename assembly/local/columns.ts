// Smith and Waterman's recurrence down the columns of a strip, with an E and an F for each piece of the gap price:
//
//     h = max(H(diagonal) + score of the pair, E)       H = max(h, F)
//     E = max(E, h - open) - across                     F = max(F, h - open) - down
//
// A lane holds a score less `base`, and stops at 0. That is the local floor where `base` is 0, and otherwise below every
// true score. No gap opens from F: a gap down and then across costs the same as the two in the other order.
//
// F runs down each lane from 0. What enters a lane from those above is the carry, found afterwards by a scan across the
// lanes and applied as the next column reads H. So the time does not depend on how far gaps run.
// The state is a vector of H and then one of each E, for each vector of the stripes.
import { symbolAt, target } from '../pair/pair';
import { ACROSS, carryOf, DOWN, LONG, OPEN, PRICES, TO_LAST } from './carry';
import { edgeAt } from './edge';
import { need, raiseNeed } from './goal';
import { greatestLane, laneLimit, lastLane, less, movedUp } from './lanes';
import { addColumn, headers } from './record';
import { barred, bestPair, pieces } from './scores';
import { columnBytes, laneBytes, profileOf, spare, top, withoutBarred } from './stripes';

export let state: usize = 0;
export let base = 0;
/** Of the last column done: H in the top edge, and a bound on its every H. */
export let corner = 0;
export let peak = 0;
let firstColumn = 0;

export function beginColumns(stateAt: usize, column: i32): void {
  state = stateAt;
  firstColumn = column;
  corner = load<i32>(edgeAt(column));
  peak = corner;
}

export function setBase(score: i32): void {
  base = score;
}

/** Writes the column's H, with its carries applied, to vectors `outStride` apart. */
function settle<Lane, Pieces>(carry: v128, longCarry: v128, out: usize, outStride: i32): void {
  const stride = 16 + 16 * sizeof<Pieces>();
  const end = state + (columnBytes >> 4) * stride;
  let at = state;
  do {
    let h = v128.max<Lane>(v128.load(at), carry);
    carry = less<Lane>(carry, v128.load(PRICES, DOWN));
    if (sizeof<Pieces>() === 2) {
      h = v128.max<Lane>(h, longCarry);
      longCarry = less<Lane>(longCarry, v128.load(PRICES + LONG, DOWN));
    }
    v128.store(out, h);
    out += outStride;
    at += stride;
  } while (at < end);
}

/** `best` is a score, a row and a column. Of equal scores it keeps the first column's, and there the first row's. */
function offer<Lane>(best: usize, greatest: v128, lane: i32, column: i32): void {
  if (base + lane === load<i32>(best) && column >= load<i32>(best, 8)) return;
  const offset = ctz(i8x16.bitmask(v128.eq<Lane>(greatest, v128.splat<Lane>(lane as Lane))));
  let row = top + 1 + (offset >> alignof<Lane>()) * (columnBytes >> 4);
  for (let at = state + offset; i32(load<Lane>(at)) !== lane; at += 16 + 16 * pieces) row++;
  store<i32>(best, base + lane);
  store<i32>(best, row, 4);
  store<i32>(best, column, 8);
  raiseNeed(base + lane);
}

/** The profile of a column that has barred rows, or that is the strip's first and so has no pairs. */
function unusualProfile(column: i32): usize {
  if (column > firstColumn)
    return withoutBarred(profileOf(symbolAt(target, column - 1)), load<usize>(barred + 4 * column));
  memory.fill(spare, 0, columnBytes);
  return spare;
}

/** The greatest lane that needs no second look: it is short of what is needed, and the next column cannot overflow. */
function calmLane(best: usize): i32 {
  const safe = laneLimit(laneBytes) - bestPair;
  return best ? min(safe, max(need - base - 1, 0)) : safe;
}

/** Only the size of `Pieces` is read. */
function columns<Lane, Pieces>(column: i32, lastColumn: i32, best: usize): i32 {
  const stride = 16 + 16 * sizeof<Pieces>();
  const end = state + (columnBytes >> 4) * stride;
  const zero = base;
  let calm = v128.splat<Lane>(calmLane(best) as Lane);
  let above = column > firstColumn ? corner : zero;
  let last = v128.load(end - stride);
  let carry = i8x16.splat(0);
  let longCarry = carry;
  let greatest = carry;
  do {
    const isUsual = column > firstColumn && !(barred && load<usize>(barred + 4 * column));
    let profile = isUsual ? inline.always(profileOf(symbolAt(target, column - 1))) : unusualProfile(column);
    const open = v128.load(PRICES, OPEN);
    const down = v128.load(PRICES, DOWN);
    const across = v128.load(PRICES, ACROSS);
    let diagonal = inline.always(movedUp<Lane>(last, v128.splat<Lane>((above - zero) as Lane)));
    let f = i8x16.splat(0);
    let longF = f;
    greatest = f;
    let at = state;
    // Each vector waits for F. Taking two at once charges both their rows in one step, which is a quarter faster.
    if (sizeof<Pieces>() === 1 && sizeof<Lane>() < 4 && at + 2 * stride < end) {
      const twoDown = v128.add<Lane>(down, down);
      do {
        const e = v128.load(at, 16);
        const nextE = v128.load(at, 48);
        const h = v128.max<Lane>(v128.add<Lane>(diagonal, v128.load(profile)), e);
        const nextH = v128.max<Lane>(
          v128.add<Lane>(v128.max<Lane>(v128.load(at), carry), v128.load(profile, 16)),
          nextE,
        );
        diagonal = v128.max<Lane>(v128.load(at, 32), inline.always(less<Lane>(carry, down)));
        carry = inline.always(less<Lane>(carry, twoDown));
        greatest = v128.max<Lane>(greatest, v128.max<Lane>(h, nextH));
        v128.store(at, v128.max<Lane>(h, f));
        const opened = inline.always(less<Lane>(h, open));
        const nextOpened = inline.always(less<Lane>(nextH, open));
        v128.store(at, inline.always(less<Lane>(v128.max<Lane>(e, opened), across)), 16);
        v128.store(at, inline.always(less<Lane>(v128.max<Lane>(nextE, nextOpened), across)), 48);
        f = v128.max<Lane>(f, opened);
        v128.store(at, v128.max<Lane>(nextH, inline.always(less<Lane>(f, down))), 32);
        // This sum and `twoDown` may need the sign bit, so they are read as unsigned.
        const raised = v128.add<Lane>(nextOpened, down);
        f = inline.always(less<Lane>(sizeof<Lane>() === 1 ? i8x16.max_u(f, raised) : i16x8.max_u(f, raised), twoDown));
        profile += 32;
        at += 2 * stride;
      } while (at + 2 * stride < end);
    }
    do {
      const e = v128.load(at, 16);
      let h = v128.max<Lane>(v128.add<Lane>(diagonal, v128.load(profile)), e);
      diagonal = v128.max<Lane>(v128.load(at), carry);
      carry = inline.always(less<Lane>(carry, down));
      last = f;
      if (sizeof<Pieces>() === 2) {
        const longDown = v128.load(PRICES + LONG, DOWN);
        const longE = v128.load(at, 32);
        h = v128.max<Lane>(h, longE);
        diagonal = v128.max<Lane>(diagonal, longCarry);
        longCarry = inline.always(less<Lane>(longCarry, longDown));
        last = v128.max<Lane>(f, longF);
        const opened = inline.always(less<Lane>(h, v128.load(PRICES + LONG, OPEN)));
        v128.store(at, inline.always(less<Lane>(v128.max<Lane>(longE, opened), v128.load(PRICES + LONG, ACROSS))), 32);
        longF = inline.always(less<Lane>(v128.max<Lane>(longF, opened), longDown));
      }
      greatest = v128.max<Lane>(greatest, h);
      last = v128.max<Lane>(last, h);
      v128.store(at, last);
      const opened = inline.always(less<Lane>(h, open));
      v128.store(at, inline.always(less<Lane>(v128.max<Lane>(e, opened), across)), 16);
      f = inline.always(less<Lane>(v128.max<Lane>(f, opened), down));
      profile += 16;
      at += stride;
    } while (at < end);

    const edge = inline.always(edgeAt(column));
    const record = headers ? inline.always(addColumn(zero)) : 0;
    carry = inline.always(carryOf<Lane>(f, edge + 4, PRICES, zero));
    last = v128.max<Lane>(last, inline.always(less<Lane>(carry, v128.load(PRICES, TO_LAST))));
    if (sizeof<Pieces>() === 2) {
      longCarry = inline.always(carryOf<Lane>(longF, edge + 8, PRICES + LONG, zero));
      last = v128.max<Lane>(last, inline.always(less<Lane>(longCarry, v128.load(PRICES + LONG, TO_LAST))));
    }
    above = load<i32>(edge);
    store<i32>(edge, zero + inline.always(lastLane<Lane>(last)));
    if (record) inline.always(settle<Lane, Pieces>(carry, longCarry, record, 16));

    if (v128.any_true(v128.gt<Lane>(greatest, calm))) {
      const lane = inline.always(greatestLane<Lane>(greatest));
      if (best && zero + lane >= need) inline.always(offer<Lane>(best, greatest, lane, column));
      if (lane > laneLimit(sizeof<Lane>()) - bestPair) lastColumn = column;
      calm = v128.splat<Lane>(inline.always(calmLane(best)) as Lane);
    }
  } while (++column <= lastColumn);
  inline.always(settle<Lane, Pieces>(carry, longCarry, state, stride));
  corner = above;
  peak = max(above, zero + inline.always(greatestLane<Lane>(greatest)));
  return column;
}

type Columns = (column: i32, lastColumn: i32, best: usize) => i32;

/** Calling through a pointer keeps each loop a function of its own, with all the registers to itself. */
function chooseColumns(): Columns {
  if (pieces === 1) {
    if (laneBytes === 1) return (from, to, best) => columns<i8, u8>(from, to, best);
    if (laneBytes === 2) return (from, to, best) => columns<i16, u8>(from, to, best);
    return (from, to, best) => columns<i32, u8>(from, to, best);
  }
  if (laneBytes === 1) return (from, to, best) => columns<i8, u16>(from, to, best);
  if (laneBytes === 2) return (from, to, best) => columns<i16, u16>(from, to, best);
  return (from, to, best) => columns<i32, u16>(from, to, best);
}

/** Does the columns up to `lastColumn`, or until one nears the lanes' limit, and returns the next. */
export function runColumns(column: i32, lastColumn: i32, best: usize): i32 {
  const run = chooseColumns();
  return run(column, lastColumn, best);
}
