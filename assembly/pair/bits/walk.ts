// Walks a path back through the records of one tile (record.ts). A record holds only the differences that enter each
// block, so a block that the path must decide in is filled again. Equal symbols are always best paired, so runs of them
// need no block, and may lead far out of the tile.
//
// The module has no memory of its own, so all its state is in a trail: the row and the column as 32 bits each, the block
// last filled, and then runs as length × 4 + operation, the path's last first.
import { commonSuffix } from '../../core/common';
import { H_HIGH, RECORD, TILE_STEPS, V_HIGH } from './record';

const MISMATCH = 1;
const INSERTION = 2;
const DELETION = 3;

/** A byte for each of the block's columns, and in it a bit for each row: whether that cell costs 1 more than the one above. */
const RISES_DOWN = 8;
/** Likewise: 1 more than the one to its left, and the same as the one diagonally before. */
const RISES_ACROSS = 12;
const STAYS = 16;
const RUNS = 20;

/** A lane's bit of eight vectors in a row: the four high bits of a signal, and then the four low. */
function signalOf(vectors: usize, lane: i32): u32 {
  const at = vectors + (lane >> 7) * (TILE_STEPS + 1) * RECORD + ((lane >> 3) & 15);
  let bytes = v128.load32_zero(at);
  bytes = v128.load8_lane(at + 16, bytes, 1);
  bytes = v128.load8_lane(at + 32, bytes, 2);
  bytes = v128.load8_lane(at + 48, bytes, 3);
  bytes = v128.load8_lane(at + 64, bytes, 4);
  bytes = v128.load8_lane(at + 80, bytes, 5);
  bytes = v128.load8_lane(at + 96, bytes, 6);
  bytes = v128.load8_lane(at + 112, bytes, 7);
  return i8x16.bitmask(i64x2.shl(bytes, ~lane & 7));
}

/** Bit 4 × column + row is set where the symbols of that cell of a block are equal. */
function equalCells(rows: usize, columns: usize, shift: i32): u32 {
  if (shift) {
    let equal = 0;
    for (let c = 0; c < 16; c += 4) {
      equal |= i32x4.bitmask(i32x4.eq(v128.load(rows), v128.load32_splat(columns + c))) << c;
    }
    return equal;
  }
  let spread = v128.load32_zero(columns);
  spread = i8x16.shuffle(spread, spread, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7);
  spread = i16x8.shuffle(spread, spread, 0, 0, 1, 1, 2, 2, 3, 3);
  return i8x16.bitmask(i8x16.eq(v128.load32_splat(rows), spread));
}

/** Myers' step on column `c` of the block. It takes and gives v as `up | down << 32`, with rubbish above four bits. */
function fillColumn(trail: usize, c: i32, v: u64, equals: u32, hUps: u32, hDowns: u32, unit: bool): u64 {
  const vUp = u32(v);
  const vDown = u32(v >> 32);
  const equal = equals >> (4 * c);
  const falls = (hDowns >> c) & 1;
  const stays = (((equal & vUp) + vUp + falls) ^ vUp) | equal | vDown;
  const hUp = vDown | ~(unit ? stays | vUp : stays);
  const upAbove = hUp + hUp + ((hUps >> c) & 1);
  const up = (2 * (vUp & stays) + falls) | ~(unit ? stays | upAbove : stays);
  store<u8>(trail + c, up, RISES_DOWN);
  store<u8>(trail + c, hUp, RISES_ACROSS);
  store<u8>(trail + c, unit ? stays : 15, STAYS);
  return u64(up) | (u64(upAbove & stays) << 32);
}

