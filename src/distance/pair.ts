// The numbers for one pair.
import { costOfEncoded, costOfStrings, measure } from '../compare/measure';
import type { Prepared } from '../compare/prepare';
import type { DistanceOptions, ScoreOptions, SimilarityOptions } from '../model/options';
import type { Sequence } from '../sequence/symbols';
import { prepareDistance, prepareScore, prepareSimilarity } from './prepare';

/**
 * The least cost of the edits that turn one sequence into the other, or Infinity past `maxDistance`.
 * @example distance('FOOD', 'MONEY') // 4
 */
export function distance(query: Sequence, target: Sequence, options?: DistanceOptions): number {
  return measure(prepareDistance(options), query, target);
}

/**
 * 1 - distance / the longer length, from 0 to 1. Two empty sequences give 1.
 * @example similarity('cart', 'card') // 0.75
 */
export function similarity(query: Sequence, target: Sequence, options?: SimilarityOptions): number {
  const prepared = prepareSimilarity(options);
  const edits = costOfStrings(prepared, query, target);
  return prepared.model.budget.finish(
    edits === undefined ? similarityOfAny(prepared, query, target) : share(edits, query.length, target.length),
  );
}

function share(edits: number, m: number, n: number): number {
  return 1 - edits / Math.max(m, n, 1);
}

function similarityOfAny(prepared: Prepared, query: Sequence, target: Sequence): number {
  return prepared.encoder.withPair(query, target, (pair) =>
    share(costOfEncoded(prepared, pair), pair.query.codes.length, pair.target.codes.length),
  );
}

/**
 * The greatest score of an alignment.
 * @example score('TGTTACGG', 'GGTTGACTA', { mode: 'local', scoring: { match: 3, mismatch: 3, gap: 2 } }) // 13
 */
export function score(query: Sequence, target: Sequence, options: ScoreOptions): number {
  return measure(prepareScore(options), query, target);
}
