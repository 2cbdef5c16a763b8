import { type Align, alignerOf } from '../compare/align';
import { type LocalAlignments, localAlignmentsOf } from '../compare/disjoint';
import { solver } from '../compare/solvers';
import { type OptimalAlignments, optimalAlignmentsOf } from '../compare/ties';
import { traceDisjoint } from '../solve/local/disjoint';
import { bandedCosts } from '../solve/local/table';
import { tableOf, wholeTable } from '../textbook/ties';
import { disjointPaths } from '../textbook/waterman-eggert';
import { prepareAlign } from './prepare';

export type { LocalAlignmentsOptions } from '../compare/disjoint';
export type { OptimalAlignmentsOptions } from '../compare/ties';
export { type Edit, edits } from './edits';

/**
 * A best alignment: its distance or score, its ranges and its CIGAR. Null past `maxDistance`.
 * @example align('ACGA', 'ACTGA').cigar // '2=1D2='
 */
export const align: Align = /* @__PURE__ */ alignerOf(prepareAlign);

/**
 * Every best alignment, once each and made as it is asked for. The one that `align` gives comes first.
 * @example [...optimalAlignments('AAC', 'AC')].map(({ cigar }) => cigar) // ['1I2=', '1=1I1=']
 */
export const optimalAlignments: OptimalAlignments = /* @__PURE__ */ optimalAlignmentsOf(solver, (problem, budget) => {
  const band = bandedCosts(problem, budget);
  return band ? tableOf(problem, band) : wholeTable(problem, budget);
});

/**
 * The best local alignments, best first, of which no two pair the same two positions (Waterman and Eggert).
 * @example
 * const scoring = { match: 2, mismatch: 3, gap: 5 };
 * localAlignments('GATTC', 'GATTCCCGATTC', { scoring, limit: 2 }).map((hit) => hit.targetStart) // [0, 7]
 */
export const localAlignments: LocalAlignments = /* @__PURE__ */ localAlignmentsOf(
  (problem, count, budget) => traceDisjoint(problem, count, budget) ?? disjointPaths(problem, count, budget),
);
