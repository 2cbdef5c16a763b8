// The stream of queries, and its shards.
import type { SequenceRecord } from '../../io/parser';
import { readGroups } from '../../io/read';
import { chunksOf, nameOf } from '../../io/source';
import type { Item } from '../batch';
import { sizeOf } from '../files';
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

export function sequencesIn(path: string, keepCase: boolean): Queries<SequenceRecord> {
  const size = sizeOf(path);
  let bytes = 0;
  let records = 0;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunksOf(path)) {
      bytes += chunk.length;
      yield chunk;
    }
  }
  return {
    async *open() {
      [bytes, records] = [0, 0];
      for await (const group of readGroups(counted(), { name: nameOf(path), keepCase })) {
        records += group.length;
        yield group;
      }
    },
    repeatable: size !== undefined,
    expected: () => size && (records * size) / bytes,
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
