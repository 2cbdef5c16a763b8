// Back from a best end through one recorded strip after another, with H alone.
//
// One walk follows the rule for ties: a pair, else the longest gap up, else the longest to the left. Beside it, marks
// spread over every best path, a row at a time, to find the start that is latest in the target and then in the query.
// A gap that is being followed back has a score to meet, which grows by its price with each symbol. It opened where H
// less the opening meets that score, and cannot have passed a cell whose H is below it.
import { query, symbolAt, target } from '../pair/pair';
import { enteringGap, scoreAt } from './record';
import { acrossPrice, downPrice, openPrice, pairScore, pieces } from './scores';
import { top } from './stripes';

const MATCH = 0;
const MISMATCH = 1;
const INSERTION = 2;
const DELETION = 3;
/** A column's marks: H if its cell is on a best path, then each piece's score to meet for a gap up. 0 is no mark. */
const MARK = 12;

let row = 0;
let column = 0;
let score: i64 = 0;
/** The piece of the gap in which the walk left the last strip, or -1. */
let gapPiece = -1;
/** The address of the last run. */
let runs: usize = 0;

/** 0 where the start is known. */
let marks: usize = 0;
let markRow = 0;
let lo = 0;
let hi = 0;
let startRow = 0;
let startColumn = 0;

function markOnly(j: i32, h: i32): void {
  lo = hi = j;
  store<i32>(marks + MARK * j, h);
  store<u64>(marks + MARK * j, 0, 4);
}

/** `marksAt` has room for the marks of every column up to the end's. */
export function beginWalk(endRow: i32, endColumn: i32, endScore: i32, marksAt: usize): void {
  row = markRow = endRow;
  column = endColumn;
  score = endScore;
  gapPiece = startRow = startColumn = -1;
  marks = marksAt;
  if (marks) markOnly(endColumn, endScore);
}

function stepBack(operation: i32, length: i32): void {
  row -= operation === DELETION ? 0 : length;
  column -= operation === INSERTION ? 0 : length;
  const joins = (load<i32>(runs) & 3) === operation;
  const run = select(load<i32>(runs), operation, joins) + 4 * length;
  runs += 4 * i32(!joins);
  store<i32>(runs, run);
}

/** The longest gap of `piece` that ends at the walk's cell and opens in this strip, or -1. */
function longestGap(piece: i32, up: i32): i32 {
  const price = up ? downPrice(piece) : acrossPrice(piece);
  let longest = -1;
  for (let length = 0, toMeet = score; length <= (up ? row - top : column); length++, toMeet += price) {
    const h: i64 = inline.always(scoreAt(row - up * length, column - (1 - up) * length));
    if (h < toMeet) break;
    if (h - openPrice(piece) === toMeet) longest = length;
  }
  return longest;
}

/** Takes the longest gap of `piece` if there is one, or as much of it as is in this strip. */
function takeGap(piece: i32, up: i32): bool {
  const leaves = up === 1 && score + downPrice(piece) * (row - top - 1) === i64(enteringGap(column, piece));
  const length = leaves ? row - top : longestGap(piece, up);
  if (length <= 0 && gapPiece < 0) return false;
  score += (up ? downPrice(piece) : acrossPrice(piece)) * length + (leaves ? 0 : openPrice(piece));
  gapPiece = leaves ? piece : -1;
  stepBack(up ? INSERTION : DELETION, length);
  return true;
}

function takeEitherGap(up: i32): bool {
  return (pieces === 2 && takeGap(1, up)) || takeGap(0, up);
}

function walkPath(): void {
  if (gapPiece >= 0) takeGap(gapPiece, 1);
  while (row > top && score > 0) {
    const before = inline.always(scoreAt(row - 1, column - 1));
    if (column > 0 && before + inline.always(pairScore(row, column)) === i32(score)) {
      score = before;
      inline.always(stepBack(select(MATCH, MISMATCH, symbolAt(query, row - 1) === symbolAt(target, column - 1)), 1));
    } else if (!takeEitherGap(1) && !takeEitherGap(0)) unreachable();
  }
}

/** Whether a gap that has `toMeet` opened in a cell whose H is `h`. */
function opensAt(h: u32, toMeet: u32, piece: i32): i32 {
  return i32(toMeet - 1 < h) & i32(h - toMeet === u32(openPrice(piece)));
}

