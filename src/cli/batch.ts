// What the commands are given to work on.
import type { SharedGenome } from '../genome/threads';
import type { Query } from '../io/fields';

/** A sequence that is known to be within reach of a query. */
export interface Neighbour extends Query {
  readonly distance: number;
}

/** A query. One with a `partner` or with `neighbours` is compared with those alone, and not with the job's targets. */
export interface Item extends Query {
  readonly partner?: Query;
  readonly neighbours?: readonly Neighbour[];
  /** Its own place among the job's targets, where it is one of them. */
  readonly place?: number;
}

/** Some queries, to be compared with the job's targets from `from` to `to`. */
export interface Batch {
  readonly items: Item[];
  readonly from: number;
  readonly to: number;
  /** The index of all the targets, once it has been worth building. */
  readonly genome?: SharedGenome;
}

export type OnProgress = (fraction: number) => void;

/** The options for the part at `at` of `count`, whose progress is its share of the whole. */
export function partOf<Options extends { onProgress?: OnProgress }>(
  options: Options,
  at: number,
  count: number,
): Options {
  const { onProgress } = options;
  return onProgress ? { ...options, onProgress: (fraction) => onProgress((at + fraction) / count) } : options;
}
