// A read that nearly occurs in a long text, without filling the table. Of k + 1 separate pieces of the read, a match
// with k edits leaves one whole. So exact search finds every place worth measuring, and k falls with the best so far.
import type { Budget } from '../../base/budget';
import { isBytes } from '../../base/codes';
import { type End, type Problem, samePrices, TARGET_END, TARGET_START, UNIT_PRICES } from '../../base/problem';
import { backend } from '../../wasm/core/modules';
import { withSeedFinder } from '../../wasm/search/seeds';
import type { Forced } from '../forced';
import { measurePair } from '../pair/measure';

/** Below this many columns for each row, filling the table costs little more than measuring the places found. */
const LEAST_COLUMNS_PER_ROW = 64;
/** Finding more pieces than this takes as long as the table. */
const MOST_PIECES = 16;
/** A piece that stands in more places is a repeat, and the table is cheaper. */
const MOST_PLACES = 8;
/** If this many pieces stand nowhere, the read most likely does not either. */
const PATIENCE = 3;

/** As `Solver.measure`; undefined where seeds cannot tell. */
export function measureBySeeds(problem: Problem, budget: Budget, forced: Forced = {}): End | null | undefined {
  const { query, target, prices, free, transpositions } = problem;
  const [m, n] = [query.length, target.length];
  // Long enough to stand by chance in one DNA text in 250.
  const length = Math.max(5, Math.ceil(Math.log2(n) / 2) + 4);
  const pieces = Math.min(Math.floor(m / length), MOST_PIECES);
  const pays = forced.kernel ? forced.kernel === 'seeds' : n >= LEAST_COLUMNS_PER_ROW * m && 4 * n < budget.maxMemory;
  if (!pays || pieces < 2 || free !== (TARGET_START | TARGET_END) || transpositions) return undefined;
  if (!samePrices(prices, UNIT_PRICES) || !isBytes(query) || !isBytes(target) || backend() === 'js') return undefined;

  return withSeedFinder(query, target, budget, (find) => {
    const mayProveNone = problem.limit < pieces;
    const measured = new Set<number>();
    let best: End | undefined;
    for (let piece = 0, limit = Math.min(problem.limit, pieces - 1); piece <= limit; piece++) {
      const places = find(piece * length, length, MOST_PLACES + 1);
      if (places.length > MOST_PLACES) return undefined;
      for (const place of places) {
        const start = place - piece * length;
        if (measured.has(start)) continue;
        measured.add(start);
        const from = Math.max(0, start - limit);
        const window = { ...problem, target: target.subarray(from, Math.max(from, start + m + limit)), limit };
        const end = budget.stage(0, 0, () => measurePair(window, budget));
        if (!end || (best && end.cost === best.cost && from + end.column >= best.column)) continue;
        best = { ...end, column: from + end.column };
        limit = end.cost;
      }
      if (piece + 1 === PATIENCE && measured.size === 0 && !mayProveNone) return undefined;
      budget.tick();
    }
    return best ?? (mayProveNone ? null : undefined);
  });
}
