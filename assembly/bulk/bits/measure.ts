// The unit costs of the loaded group against a run of entries, with any ends free.
import { No, Yes } from '../flags';
import { BEYOND, COLUMN_END, COLUMN_START, codesOf, ENTRY, lengthOf, offsetOf, ROW_END, ROW_START } from '../tile';
import { forgetBound, measureInBand } from './band';
import { laneBytes, laneCount, lanes, strips } from './group';
import { carryBytes, countAt, EDGE, EDGE_LEAST, finishStrip, LAST_LEAST, startStrip, sweep, TOP } from './step';

let free = 0;
let limit = 0;
let swaps = false;
let carries: usize = 0;
let tile: usize = 0;

export function setBitModel(freeEnds: i32, greatest: i32, withSwaps: bool, carriesAt: usize, tileAt: usize): void {
  free = freeEnds;
  limit = greatest;
  swaps = withSwaps;
  carries = carriesAt;
  tile = tileAt;
  forgetBound();
}

/** Whether the difference in length alone puts every lane past the limit. */
function isOutOfReach(n: i32): bool {
  if (!(free & (ROW_START | ROW_END)) && lengthOf(lanes) - n > limit) return true;
  return !(free & (COLUMN_START | COLUMN_END)) && n - lengthOf(lanes + ENTRY * (laneCount - 1)) > limit;
}

function sweepStrips(codes: usize, n: i32): void {
  const top = v128.load(TOP);
  const end = carries + n * carryBytes(swaps);
  memory.fill(carries, 0, end - carries);
  if (free & COLUMN_START) for (let carry = carries; carry < end; carry += swaps ? 48 : 32) v128.store(carry, top);
  for (let strip = 0; strip < strips; strip++) {
    startStrip(strip, free);
    sweep<i64, Yes>(strip, codes, codes + 2 * n, carries, strip === strips - 1 && (free & COLUMN_END) !== 0, swaps);
    finishStrip<i64>(strip, free);
  }
}

function measureWhole<Lane>(entry: usize, out: usize): void {
  const codes = codesOf(entry);
  let n = lengthOf(entry);
  // A start of the columns that is over twice as long as the rows costs more than an empty one.
  if ((free & (COLUMN_START | COLUMN_END)) === COLUMN_END)
    n = min(n, 2 * lengthOf(lanes + ENTRY * (laneCount - 1)) + 1);
  if (sizeof<Lane>() === 8 && strips > 1) {
    sweepStrips(codes, n);
  } else {
    inline.always(startStrip(0, free));
    sweep<Lane, No>(0, codes, codes + 2 * n, 0, (free & (COLUMN_START | COLUMN_END)) !== 0, swaps);
    inline.always(finishStrip<Lane>(0, free));
  }
  const corner = free & COLUMN_START ? 0 : n;
  const edge = free & ROW_END ? EDGE_LEAST : EDGE;
  const count = laneCount;
  if (free & COLUMN_END) {
    const paysRows = !(free & ROW_START);
    for (let lane = 0, own = lanes; lane < count; lane++, own += ENTRY) {
      const inRow = (paysRows ? lengthOf(own) : 0) + countAt<Lane>(LAST_LEAST, lane);
      store<i32>(out + offsetOf(own), min(inRow, corner + countAt<Lane>(edge, lane)));
    }
  } else {
    for (let lane = 0, own = lanes; lane < count; lane++, own += ENTRY)
      store<i32>(out + offsetOf(own), corner + countAt<Lane>(edge, lane));
  }
}

function measureAs<Lane>(entries: usize, end: usize): void {
  v128.store(TOP, v128.splat<Lane>((free & COLUMN_START ? 1 : 0) as Lane));
  for (let entry = entries; entry < end; entry += ENTRY) {
    const out = tile + offsetOf(entry);
    if (isOutOfReach(lengthOf(entry))) {
      for (let own = lanes, last = own + ENTRY * laneCount; own < last; own += ENTRY)
        store<i32>(out + offsetOf(own), BEYOND);
    } else if (strips > 1 && !free) {
      measureInBand(entry, limit, swaps, carries, tile);
    } else {
      measureWhole<Lane>(entry, out);
    }
  }
}

export function measureBitLanes(entries: usize, count: i32): void {
  const end = entries + ENTRY * count;
  if (laneBytes === 1) measureAs<i8>(entries, end);
  else if (laneBytes === 2) measureAs<i16>(entries, end);
  else if (laneBytes === 4) measureAs<i32>(entries, end);
  else measureAs<i64>(entries, end);
}
