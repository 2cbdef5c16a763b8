// The pairs of one list that are near each other.
import { checkAmount } from '../base/check';
import type { DistanceOptions } from '../model/options';
import { valueFor } from '../model/pricing';
import type { Sequence } from '../sequence/symbols';
import { prepareDistance } from './prepare';
import { eachTile, listOf, type Tile } from './tiles';

export interface NearPair {
  a: number;
  b: number;
  distance: number;
}

export type NearPairsOptions = DistanceOptions & { maxDistance: number };

export function nearPairs(sequences: readonly Sequence[], options: NearPairsOptions): NearPair[] {
  const list = listOf('sequences', sequences);
  const prepared = prepareDistance(options);
  checkAmount('maxDistance', options?.maxDistance);
  const { budget, pricing } = prepared.model;
  const pairs: NearPair[] = [];
  const take = ({ query, target, rows, columns, costs }: Tile): undefined => {
    for (let a = query; a < query + rows; a++)
      for (let b = Math.max(target, a + 1); b < target + columns; b++) {
        const cost = costs[(a - query) * columns + b - target];
        if (cost < Infinity) pairs.push({ a, b, distance: valueFor(pricing, cost) });
      }
  };
  eachTile(prepared, { queries: list, targets: list, isUpper: true, take });
  return budget.finish(pairs.sort((p, q) => p.a - q.a || p.b - q.b));
}
