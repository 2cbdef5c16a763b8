// The distances from the query to the entries that pass the filter, one entry in each 32-bit lane.
//
// The query is cut into strips of 32 rows. A strip's column is two masks: `up` marks rows one greater than the row
// above, `down` rows one less (Myers; Hyyrö, whose extra term gives swaps). `masks[c]` marks the strip's rows that
// hold symbol c, and is all zeros between calls, so memory follows the alphabet and not alphabet × length. Between
// strips a column hands on three bits in `carries`: rise, fall, and the first half of a swap.
//
// A lane whose entry has ended reads on through whatever follows it. Its table index is masked and its score ignored.
import { takeWithin } from './filter';
import { BLOCK, LENGTH, SLOTS, SYMBOLS, TALLY_BYTES, wordAt } from './layout';

const GLOBAL = 0;
const PREFIX = 1;
const INFIX = 2;

/** One search's settings, in the order that src/wasm/fuzzy/scan.ts writes them. */
@unmanaged
class Search {
  store: usize;
  query: usize;
  rows: i32;
  mode: i32;
  transpositions: i32;
  masks: usize;
  /** The size of `masks`, a power of two, less one. */
  lastSymbol: i32;
  carries: usize;
  /** Room for a link and a distance for each entry. */
  links: usize;
  distances: usize;
}

/** Sets the bits of the strip from row `top` in `masks`, or clears them if they are set. */
function toggleStrip(search: Search, top: i32): void {
  for (let row = top; row < min(top + 32, search.rows); row++) {
    const mask = wordAt(search.masks, load<i32>(wordAt(search.query, row)));
    store<i32>(mask, load<i32>(mask) ^ (1 << (row - top)));
  }
}

function maskAt(masks: usize, lastSymbol: i32, entry: usize, offset: usize): usize {
  return wordAt(masks, load<i32>(entry + offset, SYMBOLS) & lastSymbol);
}

/** Runs one strip along the four entries whose links are at `links`. After the last strip, gives their distances. */
function runStrip(search: Search, links: usize, lengths: v128, top: i32, longest: i32, chained: bool): v128 {
  const masks = search.masks;
  const lastSymbol = search.lastSymbol;
  const a = wordAt(search.store, load<i32>(links));
  const b = wordAt(search.store, load<i32>(links, 4));
  const c = wordAt(search.store, load<i32>(links, 8));
  const d = wordAt(search.store, load<i32>(links, 12));
  let left = lengths;

  const zero = i32x4.splat(0);
  const one = i32x4.splat(1);
  const bottom = i32x4.splat(1 << min(search.rows - top - 1, 31));
  const topEdge = i32x4.splat(i32(search.mode !== INFIX));
  const swaps = search.transpositions;
  let up = i32x4.splat(-1);
  let down = zero;
  let same = zero;
  let equal = zero;
  let score = i32x4.splat(search.rows);
  let least = score;
  // V8 keeps the values above out of the loop only if its body always runs. A column past the end changes nothing.
  let offset: usize = 0;
  do {
    const equalBefore = equal;
    equal = v128.load32_zero(maskAt(masks, lastSymbol, a, offset));
    equal = v128.load32_lane(maskAt(masks, lastSymbol, b, offset), equal, 1);
    equal = v128.load32_lane(maskAt(masks, lastSymbol, c, offset), equal, 2);
    equal = v128.load32_lane(maskAt(masks, lastSymbol, d, offset), equal, 3);
    const carryAt = search.carries + (offset << 2);
    const carry = chained && top > 0 ? v128.load(carryAt) : topEdge;
    const fallIn = chained ? v128.and(i32x4.shr_u(carry, 1), one) : zero;

    const halfSwap = v128.andnot(equal, same);
    const x = chained ? v128.or(equal, fallIn) : equal;
    same = v128.or(v128.xor(i32x4.add(v128.and(x, up), up), up), v128.or(x, down));
    if (swaps) {
      const below = i32x4.add(halfSwap, halfSwap);
      same = v128.or(same, v128.and(chained ? v128.or(below, i32x4.shr_u(carry, 2)) : below, equalBefore));
    }
    const rise = v128.or(down, v128.not(v128.or(same, up)));
    const fall = v128.and(up, same);
    if (chained) {
      const upper = i32x4.add(i32x4.shr_u(fall, 31), i32x4.shl(i32x4.shr_u(halfSwap, 31), 1));
      v128.store(carryAt, v128.or(i32x4.shr_u(rise, 31), i32x4.shl(upper, 1)));
    }
    const riseBelow = v128.or(i32x4.add(rise, rise), chained ? v128.and(carry, one) : carry);
    const fallBelow = chained ? v128.or(i32x4.add(fall, fall), fallIn) : i32x4.add(fall, fall);
    up = v128.or(fallBelow, v128.not(v128.or(same, riseBelow)));
    down = v128.and(riseBelow, same);

    const step = i32x4.sub(i32x4.eq(v128.and(fall, bottom), bottom), i32x4.eq(v128.and(rise, bottom), bottom));
    score = i32x4.add(score, v128.and(step, i32x4.gt_s(left, zero)));
    least = i32x4.min_s(least, score);
    left = i32x4.sub(left, one);
    offset += 4;
  } while (offset < (<usize>longest) << 2);
  return search.mode === GLOBAL ? score : least;
}

