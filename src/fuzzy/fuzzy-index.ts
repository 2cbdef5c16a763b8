import { checkAmount, checkChoice, checkCount, checkFlag, checkKeys, conflict, wrongType } from '../base/check';
import type { Codes } from '../base/codes';
import { checkAtMost, checkItems, checkKey, type Key, textOf } from '../model/key';
import { checkFolding, FOLDING_KEYS, type Folding, foldSymbols, folds } from '../sequence/fold';
import { MAX_LENGTH, type Symbols } from '../sequence/symbols';
import { codePoints } from '../sequence/text';
import { FUZZY_MODES, type Query } from '../wasm/fuzzy/scan';
import { FuzzyStore } from '../wasm/fuzzy/store';
import { Alphabet } from './alphabet';
import { matchedRuns, rangesIn } from './highlight';
import { nearest } from './nearest';
import { completionPenalty, LENGTHS, least, slipPenalty } from './ties';

export interface FuzzyIndexOptions<Item> extends Omit<Folding, 'graphemes'> {
  /** For items that are not strings: the property that holds an item's text, or a function that gives it. */
  key?: Key<Item>;
}

export interface FuzzySearchOptions {
  /** The most results, or Infinity. Default: 10. */
  limit?: number;
  /** The most edits that a result may need. Default: no limit. */
  maxDistance?: number;
  /** Match the whole of an entry (`global`, the default), its start (`prefix`), or any part of it (`infix`). */
  mode?: 'global' | 'prefix' | 'infix';
  /** A swap of neighbours is one edit. */
  transpositions?: boolean;
}

export interface FuzzyResult<Item> {
  item: Item;
  /** The item's place in the order of adding. */
  index: number;
  distance: number;
  /** The parts of the item's text that matched, as `[start, end]` for `slice`, in order. */
  ranges: [number, number][];
}

const SEARCH_KEYS = ['limit', 'maxDistance', 'mode', 'transpositions'];
const NOT_ASCII = /[\x80-\uffff]/;
const DEFAULT_LIMIT = 10;
/** Links are below this and follow the order of adding, so a penalty and a link sort as one number. */
const LINKS = 2 ** 28;

/**
 * A list of words, names or titles, prepared once to find the ones nearest to a query. There is nothing to free.
 * @example new FuzzyIndex(['apple', 'maple', 'lemon']).search('aple', { limit: 1 })[0].item // 'apple'
 */
export class FuzzyIndex<Item = string> {
  private readonly items: Item[] = [];
  /** Each item's text as it was when added. */
  private readonly texts: string[] = [];
  private readonly alphabet = new Alphabet();
  private readonly store = new FuzzyStore();
  private readonly key?: Key<Item>;
  private readonly folding: Folding;

  constructor(items: Iterable<Item> = [], options: FuzzyIndexOptions<Item> = {}) {
    checkItems(items);
    checkKeys('options', options, ['key', ...FOLDING_KEYS]);
    this.key = checkKey(options.key);
    this.folding = checkFolding(options);
    if (this.folding.graphemes) throw conflict('graphemes', 'an index does not take graphemes; closest does');
    for (const item of items) this.append(item, 'items', this.size);
  }

  /** How many items there are. */
  get size(): number {
    return this.items.length;
  }

  /**
   * Adds one item after the others, in time that follows its length alone.
   * @example index.add('pear')
   */
  add(item: Item): void {
    this.append(item, 'item');
  }

  /**
   * The items nearest to `query`, nearest first. Ties go to the likelier slip in global mode; otherwise to the item
   * where the query starts a word, then to the shorter; and last to the earlier item.
   * @example index.search('app', { mode: 'prefix', maxDistance: 1 })
   */
  search(query: string, options: FuzzySearchOptions = {}): FuzzyResult<Item>[] {
    if (typeof query !== 'string') throw wrongType('query', 'a string', query);
    checkKeys('options', options, SEARCH_KEYS);
    const limit = checkCount('limit', options.limit, DEFAULT_LIMIT);
    const maxDistance = Math.floor(checkAmount('maxDistance', options.maxDistance, Infinity));
    const { alphabet, store } = this;
    const encoded: Query = {
      symbols: alphabet.read(this.pointsOf('query', query)),
      alphabetSize: alphabet.letters.length,
      mode: checkChoice('mode', options.mode, FUZZY_MODES),
      transpositions: checkFlag('transpositions', options.transpositions),
    };
    const results: FuzzyResult<Item>[] = [];
    if (limit === 0) return results;

    const isIdeal = (entry: number): boolean =>
      encoded.mode !== 'global' && completionPenalty(encoded, store.words, entry, alphabet) < LENGTHS;
    for (const [distance, ties] of nearest(store, encoded, limit, maxDistance, isIdeal)) {
      const keys = ties.length > 1 ? this.sortKeys(query, encoded, distance, ties) : ties;
      for (const key of least(keys, limit - results.length))
        results.push(this.resultAt(key % LINKS, encoded, distance));
    }
    return results;
  }

  /** An index is rebuilt from its items and never saved, so `JSON.stringify` shows its size alone. */
  toJSON(): { size: number } {
    return { size: this.size };
  }

  private sortKeys(written: string, query: Query, distance: number, ties: number[]): number[] {
    const { words } = this.store;
    // An item this far away is no slip, and most of a list can tie there.
    if (query.mode === 'global' && distance > query.symbols.length / 2 + 1) return ties;
    const penaltyOf = query.mode === 'global' ? slipPenalty : completionPenalty;
    return ties.map((entry) => {
      // Of the items that fold to the query, the one written like it comes first.
      const isVerbatim = distance === 0 && this.texts[words[entry]] === written;
      return (isVerbatim ? 0 : 1 + penaltyOf(query, words, entry, this.alphabet)) * LINKS + entry;
    });
  }

  private resultAt(entry: number, query: Query, distance: number): FuzzyResult<Item> {
    const { words } = this.store;
    const index = words[entry];
    const text = this.texts[index];
    const runs = matchedRuns(query, words, entry, distance, this.alphabet);
    const ranges = NOT_ASCII.test(text) ? rangesIn(this.read(text), runs) : runs;
    return { item: this.items[index], index, distance, ranges };
  }

  private read(text: string): Symbols {
    return folds(this.folding) ? foldSymbols(codePoints(text), this.folding) : codePoints(text);
  }

  /** ASCII stays a string, since short-lived arrays would cost a large build more memory than the index takes. */
  private pointsOf(name: string, text: string): Codes | string {
    checkAtMost(name, text.length, 'symbols', MAX_LENGTH);
    if (NOT_ASCII.test(text)) return this.read(text).codes;
    return this.folding.ignoreCase ? text.toLowerCase() : text;
  }

  private append(item: Item, name: string, at?: number): void {
    const text = textOf(item, this.key, name, at);
    const points = this.pointsOf(name, text);
    this.store.add(this.alphabet.learn(points), 0, points.length);
    this.items.push(item);
    this.texts.push(text);
  }
}
