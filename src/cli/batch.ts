// What the commands are given to work on.
import type { Query } from '../io/fields';

/** A query. One with a partner is compared with that alone, and not with the job's targets. */
export interface Item extends Query {
  readonly partner?: Query;
}

/** Some queries, to be compared with the job's targets from `from` to `to`. */
export interface Batch {
  readonly items: Item[];
  readonly from: number;
  readonly to: number;
}

export type OnProgress = (fraction: number) => void;
