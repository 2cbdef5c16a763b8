// The costs of one vector of lanes against a run of entries. Lanes are shortest first, and each is read off as it ends.
import { No, Yes } from '../flags';
import { BEYOND, COLUMN_END, codesOf, ENTRY, EXTEND, LOCAL, lengthOf, offsetOf, ROW_END, SATURATED } from '../tile';
import { E, FIRST_LAST, GREATEST, onward, PRICES, ROW, runColumns, splatPrices } from './column';
import {
  ahead,
  behind,
  columnSkew,
  free,
  gain,
  leastIn,
  lefts,
  pay,
  pieces,
  rowProfiles,
  rowSkew,
  rows,
  seconds,
  splatClamped,
  tops,
} from './model';
import { fillProfiles, forgetSymbols, profileOf, transpose } from './profile';

/** The greatest H of the last row so far, in the skew of the current column. */
const LAST_ROW = memory.data(16, 16);

/** What a lane holds for a score of 0. */
let zero = 0;

function startRows<Lane>(entry: usize): void {
  const floor = v128.load(PRICES, 96);
  const m = lengthOf(entry);
  const pays = (free & (LOCAL | EXTEND)) !== 0;
  forgetSymbols();
  for (let i = 0, row = rows; i <= m; i++, row += ROW) {
    const h = i > behind ? floor : inline.always(splatClamped<Lane>(zero + load<i32>(lefts + 4 * i)));
    v128.store(row, h);
    v128.store(
      row,
      inline.always(onward<Lane>(floor, pay<Lane>(h, v128.load(PRICES)), v128.load(PRICES, 32), pays)),
      E,
    );
    if (pieces > 1)
      v128.store(
        seconds + ROW * i,
        onward<Lane>(floor, pay<Lane>(h, v128.load(PRICES, 48)), v128.load(PRICES, 80), true),
      );
    if (i) store<usize>(rowProfiles + 4 * i, inline.always(profileOf(load<u16>(codesOf(entry) + 2 * i - 2))));
  }
  v128.store(GREATEST, splatClamped<Lane>(zero));
  v128.store(LAST_ROW, v128.load(rows + ROW * m));
}

function runWith<Lane, AnyCell, Both>(first: i32, last: i32, above: v128, aboveNext: v128): void {
  if (pieces === 1) runColumns<Lane, Yes, No, AnyCell, Both>(first, last, above, aboveNext);
  else if (pieces === 2) runColumns<Lane, Yes, Yes, AnyCell, Both>(first, last, above, aboveNext);
  else runColumns<Lane, No, No, AnyCell, Both>(first, last, above, aboveNext);
}

/** Runs the column after the first `done`, or `Both` it and the next. */
function advance<Lane, Both>(done: i32, m: i32): void {
  const both = isSigned<Both>();
  const floor = v128.load(PRICES, 96);
  const first = min(max(done + 1 - ahead, 1), m + 1);
  const last = min(done + (both ? 2 : 1) + behind, m);
  const above = done < ahead ? inline.always(splatClamped<Lane>(zero + load<i32>(tops + 4 * done, 4))) : floor;
  const aboveNext = done + 1 < ahead ? inline.always(splatClamped<Lane>(zero + load<i32>(tops + 4 * done, 8))) : floor;
  if (first <= last) fillProfiles<Lane>(done);
  if (free & (LOCAL | EXTEND)) runWith<Lane, Yes, Both>(first, last, above, aboveNext);
  else runWith<Lane, No, Both>(first, last, above, aboveNext);
  if ((free & (COLUMN_END | LOCAL | EXTEND)) !== COLUMN_END) return;
  const skew = v128.splat<Lane>(columnSkew as Lane);
  let best = inline.always(gain<Lane>(v128.load(LAST_ROW), skew, floor));
  if (both)
    best = inline.always(gain<Lane>(last === m ? v128.max<Lane>(best, v128.load(FIRST_LAST)) : best, skew, floor));
  v128.store(LAST_ROW, v128.max<Lane>(best, v128.load(rows + ROW * m)));
}

/** The score of a lane whose `n` columns have just run. */
function scoreOf<Lane>(lane: i32, m: i32, n: i32): i32 {
  const at = lane * sizeof<Lane>();
  if (free & (LOCAL | EXTEND)) return (load<Lane>(GREATEST + at) as i32) - zero;
  let best = (load<Lane>((free & COLUMN_END ? LAST_ROW : rows + ROW * m) + at) as i32) - m * rowSkew;
  if (free & ROW_END) {
    for (let i = max(n - ahead, 0); i < m; i++)
      best = max(best, (load<Lane>(rows + ROW * i + at) as i32) - i * rowSkew);
  }
  return best - zero - n * columnSkew;
}

function measureAs<Lane>(lanes: usize, count: i32, entries: usize, end: usize, worst: i32, tile: usize): i32 {
  let large = 0;
  transpose<Lane>(lanes, count);
  splatPrices<Lane>();
  for (let entry = entries; entry < end; entry += ENTRY) {
    const m = lengthOf(entry);
    let done = 0;
    startRows<Lane>(entry);
    for (let lane = 0; lane < count; lane++) {
      const n = lengthOf(lanes + ENTRY * lane);
      for (; done + 2 <= n; done += 2) advance<Lane, Yes>(done, m);
      if (done < n) advance<Lane, No>(done++, m);
      const score = inline.always(scoreOf<Lane>(lane, m, n));
      const cost = free & LOCAL && score + zero === ~leastIn<Lane>() ? SATURATED : -score > worst ? BEYOND : -score;
      store<i32>(tile + offsetOf(entry) + offsetOf(lanes + ENTRY * lane), cost);
      large += (score >= 255) as i32;
    }
  }
  return large;
}

/**
 * Writes the costs of at most a vector of `lanes` against `entryCount` entries; BEYOND where one is over `worst`.
 * Returns how many of the scores would saturate a byte.
 */
export function measureCellLanes(
  lanes: usize,
  count: i32,
  laneBytes: i32,
  entries: usize,
  entryCount: i32,
  zeroIs: i32,
  worst: i32,
  tile: usize,
): i32 {
  const end = entries + ENTRY * entryCount;
  zero = zeroIs;
  if (laneBytes === 1) return measureAs<i8>(lanes, count, entries, end, worst, tile);
  if (laneBytes === 2) return measureAs<i16>(lanes, count, entries, end, worst, tile);
  return measureAs<i32>(lanes, count, entries, end, worst, tile);
}
