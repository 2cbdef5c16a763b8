// The twins of the indexes. Items, keys and filters stay on this thread, so they need not be plain data, and the
// items found are the caller's own. A worker takes its jobs in order, so each sees the changes asked for before it.
import type { FuzzyIndexOptions, FuzzyResult, TextIndexOptions, TextResult } from '..';
import { checkFlag, checkKeys, wrongType } from '../base/check';
import { type Field, fieldsOf, textsOf } from '../fuzzy/text/keys';
import { checkItems, checkKey, textOf } from '../model/key';
import { FOLDING_KEYS } from '../sequence/fold';
import type { Home, Homes } from './homes';
import type {
  Cancellable,
  Closable,
  IndexTwins,
  PooledFuzzyIndex,
  PooledSequenceIndex,
  PooledTextIndex,
} from './index-types';
import type { Row } from './resident';
import type { TaskName } from './tasks';

export function closerOf(closable: { close(force: boolean): Promise<unknown> }): Closable['close'] {
  return async (options = {}) => {
    checkKeys('options', options, ['force']);
    await closable.close(checkFlag('force', options.force));
  };
}

async function fuzzyIndex<Item>(
  homes: Homes,
  given: Iterable<Item> = [],
  options: FuzzyIndexOptions<Item> & Cancellable = {},
): Promise<PooledFuzzyIndex<Item>> {
  checkItems(given);
  checkKeys('options', options, ['key', ...FOLDING_KEYS, 'signal']);
  const key = checkKey(options.key);
  const items = [...given];
  const texts = items.map((item, at) => textOf(item, key, 'items', at));
  return fuzzyTwin(await homes.build('buildFuzzy', [texts], { ...options, key: undefined }), items, key);
}

function fuzzyTwin<Item>(home: Home, items: Item[], key: FuzzyIndexOptions<Item>['key']): PooledFuzzyIndex<Item> {
  return {
    get size() {
      return items.length;
    },
    async add(item) {
      const text = textOf(item, key, 'item');
      items.push(item);
      await home.call('addFuzzy', [text]);
    },
    async search(query, options) {
      const results = await home.call<FuzzyResult<Item>[]>('searchFuzzy', [query], options);
      return results.map((result) => ({ ...result, item: items[result.index] }));
    },
    close: closerOf(home),
  };
}

function rowOf(fields: readonly Field[], item: unknown, position?: number): Row {
  const row: (string | string[] | undefined)[] = fields.map(() => undefined);
  for (const { string, field, at } of textsOf(fields, item, position)) {
    row[field] ??= at < 0 ? string : [];
    if (at >= 0) (row[field] as string[])[at] = string;
  }
  return fields.length > 1 ? row : row[0];
}

async function textIndex<Item>(
  homes: Homes,
  given: Iterable<Item> = [],
  options: TextIndexOptions<Item> & Cancellable = {},
): Promise<PooledTextIndex<Item>> {
  checkItems(given);
  checkKeys('options', options, ['keys', 'signal']);
  const fields = fieldsOf(options.keys);
  const items = [...given];
  const rows = items.map((item, at) => rowOf(fields, item, at));
  const weights = fields.map(({ lighter }) => fields.length - lighter);
  return textTwin(await homes.build('buildText', [rows, weights], { signal: options.signal }), items, fields);
}

function textTwin<Item>(home: Home, items: Item[], fields: readonly Field[]): PooledTextIndex<Item> {
  const isRemoved = items.map(() => false);
  let size = items.length;
  function choose(name: string, test: (item: Item, index: number) => unknown): Uint8Array {
    if (typeof test !== 'function') throw wrongType(name, 'a function', test);
    return new Uint8Array(items.length).map((_, at) => (!isRemoved[at] && test(items[at], at) ? 1 : 0));
  }
  return {
    get size() {
      return size;
    },
    async add(item) {
      const row = rowOf(fields, item);
      items.push(item);
      isRemoved.push(false);
      size++;
      await home.call('addText', [row]);
    },
    async remove(test) {
      const chosen = choose('test', test);
      const indexes: number[] = [];
      for (let at = 0; at < chosen.length; at++) if (chosen[at] && !isRemoved[at]) indexes.push(at);
      for (const at of indexes) isRemoved[at] = true;
      size -= indexes.length;
      const count = await home.call<number>('removeText', [chosen]);
      // Only now, as a search that was given earlier may still find them.
      for (const at of indexes) items[at] = undefined as Item;
      return count;
    },
    async search(query, options = {}) {
      checkKeys('options', options, ['limit', 'filter', 'maxDistance', 'signal']);
      const { filter, ...rest } = options;
      const passed = filter === undefined ? undefined : choose('filter', filter);
      const results = await home.call<TextResult<Item>[]>('searchText', [query, passed], rest);
      return results.map((result) => ({
        ...result,
        item: items[result.index],
        matches: result.matches.map((match) => ({ ...match, key: fields[Number(match.key)].name })),
      }));
    },
    close: closerOf(home),
  };
}

function genomeTwin(home: Home): PooledSequenceIndex {
  async function ask<Result>(name: TaskName, read: unknown, options?: Cancellable): Promise<Result> {
    const canShare = options?.signal !== undefined && typeof SharedArrayBuffer !== 'undefined';
    const stop = canShare ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
    try {
      return await home.call(name, [read, stop], options);
    } finally {
      if (stop) Atomics.store(stop, 0, 1);
    }
  }
  return {
    align: (read, options) => ask('alignInGenome', read, options),
    search: (pattern, options) => ask('searchGenome', pattern, options),
    close: closerOf(home),
  };
}

export function indexTwinsIn(homes: Homes): IndexTwins {
  return {
    fuzzyIndex: (items, options) => fuzzyIndex(homes, items, options),
    textIndex: (items, options) => textIndex(homes, items, options),
    sequenceIndex: (targets, options) => homes.build('buildGenome', [targets], options).then(genomeTwin),
  };
}
