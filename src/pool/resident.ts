// The tasks of a worker that keeps an index. Items stay with the caller: only their texts come here.
import {
  FuzzyIndex,
  type FuzzySearchOptions,
  type Limits,
  type PlaceOptions,
  type SearchOptions,
  SequenceIndex,
  TextIndex,
  type TextSearchOptions,
} from '..';
import type { KeyValue } from '../fuzzy/text/keys';
import type { Folding } from '../sequence/fold';
import type { Text } from '../sequence/text';

/** An item's texts: with several keys, what each holds; with one, what that holds. */
export type Row = KeyValue | KeyValue[];

let fuzzy: FuzzyIndex | undefined;
let text: TextIndex<Row> | undefined;
let genome: SequenceIndex | undefined;

function kept<Index>(index: Index | undefined): Index {
  if (index) return index;
  throw new Error('this index was lost when its worker died; build it again');
}

/** A busy worker hears no messages, so an abort reaches it as a flag in shared memory, read at each report. */
function stoppable<Options extends Limits>(options: Options, stop?: Int32Array): Options {
  if (!stop) return options;
  const onProgress = (fraction: number): void => {
    if (Atomics.load(stop, 0)) throw new Error('this job was aborted');
    options.onProgress?.(fraction);
  };
  return { ...options, onProgress };
}

export const RESIDENT_TASKS = {
  buildFuzzy(texts: string[], folding?: Folding) {
    fuzzy = new FuzzyIndex(texts, folding);
  },
  addFuzzy: (item: string) => kept(fuzzy).add(item),
  searchFuzzy: (query: string, options?: FuzzySearchOptions) =>
    kept(fuzzy)
      .search(query, options)
      .map((result) => ({ ...result, item: undefined })),

  buildText(rows: Row[], weights: number[]) {
    const readerOf = (at: number) => (row: Row) => (weights.length > 1 ? (row as KeyValue[])[at] : row) as KeyValue;
    text = new TextIndex(rows, { keys: weights.map((weight, at) => ({ key: readerOf(at), weight })) });
  },
  addText: (row: Row) => kept(text).add(row),
  removeText: (chosen: Uint8Array) => kept(text).remove((_, index) => chosen[index]),
  searchText: (query: string, passed: Uint8Array | undefined, options?: TextSearchOptions<Row>) =>
    kept(text)
      .search(query, passed ? { ...options, filter: (_, index) => passed[index] } : options)
      .map((result) => ({ ...result, item: undefined })),

  buildGenome(targets: Text[], limits?: Limits) {
    genome = new SequenceIndex(targets, limits);
  },
  alignInGenome: (read: Text, stop: Int32Array | undefined, options: PlaceOptions) =>
    kept(genome).align(read, stoppable(options, stop)),
  searchGenome: (pattern: Text, stop: Int32Array | undefined, options: SearchOptions) =>
    kept(genome).search(pattern, stoppable(options, stop)),
};
