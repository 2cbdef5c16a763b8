// Exact search for short pieces of a pattern. Each place of the text first gets a byte that mixes the four from there
// on. Two of those then compare eight letters at sixteen places at once, which leaves few to check in full.
import { commonPrefix } from '../core/common';

const SEED_MIXES = memory.data(16, 16);

function timesFourPlus(mix: v128, letters: v128): v128 {
  const twice = i8x16.add(mix, mix);
  return i8x16.add(i8x16.add(twice, twice), letters);
}

function mixesAt(at: usize): v128 {
  const two = inline.always(timesFourPlus(v128.load(at), v128.load(at, 1)));
  const three = inline.always(timesFourPlus(two, v128.load(at, 2)));
  return inline.always(timesFourPlus(three, v128.load(at, 3)));
}

export function mixLetters(text: usize, length: i32, mixes: usize): void {
  for (let at = 0; at < length; at += 16) v128.store(mixes + at, inline.always(mixesAt(text + at)));
}

/** The first place from `from` to `last` where the `length` bytes of `seed` stand, at least eight; or -1. */
export function findSeed(text: usize, mixes: usize, from: i32, last: i32, seed: usize, length: i32): i32 {
  // By way of memory, or V8 would mix the seed again in every round of the loop.
  v128.store(SEED_MIXES, inline.always(mixesAt(seed)));
  const head = v128.load8_splat(SEED_MIXES, 0);
  const tail = v128.load8_splat(SEED_MIXES, 4);
  for (; from <= last; from += 32) {
    const at = mixes + from;
    const early = v128.and(i8x16.eq(v128.load(at), head), i8x16.eq(v128.load(at, 4), tail));
    const late = v128.and(i8x16.eq(v128.load(at, 16), head), i8x16.eq(v128.load(at, 20), tail));
    if (!v128.any_true(v128.or(early, late))) continue;
    for (let places = i8x16.bitmask(early) | (i8x16.bitmask(late) << 16); places; places &= places - 1) {
      const place = from + ctz(places);
      if (place <= last && inline.always(commonPrefix(text + place, seed, length)) === length) return place;
    }
  }
  return -1;
}
