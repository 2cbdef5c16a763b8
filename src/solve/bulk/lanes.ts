// Tiles of pairs, by the kernels with one string in each lane. What they leave is NaN.
import { hasUnitEdits, LOCAL, samePrices, UNIT_PRICES } from '../../base/problem';
import { mirrored } from '../../model/encode';
import type { Model } from '../../model/model';
import { foldingBits } from '../../sequence/fold';
import { isRna, reverseComplement } from '../../sequence/nucleotides';
import type { Sequence } from '../../sequence/symbols';
import { measureByBits } from '../../wasm/bulk/bits';
import { measureByCells } from '../../wasm/bulk/cells';
import { type Sheet, withTile } from '../../wasm/bulk/tile';
import { backend } from '../../wasm/core/modules';
import type { StringKernels } from '../strings';
import { symmetricOf } from '../symmetric';
import { Alphabet } from './alphabet';
import { Pack, type Window } from './pack';
import type { TakeCosts, TileSolver } from './tiles';

/** Past this length, the kernels for one pair have long since paid for their start, and can prune more. */
const MOST_LENGTH = 2 ** 14;
/** A close global pair takes them less time than lanes take to read it, so a long one must be used this often. */
const LEAST_USES = 4;
const MOST_LENGTH_USED_ONCE = 4096;
/** Up to how many cells a lane beats them: where they have wavefronts, and where they have not. */
const MOST_GLOBAL_CELLS = 2 ** 21;
const MOST_CELLS = 2 ** 24;
/** How many pairs say whether a job's pairs are close, and from what length that matters. */
const PROBES = 5;
const LEAST_CLOSE_LENGTH = 64;
/** Under unit costs, a lane takes as long for each letter as this many cells of fronts (timed on mutated genes). */
const FRONT_CELLS = 0.4;
const FRONT_CELLS_USED_ONCE = 3;
/** Setting lanes up takes as long as this many pairs: of words under unit costs, under a matrix, and of any other kind. */
const LEAST_WORD_PAIRS = 128;
const LEAST_MATRIX_PAIRS = 12;
const LEAST_PAIRS = 6;
const WORD_SYMBOLS = 32;
const LEAST_MEMORY = 2 ** 20;
/** With a rest for the kernels' tables, a tile takes at most this many bytes for each symbol. */
const BYTES_PER_SYMBOL = 64;
const TILE_SYMBOLS = 2 ** 21;

/**
 * Whether most of a few pairs are so close that fronts take them in about one pass over their letters, where a lane
 * would fill a table or a band.
 */
function areClose(
  { pricing: { prices } }: Model,
  strings: StringKernels,
  queries: readonly Sequence[],
  targets: readonly Sequence[],
): boolean {
  const isUsedOnce = Math.min(queries.length, targets.length) < LEAST_USES;
  const cellsPerLetter = !samePrices(prices, UNIT_PRICES) ? Infinity : isUsedOnce ? FRONT_CELLS_USED_ONCE : FRONT_CELLS;
  let close = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    const query = queries[Math.floor((probe * queries.length) / PROBES)];
    const target = targets[Math.floor((((probe + 2.5) % PROBES) * targets.length) / PROBES)];
    if (typeof query !== 'string' || typeof target !== 'string' || query.length < LEAST_CLOSE_LENGTH) continue;
    const cost = strings.measureClose(query, target) ?? Infinity;
    if (cost ** 2 < cellsPerLetter * query.length) close++;
  }
  return close >= PROBES - 1;
}

/** Whether lanes beat the kernels for one pair. */
export function lanesPay(
  model: Model,
  strings: StringKernels | undefined,
  queries: readonly Sequence[],
  targets: readonly Sequence[],
): boolean {
  const pairs = queries.length * targets.length;
  const isPlain = samePrices(model.pricing.prices, UNIT_PRICES) && !(model.free || model.iupac || model.bothStrands);
  if (
    pairs <
    (isPlain && queries[0].length <= WORD_SYMBOLS
      ? LEAST_WORD_PAIRS
      : model.pricing.matrix
        ? LEAST_MATRIX_PAIRS
        : LEAST_PAIRS)
  )
    return false;
  return !(strings && areClose(model, strings, queries, targets));
}

export function lanesTake({ circular, budget }: Model): boolean {
  return !circular && budget.maxMemory >= LEAST_MEMORY && backend() === 'wasm';
}

export class Lanes implements TileSolver {
  private readonly alphabet: Alphabet;
  private readonly forward: Pack;
  private readonly reverse: Pack;
  private readonly columns: Pack;
  private readonly mostSymbols: number;
  private readonly mostCells: number;
  /** The rows whose reverse complement depends on whether the target is RNA. */
  private undecided: number[] = [];

