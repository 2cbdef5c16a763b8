import { checkAmount, checkCount, checkKeys, wrongType } from '../../base/check';
import { checkItems } from '../../model/key';
import { Corpus } from './corpus';
import { slipsIn } from './cost';
import { type Field, fieldsOf, type Text, type TextKey, textsOf } from './keys';
import { rangesOf } from './ranges';
import { Ranker } from './rank';
import { termsOf } from './term';

export interface TextIndexOptions<Item> {
  /** For items that are not strings: where their texts are. */
  keys?: readonly TextKey<Item>[];
}

export interface TextSearchOptions<Item> {
  /** The most results, or Infinity. Default: 10. */
  limit?: number;
  /** Only items for which this is true are results. */
  filter?: (item: Item, index: number) => unknown;
  /** The most slips in a result, in place of the default of one in a word of 4 letters and two in a word of 8. */
  maxDistance?: number;
}

export interface TextMatch {
  /** The key's path; for a function, its place in `keys`; and `''` for an index of strings. */
  key: string;
  /** Which element, where the key holds an array. */
  at?: number;
  /** The parts of that text that matched, as `[start, end]` for `slice`, in order. */
  ranges: [number, number][];
}

export interface TextResult<Item> {
  item: Item;
  /** The item's place in the order of adding, which removals do not change. */
  index: number;
  /** The slips in all the query's words together. */
  distance: number;
  matches: TextMatch[];
}

const SEARCH_KEYS = ['limit', 'filter', 'maxDistance'];
const DEFAULT_LIMIT = 10;
const REMOVED = -1;

/** A corpus, and what its numbers stand for. */
class Contents<Item> {
  readonly corpus = new Corpus();
  readonly ranker = new Ranker(this.corpus);
  /** By item. */
  readonly items: (Item | undefined)[] = [];
  readonly indexes: number[] = [];
  /** By text. */
  readonly strings: string[] = [];
  readonly fields: number[] = [];
  readonly ats: number[] = [];
}

/**
 * Items for a search box. Each word of a query must match a word of the item, or the start of one, in any order and
 * in any of its keys. There is nothing to free.
 * @example new TextIndex(['Table Salt', 'Stable']).search('sallt ta')[0].item // 'Table Salt'
 */
export class TextIndex<Item = string> {
  private readonly fields: Field[];
  private contents = new Contents<Item>();
  private added = 0;
  private removed = 0;

  constructor(items: Iterable<Item> = [], options: TextIndexOptions<NoInfer<Item>> = {}) {
    checkItems(items);
    checkKeys('options', options, ['keys']);
    this.fields = fieldsOf(options.keys);
    for (const item of items) this.append(item, textsOf(this.fields, item, this.added), this.added++);
  }

  /** How many items there are. */
  get size(): number {
    return this.added - this.removed;
  }

  /**
   * Adds one item after the others, in time that follows its length alone.
   * @example index.add('Sea Salt')
   */
  add(item: Item): void {
    this.append(item, textsOf(this.fields, item), this.added++);
  }

  /**
   * Removes the items for which `test` is true, and gives their number. The others keep their indexes.
   * @example index.remove((item) => item === 'Stable') // 1
   */
  remove(test: (item: Item, index: number) => unknown): number {
    if (typeof test !== 'function') throw wrongType('test', 'a function', test);
    const { items, indexes } = this.contents;
    const chosen = new Set(indexes.filter((index, at) => index !== REMOVED && test(items[at] as Item, index)));
    const { size, contents } = this;
    contents.indexes.forEach((index, at) => {
      if (!chosen.has(index)) return;
      contents.indexes[at] = REMOVED;
      contents.items[at] = undefined;
      this.removed++;
    });
    if (2 * this.size < contents.items.length) this.compact();
    return size - this.size;
  }

  /**
   * The best items for `query`: fewer slips first, then whole words before starts, heavier keys, words in order and
   * together, shorter texts, and earlier items.
   * @example index.search('salt', { limit: 5 })
   */
  search(query: string, options: TextSearchOptions<Item> = {}): TextResult<Item>[] {
    if (typeof query !== 'string') throw wrongType('query', 'a string', query);
    checkKeys('options', options, SEARCH_KEYS);
    const { filter } = options;
    if (filter !== undefined && typeof filter !== 'function') throw wrongType('filter', 'a function', filter);
    const limit = checkCount('limit', options.limit, DEFAULT_LIMIT);
    const maxSlips = Math.floor(checkAmount('maxDistance', options.maxDistance, Infinity));
    const { corpus, ranker, items, indexes, strings, fields, ats } = this.contents;
    const terms = termsOf(corpus, query, options.maxDistance === undefined ? undefined : maxSlips);
    if (terms.length === 0 || limit === 0) return [];

    const accepts = (at: number): boolean =>
      indexes[at] !== REMOVED && (!filter || Boolean(filter(items[at] as Item, indexes[at])));
    return ranker.rank(terms, { limit, maxSlips, accepts }).map(({ item, cover }) => ({
      item: items[item] as Item,
      index: indexes[item],
      distance: slipsIn(cover.cost),
      matches: rangesOf(corpus, cover, strings).map(([text, ranges]) => {
        const key = this.fields[fields[text]].name;
        return ats[text] < 0 ? { key, ranges } : { key, at: ats[text], ranges };
      }),
    }));
  }

  /** An index is rebuilt from its items and never saved, so `JSON.stringify` shows its size alone. */
  toJSON(): { size: number } {
    return { size: this.size };
  }

  private append(item: Item, texts: readonly Text[], index: number): void {
    const { corpus, items, indexes, strings, fields, ats } = this.contents;
    for (const { string, field, at } of texts) {
      corpus.addText(string, this.fields[field].lighter);
      strings.push(string);
      fields.push(field);
      ats.push(at);
    }
    corpus.endItem();
    items.push(item);
    indexes.push(index);
  }

  /** Removed items stay in the lists until they are the greater part, so a removal costs one adding on average. */
  private compact(): void {
    const { corpus, items, indexes, strings, fields, ats } = this.contents;
    this.contents = new Contents();
    for (let item = 0, text = 0; item < items.length; item++) {
      const texts: Text[] = [];
      for (; text < strings.length && corpus.owners[text] === item; text++) {
        texts.push({ string: strings[text], field: fields[text], at: ats[text] });
      }
      if (indexes[item] !== REMOVED) this.append(items[item] as Item, texts, indexes[item]);
    }
  }
}
