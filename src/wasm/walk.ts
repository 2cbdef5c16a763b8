// Walks a path back through the tile that a band ran last. It visits one line of cells, so it needs no kernel, and
// stays out of a bundle that only measures.
import { pairCost } from '../model/problem';
import { DELETION, INSERTION, lastOperation, MATCH, MISMATCH, stepBack, type Trail } from '../model/runs';
import type { Band } from './band';
import { BitBand, INDEL_CELL } from './bit-band';
import { type DifferenceBand, RECORD_LANES } from './difference-band';
import { matchesBefore, symbolAt } from './pair';

// A record of the bit band, as in assembly/band/blocks.ts.
const V_HIGH = 0;
const V_LOW = 64;
const H_HIGH = 128;
const H_LOW = 192;
const RECORD = 256;

/** A block's costs with its top and left edges, relative to its top left corner. */
const block = /* @__PURE__ */ new Int32Array(29);
const DOWN = 5;
/** After them come its columns' symbols. */
const SYMBOLS = 25;

/** Fills a block as far as the trail's cell, its `rows`th and `columns`th, from the differences that entered it. */
function fillBlock(band: BitBand, record: number, lane: number, rows: number, columns: number, trail: Trail): void {
  const { pair } = band;
  const { u8 } = pair.workspace;
  const indel = band.cell === INDEL_CELL ? 1 : 0;
  const vAt = record + (lane >> 3);
  const hAt = record + ((lane - 1) >> 3);
  const vBit = lane & 7;
  const hBit = (lane - 1) & 7;
  for (let c = 0; c < columns; c++) {
    const low = (u8[hAt + H_LOW + 16 * c] >> hBit) & 1;
    const high = indel ? 1 - low : (u8[hAt + H_HIGH + 16 * c] >> hBit) & 1;
    block[c + 1] = block[c] + (lane > 0 ? high - low : band.hasFreeTop ? 0 : 1);
    block[SYMBOLS + c] = symbolAt(pair, pair.target, trail.column - columns + c);
  }
  for (let r = 0, above = 0; r < rows; r++, above += DOWN) {
    const row = trail.row - rows + r;
    const symbol = row < 0 ? pair.codes : symbolAt(pair, pair.query, row);
    const high = (u8[vAt + V_HIGH + 16 * r] >> vBit) & 1;
    let diagonal = block[above];
    let cost = diagonal + high - (indel ? 1 - high : (u8[vAt + V_LOW + 16 * r] >> vBit) & 1);
    block[above + DOWN] = cost;
    for (let c = 0; c < columns; c++) {
      const over = block[above + c + 1];
      // The cell grows unless its symbols are equal or a neighbour is cheaper. Signs spare the branches.
      const stays = (((symbol ^ block[SYMBOLS + c]) - 1) | (over - diagonal) | (cost - diagonal)) >>> 31;
      cost = diagonal + ((1 - stays) << indel);
      block[above + DOWN + c + 1] = cost;
      diagonal = over;
    }
  }
}

/** For how many columns back from the `columns`th the h under a lane is +1, in the record of `step`. */
function risingRun({ pair, records }: BitBand, step: number, lane: number, columns: number): number {
  const lows = records + step * RECORD + H_LOW + (lane >> 3);
  let run = 0;
  while (run < columns && !((pair.workspace.u8[lows + 16 * (columns - 1 - run)] >> (lane & 7)) & 1)) run++;
  return run;
}

/** Equal symbols are always best paired, so runs of them need no table, and may lead far out of the tile. */
function walkBits(band: BitBand, firstStep: number, trail: Trail): void {
  const { pair, shape, front } = band;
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
      const rows = ((row - 1 + shape.pad) & 3) + 1;
      const columns = ((column - 1) & 3) + 1;
      // Under a block, the next record says how far a gap across runs on.
      const across = last === DELETION && rows === 4 ? risingRun(band, step + 1, lane - front.lo, columns) : 0;
      stepBack(trail, DELETION, across);
      if (across > 0) continue;
      if (lane !== filledLane || step !== filledStep) {
        fillBlock(band, band.records + step * RECORD, lane - front.lo, rows, columns, trail);
      }
      filledLane = lane;
      filledStep = step;

      const cell = DOWN * rows + columns;
      const before = block[cell] - 1;
      const fromAbove = block[cell - DOWN] === before;
      if (last === INSERTION && fromAbove) operation = INSERTION;
      else if (last === DELETION && block[cell - 1] === before) operation = DELETION;
      else if (equal) operation = MATCH;
      else if (block[cell - DOWN - 1] === before) operation = MISMATCH;
      else operation = fromAbove ? INSERTION : DELETION;
      const back = operation === INSERTION ? DOWN : 1;
      const room = operation === INSERTION ? Math.min(rows, row) : operation === DELETION ? columns : 0;
      while (length < room && block[cell - (length + 1) * back] === before - length) length++;
    }
    stepBack(trail, operation, operation === MATCH ? matchesBefore(pair, row, column) : length);
  }
}

/** Works each cell's A, B and z out again from its recorded inputs, as in assembly/scored/differences.ts. */
function walkDifferences(band: DifferenceBand, firstStep: number, firstLane: number, trail: Trail): void {
  const { pair, prices, shape } = band;
  const { gapOpen, queryGap, targetGap } = prices;
  const laneType = shape.bytesPerLane === 1 ? Uint8Array : shape.bytesPerLane === 2 ? Uint16Array : Uint32Array;
  const lanes = new laneType(pair.workspace.u8.buffer as ArrayBuffer, band.record);
  while (trail.row > 0 && trail.column > 0) {
    const { row, column } = trail;
    const step = row + column - 2 - firstStep;
    if (step < 0) return;
    const at = 4 * RECORD_LANES * step + row - 1 - firstLane;
    const b = lanes[at] + (gapOpen && lanes[at + RECORD_LANES]);
    const a = lanes[at + 2 * RECORD_LANES] + (gapOpen && lanes[at + 3 * RECORD_LANES]);
    const p = symbolAt(pair, pair.query, row - 1);
    const q = symbolAt(pair, pair.target, column - 1);
    const gain = 2 * gapOpen + queryGap + targetGap - pairCost(prices, p, q);
    const z = Math.max(gain, a, b);

    const last = lastOperation(trail);
    if (last === INSERTION && z - a <= gapOpen) stepBack(trail, INSERTION, 1);
    else if (last === DELETION && z - b <= gapOpen) stepBack(trail, DELETION, 1);
    else if (z === gain) stepBack(trail, p === q ? MATCH : MISMATCH, 1);
    else stepBack(trail, z === a ? INSERTION : DELETION, 1);
  }
}

/** The tile began at `step` and `lane`, and holds the trail's cell. */
export function walkTile(band: Band, step: number, lane: number, trail: Trail): void {
  if (band instanceof BitBand) walkBits(band, step, trail);
  else walkDifferences(band as DifferenceBand, step, lane, trail);
}
