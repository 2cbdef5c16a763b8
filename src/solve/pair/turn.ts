// A band is as wide as the cost still to come, so a pair whose edits lie late is far quicker from its other end.
//
// That pass gives the least cost, but its ties fall the other way. So it also notes the least cost on each of its
// fronts, which every path must still pay from there. Under that bound a pass forwards keeps little but the best paths.
import { type End, pairCostRange } from '../../base/problem';
import { TILE_STEPS } from '../../wasm/pair/band';
import { reverseSymbols } from '../../wasm/pair/pair';
import type { Goal } from './passes';
import type { Bound, Task } from './reduce';

/** Reverses both sequences in place, and gives the task that they now stand for. */
export function turn(task: Task): Task {
  const { pair, free } = task;
  reverseSymbols(pair, pair.query, pair.m);
  reverseSymbols(pair, pair.target, pair.n);
  // Each start's bit lies just below its end's.
  return { ...task, free: ((free & 0b0101) << 1) | ((free & 0b1010) >> 1), isTurned: true };
}

export interface TurnedEnd extends End {
  /** For the pair the right way round. */
  ahead?: Bound;
}

export const TURNED_END: Goal<TurnedEnd> = {
  traced: false,
  fromWavefronts: (_, cost) => ({ cost, row: 0, column: 0 }),
  byBand(sweep, limit) {
    const { band, task } = sweep;
    const { prices, pair } = task;
    const { size, slack } = band.shape;
    const leastByTile: number[] = [];
    const end = sweep.run(limit, () => {
      let least = Infinity;
      for (let post = band.lastPost; post >= 0; post--) least = Math.min(least, band.costAt(post));
      leastByTile.push(least);
    });
    // The next of these fronts is at most a tile and its ragged edges away, and a gap across it is opened only once.
    const margin = slack + (prices.longGap ?? prices).gapOpen - pairCostRange(prices)[0] * TILE_STEPS * size;
    return (
      end && {
        ...end,
        ahead(row, column) {
          const tile = Math.floor(((pair.m + pair.n - row - column) / size - 2) / TILE_STEPS);
          // Past a free end, a path has all its cost behind it.
          return tile < 0 ? -Infinity : Math.min(leastByTile[tile] ?? Infinity, end.cost) - margin;
        },
      }
    );
  },
};
