// Many queries against many targets.
import { checkAmount, wrongType } from '../base/check';
import { leastCost } from '../compare/measure';
import type { Prepared } from '../compare/prepare';
import type { DistanceOptions, ScoreOptions } from '../model/options';
import { valueFor } from '../model/pricing';
import { checkSequence, type Sequence } from '../sequence/symbols';
import { prepareDistance, prepareScore } from './prepare';

function checkList(name: string, list: readonly Sequence[]): void {
  if (!Array.isArray(list)) throw wrongType(name, 'an array of sequences', list);
  for (let at = 0; at < list.length; at++) checkSequence(`${name}[${at}]`, list[at]);
}

function measureCross(prepared: Prepared, queries: readonly Sequence[], targets: readonly Sequence[]): Float64Array {
  checkList('queries', queries);
  checkList('targets', targets);
  const { budget, pricing } = prepared.model;
  const count = queries.length * targets.length;
  budget.require(8 * count, 'the result');
  const values = new Float64Array(count).map((_, at) => {
    budget.tick(at / count);
    const [q, t] = [Math.floor(at / targets.length), at % targets.length];
    const measure = (): number => leastCost(prepared, queries[q], targets[t], [`queries[${q}]`, `targets[${t}]`]);
    return valueFor(pricing, budget.stage(at / count, (at + 1) / count, measure));
  });
  return budget.finish(values);
}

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

/**
 * `distance` from each query to each target, at `[q * targets.length + t]`.
 * @example crossDistances(['cat', 'dot'], ['cart', 'dog']) // Float64Array [1, 3, 3, 1]
 */
export function crossDistances(
  queries: readonly Sequence[],
  targets: readonly Sequence[],
  options?: DistanceOptions,
): Float64Array {
  return measureCross(prepareDistance(options), queries, targets);
}

/**
 * `score` of each query against each target, at `[q * targets.length + t]`.
 * @example crossScores(['AC'], ['AC', 'AG'], { scoring: { match: 2, mismatch: 1, gap: 2 } }) // Float64Array [4, 1]
 */
export function crossScores(
  queries: readonly Sequence[],
  targets: readonly Sequence[],
  options: ScoreOptions,
): Float64Array {
  return measureCross(prepareScore(options), queries, targets);
}

export interface NearPair {
  a: number;
  b: number;
  distance: number;
}

export type NearPairsOptions = DistanceOptions & { maxDistance: number };

/** Every pair a < b within `maxDistance`, by a and then by b. */
export function nearPairs(sequences: readonly Sequence[], options: NearPairsOptions): NearPair[] {
  checkList('sequences', sequences);
  checkAmount('maxDistance', options?.maxDistance);
  const prepared = prepareDistance(options);
  const { budget, pricing } = prepared.model;
  const pairs: NearPair[] = [];
  for (let a = 0; a < sequences.length; a++) {
    budget.tick(a / sequences.length);
    for (let b = a + 1; b < sequences.length; b++) {
      const cost = budget.stage(0, 0, () =>
        leastCost(prepared, sequences[a], sequences[b], [`sequences[${a}]`, `sequences[${b}]`]),
      );
      if (cost < Infinity) pairs.push({ a, b, distance: valueFor(pricing, cost) });
    }
  }
  return budget.finish(pairs);
}
