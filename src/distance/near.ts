// The pairs of one list that are near each other.
import { checkAmount } from '../base/check';
import type { Prepared } from '../compare/prepare';
import type { DistanceOptions } from '../model/options';
import type { Sequence } from '../sequence/symbols';
import { joinNear, type PairSink } from '../solve/bulk/near';
import { Found, type NearPair } from './found';
import { prepareDistance } from './prepare';
import { costAt, eachTile, type List, listOf, type Tile } from './tiles';

export type NearPairsOptions = DistanceOptions & { maxDistance: number };

/** Compares the sequences at `rows` with those at `columns`; all of them where one is absent. */
function addTiles(prepared: Prepared, list: List, found: Found, rows?: number[], columns?: number[]): void {
  const part = (indexes?: number[]): List =>
    indexes ? { sequences: indexes.map((at) => list.sequences[at]), nameAt: (at) => list.nameAt(indexes[at]) } : list;
  const take = (tile: Tile): undefined => {
    const { costs } = tile;
    for (let at = 0; at < costs.length; at++) {
      if (!(costs[at] < Infinity)) continue;
      const [q, t] = [tile.query + Math.floor(at / tile.columns), tile.target + (at % tile.columns)];
      const [a, b] = [rows?.[q] ?? q, columns?.[t] ?? t];
      if (a < b) found.add(a, b, costs[at]);
    }
  };
  eachTile(prepared, { queries: part(rows), targets: part(columns), isUpper: !rows && !columns, take });
}

/** Tests have the join `forced`, even where comparing all pairs is faster. */
export function findNear(prepared: Prepared, sequences: readonly Sequence[], forced = false): NearPair[] {
  const { model } = prepared;
  const list = listOf('sequences', sequences);
  let found = new Found(model);
  const sink: PairSink = {
    expect: (count) => found.expect(count),
    add(a, b, cost = model.budget.stage(0, 0, () => costAt(prepared, list, a, list, b))) {
      if (cost < Infinity) found.add(a, b, cost);
    },
  };
  const left = joinNear(model, sequences, sink, forced);
  if (!left) {
    found = new Found(model);
    addTiles(prepared, list, found);
  } else if (left.length > 0) {
    addTiles(prepared, list, found, left);
    addTiles(prepared, list, found, undefined, left);
  }
  return model.budget.finish(found.inOrder(sequences.length));
}

/**
 * Every pair of indexes a < b whose sequences are within `maxDistance`, by a and then by b. The query is a's sequence.
 * @example nearPairs(['cat', 'dog', 'cart'], { maxDistance: 1 }) // [{ a: 0, b: 2, distance: 1 }]
 */
export function nearPairs(sequences: readonly Sequence[], options: NearPairsOptions): NearPair[] {
  const prepared = prepareDistance(options);
  checkAmount('maxDistance', options?.maxDistance);
  return findNear(prepared, sequences);
}
