// `gapwise/reference`: the textbook loops in plain TypeScript, with the signatures and the answers of `gapwise`.
import { type Align, alignerOf } from '../align/align';
import { commonLength, commonSubsequence, type Subsequence } from '../diff/subsequence';
import { distanceModel, measure, scoreModel } from '../distance/measure';
import type { DistanceOptions, LcsOptions, ScoreOptions, SearchOptions } from '../model/options';
import { findHits, type Hit } from '../search/hits';
import type { Sequence } from '../sequence/symbols';
import { referenceSolver } from './solver';

export { accepts } from './cyk';
export { editTable, lcsTable, type TableOptions } from './tables';

/** The least cost of the edits between two sequences, by rolling rows. */
export function distance(query: Sequence, target: Sequence, options?: DistanceOptions): number {
  return measure(referenceSolver, query, target, distanceModel(options));
}

/** The greatest score of an alignment, by rolling rows. */
export function score(query: Sequence, target: Sequence, options: ScoreOptions): number {
  return measure(referenceSolver, query, target, scoreModel(options));
}

/** A best alignment, by Hirschberg's method. */
export const align: Align = /* @__PURE__ */ alignerOf(referenceSolver);

/** The length of a longest common subsequence, by rolling rows. */
export function lcsLength(a: Sequence, b: Sequence, options?: LcsOptions): number {
  return commonLength(referenceSolver, a, b, options);
}

/** A longest common subsequence, by Hirschberg's method. */
export function lcs<A extends Sequence>(a: A, b: Sequence, options?: LcsOptions): Subsequence<A> {
  return commonSubsequence(referenceSolver, a, b, options);
}

/** Every match of `pattern` within `maxDistance` edits, from the last row of the table (Sellers). */
export function search(pattern: Sequence, text: Sequence, options: SearchOptions): Hit[] {
  return findHits(referenceSolver, pattern, text, options);
}
