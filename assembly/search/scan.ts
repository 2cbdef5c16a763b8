// A short pattern anywhere in a long text, at unit costs. The text is cut into 128 overlapping stretches (columns.ts).
//
// A stretch's first columns can only overestimate, and the stretch before it covers them. Where only the best end is
// wanted, a stretch need only finish the matches that start in it. One that is c columns past the stretch's end, and
// within the limit, is then at least c - limit rows down, and the rows above are skipped.
import { COUNTER, count, passesFour, reachesLimit, sign, startColumns } from './columns';
import { buildMasks } from './masks';

let pattern: usize = 0;
let height = 0;
let rows: usize = 0;
let symbols: usize = 0;
let symbolCount = 0;
let setBytes = 0;
let masks: usize = 0;
let text: usize = 0;
let stretch = 0;
let limit = 0;
/** Found ends, as pairs of cost and column. When only the best is wanted, there is one. */
let found: usize = 0;
let foundCount = 0;
let bestOnly = false;
let overlap = 0;

/** `symbolsAt` has a byte for each distinct symbol, or a set of `bytesPerSet`; `patternAt` indexes into it. */
export function setPattern(
  patternAt: usize,
  m: i32,
  rowsAt: usize,
  symbolsAt: usize,
  distinct: i32,
  bytesPerSet: i32,
  masksAt: usize,
): void {
  pattern = patternAt;
  height = m;
  rows = rowsAt;
  symbols = symbolsAt;
  symbolCount = distinct;
  setBytes = bytesPerSet;
  masks = masksAt;
}

export function startScan(textAt: usize, stride: i32, warmUp: i32, maxCost: i32, onlyBest: bool, out: usize): void {
  text = textAt;
  stretch = stride;
  overlap = warmUp;
  limit = maxCost;
  bestOnly = onlyBest;
  found = out;
  foundCount = 0;
  startColumns(pattern, height, rows, masks, limit);
}

/** Where the counter is below -1, so that the cost is below the limit. */
function belowLimit(): v128 {
  let minusOne = v128.load(COUNTER);
  for (let at = COUNTER + 16; at < sign; at += 16) minusOne = v128.and(minusOne, v128.load(at));
  return v128.andnot(v128.load(sign), minusOne);
}

function costOf(lane: i32): i32 {
  let counter = -1;
  for (let at = sign - 16; at >= COUNTER; at -= 16)
    counter = 2 * counter + ((load<u8>(at + (lane >> 3)) >> (lane & 7)) & 1);
  return counter + limit + 1;
}

function collect(column: i32): void {
  while (bestOnly && v128.any_true(belowLimit())) {
    count(i8x16.splat(-1), i8x16.splat(0));
    limit--;
    foundCount = 0;
  }
  for (let half = 0; half < 2; half++) {
    for (let lanes = load<u64>(sign + 8 * half); lanes; lanes &= lanes - 1) {
      const lane = 64 * half + i32(ctz(lanes));
      const end = lane * stretch + column;
      if (bestOnly) {
        if (foundCount === 0 || end < load<i32>(found, 4)) store<i64>(found, (i64(end) << 32) | limit);
        foundCount = 1;
        return;
      }
      if (lane > 0 && column <= overlap) return;
      store<i64>(found + 8 * foundCount++, (i64(end) << 32) | costOf(lane));
    }
  }
}

/** Does the sixteen columns after `column` in every stretch, and returns how many ends are found so far. */
export function scanColumns(column: i32): i32 {
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    const code = load<u8>(symbols + symbol);
    buildMasks(text + column, stretch, code, symbols + symbol * setBytes, setBytes, masks + 256 * symbol);
  }
  const skipped = bestOnly ? min(column - stretch - max(limit, 0), height - 1) : 0;
  for (let done = 0; done < 16; done++) {
    if ((done & 3) === 0 && passesFour(done, skipped)) done += 3;
    else if (reachesLimit(done)) collect(column + done + 1);
  }
  return foundCount;
}
