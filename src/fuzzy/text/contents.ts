// A corpus, and the items and texts that its numbers stand for.
import { Corpus } from './corpus';
import type { Field, Text } from './keys';
import { withRoom } from './lists';
import { Ranker } from './rank';

type Test<Item> = (item: Item, index: number) => unknown;

const REMOVED = -1;

export class Contents<Item> {
  readonly corpus = new Corpus();
  readonly ranker = new Ranker(this.corpus);
  /** How many items are not removed. */
  size = 0;
  /** By item. An index is the caller's number for it, or REMOVED. */
  readonly items: Item[] = [];
  indexes: Int32Array = new Int32Array(16);
  /** By text. A source is its field, plus the number of fields times one more than its place in an array. */
  readonly strings: string[] = [];
  private sources: Int32Array = new Int32Array(16);

  constructor(private readonly fields: readonly Field[]) {}

  /** It is found once the corpus has updated its lists. */
  add(item: Item, texts: readonly Text[], index: number): void {
    const { corpus, fields, items, strings } = this;
    this.sources = withRoom(this.sources, strings.length + texts.length);
    try {
      for (const { string, field } of texts) corpus.addText(string, fields[field].lighter);
    } catch (error) {
      corpus.dropItem();
      throw error;
    }
    for (const { string, field, at } of texts) {
      this.sources[strings.length] = field + fields.length * (at + 1);
      strings.push(string);
    }
    corpus.endItem();
    this.indexes = withRoom(this.indexes, items.length + 1);
    this.indexes[items.length] = index;
    items.push(item);
    this.size++;
  }

  /** A text's field, and its place in an array or -1. */
  sourceOf(text: number): [number, number] {
    const { length } = this.fields;
    return [this.sources[text] % length, Math.floor(this.sources[text] / length) - 1];
  }

  passes(item: number, test?: Test<Item>): boolean {
    return this.indexes[item] !== REMOVED && (!test || Boolean(test(this.items[item], this.indexes[item])));
  }

  indexesWhere(test: Test<Item>): Set<number> {
    const chosen = new Set<number>();
    for (let item = 0, count = this.items.length; item < count; item++) {
      if (this.passes(item, test)) chosen.add(this.indexes[item]);
    }
    return chosen;
  }

  /** Removed items stay in the lists until they are the greater part, so a removal costs one adding on average. */
  without(chosen: Set<number>): Contents<Item> {
    const { items, indexes } = this;
    for (let item = 0; item < items.length; item++) {
      if (!chosen.has(indexes[item])) continue;
      indexes[item] = REMOVED;
      items[item] = undefined as Item;
      this.size--;
    }
    return 2 * this.size < items.length ? this.compacted() : this;
  }

  private compacted(): Contents<Item> {
    const { corpus, items, indexes, strings } = this;
    const rest = new Contents<Item>(this.fields);
    for (let item = 0, text = 0; item < items.length; item++) {
      const texts: Text[] = [];
      for (; text < strings.length && corpus.owners[text] === item; text++) {
        const [field, at] = this.sourceOf(text);
        texts.push({ string: strings[text], field, at });
      }
      if (indexes[item] !== REMOVED) rest.add(items[item], texts, indexes[item]);
    }
    rest.corpus.updateLists();
    return rest;
  }
}
