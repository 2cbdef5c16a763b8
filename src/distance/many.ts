// Many queries against many targets.
import { LimitError } from '../base/errors';
import type { Prepared } from '../compare/prepare';
import type { DistanceOptions, ScoreOptions } from '../model/options';
import { UNIT_PRICING, valueFor } from '../model/pricing';
import type { Sequence } from '../sequence/symbols';
import { prepareDistance, prepareScore } from './prepare';
import { eachTile, isSymmetric, type List, listOf, listOfOne, type Tile } from './tiles';

/** Copying a row as a view pays from this many values. */
const VIEW_PAYS_FROM = 32;

function newValues(count: number): Float64Array {
  try {
    return new Float64Array(count);
  } catch (cause) {
    throw new LimitError(`the result needs ${8 * count} bytes, which the host refused`, { cause });
  }
}

function copyTile({ query, target, rows, columns, costs }: Tile, values: Float64Array, width: number): void {
  if (columns === width) {
    values.set(costs, query * width);
    return;
  }
  for (let row = 0, to = query * width + target; row < rows; row++, to += width) {
    if (columns >= VIEW_PAYS_FROM) values.set(costs.subarray(row * columns, (row + 1) * columns), to);
    else for (let column = 0; column < columns; column++) values[to + column] = costs[row * columns + column];
  }
}

/** Copies the pairs above the diagonal to their places below it. */
function mirrorTile({ query, target, rows, columns, costs }: Tile, values: Float64Array, width: number): void {
  for (let column = 0; column < columns; column++) {
    const [to, above] = [(target + column) * width + query, Math.min(rows, target + column - query)];
    for (let row = 0; row < above; row++) values[to + row] = costs[row * columns + column];
  }
}

function measureAll(prepared: Prepared, queries: List, targets: List, forced?: boolean): Float64Array {
  const { budget, pricing } = prepared.model;
  const width = targets.sequences.length;
  const values = newValues(queries.sequences.length * width);
  const isUpper = queries.sequences === targets.sequences && isSymmetric(prepared.model);
  const take = (tile: Tile): undefined => {
    const { costs } = tile;
    if (pricing.unit !== UNIT_PRICING.unit)
      for (let at = 0; at < costs.length; at++) costs[at] = valueFor(pricing, costs[at]);
    copyTile(tile, values, width);
    if (isUpper) mirrorTile(tile, values, width);
  };
  eachTile(prepared, { queries, targets, isUpper, take }, forced);
  return budget.finish(values);
}

function measureRow(prepared: Prepared, query: Sequence, targets: readonly Sequence[]): Float64Array {
  return measureAll(prepared, listOfOne('query', query), listOf('targets', targets));
}

/** A table can be far larger than its inputs, so it counts as the call's memory. */
export function measureCross(
  prepared: Prepared,
  queries: readonly Sequence[],
  targets: readonly Sequence[],
  forced?: boolean,
): Float64Array {
  const [rows, columns] = [listOf('queries', queries), listOf('targets', targets)];
  prepared.model.budget.require(
    8 * queries.length * targets.length,
    `a result of ${queries.length} × ${targets.length} values`,
  );
  return measureAll(prepared, rows, columns, forced);
}

/**
 * `distance` from one query to each target.
 * @example distances('cat', ['cart', 'dog']) // Float64Array [1, 3]
 */
export function distances(query: Sequence, targets: readonly Sequence[], options?: DistanceOptions): Float64Array {
  return measureRow(prepareDistance(options), query, targets);
}

/**
 * `score` of one query against each target.
 * @example scores('AC', ['AC', 'AG'], { scoring: { match: 2, mismatch: 1, gap: 2 } }) // Float64Array [4, 1]
 */
export function scores(query: Sequence, targets: readonly Sequence[], options: ScoreOptions): Float64Array {
  return measureRow(prepareScore(options), query, targets);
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
