// A close pair of short sequences, by the furthest row that each diagonal reaches for each loss (as in WFA).
//
// A cell's loss is what its score lacks of a match for every row so far. It never falls along a diagonal, and matches
// add nothing to it. With k = column - row, and a the score of a match:
//
//     I[s][k] = max(M[s - open - insertion][k + 1], I[s - insertion][k + 1]) + 1
//     D[s][k] = max(M[s - open - deletion][k - 1], D[s - deletion][k - 1])
//     M[s][k] = max(M[s - 1][k], M[s - mismatch][k] + 1, I[s][k], D[s][k], s / a), slid along equal symbols
//
// The term s / a is a local start, and an extension lacks it. An end loses a for each row after it, so a path within a
// limit keeps to few diagonals. A front is M, I and D, each in 16 bits for the same diagonals; the first is for loss -1.
import { commonPrefix, commonSuffix } from '../core/common';

const NONE: i16 = -16384;
const MISMATCH = 1;
const INSERTION = 2;
const DELETION = 3;
/** The first limit allows this many mismatches. */
const FIRST_MISMATCHES = 2;

let query: usize = 0;
let target: usize = 0;
let backwards: usize = 0;
let room = 0;
let fronts: usize = 0;
let out: usize = 0;

let match = 0;
let mismatch = 0;
let open = 0;
let insertion = 0;
let deletion = 0;

/** Of one array of a front, and the address of diagonal 0 in M for loss 0. */
let arrayBytes = 0;
let origin: usize = 0;
/** The best end, its own loss, and the furthest row that any front reached. */
let endRow = 0;
let endColumn = 0;
let endLoss = 0;
let furthest = 0;

/** `backwardsAt` has twice `length` bytes. `outAt` gets a row and a column, and before it go the runs. */
export function setClose(
  queryAt: usize,
  targetAt: usize,
  backwardsAt: usize,
  length: i32,
  frontsAt: usize,
  outAt: usize,
): void {
  query = queryAt;
  target = targetAt;
  backwards = backwardsAt;
  room = length;
  fronts = frontsAt;
  out = outAt;
}

/** All but `gapOpen` must be above 0. */
export function setLosses(perMatch: i32, perMismatch: i32, gapOpen: i32, perInsertion: i32, perDeletion: i32): void {
  match = perMatch;
  mismatch = perMismatch;
  open = gapOpen;
  insertion = perInsertion;
  deletion = perDeletion;
}

function frontAt(loss: i32): usize {
  return origin + 3 * arrayBytes * max(loss, -1);
}

/** Works out the front of `loss`, but for starts and slides, from `offset` on. */
function nextFront(loss: i32, offset: i32): void {
  const bytes = arrayBytes;
  const front = frontAt(loss);
  const last = frontAt(loss - 1);
  const paired = frontAt(loss - mismatch);
  const opensUp = frontAt(loss - open - insertion) + 2;
  const extendsUp = frontAt(loss - insertion) + bytes + 2;
  const opensLeft = frontAt(loss - open - deletion) - 2;
  const extendsLeft = frontAt(loss - deletion) + 2 * bytes - 2;
  const one = i16x8.splat(1);
  for (let at = offset; at < offset + bytes - 16; at += 16) {
    const i = i16x8.add(i16x8.max_s(v128.load(opensUp + at), v128.load(extendsUp + at)), one);
    const d = i16x8.max_s(v128.load(opensLeft + at), v128.load(extendsLeft + at));
    const m = i16x8.max_s(v128.load(last + at), i16x8.add(v128.load(paired + at), one));
    v128.store(front + at, i16x8.max_s(m, i16x8.max_s(i, d)));
    v128.store(front + bytes + at, i);
    v128.store(front + 2 * bytes + at, d);
  }
  for (let array = 1; array <= 3; array++) v128.store(front + offset + array * bytes - 16, i16x8.splat(NONE));
}

