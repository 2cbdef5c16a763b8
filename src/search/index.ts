import { solver } from '../compare/solvers';
import type { SearchOptions } from '../model/options';
import type { Sequence } from '../sequence/symbols';
import { findHits, type Hit } from './hits';

export type { Hit };

/**
 * Every place where `pattern` matches `text` within `maxDistance` edits, in the order of their ends. There is one
 * hit for each local minimum of the distance, at its rightmost end.
 * @example search('ATGC', 'ATGTATGC', { maxDistance: 1 }).map((hit) => hit.end) // [4, 8]
 */
export function search(pattern: Sequence, text: Sequence, options: SearchOptions): Hit[] {
  return findHits(solver, pattern, text, options);
}
