// The sieve for many edits, and for repeats. A prefix of the pattern has no more edits than the whole, so only its
// rows are filled (columns.ts). Each of the planes' eight stretches is cut into sixteen lanes, which run on past their
// ends to finish the matches that start in them.
import { passesFour, reachesLimit, sign } from './columns';
import { SCRATCH, transposeTo } from './masks';
import { markOf, stretch } from './tile';

/** Writes the masks of `count` planes that are `stride` apart, for the sixteen columns at `planes`. */
function transposePlanes(planes: usize, stride: i32, count: i32, masks: usize): void {
  const lane = stretch >> 4;
  for (; count > 0; count--, planes += stride, masks += 256) {
    for (let byte = 0; byte < 16; byte++) v128.store(SCRATCH + 16 * byte, v128.load(planes + byte * lane));
    transposeTo(masks);
  }
}

function markLanes(diagonal: i32): void {
  for (let half = 0; half < 2; half++) {
    for (let bits = load<u64>(sign + 8 * half); bits; bits &= bits - 1) {
      const bit = 64 * half + i32(ctz(bits));
      store<u8>(markOf((bit & 7) * stretch + (bit >> 3) * (stretch >> 4) + diagonal), 1);
    }
  }
}

/** Sieves the columns from `from` to `to` of each lane, after `startColumns`. */
export function sieveByPrefix(
  from: i32,
  to: i32,
  planes: usize,
  stride: i32,
  count: i32,
  masks: usize,
  rows: i32,
  limit: i32,
): void {
  for (let column = from; column < to; column += 16) {
    transposePlanes(planes + column, stride, count, masks);
    const skipped = min(column - (stretch >> 4) - limit, rows - 1);
    for (let done = 0; done < 16; done++) {
      if ((done & 3) === 0 && passesFour(done, skipped)) done += 3;
      else if (reachesLimit(done)) markLanes(column + done + 1 - rows);
    }
  }
}
