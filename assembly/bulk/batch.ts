// One query against sixteen targets, one in each 16-bit lane of two vectors (Rognes). Gotoh's recurrence runs down a
// column at a time, as scores:
//
//     h = max(H(diagonal) + score of the pair, E)        H = max(h, F)
//     E = max(E, h - open) - target gap                  F = max(F, h - open) - query gap
//
// Gaps open from h, which keeps F's chain of dependencies short. That forbids a gap across straight after one down,
// but the other order costs the same.
// Arithmetic saturates, and for local alignment zero is written as -32768, which makes the floor free. Before each
// column, its profile is looked up: the score of each distinct query symbol against the sixteen target symbols.
import { lookUp } from '../pair/gains';

/** A row has H and E, 32 bytes each, then the address of its symbol's profile. */
const ROW = 80;
const PAST_END: u8 = 255;
/** The gaps' prices again. V8 keeps a loaded vector in its register, but would splat a number anew in each row. */
const GAPS = memory.data(16, 16);

let rows: usize = 0;
let rowsEnd: usize = 0;
/** For each distinct query symbol, the low bytes of its scores against each class of target symbol, then the high. */
let scores: usize = 0;
let symbolCount = 0;
let classBytes = 0;
/** Whether any score needs its high byte. */
let hasWideScores = false;
let profile: usize = 0;
let open = 0;
let queryGap = 0;
let targetGap = 0;

export function setBatch(
  query: usize,
  m: i32,
  rowsAt: usize,
  scoresAt: usize,
  symbols: i32,
  classes: i32,
  wide: bool,
  profileAt: usize,
  gapOpen: i32,
  queryOnly: i32,
  targetOnly: i32,
): void {
  rows = rowsAt;
  rowsEnd = rowsAt + m * ROW;
  scores = scoresAt;
  symbolCount = symbols;
  classBytes = classes;
  hasWideScores = wide;
  profile = profileAt;
  open = gapOpen;
  queryGap = queryOnly;
  targetGap = targetOnly;
  v128.store(GAPS, i16x8(open as i16, queryGap as i16, targetGap as i16, 0, 0, 0, 0, 0));
  for (let i = 0; i < m; i++) store<usize>(rows + i * ROW, profile + 32 * load<u8>(query + i), 64);
}

/** Writes a target's classes into one lane of `columns`, `width` columns long. */
export function fillLane(columns: usize, width: i32, target: usize, length: i32, classOf: usize): void {
  for (let j = 0; j < length; j++) store<u8>(columns + 16 * j, load<u8>(classOf + load<u8>(target + j)));
  for (let j = length; j < width; j++) store<u8>(columns + 16 * j, PAST_END);
}

/** Sets column 0: `first` in the first row, and `step` less in each after it. */
export function startBatch(first: i32, step: i32): void {
  for (let row = rows, h = first; row < rowsEnd; row += ROW, h -= step) {
    for (let half = row; half < row + 32; half += 16) {
      v128.store(half, i16x8.splat(h as i16));
      v128.store(half, i16x8.splat(max(h - open - targetGap, -32768) as i16), 32);
    }
  }
}

function fillProfile(classes: v128): void {
  const sixteen = i8x16.splat(16);
  const bytes = classBytes;
  const wide = hasWideScores;
  for (let to = profile, from = scores, end = profile + 32 * symbolCount; to < end; to += 32, from += 2 * bytes) {
    const low = inline.always(lookUp(classes, from, from + bytes, sixteen));
    let high = i8x16.lt_s(low, i8x16.splat(0));
    if (wide) high = inline.always(lookUp(classes, from + bytes, from + 2 * bytes, sixteen));
    v128.store(to, i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    v128.store(to, i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), 16);
  }
}

/**
 * Runs `count` columns. Row 0 holds `corner` before the first of them, `top` in it, and `step` less in each after.
 * `best` keeps each lane's greatest H: of all rows for `local`, else of the last row.
 */
export function advanceBatch(
  columns: usize,
  count: i32,
  corner: i32,
  top: i32,
  step: i32,
  local: bool,
  best: usize,
): void {
  const gapOpen = v128.load16_splat(GAPS, 0);
  const down = v128.load16_splat(GAPS, 2);
  const right = v128.load16_splat(GAPS, 4);
  for (let j = 0; j < count; j++, corner = top, top -= step) {
    fillProfile(v128.load(columns + 16 * j));
    let diagonal0 = i16x8.splat(corner as i16);
    let diagonal1 = diagonal0;
    let f0 = i16x8.splat(max(top - open - queryGap, -32768) as i16);
    let f1 = f0;
    let greatest0 = v128.load(best);
    let greatest1 = v128.load(best, 16);
    const end = rowsEnd;
    let row = rows;
    do {
      const pair = load<usize>(row, 64);

      const e0 = v128.load(row, 32);
      const h0 = i16x8.max_s(i16x8.add_sat_s(diagonal0, v128.load(pair, 0)), e0);
      const opened0 = i16x8.sub_sat_s(h0, gapOpen);
      diagonal0 = v128.load(row, 0);
      greatest0 = i16x8.max_s(greatest0, h0);
      v128.store(row, i16x8.max_s(h0, f0), 0);
      f0 = i16x8.sub_sat_s(i16x8.max_s(f0, opened0), down);
      v128.store(row, i16x8.sub_sat_s(i16x8.max_s(e0, opened0), right), 32);

      const e1 = v128.load(row, 48);
      const h1 = i16x8.max_s(i16x8.add_sat_s(diagonal1, v128.load(pair, 16)), e1);
      const opened1 = i16x8.sub_sat_s(h1, gapOpen);
      diagonal1 = v128.load(row, 16);
      greatest1 = i16x8.max_s(greatest1, h1);
      v128.store(row, i16x8.max_s(h1, f1), 16);
      f1 = i16x8.sub_sat_s(i16x8.max_s(f1, opened1), down);
      v128.store(row, i16x8.sub_sat_s(i16x8.max_s(e1, opened1), right), 48);
      row += ROW;
    } while (row < end);
    v128.store(best, local ? greatest0 : i16x8.max_s(v128.load(best), v128.load(rowsEnd - ROW)));
    v128.store(best, local ? greatest1 : i16x8.max_s(v128.load(best, 16), v128.load(rowsEnd - ROW, 16)), 16);
  }
}

/** A lane's H in the current column: of the last row, or the greatest of all rows. */
export function batchScore(lane: i32, anyRow: bool): i32 {
  let greatest = -32768;
  for (let row = anyRow ? rows : rowsEnd - ROW; row < rowsEnd; row += ROW)
    greatest = max<i32>(greatest, load<i16>(row + 2 * lane));
  return greatest;
}
