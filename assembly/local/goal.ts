// Which cells are live: those from which a path may still reach the goal with the score that it needs.
//
// A path gains no more than its rows can, nor than its columns can (bounds.ts). Every cell on a path that reaches the
// goal is live, and no score is ever overestimated, so all those cells are exact.
import { edgeAt } from './edge';
import { acrossPrice, bestPair, pieces } from './scores';

let queryRest: usize = 0;
let targetRest: usize = 0;
/** Above 0 only where seeds are counted. */
let slack: f64 = 0;
let goalRow = 0;
let firstColumn = 0;
let lastColumn = 0;
export let need = 0;

export function setRest(queryAt: usize, targetAt: usize, margin: f64): void {
  queryRest = queryAt;
  targetRest = targetAt;
  slack = margin;
}

/** The goal is to score `score` in a column from `first` to `last`, in `row` or above it. */
export function aimAt(row: i32, first: i32, last: i32, score: i32): void {
  goalRow = row;
  firstColumn = first;
  lastColumn = last;
  need = score;
}

export function raiseNeed(score: i32): void {
  need = score;
}

function gain(rest: usize, from: i32, to: i32): f64 {
  return load<f64>(rest + 8 * (from >> 4)) - load<f64>(rest + 8 * ((to + 15) >> 4));
}

/** By how much a score of `h` in this cell, or in one below it or to its right, may pass what is needed. */
export function surplus(h: i32, row: i32, column: i32): f64 {
  const down = gain(queryRest, row, goalRow);
  const across = gain(targetRest, column, lastColumn);
  return f64(h - need) + slack + min(down, across);
}

/** Far to the left of the goal, a path must also pay for deletions. What seeds lose may be those very ones. */
function isLive(row: i32, column: i32): bool {
  const h = load<i32>(edgeAt(column));
  const spare = surplus(h, row, column);
  const rows = goalRow - row;
  const forGaps = slack > 0 ? f64(h - need) + f64(bestPair) * rows : spare;
  return spare >= 0 && forGaps >= f64(acrossPrice(pieces - 1) * max(0, firstColumn - column - rows));
}

/** The first live column of the edge in `row`, from `lo` to `hi`; past `hi` if there is none. */
export function firstLive(row: i32, lo: i32, hi: i32): i32 {
  while (lo <= hi && !inline.always(isLive(row, lo))) lo++;
  return lo;
}

export function lastLive(row: i32, lo: i32, hi: i32): i32 {
  while (hi > lo && !inline.always(isLive(row, hi))) hi--;
  return hi;
}
