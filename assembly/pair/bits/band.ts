// Moves the front of a bit band one tile on, a group of 128 lanes at a time. Lanes are in blocks.ts, and records in record.ts.
//
// The front is one bit array for each vector of a record, `stride` bytes apart. Each group's 65 records start one
// record below those of the group above, so a step overwrites the record whose h it has just taken in. Records that
// are kept for a walk follow those of the group above.
//
// Outside the band, costs are those of real paths: above it h is +1, and a new lane starts with v = +1 and h = -1,
// which also stands still until the lane reaches column 0. They can only overestimate, so every cell on a best path
// that lies inside the band is exact.

import { copyRows } from '../rows';
import { QUERY_PLANES, WINDOW_PLANE } from './blocks';
import { indelSteps } from './indel';
import { H_HIGH, H_LOW, RECORD, TILE_STEPS, V_HIGH, V_LOW } from './record';
import { SWAP_RECORD, swapSteps } from './swaps';
import { unitSteps } from './unit';

const UNIT = 0;
const INDEL = 1;

/** Records whose h is +1, and 0, for the lane above the band. */
const RISING = memory.data(SWAP_RECORD, 64);
const LEVEL = memory.data(SWAP_RECORD, 64);
const DELTAS = memory.data(16, 16);

let kind = UNIT;
let planes = 0;
let stride = 0;
let front: usize = 0;
let queryPlanes: usize = 0;
let targetPlanes: usize = 0;
let targetStride = 0;
let window: usize = 0;
let records: usize = 0;
/** The first record of the group that ran last, and that group's first lane. */
let lastRecords: usize = 0;
let lastGroup = 0;

function recordSize(): i32 {
  return kind > INDEL ? SWAP_RECORD : RECORD;
}

/** `targetAt` is where block 63 of the backwards target planes is. */
export function setBitBand(
  cell: i32,
  planeCount: i32,
  frontAt: usize,
  queryAt: usize,
  laneStride: i32,
  targetAt: usize,
  blockStride: i32,
  windowAt: usize,
  recordsAt: usize,
): void {
  kind = cell;
  planes = planeCount;
  front = frontAt;
  queryPlanes = queryAt;
  stride = laneStride;
  targetPlanes = targetAt;
  targetStride = blockStride;
  window = windowAt;
  records = recordsAt;
  memory.fill(RISING + H_HIGH, 255, 64);
  memory.fill(LEVEL + H_HIGH, 255, 128);
}

/** Starts the lanes from `from` to `to`, which are multiples of 8. */
export function startLanes(from: i32, to: i32): void {
  for (let offset = 0, array = front; offset < recordSize(); offset += 16, array += stride) {
    const signal = offset & ~63;
    const bits = i8x16.splat(signal === V_HIGH || signal === H_LOW ? -1 : 0);
    for (let lane = from; lane < to; lane += 128) v128.store(array + (lane >> 3), bits);
  }
}

function fillWindow(from: usize): void {
  for (let array = 0, to = window; array < 4 * planes; array++, from += targetStride, to += 32) {
    const low = v128.load(from);
    const high = v128.load(from, 16);
    const lowAbove = v128.load(from, 8);
    for (let bit = 0, copy = to; bit < 8; bit++, copy += planes * WINDOW_PLANE) {
      v128.store(copy, v128.or(i64x2.shr_u(low, bit), i64x2.shl(i64x2.shl(lowAbove, 1), 63 - bit)));
      v128.store(copy, i64x2.shr_u(high, bit), 16);
    }
  }
}

function countBits(byte: usize, signal: i32): v128 {
  let count = i8x16.splat(0);
  for (let array = signal >> 4; array < (signal >> 4) + 4; array++) {
    count = i8x16.add(count, i8x16.popcnt(v128.load(byte + array * stride)));
  }
  return count;
}

/** Given the cost at lane `lo` in `posts[0]`, writes the cost at every eighth lane down to `hi`. */
export function sumBitPosts(lo: i32, hi: i32, posts: usize): void {
  let cost = load<f64>(posts);
  for (let lane = lo; lane < hi; lane += 128) {
    const byte = front + (lane >> 3);
    // Going down the front, v is added and h taken away. Eight lanes have 64 differences.
    const gains = i8x16.add(countBits(byte, V_HIGH), countBits(byte, H_LOW));
    const losses =
      kind === INDEL ? i8x16.sub(i8x16.splat(64), gains) : i8x16.add(countBits(byte, V_LOW), countBits(byte, H_HIGH));
    v128.store(DELTAS, i8x16.sub(gains, losses));
    for (let post = 0; post < 16; post++) {
      cost += load<i8>(DELTAS + post);
      posts += 8;
      store<f64>(posts, cost);
    }
  }
}

/** Runs the 64 steps from `step` on the groups from lane `lo` that reach `hi`. Records are `kept` there, unless that is 0. */
export function advanceBits(step: i32, lo: i32, hi: i32, freeTop: bool, kept: usize): void {
  const size = recordSize();
  const toNextGroup = kept ? (TILE_STEPS + 1) * size : -size;
  let record = kept ? kept : records + ((hi - lo) >> 7) * size;
  for (let lane = lo; lane < hi; lane += 128, record += toNextGroup) {
    const byte = lane >> 3;
    copyRows(QUERY_PLANES, 16, queryPlanes + byte, stride, 4 * planes, 16);
    fillWindow(targetPlanes + byte - (step >> 3));
    copyRows(record, 16, front + byte, stride, size >> 4, 16);

    const above = lane > lo ? record - toNextGroup : freeTop ? LEVEL : RISING;
    const aboveStride = lane > lo ? size : 0;
    if (kind === UNIT) unitSteps(record, above, aboveStride, window, planes);
    else if (kind === INDEL) indelSteps(record, above, aboveStride, window, planes);
    else swapSteps(record, above, aboveStride, window, planes);

    copyRows(front + byte, stride, record + TILE_STEPS * size, 16, size >> 4, 16);
    lastRecords = record;
    lastGroup = lane;
  }
}

function bitOf(vector: usize, lane: i32): i32 {
  return (load<u8>(vector + (lane >> 3)) >> (lane & 7)) & 1;
}

/** The vertical difference in one row of a lane of the last group, before one of the tile's steps. */
function vertical(step: i32, lane: i32, row: i32): i32 {
  const at = lastRecords + step * recordSize() + 16 * row;
  const high = bitOf(at + V_HIGH, lane);
  return kind === INDEL ? 2 * high - 1 : high - bitOf(at + V_LOW, lane);
}

/** Likewise the horizontal difference that left the lane in one column. */
function horizontal(step: i32, lane: i32, column: i32): i32 {
  const at = lastRecords + step * recordSize() + 16 * column;
  const low = bitOf(at + H_LOW, lane);
  return kind === INDEL ? 1 - 2 * low : bitOf(at + H_HIGH, lane) - low;
}

/** Writes the costs that the tile left under `lane` of the last group, from column `from` to 256 of the tile, given the cost at the next post. */
export function readBottomRow(lane: i32, cost: i32, from: i32, out: usize): void {
  for (let below = lane - lastGroup + 1; below & 7; below++) {
    for (let k = 0; k < 4; k++) cost += horizontal(TILE_STEPS, below, k) - vertical(TILE_STEPS, below, k);
  }
  for (let column = 4 * TILE_STEPS; column >= from; column--) {
    store<i32>(out + 4 * column, cost);
    cost -= horizontal((column - 1) >> 2, lane - lastGroup, (column - 1) & 3);
  }
}
