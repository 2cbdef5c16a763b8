// Every query against every target, a tile at a time, so that memory does not grow with their number. Lanes take the
// pairs that they can, and the rest go one by one.
import { wrongType } from '../base/check';
import type { GapPrices, PairTable } from '../base/problem';
import { costOfStrings, leastCost } from '../compare/measure';
import type { Prepared } from '../compare/prepare';
import type { Model } from '../model/model';
import { checkSequence, MAX_LENGTH, type Sequence } from '../sequence/symbols';
import { Lanes, lanesPay, lanesTake } from '../solve/bulk/lanes';
import { type TileSolver, tilePairs } from '../solve/bulk/tiles';
import { WordSolver } from '../solve/bulk/word';
import { exchanged } from '../wasm/bulk/tile';

/** More strings on a side would only push the tile out of the cache. */
const MOST_SIDE = 4096;
/** Fewer words are compared one by one in less time than a query takes to prepare. */
const LEAST_WORDS = 24;
/** More are faster in lanes, unless a limit rules most of them out unread. */
const MOST_WORDS = 4096;

/** Sequences, and what the caller knows each of them as. */
export interface List {
  readonly sequences: readonly Sequence[];
  nameAt(index: number): string;
}

export function listOf(name: string, sequences: readonly unknown[]): List {
  if (!Array.isArray(sequences)) throw wrongType(name, 'an array of sequences', sequences);
  const nameAt = (index: number): string => `${name}[${index}]`;
  for (let at = 0; at < sequences.length; at++) {
    const sequence = sequences[at];
    if (typeof sequence !== 'string' || sequence.length > MAX_LENGTH) checkSequence(nameAt(at), sequence);
  }
  return { sequences, nameAt };
}

export function listOfOne(name: string, sequence: Sequence): List {
  checkSequence(name, sequence);
  return { sequences: [sequence], nameAt: () => name };
}

/** The costs of `rows` queries from `query` against `columns` targets from `target`, by query. */
export interface Tile {
  readonly query: number;
  readonly target: number;
  readonly rows: number;
  readonly columns: number;
  /** It is only lent. Where just the pairs with query <= target are asked for, the others hold anything. */
  readonly costs: Float64Array;
}

export interface Job {
  readonly queries: List;
  readonly targets: List;
  /** Asks for just the pairs with query <= target, of one list. */
  readonly isUpper?: boolean;
  readonly lowersLimit?: boolean;
  /** If it `lowersLimit`, returns the one for the tiles to come. Below zero, it ends the job. */
  take(tile: Tile): number | undefined;
}

function isOwnMirror({ size, costs }: PairTable): boolean {
  return costs.every((cost, at) => cost === costs[(at % size) * size + Math.floor(at / size)]);
}

/** Whether the query and the target may change places. */
export function isSymmetric({ pricing: { prices }, free, iupac, circular, bothStrands }: Model): boolean {
  const isEven = (gaps?: GapPrices): boolean => gaps?.queryGap === gaps?.targetGap;
  if (circular || bothStrands || iupac === 'query' || free !== exchanged(free)) return false;
  return isEven(prices) && isEven(prices.longGap) && (!prices.table || isOwnMirror(prices.table));
}

/** The least cost of one pair of two lists. */
export function costAt(prepared: Prepared, queries: List, q: number, targets: List, t: number): number {
  const [query, target] = [queries.sequences[q], targets.sequences[t]];
  return (
    costOfStrings(prepared, query, target) ?? leastCost(prepared, query, target, [queries.nameAt(q), targets.nameAt(t)])
  );
}

function fillHoles(prepared: Prepared, { queries, targets, isUpper }: Job, tile: Tile): void {
  const { budget } = prepared.model;
  const { query, target, rows, columns, costs } = tile;
  for (let row = 0; row < rows; row++) {
    for (let column = isUpper ? Math.max(0, query + row - target) : 0; column < columns; column++) {
      const at = row * columns + column;
      if (!Number.isNaN(costs[at])) continue;
      const measure = (): number => costAt(prepared, queries, query + row, targets, target + column);
      if (budget.isWatched) budget.tick(at / costs.length);
      costs[at] = budget.isWatched ? budget.stage(at / costs.length, (at + 1) / costs.length, measure) : measure();
    }
  }
}

function solverFor({ model, strings }: Prepared, job: Job, forced: boolean): TileSolver | undefined {
  const [queries, targets] = [job.queries.sequences, job.targets.sequences];
  const canSkip = job.lowersLimit || model.limit < Infinity;
  const streams =
    !forced && targets.length >= LEAST_WORDS && (canSkip || targets.length <= MOST_WORDS || !lanesTake(model));
  const word = streams ? WordSolver.of(model, queries, targets) : undefined;
  if (word || !(forced || lanesPay(model, strings, queries, targets))) return word;
  return lanesTake(model) ? new Lanes(model, queries, targets, forced) : undefined;
}

/** Tests have lanes `forced` to take all that they can. */
export function eachTile(prepared: Prepared, job: Job, forced = false): void {
  const { model } = prepared;
  const { budget } = model;
  const [queries, targets] = [job.queries.sequences, job.targets.sequences];
  const total = job.isUpper ? (queries.length * (queries.length + 1)) / 2 : queries.length * targets.length;
  if (total === 0) return;
  const solver = solverFor(prepared, job, forced);
  const isHalf = job.isUpper === true && isSymmetric(model);
  const pairs = tilePairs(model);
  const mostRows = Math.min(MOST_SIDE, Math.floor(Math.max(Math.sqrt(pairs), pairs / targets.length)));
  let [limit, done] = [model.limit, 0];

  for (let query = 0, rows = 0; query < queries.length && limit >= 0; query += rows) {
    const end = Math.min(queries.length, query + mostRows);
    rows = solver?.readQueries(query, end) ?? end - query;
    for (let target = job.isUpper ? query : 0; target < targets.length && limit >= 0; ) {
      const isDiagonal = job.isUpper === true && target === query;
      const most = isDiagonal ? rows : Math.min(targets.length - target, MOST_SIDE, Math.floor(pairs / rows));
      const share = (columns: number): number => (isDiagonal ? (rows * (columns + 1)) / 2 : rows * columns) / total;
      const take = (costs: Float64Array, hasHoles: boolean): void => {
        const tile = { query, target, rows, columns: costs.length / rows, costs };
        if (hasHoles) fillHoles(prepared, job, tile);
        limit = job.take(tile) ?? limit;
        target += tile.columns;
        done += share(tile.columns);
      };
      budget.stage(done, done + share(most), () => {
        if (solver) solver.measure(target, target + most, limit, isDiagonal && isHalf, take);
        else take(new Float64Array(rows * most).fill(Number.NaN), true);
      });
      budget.tick(done);
    }
  }
}
