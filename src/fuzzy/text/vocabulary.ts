// The distinct words and compounds of an index, numbered from 1, to be found whole, by their start, or with slips.
import { LENGTH, SYMBOLS } from '../../wasm/fuzzy/store';
import { WordStore } from '../../wasm/fuzzy/word-store';
import { Lists, type Sink, withRoom } from './lists';

type Symbols = ArrayLike<number>;

/** Words are listed by their first symbol, their first two, and so on up to this many. */
const LISTED_START = 3;
const START_BITS = 13;
export const START_LISTS = 2 ** START_BITS;

function hashOf(symbols: Symbols, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash + symbols[at], 0x9e3779b1) ^ (hash >>> 15);
  return hash;
}

const startList = (symbols: Symbols, start: number, length: number): number =>
  hashOf(symbols, start, start + length) >>> (32 - START_BITS);

export class Vocabulary {
  readonly store = new WordStore();
  /** Each word's link in the store. */
  entries: Int32Array = new Int32Array(16);
  /** Each word's first symbol; 0 for word 0, which stands for none. */
  initials: Int32Array = new Int32Array(16);
  readonly byStart = new Lists();
  /** Open addressing, at most half full: a word's link and its hash in each slot. */
  private table = new Int32Array(64);

  wordAt(entry: number): number {
    return this.store.words[entry] + 1;
  }

  lengthOf(word: number): number {
    return this.store.words[this.entries[word] + LENGTH];
  }

  /** The word that is spelt by `symbols` from `start` to `end`, or 0. */
  find(symbols: Symbols, start: number, end: number): number {
    const entry = this.table[this.slotOf(symbols, start, end, hashOf(symbols, start, end))];
    return entry && this.wordAt(entry);
  }

  /** As `find`, but a new word is added. */
  learn(symbols: Int32Array, start: number, end: number): number {
    const hash = hashOf(symbols, start, end);
    const slot = this.slotOf(symbols, start, end, hash);
    return this.table[slot] ? this.wordAt(this.table[slot]) : this.add(symbols, start, end, hash, slot);
  }

  /** How many symbols from `start` on are those that `word` starts with. */
  sharedLength(word: number, symbols: Symbols, start: number, end: number): number {
    const { words } = this.store;
    const entry = this.entries[word];
    const most = Math.min(end - start, words[entry + LENGTH]);
    let shared = 0;
    while (shared < most && words[entry + SYMBOLS + shared] === symbols[start + shared]) shared++;
    return shared;
  }

  /** The first `most` words that start with `symbols`. */
  startingWith(symbols: Symbols, most = Infinity): number[] {
    const { byStart } = this;
    const { length } = symbols;
    const list = startList(symbols, 0, Math.min(length, LISTED_START));
    const found: number[] = [];
    for (let at = byStart.start(list), end = byStart.end(list); at < end && found.length < most; at++) {
      const word = byStart.values[at];
      if (this.sharedLength(word, symbols, 0, length) === length) found.push(word);
    }
    return found;
  }

  /** Enters the words from `first` on in `byStart`, or in its tally. */
  list(first: number, byStart: Sink): void {
    const { words, count } = this.store;
    for (let word = first; word <= count; word++) {
      const entry = this.entries[word];
      for (let length = Math.min(words[entry + LENGTH], LISTED_START); length > 0; length--) {
        byStart.add(startList(words, entry + SYMBOLS, length), word);
      }
    }
  }

  private slotOf(symbols: Symbols, start: number, end: number, hash: number): number {
    const { table } = this;
    const { words } = this.store;
    const length = end - start;
    for (let slot = hash >>> 4; ; slot += 2) {
      slot &= table.length - 2;
      const entry = table[slot];
      if (entry === 0) return slot;
      if (table[slot + 1] !== hash || words[entry + LENGTH] !== length) continue;
      let at = 0;
      while (at < length && words[entry + SYMBOLS + at] === symbols[start + at]) at++;
      if (at === length) return slot;
    }
  }

  private add(symbols: Int32Array, start: number, end: number, hash: number, slot: number): number {
    const entry = this.store.add(symbols, start, end);
    const word = this.store.count;
    this.entries = withRoom(this.entries, word + 1);
    this.initials = withRoom(this.initials, word + 1);
    this.entries[word] = entry;
    this.initials[word] = symbols[start];
    this.table[slot] = entry;
    this.table[slot + 1] = hash;
    if (4 * word > this.table.length) this.spread();
    return word;
  }

  private spread(): void {
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    const mask = table.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] >>> 4) & mask;
      while (table[slot]) slot = (slot + 2) & mask;
      table[slot] = old[from];
      table[slot + 1] = old[from + 1];
    }
    this.table = table;
  }
}
