// Walks a path back through a tile's records. It visits one line of cells, so it needs no kernel, and
// stays out of a bundle that only measures.
import { pairCost, TARGET_START } from '../../base/problem';
import { DELETION, INSERTION, lastOperation, MATCH, MISMATCH, stepBack, type Trail } from '../../base/runs';
import { type Band, TILE_STEPS } from './band';
import { BitBand, INDEL_CELL } from './bit-band';
import { type DifferenceBand, RECORD_LANES } from './difference-band';
import { matchesBefore, symbolAt } from './pair';

/** A trail that knows at which price its last gap runs. */
export interface PricedTrail extends Trail {
  inLongGap?: boolean;
}

// A record of the bit band, as in assembly/pair/bits/blocks.ts.
const V_HIGH = 0;
const V_LOW = 64;
const H_HIGH = 128;
const H_LOW = 192;
const RECORD = 256;
/** The records of one group of 128 lanes in a tile. */
export const GROUP_BYTES = (TILE_STEPS + 1) * RECORD;

/** The cells of the block last filled that cost 1 more than the neighbour above, to the left, and diagonally before. */
const block = { fromAbove: 0, fromLeft: 0, fromDiagonal: 0 };

/** A cell's bit in those. */
const cellBit = (row: number, column: number): number => 1 << (4 * column + row);

/** Where a lane's byte is in a vector of a record. */
const byteOf = (lane: number): number => (lane >> 7) * GROUP_BYTES + ((lane >> 3) & 15);

/** One lane's bit of four vectors in a row. */
function nibble(u8: Uint8Array, vectors: number, lane: number): number {
  const at = vectors + byteOf(lane);
  const bytes = u8[at] | (u8[at + 16] << 8) | (u8[at + 32] << 16) | (u8[at + 48] << 24);
  // The product moves bit 0 of each byte to the top, side by side.
  return Math.imul((bytes >> (lane & 7)) & 0x01010101, 0x10204080) >>> 28;
}

/**
 * Fills the block whose first cell is at `row` and `column`, from the differences that entered it. This is Myers' step
 * on columns of four bits; bits above those hold rubbish.
 */
function fillBlock(band: BitBand, record: number, lane: number, row: number, column: number, columns: number): void {
  const { pair } = band;
  const { u8 } = pair.workspace;
  const unit = band.cell === INDEL_CELL ? 0 : -1;
  // A difference is its high bit less its low one. Without substitutions it is never 0, and only one bit is kept.
  const vHigh = nibble(u8, record + V_HIGH, lane);
  const vLow = unit ? nibble(u8, record + V_LOW, lane) : ~vHigh;
  const hLow = lane > 0 ? nibble(u8, record + H_LOW, lane - 1) : row <= 0 && band.free & TARGET_START ? -1 : 0;
  const hHigh = lane === 0 ? -1 : unit ? nibble(u8, record + H_HIGH, lane - 1) : ~hLow;
  const topUp = hHigh & ~hLow;
  const topDown = hLow & ~hHigh;
  let vUp = vHigh & ~vLow;
  let vDown = vLow & ~vHigh;
  const first = row < 0 ? -1 : symbolAt(pair, pair.query, row);
  const second = row < -1 ? -1 : symbolAt(pair, pair.query, row + 1);
  const third = row < -2 ? -1 : symbolAt(pair, pair.query, row + 2);
  const fourth = symbolAt(pair, pair.query, row + 3);
  let fromAbove = 0;
  let fromLeft = 0;
  let fromDiagonal = 0;
  for (let c = 0; c < columns; c++) {
    const symbol = symbolAt(pair, pair.target, column + c);
    const equal =
      +(first === symbol) | (+(second === symbol) << 1) | (+(third === symbol) << 2) | (+(fourth === symbol) << 3);
    const falls = (topDown >> c) & 1;
    const stays = (((equal & vUp) + vUp + falls) ^ vUp) | equal | vDown;
    const hUp = vDown | ~(stays | (vUp & unit));
    const upAbove = (hUp << 1) | ((topUp >> c) & 1);
    vUp = (((vUp & stays) << 1) | falls | ~(stays | (upAbove & unit))) & 15;
    vDown = upAbove & stays;
    fromAbove |= vUp << (4 * c);
    fromLeft |= (hUp & 15) << (4 * c);
    fromDiagonal |= (~stays & unit & 15) << (4 * c);
  }
  block.fromAbove = fromAbove;
  block.fromLeft = fromLeft;
  block.fromDiagonal = fromDiagonal;
}

/** For how many columns back from the `columns`th the h under a lane is +1, in a record. */
function risingRun({ pair }: BitBand, record: number, lane: number, columns: number): number {
  const lows = record + H_LOW + byteOf(lane);
  let run = 0;
  while (run < columns && !((pair.workspace.u8[lows + 16 * (columns - 1 - run)] >> (lane & 7)) & 1)) run++;
  return run;
}

