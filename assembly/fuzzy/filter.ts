// A lower bound on the distance from the query to 128 entries at once.
//
// A block has one bit plane for each feature, such as "has a second e", with a bit for each entry. Every symbol of
// the query names one feature. An entry that lacks k of them leaves at least k query symbols unmatched, and each of
// those costs an edit; a swap of neighbours changes no count. The 128 counts are kept as four bit planes and stop at
// 15, which can only lower the bound.
import { COUNTS, FILLED, NEXT, PENDING, wordAt } from './layout';

/** Counts what each entry lacks, in the chain of blocks from `first`. `features` has a plane's link for each row. */
export function fuzzyCount(store: usize, first: i32, features: usize, rows: i32): void {
  for (let link = first; link; link = load<i32>(wordAt(store, link), NEXT)) {
    const block = wordAt(store, link);
    let ones = i32x4.splat(0);
    let twos = ones;
    let fours = ones;
    let eights = ones;
    let overflow = ones;
    for (let row = 0; row < rows; row++) {
      const lacks = v128.not(v128.load(wordAt(block, load<i32>(wordAt(features, row)))));
      const toTwos = v128.and(ones, lacks);
      const toFours = v128.and(twos, toTwos);
      const toEights = v128.and(fours, toFours);
      overflow = v128.or(overflow, v128.and(eights, toEights));
      ones = v128.xor(ones, lacks);
      twos = v128.xor(twos, toTwos);
      fours = v128.xor(fours, toFours);
      eights = v128.or(eights, toEights);
    }
    v128.store(block, v128.load(block, FILLED), PENDING);
    v128.store(block, v128.or(ones, overflow), COUNTS);
    v128.store(block, v128.or(twos, overflow), COUNTS + 16);
    v128.store(block, v128.or(fours, overflow), COUNTS + 32);
    v128.store(block, eights, COUNTS + 48);
  }
}

/** Takes from a block the pending entries that lack at most `allowed` features, and gives their bits. */
export function takeWithin(block: usize, allowed: i32): v128 {
  let over = i32x4.splat(0);
  for (let bit = 0; bit < 4; bit++) {
    const plane = v128.load(block + (bit << 4), COUNTS);
    over = (allowed >> bit) & 1 ? v128.and(over, plane) : v128.or(over, plane);
  }
  const pending = v128.load(block, PENDING);
  v128.store(block, v128.and(pending, over), PENDING);
  return v128.andnot(pending, over);
}
