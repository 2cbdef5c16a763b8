// Any prices, with one string in each lane as the columns, and one string as the rows of them all (Rognes). Gotoh's
// recurrence runs down two columns at a time, as scores:
//
//     h = max(H(diagonal) + score of the pair, E)        H = max(h, F)
//     E = max(E, h - open) - price across                F = max(F, h - open) - price down
//
// Gaps open from h, which keeps F's chain short. That forbids a gap across straight after one down, but the other order
// costs the same. Two-piece gaps have a second E and F, and without gaps there are none.
//
// Where a path may end in any cell, the greatest h is kept; a local zero is the lane's least value, so saturation is its
// floor. Otherwise scores are skewed: each row and column adds the least price of extending a gap, so that extending
// is free. No skewed score is then below two openings, which makes the lane's least value safe for cells left out.
import { gain, gaps, leastIn, pay, rowProfiles, rows, seconds, splatClamped } from './model';

/** A row has H, then E. To keep rows close, the second E and the address of the row's profile lie apart from them. */
export const ROW = 32;
export const E = 16;

/** The gaps' prices, then the least score. V8 keeps a loaded vector in its register, but splats a number anew in each row. */
export const PRICES = memory.data(7 * 16, 16);
/** The greatest h so far; and H in the first column's last row. */
export const GREATEST = memory.data(16, 16);
export const FIRST_LAST = memory.data(16, 16);

export function splatPrices<Lane>(): void {
  for (let at = 0; at < 6; at++) v128.store(PRICES + 16 * at, splatClamped<Lane>(load<i32>(gaps + 4 * at)));
  v128.store(PRICES, splatClamped<Lane>(leastIn<Lane>()), 96);
}

/** A gap's score in the next cell. */
export function onward<Lane>(gap: v128, opened: v128, price: v128, pays: bool): v128 {
  const better = v128.max<Lane>(gap, opened);
  return pays ? inline.always(pay<Lane>(better, price)) : better;
}

/** Runs one column, or `Both`, from row `first` to `last`. The row before holds the diagonal; `above` and `aboveNext` are its new H. */
export function runColumns<Lane, Gaps, Second, AnyCell, Both>(
  first: i32,
  last: i32,
  above: v128,
  aboveNext: v128,
): void {
  const pieces = isSigned<Second>() ? 2 : isSigned<Gaps>() ? 1 : 0;
  const anyCell = isSigned<AnyCell>();
  const both = isSigned<Both>();
  const apart = seconds - rows;
  const end = rows + ROW * (last + 1);
  let row = rows + ROW * first;
  let pairAt = rowProfiles + 4 * first;
  const open = v128.load(PRICES);
  const down = v128.load(PRICES, 16);
  const across = v128.load(PRICES, 32);
  const secondOpen = v128.load(PRICES, 48);
  const secondDown = v128.load(PRICES, 64);
  const secondAcross = v128.load(PRICES, 80);
  const floor = v128.load(PRICES, 96);
  let greatest = v128.load(GREATEST);
  let diagonal = v128.load(row - ROW);
  v128.store(row - ROW, both ? aboveNext : above);
  let f = inline.always(onward<Lane>(floor, pay<Lane>(above, open), down, anyCell));
  let fNext = inline.always(onward<Lane>(floor, pay<Lane>(aboveNext, open), down, anyCell));
  let secondF = inline.always(onward<Lane>(floor, pay<Lane>(above, secondOpen), secondDown, true));
  let secondFNext = inline.always(onward<Lane>(floor, pay<Lane>(aboveNext, secondOpen), secondDown, true));
  for (; row < end; row += ROW, pairAt += 4) {
    const pair = load<usize>(pairAt);
    let e = pieces > 0 ? v128.load(row, E) : floor;
    let secondE = pieces > 1 ? v128.load(row + apart) : floor;
    let h = inline.always(gain<Lane>(diagonal, v128.load(pair), floor));
    let hNext = both ? inline.always(gain<Lane>(above, v128.load(pair, 16), floor)) : floor;
    diagonal = v128.load(row);
    if (anyCell) greatest = v128.max<Lane>(greatest, both ? v128.max<Lane>(h, hNext) : h);

    if (pieces > 1) h = v128.max<Lane>(h, secondE);
    if (pieces > 0) {
      h = v128.max<Lane>(h, e);
      const opened = inline.always(pay<Lane>(h, open));
      above = v128.max<Lane>(h, f);
      e = inline.always(onward<Lane>(e, opened, across, anyCell));
      f = inline.always(onward<Lane>(f, opened, down, anyCell));
    } else above = h;
    if (pieces > 1) {
      const opened = inline.always(pay<Lane>(h, secondOpen));
      above = v128.max<Lane>(above, secondF);
      secondE = inline.always(onward<Lane>(secondE, opened, secondAcross, true));
      secondF = inline.always(onward<Lane>(secondF, opened, secondDown, true));
    }

    if (both && pieces > 1) hNext = v128.max<Lane>(hNext, secondE);
    if (both && pieces > 0) {
      hNext = v128.max<Lane>(hNext, e);
      const opened = inline.always(pay<Lane>(hNext, open));
      aboveNext = v128.max<Lane>(hNext, fNext);
      e = inline.always(onward<Lane>(e, opened, across, anyCell));
      fNext = inline.always(onward<Lane>(fNext, opened, down, anyCell));
    } else aboveNext = hNext;
    if (both && pieces > 1) {
      const opened = inline.always(pay<Lane>(hNext, secondOpen));
      aboveNext = v128.max<Lane>(aboveNext, secondFNext);
      secondE = inline.always(onward<Lane>(secondE, opened, secondAcross, true));
      secondFNext = inline.always(onward<Lane>(secondFNext, opened, secondDown, true));
    }

    v128.store(row, both ? aboveNext : above);
    if (pieces > 0) v128.store(row, e, E);
    if (pieces > 1) v128.store(row + apart, secondE);
  }
  if (anyCell) v128.store(GREATEST, greatest);
  else v128.store(FIRST_LAST, above);
}
