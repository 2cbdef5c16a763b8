// Moves the front of the difference kernel one tile on. The cells are in cells.ts and the layout in front.ts.
//
// At step s, lane l does column s - l + 1. The band's edges are gaps from its corners, at the lesser price: real paths,
// which can only overestimate, so every cell on a best path that lies inside the band is exact.
import { TILE_STEPS } from './bits/record';
import { chooseCells } from './cells';
import {
  blockBytes,
  firstQueryGap,
  firstTargetGap,
  free,
  GH,
  H,
  LH,
  laneAt,
  laneBytes,
  longOpen,
  open,
  QUERY_END,
  QUERY_START,
  queryDiscount,
  RECORD_LANES,
  TARGET_END,
  TARGET_START,
  targetDiscount,
  valueAt,
} from './front';
import { m, n } from './pair';

/** Sets a V or an H on the band's edge, where no gap runs across it. */
function setEdge(at: usize, value: i32): void {
  if (laneBytes === 1) {
    store<u8>(at, value);
    store<u8>(at, 0, GH);
    if (longOpen) store<u8>(at, 0, LH);
    return;
  }
  for (const last = at + (longOpen ? LH : GH); at <= last; at += GH, value = 0) {
    if (laneBytes === 2) store<u16>(at, value);
    else store<i32>(at, value);
  }
}

/** What the next symbol of a gap costs less than a first one does, after `run` others. */
function edgeSaving(run: i32, discount: i32): i32 {
  const longLead = f64(run + 1) * discount - (longOpen - open);
  return (run ? open : 0) + (longLead >= discount ? discount : longLead > 0 ? i32(longLead) : 0);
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
  let top = load<f64>(posts);
  let bottom = load<f64>(posts, 8);
  const recordOrigin = record - (laneAt(lo - 1) & ~15);
  const topEdge = laneAt(lo - 1) + H;
  // Along an edge, the difference soon stops changing.
  let v = -1;
  let h = -1;
  const lastV = open + queryDiscount;
  const lastH = open + targetDiscount;

  for (let step = first; step < first + TILE_STEPS; step++) {
    // Where lane 0's column is in the backwards target. Below 0, the top lane has passed the last column.
    const origin = n - 1 - step;
    const widens = hi < goal;
    if (widens) {
      if (v !== lastV) v = edgeSaving(leftRun++, queryDiscount);
      const value = free & QUERY_START && hi === step ? firstQueryGap : v;
      inline.always(setEdge(laneAt(hi++), value));
      bottom += firstQueryGap - value;
    }
    if (origin + lo >= 0) {
      if (h !== lastH) h = edgeSaving(topRun++, targetDiscount);
      const value = free & TARGET_START && lo === 0 ? firstTargetGap : h;
      inline.always(setEdge(topEdge, value));
      top += firstTargetGap - value;
    } else {
      if (lo === hi) break;
      top += firstQueryGap - valueAt(laneAt(lo++));
    }
    if (free & TARGET_END && !widens) bottom += firstTargetGap - valueAt(laneAt(hi - 1) + H);

    let from = lo;
    if (record) {
      from = max(goal - 16 - (first + TILE_STEPS - step), lo);
      const toRecord = recordOrigin + (step - first) * (RECORD_LANES / 16) * laneBytes * blockBytes;
      const end = (laneAt(hi - 1) & ~15) + blockBytes;
      for (let at = laneAt(from - 1) & ~15; at < end; at += 32) {
        v128.store(at + toRecord, v128.load(at));
        v128.store(at + toRecord, v128.load(at, 16), 16);
      }
    }
    if (from < hi) runCells(from, hi, origin);
    if (origin + lo === 0 && (lo === m || free & QUERY_END)) offerEnd(best, top, lo, n);
    if (hi === m && free & TARGET_END) offerEnd(best, bottom, m, step + 1 - m);
  }
  store<f64>(posts, top);
}