/** The least loss of a whole alignment, or more than `limit`. Of equal ends it keeps the first column's first row. */
function search(rows: usize, m: i32, columns: usize, n: i32, limit: i32, isLocal: bool): i32 {
  const spare = limit / match;
  const highest = max(0, isLocal ? n - m + spare : limit / deletion);
  // A vector of no rows lies between the arrays, so that a front can be read one diagonal past its ends.
  arrayBytes = 2 * ((spare + highest + 16) & ~7);
  origin = fronts + 16 + 3 * arrayBytes + 2 * spare;
  for (let at = 0; at <= 3 * arrayBytes; at += 16) v128.store(fronts + at, i16x8.splat(NONE));
  let least = limit + 1;
  let reached = 0;
  for (let loss = 0; loss <= min(least, limit); loss++) {
    nextFront(loss, -2 * spare);
    const front = frontAt(loss);
    if (loss === 0) store<i16>(front, 0);
    const skipped = loss / match;
    const start = isLocal ? skipped : -1;
    const hi = min(min(n, highest), n - m + (min(least, limit) - loss) / match);
    for (let k = -min(m, skipped); k <= hi; k++) {
      const last = min(m, n - k);
      let row = min(max<i32>(load<i16>(front + 2 * k), start), last);
      if (row < 0) continue;
      const unequal = load<u64>(rows + row) ^ load<u64>(columns + row + k);
      row = min(
        last,
        row + (unequal ? i32(ctz(unequal)) >> 3 : commonPrefix(rows + row, columns + row + k, last - row)),
      );
      store<i16>(front + 2 * k, row);
      reached = max(reached, row);
      const whole = loss + match * (m - row);
      if (whole > least || (whole === least && (row + k > endColumn || (row + k === endColumn && row >= endRow))))
        continue;
      least = whole;
      endRow = row;
      endColumn = row + k;
      endLoss = loss;
    }
  }
  furthest = reached;
  return least;
}

/** The best score, whose end goes to `out`; or 0 if it loses more than `most`, or seems to. */
export function measureClose(m: i32, n: i32, most: i32, isLocal: bool): i32 {
  const unavoidable = match * max(0, m - n);
  for (let extra = FIRST_MISMATCHES * mismatch; unavoidable <= most; extra *= 2) {
    const limit = min(unavoidable + extra, most);
    const loss = search(query, m, target, n, limit, isLocal);
    v128.store(out, i32x4(endRow, endColumn, 0, 0));
    if (loss <= limit) return match * m - loss;
    if (limit === most || limit * m > 2 * most * furthest) break;
  }
  return 0;
}

function reaches(loss: i32, row: i32, column: i32): bool {
  const index = frontAt(loss) + 2 * (column - row);
  const first = fronts + 16 + 3 * arrayBytes * (loss + 1);
  return loss >= 0 && u32(index - first) < u32(arrayBytes) && load<i16>(index) >= row;
}

/** The longest gap that a best path of `loss` can end with in this cell, going up or going left. */
function longestGap(loss: i32, row: i32, column: i32, up: i32): i32 {
  const price = up ? insertion : deletion;
  let length = min((loss - open) / price, up ? row : column);
  while (length > 0 && !reaches(loss - open - length * price, row - up * length, column - (1 - up) * length)) length--;
  return max(length, 0);
}

function addRun(first: usize, operation: i32, length: i32): usize {
  if (length === 0) return first;
  const joins = first < out && (load<i32>(first) & 3) === operation;
  if (!joins) first -= 4;
  store<i32>(first, (joins ? load<i32>(first) : operation) + 4 * length);
  return first;
}

function reverse(end: usize, length: i32, to: usize): void {
  for (let at = 0; at < length; at += 16) {
    const bytes = v128.load(end - at - 16);
    v128.store(to + at, i8x16.shuffle(bytes, bytes, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
  }
}

/** Whether no best path to the end starts later than this cell: the latest start is the first best end backwards. */
function isLatestStart(row: i32, column: i32): bool {
  // Without room for a gap, there is one path.
  if (endLoss < open + min(insertion, deletion)) return true;
  const m = endRow;
  const n = endColumn;
  reverse(query + m, m, backwards);
  reverse(target + n, n, backwards + room);
  search(backwards, m, backwards + room, n, endLoss, false);
  return m - endRow === row && n - endColumn === column;
}

/**
 * Walks back from the end just measured, and returns the address of the first run. The start goes to `out`. It returns
 * 0 if the rule for ties leads to a start that is not the latest.
 */
export function traceClose(isLocal: bool): usize {
  let first = out;
  let row = endRow;
  let column = endColumn;
  let loss = endLoss;
  while (true) {
    const matches = commonSuffix(query + row, target + column, min(column, isLocal ? row - loss / match : row));
    first = addRun(first, 0, matches);
    row -= matches;
    column -= matches;
    if (row === 0 || column === 0 || (isLocal && loss === match * row)) break;
    const isPair = reaches(loss - mismatch, row - 1, column - 1);
    const inserted = isPair ? 0 : longestGap(loss, row, column, 1);
    const deleted = isPair || inserted ? 0 : longestGap(loss, row, column, 0);
    first = addRun(addRun(addRun(first, MISMATCH, i32(isPair)), INSERTION, inserted), DELETION, deleted);
    loss -= isPair ? mismatch : open + inserted * insertion + deleted * deletion;
    row -= inserted + i32(isPair);
    column -= deleted + i32(isPair);
  }
  v128.store(out, isLocal ? i32x4(row, column, 0, 0) : i32x4.splat(0));
  if (isLocal) return isLatestStart(row, column) ? first : 0;
  return addRun(addRun(first, INSERTION, row), DELETION, column);
}