/** `v` and `h` are the signals that enter the block. Without substitutions none is 0, so only one of its bits is kept. */
function fillBlock(trail: usize, equals: u32, v: u32, h: u32, unit: bool): void {
  const vLow = unit ? v >> 4 : ~v;
  const hLow = h >> 4;
  const hHigh = unit ? h : ~hLow;
  const hUps = hHigh & ~hLow;
  const hDowns = hLow & ~hHigh;
  let column = u64(v & ~vLow) | (u64(vLow & ~v) << 32);
  column = inline.always(fillColumn(trail, 0, column, equals, hUps, hDowns, unit));
  column = inline.always(fillColumn(trail, 1, column, equals, hUps, hDowns, unit));
  column = inline.always(fillColumn(trail, 2, column, equals, hUps, hDowns, unit));
  inline.always(fillColumn(trail, 3, column, equals, hUps, hDowns, unit));
}

function walk(
  trail: usize,
  query: usize,
  target: usize,
  shift: i32,
  pad: i32,
  unit: bool,
  freeTop: bool,
  records: usize,
  firstStep: i32,
  firstLane: i32,
): usize {
  let row = load<i32>(trail);
  let column = load<i32>(trail, 4);
  let out = trail + RUNS;
  let run = load<i32>(out);
  // Each block that the path enters is of an earlier step.
  let filled = -1;
  let equals: u32 = 0;
  while (true) {
    if ((run & 3) < INSERTION) {
      const most = min(row, column) << shift;
      const matches = inline.always(commonSuffix(query + (row << shift), target + (column << shift), most)) >> shift;
      const starts = i32(matches > 0) & run;
      store<i32>(out, run);
      out += 4 * starts;
      run = (run & (starts - 1)) + 4 * matches;
      row -= matches;
      column -= matches;
    }
    const lane = (row - 1 + pad) >> 2;
    const step = lane + ((column - 1) >> 2) - firstStep;
    if (((row - 1) | (column - 1) | step) < 0) break;

    if (step !== filled) {
      const record = records + step * RECORD;
      const rows = query + ((4 * lane - pad) << shift);
      equals = inline.always(equalCells(rows, target + (((column - 1) & ~3) << shift), shift));
      if (lane === 0) equals &= 0x1111 * ((15 << pad) & 15);
      const v = inline.always(signalOf(record + V_HIGH, lane - firstLane));
      let h: u32 = 0x0f;
      if (lane > firstLane) h = inline.always(signalOf(record + H_HIGH, lane - firstLane - 1));
      else if (lane === 0 && freeTop) h = 0xff;
      inline.always(fillBlock(trail, equals, v, h, unit));
      filled = step;
    }
    const r = (row - 1 + pad) & 3;
    const c = (column - 1) & 3;
    const last = run & 3;
    const cell = trail + c;
    // The rule for ties, from its last choice to its first. A branch here would be missed half the time.
    let operation = DELETION - ((i32(load<u8>(cell, RISES_DOWN)) >> r) & 1);
    operation = select(operation, MISMATCH, (i32(load<u8>(cell, STAYS)) >> r) & 1);
    operation &= ((equals >> (4 * c + r)) & 1) - 1;
    operation = select(last, operation, (last >> 1) & (i32(load<u8>(cell + 4 * (last & 1), RISES_DOWN)) >> r));

    store<i32>(out, run);
    out += 4 * i32(operation !== last);
    run = select(operation, run, operation !== last) + 4;
    row -= i32(operation !== DELETION);
    column -= i32(operation !== INSERTION);
  }
  store<i32>(trail, row);
  store<i32>(trail, column, 4);
  store<i32>(out, run);
  return out;
}

/**
 * Extends a trail of one run until it leaves the tile or meets an edge, and returns where its last run is. The tile began
 * at `step` and `lane`, `pad` rows stand above the query, and substitutions are allowed if `unit`.
 */
export function walkBits(
  trail: usize,
  query: usize,
  target: usize,
  shift: i32,
  pad: i32,
  unit: bool,
  freeTop: bool,
  records: usize,
  step: i32,
  lane: i32,
): usize {
  return unit && !shift
    ? inline.always(walk(trail, query, target, 0, pad, true, freeTop, records, step, lane))
    : walk(trail, query, target, shift, pad, unit, freeTop, records, step, lane);
}
