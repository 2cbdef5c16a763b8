import { type Hit, searchPreparer } from '../compare/hits';
import { siftedHits } from '../compare/sift';
import { solver } from '../compare/solvers';
import type { SearchOptions } from '../model/options';
import type { Sequence } from '../sequence/symbols';

export type { Hit };

const prepare = /* @__PURE__ */ searchPreparer(solver);

/**
 * Every place where `pattern` matches `text` within `maxDistance` edits, in the order of their ends. By default there
 * is a hit for every exact occurrence, and one for each other local minimum of the distance, at its rightmost end.
 * @example search('ATGC', 'ATGTATGC', { maxDistance: 1 }).map((hit) => hit.end) // [4, 8]
 */
export function search(pattern: Sequence, text: Sequence, options: SearchOptions): Hit[] {
  const prepared = prepare(options);
  return prepared.model.budget.finish(siftedHits(prepared, pattern, text));
}
