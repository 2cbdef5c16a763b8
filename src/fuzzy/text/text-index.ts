import { checkAmount, checkCount, checkKeys, wrongType } from '../../base/check';
import { checkItems } from '../../model/key';
import { Contents } from './contents';
import { slipsIn } from './cost';
import { type Field, fieldsOf, type TextKey, textsOf } from './keys';
import { rangesOf } from './ranges';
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

/**
 * Items for a search box. Each word of a query must match a word of the item, or the start of one, in any order and
 * in any of its keys. There is nothing to free.
 * @example new TextIndex(['Table Salt', 'Stable']).search('sallt ta')[0].item // 'Table Salt'
 */
export class TextIndex<Item = string> {
  private readonly fields: Field[];
  private contents: Contents<Item>;
  private added = 0;

  constructor(items: Iterable<Item> = [], options: TextIndexOptions<Item> = {}) {
    checkItems(items);
    checkKeys('options', options, ['keys']);
    this.fields = fieldsOf(options.keys);
    this.contents = new Contents(this.fields);
    for (const item of items) this.contents.add(item, textsOf(this.fields, item, this.added), this.added++);
    this.contents.corpus.updateLists();
  }

  /** How many items there are. */
  get size(): number {
    return this.contents.size;
  }

  /**
   * Adds one item after the others, in time that follows its length alone.
   * @example index.add('Sea Salt')
   */
  add(item: Item): void {
    const texts = textsOf(this.fields, item);
    this.contents.add(item, texts, this.added);
    this.added++;
    this.contents.corpus.updateLists();
  }

  /**
   * Removes the items for which `test` is true, and gives their number. The others keep their indexes.
   * @example index.remove((item) => item === 'Stable') // 1
   */
  remove(test: (item: Item, index: number) => unknown): number {
    if (typeof test !== 'function') throw wrongType('test', 'a function', test);
    const chosen = this.contents.indexesWhere(test);
    const { size } = this;
    this.contents = this.contents.without(chosen);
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
    const { contents, fields } = this;
    const terms = termsOf(contents.corpus, query, options.maxDistance === undefined ? undefined : maxSlips);
    if (terms.length === 0 || limit === 0) return [];

    const accepts = (item: number): boolean => contents.passes(item, filter);
    return contents.ranker.rank(terms, { limit, maxSlips, accepts }).map(({ item, cover }) => ({
      item: contents.items[item],
      index: contents.indexes[item],
      distance: slipsIn(cover.cost),
      matches: rangesOf(contents.corpus, cover, contents.strings).map(([text, ranges]) => {
        const [field, at] = contents.sourceOf(text);
        return at < 0 ? { key: fields[field].name, ranges } : { key: fields[field].name, at, ranges };
      }),
    }));
  }

  /** An index is rebuilt from its items and never saved, so `JSON.stringify` shows its size alone. */
  toJSON(): { size: number } {
    return { size: this.size };
  }
}
