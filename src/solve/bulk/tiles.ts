// What measures a tile of pairs.
import type { Model } from '../../model/model';

/** Borrows a tile's costs, by query. A pair that the solver left is NaN. */
export type TakeCosts = (costs: Float64Array, hasHoles: boolean) => void;

export interface TileSolver {
  /** Takes as many of the queries from `from` to `to` as make a tile's rows, and returns how many. */
  readQueries(from: number, to: number): number;
  /**
   * Measures the rows against as many of the targets from `from` to `to` as make a tile. One that `isHalf` has the rows
   * for its targets, under a symmetric model.
   */
  measure(from: number, to: number, limit: number, isHalf: boolean, take: TakeCosts): void;
}

/** With a rest for the kernels' tables, a tile takes at most this many bytes for each pair. */
const BYTES_PER_PAIR = 64;
/** A tile's costs stay in the second-level cache. */
const TILE_PAIRS = 2 ** 17;

/** How many pairs a tile should have. */
export function tilePairs({ budget }: Model): number {
  return Math.max(1, Math.min(TILE_PAIRS, Math.floor(budget.maxMemory / BYTES_PER_PAIR)));
}
