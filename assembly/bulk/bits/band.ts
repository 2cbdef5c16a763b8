// Global distances of strings that take several strips, on only the columns that can matter.
//
// Under a bound k, a cell is live if its cost, plus the difference of what is left of the two strings, is at most k.
// Costs along a row differ by at most one, so the two ends of a strip's last row say which columns may be live in the
// next. The lanes share the union of their ranges. Cells outside it are taken to rise, which is the cost of a real path,
// so a result is never too small, and it is exact if it is within the bound. A lane that fails runs again under a greater one.
import { Yes } from '../flags';
import { BEYOND, codesOf, ENTRY, lengthOf, offsetOf } from '../tile';
import { laneCount, lanes, strips, usedBytes } from './group';
import { carryBytes, countAt, EDGE, finishStrip, startStrip, sweep } from './step';

/** For each lane: its bound, or -1 once it is known; its cost in the range's first column; and its result. */
const BOUNDS = memory.data(64, 16);
const LEFTS = memory.data(64, 16);
const COSTS = memory.data(64, 16);
const LEAST_BOUND = 16;
/** Dropping fewer columns than this does not pay for another look. */
const LEAST_JUMP = 4;

/** The greatest distance of the last few columns' strings: the next is likely to be alike. */
let recent = 0;

export function forgetBound(): void {
  recent = 0;
}

function rowsLeft(lane: i32, strip: i32): i32 {
  return min(lengthOf(lanes + ENTRY * lane), 64 * (strips - strip));
}

/** The first column that may be live in the row above `strip`, judged from `left`; past n if none is. */
function firstLive(strip: i32, left: i32, n: i32): i32 {
  let first = n + 1;
  for (let lane = 0; lane < laneCount; lane++) {
    const goal = n - inline.always(rowsLeft(lane, strip));
    const bound = load<i32>(BOUNDS + 4 * lane);
    const column = (load<i32>(LEFTS + 4 * lane) + left + goal - bound) >> 1;
    // No cell of a row is better placed than the one on the last cell's diagonal.
    if (bound >= 0 && column <= max(goal, 0)) first = min(first, column);
  }
  return first;
}

/** The last column that may be live in `strip`, judged from `right`, where a lane's cost is `right` + its EDGE. */
function lastLive(strip: i32, right: i32, n: i32): i32 {
  let last = right;
  for (let lane = 0; lane < laneCount; lane++) {
    const bound = load<i32>(BOUNDS + 4 * lane);
    const rows = inline.always(rowsLeft(lane, strip)) - 2 * inline.always(rowsLeft(lane, strip + 1));
    // One column more, for a swap over the strip's last row.
    if (bound >= 0) last = max(last, ((bound - (strip ? countAt<i64>(EDGE, lane) : 0) + rows + n) >> 1) + 1);
  }
  return min(last, n);
}

/** Moves LEFTS along the row, over `count` columns of carries. */
function passColumns(carries: usize, count: i32, swaps: bool): void {
  const stride = carryBytes(swaps);
  for (let at = 0; at < usedBytes; at += 16, carries += swaps ? 48 : 32) {
    let sum = i64x2.splat(0);
    for (let carry = carries, end = carries + count * stride; carry < end; carry += stride)
      sum = i64x2.add(sum, i64x2.add(v128.load(carry), v128.load(carry, 16)));
    const steps = i32x4.sub(i32x4.splat(count), i32x4.shuffle(sum, sum, 0, 2, 0, 2));
    v128.store64_lane(LEFTS + at / 2, i32x4.add(v128.load64_zero(LEFTS + at / 2), steps), 0);
  }
}

/** One pass under BOUNDS. Returns whether it reached the last row, where a lane's cost is then n + its EDGE. */
function pass(codes: usize, n: i32, carries: usize, swaps: bool): bool {
  const stride = carryBytes(swaps);
  let left = 0;
  let right = 0;
  memory.fill(LEFTS, 0, 64);
  for (let strip = 0; strip < strips; strip++) {
    while (true) {
      const first = firstLive(strip, left, n);
      if (first > n) return false;
      // A swap looks one column further back.
      const jump = min(first - 1, right) - left;
      if (jump < LEAST_JUMP) break;
      passColumns(carries + left * stride, jump, swaps);
      left += jump;
    }
    const last = lastLive(strip, right, n);
    memory.fill(carries + right * stride, 0, (last - right) * stride);
    right = last;
    startStrip(strip, 0);
    sweep<i64, Yes>(strip, codes + 2 * left, codes + 2 * right, carries + left * stride, false, swaps);
    finishStrip<i64>(strip, 0);
    for (let lane = 0; lane < laneCount; lane++) {
      const rows = inline.always(rowsLeft(lane, strip)) - inline.always(rowsLeft(lane, strip + 1));
      store<i32>(LEFTS + 4 * lane, load<i32>(LEFTS + 4 * lane) + rows);
    }
  }
  return true;
}

/** Writes the group's distances to the string of `entry`. */
export function measureInBand(entry: usize, limit: i32, swaps: bool, carries: usize, tile: usize): void {
  const n = lengthOf(entry);
  let open = 0;
  for (let lane = 0; lane < laneCount; lane++) {
    const apart = abs(lengthOf(lanes + ENTRY * lane) - n);
    const guess = max(recent + (recent >> 3), apart) + LEAST_BOUND;
    store<i32>(BOUNDS + 4 * lane, apart > limit ? -1 : min(guess, limit));
    store<i32>(COSTS + 4 * lane, BEYOND);
    if (apart <= limit) open++;
  }
  recent -= recent >> 2;
  while (open) {
    const reached = pass(codesOf(entry), n, carries, swaps);
    for (let lane = 0; lane < laneCount; lane++) {
      const bound = load<i32>(BOUNDS + 4 * lane);
      if (bound < 0) continue;
      const cost = reached ? n + countAt<i64>(EDGE, lane) : BEYOND;
      const isKnown = cost <= bound || bound >= limit;
      store<i32>(BOUNDS + 4 * lane, isKnown ? -1 : min(min(cost, 2 * bound), limit));
      if (!isKnown) continue;
      store<i32>(COSTS + 4 * lane, cost);
      recent = max(recent, min(cost, limit));
      open--;
    }
  }
  for (let lane = 0; lane < laneCount; lane++)
    store<i32>(tile + offsetOf(entry) + offsetOf(lanes + ENTRY * lane), load<i32>(COSTS + 4 * lane));
}
