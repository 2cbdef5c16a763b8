// Byte offsets in the store that src/wasm/fuzzy/store.ts writes. Links in it count 32-bit words from its start.

/** A block of 128 entries begins with the link to the next block, or 0. */
export const NEXT: usize = 0;
/** A bit for each slot that holds an entry. */
export const FILLED: usize = 16;
/** The link to each slot's entry. */
export const SLOTS: usize = 32;

/**
 * A search keeps a tally for each block: a bit for each entry not measured yet, four bit planes of counts, and the
 * block's address. A shelf's tallies lie side by side, so later visits stream through them and chase no links.
 */
export const PENDING: usize = 0;
export const COUNTS: usize = 16;
export const BLOCK: usize = 80;
export const TALLY_BYTES: usize = 96;

/** An entry is its number, its length and its symbols. */
export const LENGTH: usize = 4;
export const SYMBOLS: usize = 8;

/** The address of the word numbered `link` from `base`. */
export function wordAt(base: usize, link: i32): usize {
  return base + ((<usize>link) << 2);
}
