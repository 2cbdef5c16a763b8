// The stream of queries, and its shards.
import type { Item } from '../batch';
import type { Shard } from '../flags';

export interface Queries<Query extends Item = Item> {
  /** Reads them from the start, some at a time. */
  open(): AsyncIterable<Query[]>;
  /** Whether `open` may be called twice. */
  readonly repeatable: boolean;
  /** An estimate of their number, which improves as they are read. */
  expected(): number | undefined;
}

export function listed(items: Item[]): Queries {
  return {
    async *open() {
      yield items;
    },
    repeatable: true,
    expected: () => items.length,
  };
}

/** The same queries, of which `inspect` sees the first few before they are worked on. */
export function inspected(queries: Queries, inspect: (first: Item[]) => void): Queries {
  let isSeen = false;
  return {
    ...queries,
    async *open() {
      for await (const group of queries.open()) {
        if (!isSeen && group.length > 0) inspect(group);
        isSeen ||= group.length > 0;
        yield group;
      }
    },
  };
}

export async function collect<Query>(groups: AsyncIterable<Query[]>): Promise<Query[]> {
  const all: Query[][] = [];
  for await (const group of groups) all.push(group);
  return all.flat();
}

/** Shards are consecutive, so that their outputs merge by concatenation. That takes a first pass, to count. */
export async function shardOf(queries: Queries, { index, count }: Shard): Promise<Queries> {
  const whole = queries.repeatable ? queries : listed(await collect(queries.open()));
  let total = 0;
  for await (const group of whole.open()) total += group.length;
  const [from, to] = [index - 1, index].map((part) => Math.ceil((total * part) / count));
  return {
    async *open() {
      let at = 0;
      for await (const group of whole.open()) {
        yield group.slice(Math.max(from - at, 0), to - at);
        at += group.length;
        if (at >= to) return;
      }
    },
    repeatable: true,
    expected: () => to - from,
  };
}
