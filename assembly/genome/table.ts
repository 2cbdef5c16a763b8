// The seeds of every fourth position, grouped by a counting sort.
//
// A seed's bucket is the first `bits` bits of the letters from its position on, so the seeds that begin with fewer
// letters than that are a range of buckets. Its entry is position / 4 in the high 26 bits, and the three letters before
// it in the low six. An occurrence of a piece covers a sampled position at exactly one of any four offsets in a row, so
// four look-ups find them all; the letters in the entry then rule out as many as a table of every position would.
// `buckets` holds where each bucket's entries start, and then their end.
import { packFour, text } from './letters';

export const STEP = 4;
export const TAG_BITS = 6;
export const TAG_LETTERS = 3;
/** No plain piece covers these, and their bucket would be as large as a genome's gaps. */
const FOUR_NS = 0x6e6e6e6e;

let buckets: usize = 0;
export let entries: usize = 0;
export let bits = 0;

export function setGenomeTable(bucketsAt: usize, entriesAt: usize, keyBits: i32): void {
  buckets = bucketsAt;
  entries = entriesAt;
  bits = keyBits;
}

/** Twenty letters from the address `at`, packed into the high bits. */
export function packTwenty(at: usize): u64 {
  let word: u64 = 0;
  for (let four = 0; four < 20; four += 4) word = (word << 8) | inline.always(packFour(at + four));
  return word << 24;
}

/** Both passes go over the same seeds. Their low 32 bits are the sixteen letters from `at` on. */
function eachSeed(from: i32, to: i32, files: bool): void {
  const shift = 32 - bits;
  const table = buckets;
  let word = packTwenty(text + from - 2 * STEP) >> 24;
  for (let at = text + from, entry = from << (TAG_BITS - 2); at < text + to; at += STEP, entry += 1 << TAG_BITS) {
    word = (word << 8) | inline.always(packFour(at + 12));
    if (load<i32>(at) === FOUR_NS) continue;
    const bucket = table + 4 * (u32(word) >> shift);
    const count = load<i32>(bucket) + (files ? -1 : 1);
    store<i32>(bucket, count);
    if (files) store<i32>(entries + 4 * count, entry | (i32(word >> 32) & ((1 << TAG_BITS) - 1)));
  }
}

export function countSeeds(from: i32, to: i32): void {
  inline.always(eachSeed(from, to, false));
}

/** Turns the counts of a range of buckets, all before which are done, into their ends. */
export function sumBuckets(from: i32, to: i32): void {
  let sum = from ? load<i32>(buckets + 4 * from - 4) : 0;
  for (let at = buckets + 4 * from; at < buckets + 4 * to; at += 4) {
    sum += load<i32>(at);
    store<i32>(at, sum);
  }
}

/** Fills each bucket from its end, which leaves its start in its place. */
export function fileSeeds(from: i32, to: i32): void {
  inline.always(eachSeed(from, to, true));
}

/** Stores at `range` the first and the end of the entries that begin as the first `letters` of `word` do. */
export function findEntries(word: u64, letters: i32, range: usize): i32 {
  const open = max(bits - 2 * letters, 0);
  const bucket = (i32(word >> (64 - bits)) >> open) << open;
  const first = load<i32>(buckets + 4 * bucket);
  const end = load<i32>(buckets + 4 * (bucket + (1 << open)));
  store<i32>(range, first);
  store<i32>(range, end, 4);
  return end - first;
}
