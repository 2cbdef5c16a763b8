// The numbers for one pair.
import { withScratch } from '../base/scratch';
import { jaroWinklerOf } from '../compare/jaro';
import { costOfEncoded, costOfStrings, measure } from '../compare/measure';
import type { Prepared } from '../compare/prepare';
import type { DistanceOptions, LcsOptions, ScoreOptions, SimilarityOptions } from '../model/options';
import { readPair } from '../sequence/read';
import type { Sequence } from '../sequence/symbols';
import { foldingModel, prepareDistance, prepareScore, prepareSimilarity } from './prepare';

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

/**
 * Jaro and Winkler's similarity of two names, from 0 to 1. Two empty sequences give 1.
 * @example jaroWinkler('MARTHA', 'MARHTA').toFixed(4) // '0.9611'
 */
export function jaroWinkler(a: Sequence, b: Sequence, options?: LcsOptions): number {
  const { folding, budget } = foldingModel(options);
  const similar = withScratch(() => {
    const { query, target } = readPair(a, b, folding, ['a', 'b'], budget);
    return jaroWinklerOf(query.codes, target.codes);
  });
  return budget.finish(similar);
}