/** Equal symbols are always best paired, so runs of them need no table, and may lead far out of the tile. */
function walkBits(band: BitBand, firstStep: number, firstLane: number, records: number, trail: Trail): void {
  const { pair, shape } = band;
  let filledLane = -1;
  let filledStep = -1;
  while (trail.row > 0 && trail.column > 0) {
    const { row, column } = trail;
    const last = lastOperation(trail);
    const equal = symbolAt(pair, pair.query, row - 1) === symbolAt(pair, pair.target, column - 1);
    let operation = MATCH;
    let length = 1;
    if (!equal || last === INSERTION || last === DELETION) {
      const lane = (row - 1 + shape.pad) >> 2;
      const step = lane + ((column - 1) >> 2) - firstStep;
      if (step < 0) return;
      const record = records + step * RECORD;
      const rows = ((row - 1 + shape.pad) & 3) + 1;
      const columns = ((column - 1) & 3) + 1;
      // Under a block, the next record says how far a gap across runs on.
      const across = last === DELETION && rows === 4 ? risingRun(band, record + RECORD, lane - firstLane, columns) : 0;
      stepBack(trail, DELETION, across);
      if (across > 0) continue;
      if (lane !== filledLane || step !== filledStep) {
        fillBlock(band, record, lane - firstLane, row - rows, column - columns, columns);
      }
      filledLane = lane;
      filledStep = step;

      const { fromAbove, fromLeft, fromDiagonal } = block;
      const cell = cellBit(rows - 1, columns - 1);
      if (last === INSERTION && fromAbove & cell) operation = INSERTION;
      else if (last === DELETION && fromLeft & cell) operation = DELETION;
      else if (equal) operation = MATCH;
      else if (fromDiagonal & cell) operation = MISMATCH;
      else operation = fromAbove & cell ? INSERTION : DELETION;
      if (operation === INSERTION) while (length < Math.min(rows, row) && fromAbove & (cell >> length)) length++;
      if (operation === DELETION) while (fromLeft & (cell >> (4 * length))) length++;
    }
    stepBack(trail, operation, operation === MATCH ? matchesBefore(pair, row, column) : length);
  }
}

/** Works each cell's A, B and z out again from its recorded inputs, as in assembly/pair/cells.ts. */
function walkDifferences(band: DifferenceBand, firstStep: number, firstLane: number, trail: PricedTrail): void {
  const { pair, prices, laneBytes: width } = band;
  const { gapOpen, queryGap, targetGap, longGap } = prices;
  const { u8, i32 } = pair.workspace;
  const lanes = width === 1 ? u8 : width === 2 ? new Uint16Array(u8.buffer) : i32;
  const first = band.record - band.blockOf(firstLane - 1);
  const stepBytes = band.blockOf(RECORD_LANES);
  // In a block, each saving lies two vectors after its difference, and each long gap's four.
  const toSaving = 32 >> (width >> 1);
  while (trail.row > 0 && trail.column > 0) {
    const { row, column } = trail;
    const step = row + column - 2 - firstStep;
    if (step < 0) return;
    const record = first + step * stepBytes;
    const vAt = (record + band.blockOf(row - 1) + (((row - 1) * width) & 15)) >> (width >> 1);
    const hAt = (record + band.blockOf(row - 2) + (((row - 2) * width) & 15) + 16) >> (width >> 1);
    const b = lanes[vAt] + lanes[vAt + toSaving];
    const a = lanes[hAt] + lanes[hAt + toSaving];
    let longA = -1;
    let longB = -1;
    if (longGap) {
      const dearer = longGap.gapOpen - gapOpen;
      longA = lanes[hAt] + lanes[hAt + 2 * toSaving] + queryGap - longGap.queryGap - dearer;
      longB = lanes[vAt] + lanes[vAt + 2 * toSaving] + targetGap - longGap.targetGap - dearer;
    }
    const p = symbolAt(pair, pair.query, row - 1);
    const q = symbolAt(pair, pair.target, column - 1);
    const gain = 2 * gapOpen + queryGap + targetGap - pairCost(prices, p, q);
    const z = Math.max(gain, a, b, longA, longB);

    const last = lastOperation(trail);
    const long = trail.inLongGap && longGap;
    const least = z - (long ? long.gapOpen : gapOpen);
    if (last === INSERTION && (long ? longA : a) >= least) stepBack(trail, INSERTION, 1);
    else if (last === DELETION && (long ? longB : b) >= least) stepBack(trail, DELETION, 1);
    else if (z === gain) stepBack(trail, p === q ? MATCH : MISMATCH, 1);
    else {
      const down = z === a || z === longA;
      trail.inLongGap = z === (down ? longA : longB);
      stepBack(trail, down ? INSERTION : DELETION, 1);
    }
  }
}

/** The tile began at `step` and `lane`, and holds the trail's cell. */
export function walkTile(band: Band, step: number, lane: number, records: number, trail: Trail): void {
  if (band instanceof BitBand) walkBits(band, step, lane, records, trail);
  else walkDifferences(band as DifferenceBand, step, lane, trail);
}