  /** Tests have it `forced` to take all that it can. */
  constructor(
    private readonly model: Model,
    private readonly queries: readonly Sequence[],
    private readonly targets: readonly Sequence[],
    private readonly forced: boolean,
  ) {
    const hasWavefronts = !model.free && symmetricOf(model.pricing.prices) !== undefined;
    const isUsedOnce = hasWavefronts && !forced && Math.min(queries.length, targets.length) < LEAST_USES;
    const mostLength = isUsedOnce ? MOST_LENGTH_USED_ONCE : MOST_LENGTH;
    this.alphabet = new Alphabet(model, Array.isArray(queries[0]));
    this.alphabet.keepBytes();
    [this.forward, this.reverse, this.columns] = [0, 1, 2].map(() => new Pack(this.alphabet, mostLength));
    this.mostSymbols = Math.min(TILE_SYMBOLS, model.budget.maxMemory / BYTES_PER_SYMBOL);
    this.mostCells = hasWavefronts ? MOST_GLOBAL_CELLS : MOST_CELLS;
  }

  readQueries(from: number, to: number): number {
    const { forward, reverse, alphabet } = this;
    forward.clear(to - from);
    forward.read(this.queries, from, to, this.mostSymbols);
    this.undecided = [];
    reverse.clear(forward.count);
    for (let row = 0; this.model.bothStrands && row < forward.count; row++) {
      const points = forward.lengths[row] < 0 ? undefined : alphabet.pointsOf(this.queries[from + row]);
      if (points && !this.model.iupac && isRna(points) === undefined) this.undecided.push(row);
      reverse.addPoints(points && reverseComplement(points));
    }
    return forward.count;
  }

  measure(from: number, to: number, limit: number, isHalf: boolean, take: TakeCosts): void {
    const { model, forward, reverse } = this;
    const isUnrestricted = model.transpositions === 'unrestricted';
    // Edits between a swapped pair save one in three at most, and none of the first two.
    const bound = isUnrestricted ? Math.floor(1.5 * limit) : limit;
    const columns = isHalf ? forward : this.columns;
    if (!isHalf) {
      columns.clear(to - from);
      columns.read(this.targets, from, to, this.mostSymbols, this.windowFor(bound));
    }
    withTile(forward.count, columns, model.budget, (tile) => {
      const strands = model.bothStrands ? [forward, reverse] : [forward];
      for (const [strand, rows] of strands.entries()) {
        const fill = (sheet: Sheet): void => this.fill(sheet, strand ? mirrored(model.free) : model.free, bound);
        model.budget.stage(strand / strands.length, (strand + 1) / strands.length, () => tile.add(rows, isHalf, fill));
      }
      const { costs, hasHoles } = tile.finish(bound);
      const doubted = isUnrestricted && bound > 2 && doubtFrom(3, costs);
      take(costs, this.doubtRna(costs, from, columns.count) || doubted || hasHoles);
    });
  }

  private fill(sheet: Sheet, free: number, limit: number): void {
    const { alphabet, forced } = this;
    const swaps = this.model.transpositions !== false;
    const model = { prices: alphabet.prices(), free, swaps, limit, alphabet: alphabet.size };
    if (free < LOCAL && hasUnitEdits(model.prices)) measureByBits(sheet, model, forced);
    else if (!swaps) measureByCells(sheet, model, this.mostCells, forced);
  }

  /** The lengths that can be within the limit of a row, where an empty string is not. */
  private windowFor(limit: number): Window | undefined {
    const { free, folding, pricing } = this.model;
    if (free || limit === Infinity || foldingBits(folding) > 0) return undefined;
    const { queryGap, targetGap } = pricing.prices.longGap ?? pricing.prices;
    const { lengths, count, longest } = this.forward;
    const shortest = lengths.subarray(0, count).reduce((a, b) => Math.min(a, b)) - limit / queryGap;
    return shortest > 0 ? [shortest, longest + limit / targetGap] : undefined;
  }

  /** Takes back the costs of undecided rows against RNA, since their reverse complement was made for DNA. */
  private doubtRna(costs: Float64Array, from: number, count: number): boolean {
    const { alphabet, undecided } = this;
    if (undecided.length === 0 || !(alphabet.hasMet('U') || alphabet.hasMet('u'))) return false;
    for (let column = 0; column < count; column++) {
      const points = this.columns.lengths[column] < 0 ? undefined : alphabet.pointsOf(this.targets[from + column]);
      if (points && isRna(points)) for (const row of undecided) costs[row * count + column] = Number.NaN;
    }
    return true;
  }
}

function doubtFrom(least: number, costs: Float64Array): true {
  for (let at = 0; at < costs.length; at++) if (costs[at] >= least && costs[at] < Infinity) costs[at] = Number.NaN;
  return true;
}
