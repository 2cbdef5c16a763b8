// The public types of the indexes that live in a worker, and what they share with the pool.
import type {
  FuzzyIndexOptions,
  FuzzyResult,
  FuzzySearchOptions,
  Limits,
  PlacedAlignment,
  PlacedHit,
  PlaceOptions,
  SearchOptions,
  TextIndexOptions,
  TextResult,
  TextSearchOptions,
} from '..';
import type { Text } from '../sequence/text';

/** The host's `AbortSignal`, named so that these types compile without those of the DOM or of Node. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Own } }
  ? Own
  : { readonly aborted: boolean };

export interface Cancellable {
  /** Aborting it stops the job, waiting or running, which then rejects with the signal's reason. */
  signal?: Signal;
}

export interface Closable {
  /** Waits for the jobs already given, or with `force` cancels them, and ends the workers. */
  close(options?: { force?: boolean }): Promise<void>;
}

/** A `FuzzyIndex` in a worker of its own. */
export interface PooledFuzzyIndex<Item = string> extends Closable {
  readonly size: number;
  add(item: Item): Promise<void>;
  search(query: string, options?: FuzzySearchOptions & Cancellable): Promise<FuzzyResult<Item>[]>;
}

/** A `TextIndex` in a worker of its own. */
export interface PooledTextIndex<Item = string> extends Closable {
  readonly size: number;
  add(item: Item): Promise<void>;
  remove(test: (item: Item, index: number) => unknown): Promise<number>;
  search(query: string, options?: TextSearchOptions<Item> & Cancellable): Promise<TextResult<Item>[]>;
}

/** A `SequenceIndex` in a worker of its own. */
export interface PooledSequenceIndex extends Closable {
  align(read: Text, options: PlaceOptions & Cancellable): Promise<PlacedAlignment | null>;
  search(pattern: Text, options: SearchOptions & Cancellable): Promise<PlacedHit[]>;
}

/** Each starts a worker that keeps the index until it, or the pool, is closed. Aborting a search leaves it whole. */
export interface IndexTwins {
  /** @example const index = await pool.fuzzyIndex(['apple', 'maple']); await index.search('aple', { signal }); */
  fuzzyIndex<Item = string>(
    items?: Iterable<Item>,
    options?: FuzzyIndexOptions<Item> & Cancellable,
  ): Promise<PooledFuzzyIndex<Item>>;
  /** @example const index = await pool.textIndex(books, { keys: ['title'] }); await index.search('hob', { signal }); */
  textIndex<Item = string>(
    items?: Iterable<Item>,
    options?: TextIndexOptions<Item> & Cancellable,
  ): Promise<PooledTextIndex<Item>>;
  /** @example const index = await pool.sequenceIndex([genome]); await index.align(read, { maxDistance: 5 }); */
  sequenceIndex(targets: readonly Text[], options?: Limits & Cancellable): Promise<PooledSequenceIndex>;
}
