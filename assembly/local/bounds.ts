// The most that an alignment can gain from the rest of one sequence, as a double for every sixteenth position.
//
// Each symbol gains at most its best pair. And a seed of k symbols that occurs nowhere in the other sequence holds an
// edit in any alignment that covers it, so seeds that do not overlap each lose the cheapest edit. A path can cover
// part of a seed at each of its ends, which the caller allows for. A collision of hashes only hides a loss.
import { symbolAt } from '../pair/pair';
import { bestPair } from './scores';

const GOLDEN_RATIO = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

/** `gains` has 32 bits for each symbol, or is 0 where all gain alike. */
export function sumGains(symbols: usize, length: i32, gains: usize, rest: usize): void {
  let sum: i64 = 0;
  for (let block = (length + 15) >> 4, at = length; block >= 0; block--) {
    if (!gains) sum = i64(bestPair) * max(0, length - 16 * block);
    while (gains && at > 16 * block) sum += load<i32>(gains + 4 * symbolAt(symbols, --at));
    store<f64>(rest + 8 * block, f64(sum));
  }
}

/** Takes `loss` off `rest` for each seed of `k` symbols that `other` lacks. `seen` has 2^bits zeroed bits. */
export function discountSeeds(
  symbols: usize,
  length: i32,
  other: usize,
  otherLength: i32,
  rest: usize,
  k: i32,
  loss: f64,
  seen: usize,
  bits: i32,
): void {
  // A symbol moves up by `step` bits with each that follows, and has left the product after k of them.
  const step = 64 / k;
  const spread = GOLDEN_RATIO << (64 - step * k);
  let window: u64 = 0;
  for (let at = otherLength - 1; at >= 0; at--) {
    window = (window << step) + inline.always(symbolAt(other, at));
    const slot = u32((window * spread) >> (64 - bits));
    store<u32>(seen + 4 * (slot >> 5), load<u32>(seen + 4 * (slot >> 5)) | (1 << slot));
  }
  let seeds = 0;
  for (let at = length - 1, nextSeed = length - k; at >= 0; at--) {
    window = (window << step) + inline.always(symbolAt(symbols, at));
    const slot = u32((window * spread) >> (64 - bits));
    const lacks = i32(at <= nextSeed) & ~(load<u32>(seen + 4 * (slot >> 5)) >> slot);
    seeds += lacks;
    nextSeed += (at - k - nextSeed) & -lacks;
    if ((at & 15) === 0) store<f64>(rest + (at >> 1), load<f64>(rest + (at >> 1)) - loss * seeds);
  }
}
