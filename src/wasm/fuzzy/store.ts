// The entries of an index, in one array of 32-bit words that the kernels in assembly/fuzzy read as it stands.
//
// An entry is its number, its length and its symbols. Entries of about one length share a shelf, which is a chain of
// blocks. A block links to 128 entries and has a bit plane for each feature: "has at least k symbols of class c".
// Everything is appended, so adding an entry never rebuilds anything.
import type { Budget } from '../../base/budget';
import { LimitError } from '../../base/errors';
import { fuzzyBinary } from '../binaries/fuzzy';
import { backend, moduleFor } from '../core/modules';
import { Workspace } from '../core/workspace';

export interface FuzzyKernels {
  fuzzyCount(store: number, first: number, features: number, rows: number, tallies: number): void;
  fuzzyScan(search: number, tallies: number, blocks: number, longest: number, allowed: number, worst: number): number;
}

export interface Shelf {
  /** The link to the newest block, which links to the older ones. */
  first: number;
  count: number;
  /** The address of its tallies in the search under way. */
  tallies: number;
  shortest: number;
  longest: number;
}

/** Word offsets in an entry, after its number. */
export const LENGTH = 1;
export const SYMBOLS = 2;

/** Word offsets in a block, after its link; assembly/fuzzy/layout.ts has them in bytes. */
export const FILLED = 4;
const SLOTS = 8;
export const BLOCK_ENTRIES = 128;
export const PLANES = 136;
const CLASSES = 64;
/** A fifth symbol of a class counts as a fourth again, which can only lower the bound. */
const OCCURRENCES = 4;
const BLOCK_WORDS = 1160;

/** Up to this size a store is copied into a shared instance for each search: hosts allow few memories at once. */
const SHARED_WORDS = 2 ** 16;
const MAX_WORDS = 2 ** 28;

/** All that a workspace asks of a budget. A store limits itself, and a whole Budget is a twentieth of an index's bundle. */
export function unlimited(): Budget {
  const allowance: Pick<Budget, 'maxMemory' | 'require'> = { maxMemory: Infinity, require() {} };
  return allowance as Budget;
}

/**
 * The offset in a block of the plane that a symbol stands for, after those that `seen` has counted. Symbol 0 is in
 * no entry, and nor is its class.
 */
function featureOf(symbol: number, seen: Uint8Array): number {
  const group = symbol && 1 + (symbol % (CLASSES - 1));
  const occurrence = seen[group];
  if (occurrence < OCCURRENCES - 1) seen[group]++;
  return PLANES + 4 * (occurrence * CLASSES + group);
}

/** Each length below 32 has its own shelf; above that, there are four to each doubling. */
function shelfNumber(length: number): number {
  const shift = 29 - Math.clz32(length);
  return length < 32 ? length : 16 + 4 * shift + (length >> shift);
}

export class FuzzyStore {
  words: Int32Array = new Int32Array(0);
  /** Link 0 ends a chain, so nothing starts there. */
  used = 4;
  count = 0;
  longest = 0;
  readonly shelves: Shelf[] = [];
  /** Scratch for `featureOf`. */
  protected readonly seen = new Uint8Array(CLASSES);
  /** The instance that a large store lives in, and its address there. It is collected along with the store. */
  home?: Workspace<FuzzyKernels>;
  address = 0;
  private capacity = 0;
  private readonly shelfByNumber: Shelf[] = [];

  /** Appends the entry that `symbols` spell from `start` to `end`, and gives its link. */
  add(symbols: Int32Array, start: number, end: number): number {
    const length = end - start;
    this.reserve(this.used + 3 + BLOCK_WORDS + SYMBOLS + length);
    const { words } = this;
    const shelf = this.shelfFor(length);
    const slot = shelf.count++ % BLOCK_ENTRIES;
    if (slot === 0) {
      const block = (this.used + 3) & ~3;
      this.used = block + BLOCK_WORDS;
      words.fill(0, block, this.used);
      words[block] = shelf.first;
      shelf.first = block;
    }
    const entry = this.used;
    this.used += SYMBOLS + length;
    words[entry] = this.count++;
    words[entry + LENGTH] = length;

    const column = shelf.first + (slot >> 5);
    words[shelf.first + SLOTS + slot] = entry;
    words[column + FILLED] |= 1 << slot;
    for (let at = 0; at < length; at++) words[entry + SYMBOLS + at] = symbols[start + at];
    this.mark(column, 1 << slot, entry + SYMBOLS, length);
    return entry;
  }

  /** A plane for each symbol of a query. An entry that lacks k of them is k edits away, or more than `worst`. */
  featuresOf(symbols: readonly number[], _worst: number): number[] {
    const seen = this.seen.fill(0);
    return symbols.map((symbol) => featureOf(symbol, seen));
  }

  /** Sets an entry's bit in the planes of its features. */
  protected mark(column: number, bit: number, first: number, length: number): void {
    const { words } = this;
    const seen = this.seen.fill(0);
    for (let at = first; at < first + length; at++) words[column + featureOf(words[at], seen)] |= bit;
  }

  /** Shows the link of each entry on a shelf to `visit`. */
  eachEntry(shelf: Shelf, visit: (entry: number) => void): void {
    const { words } = this;
    for (let block = shelf.first; block; block = words[block]) {
      for (const entry of words.subarray(block + SLOTS, block + PLANES)) if (entry) visit(entry);
    }
  }

  /** Growing the instance's memory detaches `words`: call this after allocating there. */
  refresh(capacity = this.capacity): void {
    this.capacity = capacity;
    const start = this.address / 4;
    if (this.home && this.words.length !== capacity) this.words = this.home.i32.subarray(start, start + capacity);
  }

  private shelfFor(length: number): Shelf {
    let shelf = this.shelfByNumber[shelfNumber(length)];
    if (!shelf) {
      shelf = { first: 0, count: 0, tallies: 0, shortest: length, longest: length };
      this.shelfByNumber[shelfNumber(length)] = shelf;
      this.shelves.push(shelf);
      this.shelves.sort((a, b) => a.shortest - b.shortest);
    }
    shelf.shortest = Math.min(shelf.shortest, length);
    shelf.longest = Math.max(shelf.longest, length);
    this.longest = Math.max(this.longest, length);
    return shelf;
  }

  private reserve(needed: number): void {
    if (needed <= this.capacity) return;
    if (needed > MAX_WORDS) throw new LimitError(`this index needs ${4 * needed} bytes, but the limit is 1 GiB`);
    const capacity = Math.min(2 * needed, MAX_WORDS);
    const { words } = this;
    if (this.home) {
      // The store is the last thing in its instance, so it grows in place.
      this.home.allocate(4 * (capacity - this.capacity));
      this.refresh(capacity);
      return;
    }
    if (needed > SHARED_WORDS && backend() === 'wasm') {
      const home = new Workspace<FuzzyKernels>(moduleFor(fuzzyBinary), unlimited());
      this.address = home.allocate(4 * capacity);
      this.home = home;
    } else this.words = new Int32Array(capacity);
    this.refresh(capacity);
    this.words.set(words);
  }
}