/** Lists the links of the entries that pass the filter, and gives their number. */
function gather(search: Search, tallies: usize, blocks: i32, allowed: i32): i32 {
  let count = 0;
  const links = search.links;
  for (let tally = tallies; tally < tallies + <usize>blocks * TALLY_BYTES; tally += TALLY_BYTES) {
    const taken = inline.always(takeWithin(tally, allowed));
    if (!v128.any_true(taken)) continue;
    const block = load<usize>(tally, BLOCK);
    for (let half = 0; half < 128; half += 64) {
      for (let bits = half ? i64x2.extract_lane(taken, 1) : i64x2.extract_lane(taken, 0); bits; bits &= bits - 1) {
        store<i32>(wordAt(links, count++), load<i32>(wordAt(block, half + <i32>ctz(bits)), SLOTS));
      }
    }
  }
  return count;
}

/**
 * Measures the pending entries that lack at most `allowed` features, in one shelf's tallies. None is
 * longer than `longest`. Lists those within `worst`, and gives their number.
 */
export function fuzzyScan(search: Search, tallies: usize, blocks: i32, longest: i32, allowed: i32, worst: i32): i32 {
  const count = gather(search, tallies, blocks, allowed);
  if (count === 0) return 0;
  // Spare lanes repeat the first entry.
  v128.store(wordAt(search.links, count), v128.load32_splat(search.links));
  // The entries are scattered. A loop that only reads their lengths has many cache misses in flight at once.
  for (let at = 0; at < count + 3; at++) {
    const entry = wordAt(search.store, load<i32>(wordAt(search.links, at)));
    store<i32>(wordAt(search.distances, at), load<i32>(entry, LENGTH));
  }
  const rows = search.rows;
  // A prefix longer than this is further than `worst`.
  const columns = search.mode === PREFIX ? min(longest, rows + min(worst, rows)) : longest;

  const chained = rows > 32;
  if (!chained) toggleStrip(search, 0);
  for (let at = 0; at < count; at += 4) {
    const links = wordAt(search.links, at);
    const lengths = v128.load(wordAt(search.distances, at));
    if (!chained)
      v128.store(wordAt(search.distances, at), inline.always(runStrip(search, links, lengths, 0, columns, false)));
    for (let top = 0; chained && top < rows; top += 32) {
      toggleStrip(search, top);
      v128.store(wordAt(search.distances, at), inline.always(runStrip(search, links, lengths, top, columns, true)));
      toggleStrip(search, top);
    }
  }
  if (!chained) toggleStrip(search, 0);

  let kept = 0;
  for (let at = 0; at < count; at++) {
    const distance = load<i32>(wordAt(search.distances, at));
    store<i32>(wordAt(search.links, kept), load<i32>(wordAt(search.links, at)));
    store<i32>(wordAt(search.distances, kept), distance);
    kept += i32(distance <= worst);
  }
  return kept;
}
