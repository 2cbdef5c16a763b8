// `gapwise/reference`: the textbook loops in plain TypeScript, with the signatures and the answers of `gapwise`.
import { type Align, alignerOf } from '../compare/align';
import { type LocalAlignments, localAlignmentsOf } from '../compare/disjoint';
import { type Hit, hitsOf, searchPreparer } from '../compare/hits';
import { measure } from '../compare/measure';
import { alignModel, distanceModel, preparer, scoreModel } from '../compare/prepare';
import { commonLength, commonSubsequence, indelModel, type Subsequence } from '../compare/subsequence';
import { type OptimalAlignments, optimalAlignmentsOf } from '../compare/ties';
import type { DistanceOptions, LcsOptions, ScoreOptions, SearchOptions } from '../model/options';
import type { Sequence } from '../sequence/symbols';
import { textbook } from '../textbook';
import { wholeTable } from '../textbook/ties';
import { disjointPaths } from '../textbook/waterman-eggert';

export { accepts } from './cyk';
export { editTable, lcsTable, type TableOptions } from './tables';

const prepareDistance = /* @__PURE__ */ preparer(distanceModel, textbook);
const prepareScore = /* @__PURE__ */ preparer(scoreModel, textbook);
const prepareSearch = /* @__PURE__ */ searchPreparer(textbook);
const prepareIndel = /* @__PURE__ */ preparer(indelModel, textbook);

/** The least cost of the edits between two sequences, by rolling rows. */
export function distance(query: Sequence, target: Sequence, options?: DistanceOptions): number {
  return measure(prepareDistance(options), query, target);
}

/** The greatest score of an alignment, by rolling rows. */
export function score(query: Sequence, target: Sequence, options: ScoreOptions): number {
  return measure(prepareScore(options), query, target);
}

/** A best alignment, by Hirschberg's method. */
export const align: Align = /* @__PURE__ */ alignerOf(/* @__PURE__ */ preparer(alignModel, textbook));

/** Every best alignment, from the whole table. */
export const optimalAlignments: OptimalAlignments = /* @__PURE__ */ optimalAlignmentsOf(textbook, wholeTable);

/** The best local alignments that share no pair, with the table filled again for each (Waterman and Eggert). */
export const localAlignments: LocalAlignments = /* @__PURE__ */ localAlignmentsOf(disjointPaths);

/** The length of a longest common subsequence, by rolling rows. */
export function lcsLength(a: Sequence, b: Sequence, options?: LcsOptions): number {
  return commonLength(prepareIndel(options), a, b);
}

/** A longest common subsequence, by Hirschberg's method. */
export function lcs<A extends Sequence>(a: A, b: Sequence, options?: LcsOptions): Subsequence<A> {
  return commonSubsequence(prepareIndel(options), a, b);
}

/** Every match of `pattern` within `maxDistance` edits, from the last row of the table (Sellers). */
export function search(pattern: Sequence, text: Sequence, options: SearchOptions): Hit[] {
  const prepared = prepareSearch(options);
  return prepared.model.budget.finish(hitsOf(prepared, pattern, text));
}