/** The score that a gap has to meet in the next cell back, or 0 if none passes this one. */
function passedOn(h: u32, isMarked: i32, toMeet: u32, price: i64): u32 {
  const met = select<u32>(toMeet, select<u32>(h, 0, isMarked), toMeet - 1 < h);
  return select<u32>(met + u32(price), 0, met);
}

/** Moves the marks from their row to the one above. */
function spreadMarks(): void {
  const i = markRow--;
  const first = lo;
  let j = hi;
  let across: u32 = 0;
  let longAcross: u32 = 0;
  let paired = 0;
  hi = -1;
  do {
    const at = marks + MARK * j;
    const h = inline.always(scoreAt(i, j));
    let up = j < first ? 0 : load<u32>(at, 4);
    let isMarked = i32(j >= first && load<i32>(at) !== 0) | inline.always(opensAt(h, up, 0) | opensAt(h, across, 0));
    let longUp: u32 = 0;
    if (pieces === 2) {
      longUp = j < first ? 0 : load<u32>(at, 8);
      isMarked |= inline.always(opensAt(h, longUp, 1) | opensAt(h, longAcross, 1));
      longUp = inline.always(passedOn(h, isMarked, longUp, downPrice(1)));
      longAcross = inline.always(passedOn(h, isMarked, longAcross, acrossPrice(1)));
    }
    up = inline.always(passedOn(h, isMarked, up, downPrice(0)));
    across = inline.always(passedOn(h, isMarked, across, acrossPrice(0)));
    store<i32>(at, paired);
    store<u32>(at, up, 4);
    store<u32>(at, longUp, 8);
    if (paired | up | longUp) {
      hi = max(hi, j);
      lo = j;
    }
    paired = 0;
    if (!isMarked || j === 0) continue;
    const before = inline.always(scoreAt(i - 1, j - 1));
    if (before + inline.always(pairScore(i, j)) !== h) continue;
    paired = before;
    if (before > 0 || j - 1 <= startColumn) continue;
    startRow = i - 1;
    startColumn = j - 1;
  } while (--j >= 0 && (j >= first || (paired | across | longAcross) !== 0));
}

/** Moves a mark up its diagonal for as long as it is the only one, and no gap can lead into its cell. */
function slideMark(): void {
  const at = marks + MARK * lo;
  const next = hi > lo ? inline.always(scoreAt(markRow, hi)) : 0;
  const passes = load<u32>(at + MARK, 4) - 1 < u32(next) || load<u32>(at + MARK, 8) - 1 < u32(next);
  if (hi > lo + 1 || load<u64>(at, 4) !== 0 || (hi > lo && (passes || load<i32>(at + MARK) !== 0))) return;
  let h = load<i32>(at);
  let i = markRow;
  let j = lo;
  for (; i > top; i--, j--) {
    const before = inline.always(scoreAt(i - 1, j - 1));
    if (before === 0 || i64(inline.always(scoreAt(i - 1, j)) - h) >= downPrice(pieces - 1)) break;
    if (i64(inline.always(scoreAt(i, j - 1)) - h) >= acrossPrice(pieces - 1)) break;
    h = before;
  }
  markRow = i;
  markOnly(j, h);
}

/** The least score that a marked cell can have. */
function leastMark(): i32 {
  let least = u32(i32.MAX_VALUE - 1);
  for (let at = marks + MARK * lo; at < marks + MARK * (hi + 1); at += 4) least = min(least, load<u32>(at) - 1);
  return least + 1;
}

/**
 * Crosses the strip just recorded. `out` gets the walk's row and column, the first and last column and the least score
 * of the cells to go on from (0 at the start), the latest start's row and column, and then the runs. Returns the
 * address after those.
 */
export function walkStrip(out: usize): usize {
  runs = out + 28;
  store<i32>(runs, MATCH);
  walkPath();
  while (marks && hi >= 0 && markRow > top) {
    slideMark();
    if (markRow > top) spreadMarks();
  }
  const goesOn = marks !== 0 && hi >= 0;
  v128.store(out, i32x4(row, column, goesOn ? lo : column, goesOn ? hi : column));
  store<i32>(out, goesOn ? leastMark() : i32(score), 16);
  store<i32>(out, startRow, 20);
  store<i32>(out, startColumn, 24);
  return runs + 4;
}
