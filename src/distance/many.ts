// One query against many targets.
import { wrongType } from '../base/check';
import { leastCost } from '../compare/measure';
import type { Prepared } from '../compare/prepare';
import type { DistanceOptions, ScoreOptions } from '../model/options';
import { valueFor } from '../model/pricing';
import { checkSequence, type Sequence } from '../sequence/symbols';
import { prepareDistance, prepareScore } from './prepare';

function measureMany(prepared: Prepared, query: Sequence, targets: readonly Sequence[]): Float64Array {
  checkSequence('query', query);
  if (!Array.isArray(targets)) throw wrongType('targets', 'an array of sequences', targets);
  const { budget, pricing } = prepared.model;
  const values = new Float64Array(targets.length).map((_, at) => {
    budget.tick(at / targets.length);
    const measure = (): number => leastCost(prepared, query, targets[at], ['query', `targets[${at}]`]);
    return valueFor(pricing, budget.stage(at / targets.length, (at + 1) / targets.length, measure));
  });
  return budget.finish(values);
}

/**
 * `distance` from one query to each target.
 * @example distances('cat', ['cart', 'dog']) // Float64Array [1, 3]
 */
export function distances(query: Sequence, targets: readonly Sequence[], options?: DistanceOptions): Float64Array {
  return measureMany(prepareDistance(options), query, targets);
}

/**
 * `score` of one query against each target.
 * @example scores('AC', ['AC', 'AG'], { scoring: { match: 2, mismatch: 1, gap: 2 } }) // Float64Array [4, 1]
 */
export function scores(query: Sequence, targets: readonly Sequence[], options: ScoreOptions): Float64Array {
  return measureMany(prepareScore(options), query, targets);
}
