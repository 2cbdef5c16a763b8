import { modelOf, optionKeys } from '../model/model';
import type { DistanceOptions, ScoreOptions, SimilarityOptions } from '../model/options';
import { withPosed } from '../model/pose';
import type { Sequence } from '../sequence/symbols';
import { measurer, scorer } from '../solve';
import { measureMany } from './many';
import { bestStrand, distanceModel, measure, scoreModel } from './measure';
import { DECLINED, SHORT_LENGTH, shortDistance } from './short';

const SIMILARITY_KEYS = /* @__PURE__ */ optionKeys('mode', 'freeEnds', 'iupac', 'strand', 'transpositions');

/**
 * The least cost of the edits that turn one sequence into the other, or Infinity past `maxDistance`.
 * @example distance('FOOD', 'MONEY') // 4
 */
export function distance(query: Sequence, target: Sequence, options?: DistanceOptions): number {
  if (options === undefined && typeof query === 'string' && typeof target === 'string') {
    const short = query.length <= SHORT_LENGTH && target.length <= SHORT_LENGTH;
    const edits = short ? shortDistance(query, target) : DECLINED;
    if (edits !== DECLINED) return edits;
  }
  return measure(measurer, query, target, distanceModel(options));
}

/**
 * 1 - distance / the longer length, from 0 to 1. Two empty sequences give 1.
 * @example similarity('cart', 'card') // 0.75
 */
export function similarity(query: Sequence, target: Sequence, options?: SimilarityOptions): number {
  const model = modelOf(options, SIMILARITY_KEYS);
  return withPosed(query, target, model, ({ problems }) => {
    const longer = Math.max(problems[0].query.length, problems[0].target.length, 1);
    return 1 - (bestStrand(measurer, problems, model.budget)?.[0].cost ?? longer) / longer;
  });
}

/**
 * The greatest score of an alignment.
 * @example score('TGTTACGG', 'GGTTGACTA', { mode: 'local', scoring: { match: 3, mismatch: 3, gap: 2 } }) // 13
 */
export function score(query: Sequence, target: Sequence, options: ScoreOptions): number {
  return measure(scorer, query, target, scoreModel(options));
}

/**
 * `distance` from one query to each target.
 * @example distances('cat', ['cart', 'dog']) // Float64Array [1, 3]
 */
export function distances(query: Sequence, targets: readonly Sequence[], options?: DistanceOptions): Float64Array {
  return measureMany(query, targets, distanceModel(options));
}

/**
 * `score` of one query against each target.
 * @example scores('AC', ['AC', 'AG'], { scoring: { match: 2, mismatch: 1, gap: 2 } }) // Float64Array [4, 1]
 */
export function scores(query: Sequence, targets: readonly Sequence[], options: ScoreOptions): Float64Array {
  return measureMany(query, targets, scoreModel(options));
}
