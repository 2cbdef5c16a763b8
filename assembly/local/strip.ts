// One strip of rows, from left to right, in the narrowest lanes that hold each stretch of it.
//
// No true score in a stretch is below the least of its top edge, less a gap down the whole strip. So lanes need only
// span from there to the greatest score, however large both are: bytes where nothing is related, and 16 bits nearly
// everywhere else. A column that comes within one pair of the lanes' limit ends its stretch, so nothing is done twice.
import { setLanePrices } from './carry';
import { base, beginColumns, corner, peak, runColumns, setBase, state } from './columns';
import { edgeAt, edgeStride, extendEdge, setEdge } from './edge';
import { surplus } from './goal';
import { laneAt, laneLimit, setLane } from './lanes';
import { beginRecord } from './record';
import { acrossPrice, bestPair, downPrice, openPrice, pieces } from './scores';
import { height, laneBytes, placeOf, setRows, setStripes, spare, stripe, top } from './stripes';

/** Columns between looks at the lanes, and at whether anything is still live. */
const STRETCH = 48;

let stateAt: usize = 0;
let narrowest = 1;
/** The top edge's last column and its H, and how far a gap from there has been filled in. */
let edgeEnd = 0;
let endScore = 0;
let filled = 0;
let column = 0;

/** Takes 4 bytes at `at` for each slot, and `slots` + 10 arrays of `arrayBytes`: 4 for each row of the tallest strip. */
export function setStrips(edge: usize, at: usize, arrayBytes: i32, slots: i32, leastLaneBytes: i32): void {
  setEdge(edge);
  stateAt = at;
  narrowest = leastLaneBytes;
  setStripes(at + 3 * arrayBytes, arrayBytes, slots);
}

/** The strip has `rows` under `row`, and starts in column `first`. Its top edge is known up to `last`. */
export function beginStrip(row: i32, rows: i32, first: i32, last: i32, record: usize, recordColumns: i32): void {
  setRows(row, rows);
  edgeEnd = last;
  endScore = load<i32>(edgeAt(last));
  filled = last;
  column = first;
  beginRecord(record, first, recordColumns);
  beginColumns(stateAt, first);
}

/** Where the H of a row is in the state. Its E follow, a vector apart. */
function statePlace(index: i32, bytes: i32): usize {
  const place = placeOf(index, bytes);
  return place + (place & ~15) * pieces;
}

/** Moves the state to lanes of `bytes` whose zero stands for `zero`. */
function changeLanes(bytes: i32, zero: i32): void {
  const before = laneBytes;
  stripe(bytes);
  if (before) memory.copy(spare, state, height * (1 + pieces) * before);
  else memory.fill(state, 0, height * (1 + pieces) * bytes);
  for (let index = 0; before && index < height; index++) {
    const from = spare + inline.always(statePlace(index, before));
    const to = state + inline.always(statePlace(index, bytes));
    for (let array = 0; array <= 16 * pieces; array += 16) {
      inline.always(setLane(to + array, bytes, max(laneAt(from + array, before) + base - zero, 0)));
    }
  }
  setBase(zero);
  setLanePrices();
}

function chooseLanes(last: i32): void {
  let least = corner;
  let most = peak;
  for (let at = edgeAt(column), end = edgeAt(last); at <= end; at += edgeStride) {
    least = min(least, load<i32>(at));
    most = max(most, load<i32>(at));
  }
  // An E or an F may be one gap further down than its H.
  const fall = 2 * openPrice(pieces - 1) + downPrice(0) * (height + 2) + acrossPrice(0) + 1;
  const floor = i32(max<i64>(0, i64(least) - fall));
  for (let bytes = narrowest; ; bytes *= 2) {
    const safe = laneLimit(bytes) - bestPair;
    if (bytes === laneBytes && base <= floor && most - base <= safe) return;
    // A third is left over, so that the lanes last a while.
    if (bytes < 4 && most - floor > safe - safe / 3) continue;
    changeLanes(bytes, bytes === 4 ? 0 : max(0, floor - (safe - most + floor) / 2));
    return;
  }
}

/**
 * Goes on to column `last`, and returns the next. If `prunes`, it stops sooner once no path through it is live.
 * `best`, if given, gets the greatest H that reaches what the goal needs.
 */
export function advanceStrip(last: i32, prunes: bool, best: usize): i32 {
  while (column <= last) {
    if (prunes && column > edgeEnd && surplus(peak, top, column - 1) < 0) break;
    const end = min(last, column + STRETCH - 1);
    extendEdge(edgeEnd, endScore, filled + 1, end);
    filled = max(filled, end);
    chooseLanes(end);
    column = runColumns(column, end, best);
  }
  return column;
}
