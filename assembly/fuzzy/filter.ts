// A lower bound on the distance from the query to 128 entries at once.
//
// A block has one bit plane for each feature, such as "has a second e", with a bit for each entry. Every symbol of
// the query names one feature. An entry that lacks k of them leaves at least k query symbols unmatched, and each of
// those costs an edit; a swap of neighbours changes no count. The 128 counts are kept as four bit planes and stop at
// 15, which can only lower the bound.
import { BLOCK, COUNTS, FILLED, NEXT, PENDING, TALLY_BYTES, wordAt } from './layout';

/**
 * Tallies what each entry lacks, in the chain of blocks from `first`. `features` has a plane's word offset for each
 * row, and then that of a plane that every entry has.
 */
export function fuzzyCount(base: usize, first: i32, features: usize, rows: i32, tallies: usize): void {
  for (let link = first, tally = tallies; link; tally += TALLY_BYTES) {
    const block = wordAt(base, link);
    link = load<i32>(block, NEXT);
    store<usize>(tally, block, BLOCK);
    let ones = i32x4.splat(0);
    let twos = ones;
    let fours = ones;
    let eights = ones;
    let overflow = ones;
    // Two features at a time, through a full adder.
    for (let feature = features; feature < wordAt(features, rows); feature += 8) {
      const hasFirst = v128.load(wordAt(block, load<i32>(feature)));
      const lacksOne = v128.xor(hasFirst, v128.load(wordAt(block, load<i32>(feature, 4))));
      const toTwos = v128.or(v128.and(ones, lacksOne), v128.not(v128.or(hasFirst, lacksOne)));
      const toFours = v128.and(twos, toTwos);
      const toEights = v128.and(fours, toFours);
      overflow = v128.or(overflow, v128.and(eights, toEights));
      ones = v128.xor(ones, lacksOne);
      twos = v128.xor(twos, toTwos);
      fours = v128.xor(fours, toFours);
      eights = v128.or(eights, toEights);
    }
    v128.store(tally, v128.load(block, FILLED), PENDING);
    v128.store(tally, v128.or(ones, overflow), COUNTS);
    v128.store(tally, v128.or(twos, overflow), COUNTS + 16);
    v128.store(tally, v128.or(fours, overflow), COUNTS + 32);
    v128.store(tally, eights, COUNTS + 48);
  }
}

/** Takes from a tally the pending entries that lack at most `allowed` features, and gives their bits. */
export function takeWithin(tally: usize, allowed: i32): v128 {
  let over = i32x4.splat(0);
  for (let bit = 0; bit < 4; bit++) {
    const plane = v128.load(tally + (bit << 4), COUNTS);
    over = (allowed >> bit) & 1 ? v128.and(over, plane) : v128.or(over, plane);
  }
  const pending = v128.load(tally, PENDING);
  v128.store(tally, v128.and(pending, over), PENDING);
  return v128.andnot(pending, over);
}
