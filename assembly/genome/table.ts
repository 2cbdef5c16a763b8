// The seeds of every fourth position, grouped by a counting sort.
//
// A seed's bucket is the first `bits` bits of the letters from its position on, so the seeds that begin with fewer
// letters than that are a range of buckets. `buckets` holds where each bucket's entries start, and then their end. An
// entry has, from the top: position / 4, the three letters before that position, and the next `moreBits` bits after the
// bucket's. An occurrence of a piece covers a sampled position at exactly one of any four offsets in a row, so four
// probes find them all, and the letters in the entries then rule out as many as a table of every position would.
import { packFour, text } from './letters';

export const STEP = 4;
export const LETTERS_BEFORE = 3;
const BITS_BEFORE = 2 * LETTERS_BEFORE;
/** No plain piece covers these, and their bucket would be as large as a genome's gaps. */
const FOUR_NS = 0x6e6e6e6e;

// A probe: the addresses of its first entry and after its last, which bits of an entry are known and as what, and the
// offset of the seed in the piece.
const END = 4;
const MASK = 8;
const TAG = 12;
const OFFSET = 16;
export const PROBE_BYTES = 20;

let buckets: usize = 0;
let entries: usize = 0;
export let bits = 0;
let moreBits = 0;

export function setGenomeTable(bucketsAt: usize, entriesAt: usize, bucketBits: i32, entryBits: i32): void {
  buckets = bucketsAt;
  entries = entriesAt;
  bits = bucketBits;
  moreBits = entryBits;
}

/** Twenty letters from the address `at`, packed into the high bits. */
export function packTwenty(at: usize): u64 {
  let word: u64 = 0;
  for (let four = 0; four < 20; four += 4) word = (word << 8) | inline.always(packFour(at + four));
  return word << 24;
}

/** `word` has sixteen letters from the seed on in its low half, and those before it above them. */
function tagOf(word: u64): i32 {
  const before = i32(word >> 32) & ((1 << BITS_BEFORE) - 1);
  return (before << moreBits) | (i32(u32(word) >> (32 - bits - moreBits)) & ((1 << moreBits) - 1));
}

function eachSeed(from: i32, to: i32, files: bool): void {
  const shift = 32 - bits;
  const table = buckets;
  const step = 1 << (BITS_BEFORE + moreBits);
  let word = packTwenty(text + from - 2 * STEP) >> 24;
  for (let at = text + from, last = text + to, entry = (from / STEP) * step; at < last; at += STEP, entry += step) {
    word = (word << 8) | inline.always(packFour(at + 12));
    if (load<i32>(at) === FOUR_NS) continue;
    const bucket = table + 4 * (u32(word) >> shift);
    const count = load<i32>(bucket) + (files ? -1 : 1);
    store<i32>(bucket, count);
    if (files) store<i32>(entries + 4 * count, entry | inline.always(tagOf(word)));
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

/** Writes the probe for one offset of a piece, whose letters `packTwenty` gave. Returns how many entries it has. */
export function aimProbe(probe: usize, letters: u64, length: i32, offset: i32): i32 {
  const word = rotl(letters, 32 + 2 * offset);
  const knownBits = 2 * min(length - offset, 16);
  const known = (u64((1 << (2 * offset)) - 1) << 32) | u32(-1 << (32 - knownBits));
  const open = max(bits - knownBits, 0);
  const bucket = (u32(word) >> (32 - bits + open)) << open;
  const first = load<i32>(buckets + 4 * bucket);
  const end = load<i32>(buckets + 4 * (bucket + (1 << open)));
  store<u32>(probe, entries + 4 * first);
  store<u32>(probe, entries + 4 * end, END);
  store<i32>(probe, inline.always(tagOf(known)), MASK);
  store<i32>(probe, inline.always(tagOf(word & known)), TAG);
  store<i32>(probe, offset, OFFSET);
  return end - first;
}

/** Reads the ends of the probes' first sixteen entries in one tight loop, so that the waits for memory overlap. */
export function fetchProbes(from: usize, to: usize): i32 {
  let any = 0;
  for (let probe = from; probe < to; probe += PROBE_BYTES) {
    const entry = load<u32>(probe);
    any |= load<i32>(entry) | load<i32>(entry, 60);
  }
  return any;
}

function eightFit(entry: usize, mask: v128, tag: v128): v128 {
  const low = i32x4.eq(v128.and(v128.load(entry), mask), tag);
  return i16x8.narrow_i32x4_s(low, i32x4.eq(v128.and(v128.load(entry, 16), mask), tag));
}

/**
 * Writes where the piece would start for each entry that fits the probe, until `to` is fewer than sixteen away. Returns
 * the end of what it wrote. It uses the probe up as it goes.
 */
export function drainProbe(probe: usize, positions: usize, to: usize): usize {
  const end = load<u32>(probe, END);
  const mask = v128.load32_splat(probe, MASK);
  const tag = v128.load32_splat(probe, TAG);
  let entry = load<u32>(probe);
  for (; entry < end && positions + 64 <= to; entry += 64) {
    const low = inline.always(eightFit(entry, mask, tag));
    let fitting = i8x16.bitmask(i8x16.narrow_i16x8_s(low, inline.always(eightFit(entry + 32, mask, tag))));
    for (fitting &= (1 << min((end - entry) >> 2, 16)) - 1; fitting; fitting &= fitting - 1) {
      const seed = load<u32>(entry + 4 * ctz(fitting)) >> (BITS_BEFORE + moreBits);
      store<i32>(positions, seed * STEP - load<i32>(probe, OFFSET));
      positions += 4;
    }
  }
  store<u32>(probe, entry);
  return positions;
}

export function isDrained(probe: usize): bool {
  return load<u32>(probe) >= load<u32>(probe, END);
}
