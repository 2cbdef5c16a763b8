import { checkKeys, wrongType } from '../base/check';
import { DISTANCE_KEYS } from '../compare/prepare';
import { checkKey, type Key, textOf } from '../model/key';
import type { DistanceOptions } from '../model/options';
import { valueFor } from '../model/pricing';
import type { Sequence } from '../sequence/symbols';
import { prepareDistance } from './prepare';
import { eachTile, listOf, listOfOne, type Tile } from './tiles';

export interface ClosestOptions<Item> extends DistanceOptions {
  /** For candidates that are not sequences: the property that holds one's text, or a function that gives it. */
  key?: Key<Item>;
}

export interface ClosestResult<Item> {
  item: Item;
  index: number;
  distance: number;
}

/**
 * The candidate nearest to `query`, the first on a tie. Null if there is none, or none within `maxDistance`. For
 * many queries over one list, a `FuzzyIndex` is much faster.
 * @example closest('aple', ['lemon', 'apple']) // { item: 'apple', index: 1, distance: 1 }
 */
export function closest<Item>(
  query: Sequence,
  candidates: readonly Item[],
  options: ClosestOptions<Item> = {},
): ClosestResult<Item> | null {
  if (!Array.isArray(candidates)) throw wrongType('candidates', 'an array', candidates);
  checkKeys('options', options, ['key', ...DISTANCE_KEYS]);
  const { key, ...others } = options;
  const texts = checkKey(key) ? candidates.map((item, at) => textOf(item, key, 'candidates', at)) : candidates;
  const targets = listOf('candidates', texts);
  const prepared = prepareDistance(others);
  let [index, least] = [-1, Infinity];
  const take = ({ target, costs }: Tile): number | undefined => {
    for (let at = 0; at < costs.length; at++) if (costs[at] < least) [index, least] = [target + at, costs[at]];
    return index < 0 ? undefined : least - 1;
  };
  eachTile(prepared, { queries: listOfOne('query', query), targets, lowersLimit: true, take });
  const { budget, pricing } = prepared.model;
  return budget.finish(index < 0 ? null : { item: candidates[index], index, distance: valueFor(pricing, least) });
}
