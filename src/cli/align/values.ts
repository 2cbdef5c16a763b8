// Distances and scores without a path: many at once where that can be, and with the pair's ids in any error.
import { crossDistances, crossScores, distance, distances, score, scores } from '../../distance';
import type { Query, Target } from '../../io/fields';
import type { Options, ScoreOptions } from '../../model/options';
import { partOf } from '../batch';
import { blame } from '../errors';

/** A table is 8 bytes a value, and this many are plenty to fill the lanes. */
const MOST_VALUES = 2 ** 18;

/** Targets, and their sequences in the form to compare. */
export interface Side {
  readonly targets: readonly Target[];
  readonly sequences: readonly Target['sequence'][];
}

export const measureOf = (options: Options) => (options.scoring ? score : distance);

export const against = (query: Query, target: Target, cause: unknown): Error =>
  blame(`${query.id} against ${target.id}`, cause);

function valueOfPair(query: Query, { targets, sequences }: Side, at: number, options: Options): number {
  try {
    return measureOf(options)(query.sequence, sequences[at], options as ScoreOptions);
  } catch (cause) {
    throw against(query, targets[at], cause);
  }
}

/** How many queries `tableOf` takes at once. */
export function rowsAtOnce({ targets }: Side, { maxMemory = Infinity }: Options): number {
  return Math.max(1, Math.floor(Math.min(MOST_VALUES, maxMemory / 8) / targets.length));
}

function inBulk(queries: readonly Query[], { sequences }: Side, options: ScoreOptions): Float64Array | undefined {
  const rows = queries.map((query) => query.sequence);
  try {
    if (rows.length === 1) return (options.scoring ? scores : distances)(rows[0], sequences, options);
    return (options.scoring ? crossScores : crossDistances)(rows, sequences, options);
  } catch {
    // One pair at a time, the pair at fault fails under its ids.
    return undefined;
  }
}

/** A row for each query. */
export function tableOf(queries: readonly Query[], side: Side, options: Options): Float64Array {
  const width = side.targets.length;
  const count = queries.length * width;
  // A timeout is for each pair, and one call for many would spend it on them all.
  const table = count > 1 && options.timeout === undefined && inBulk(queries, side, options as ScoreOptions);
  if (table) return table;
  return new Float64Array(count).map((_, at) =>
    valueOfPair(queries[Math.floor(at / width)], side, at % width, partOf(options, at, count)),
  );
}
