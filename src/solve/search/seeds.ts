// A read that nearly occurs in a long text, without filling the table.
//
// Measuring around the places of a few exact pieces gives a real alignment, and so a limit. Of k + 1 separate pieces a
// match with k edits leaves one whole, so for a close read that is already the answer. Otherwise the text is sieved
// under the limit.
import type { Budget } from '../../base/budget';
import { type End, isGapless, type Problem, pairCost } from '../../base/problem';
import { backend } from '../../wasm/core/modules';
import { withSeedFinder } from '../../wasm/search/seeds';
import type { Forced } from '../forced';
import { measureGapless } from '../gapless';
import { prefersScan } from '../pair/choose';
import { measurePair } from '../pair/measure';
import { simplified } from '../pair/reduce';
import { letterSetOf, sieveText } from './sieve';

/** Below this many columns for each row, filling the table costs little more than measuring the places found. */
const LEAST_COLUMNS_PER_ROW = 64;
/** A piece that stands in more places is a repeat, and is passed over. */
const MOST_PLACES = 8;
/** If this many pieces stand nowhere, a short read most likely does not either. */
const PATIENCE = 4;
/** A long read tries one for this many edits of the limit, which adds about a tenth to the time of sieving under it. */
const EDITS_PER_PIECE = 25;
/** Finding this many pieces takes as long as the fastest sieve. */
const PIECES_PER_SIEVE = 8;
/** A noisy read's ends lie within this part of its length from where a piece puts them. */
const DRIFT = 1 / 4;
/** Under a limit past this part of its length, DNA matches nearly anywhere. */
const MOST_SIEVED = 0.42;

/** The best end among the parts of the target measured so far. */
class Best {
  end: End | null = null;
  limit: number;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    this.limit = problem.limit;
  }

  measure(from: number, to: number): void {
    const { problem, budget, limit } = this;
    const part = { ...problem, target: problem.target.subarray(from, to), limit, costIsKnown: false };
    const end = isGapless(part.prices) ? measureGapless(part, budget) : measurePair(part, budget);
    if (!end || (end.cost === this.end?.cost && from + end.column >= this.end.column)) return;
    this.end = { ...end, column: from + end.column };
    this.limit = end.cost;
  }
}

/** Measures around the places of some pieces. True if no match within the limit can then have been missed. */
function probe({ query, target, prices }: Problem, best: Best, budget: Budget): boolean {
  const [m, n] = [query.length, target.length];
  // Long enough to stand by chance in one DNA text in 250.
  const length = Math.max(8, Math.ceil(Math.log2(n) / 2) + 4);
  const patience = (): number => Math.max(PATIENCE, Math.floor(Math.min(best.limit, m / 2) / EDITS_PER_PIECE));
  const pieces = Math.min(Math.floor(m / length), patience() + PIECES_PER_SIEVE);
  const measured: [from: number, to: number][] = [];
  // Under a table a piece also stands where its codes do not.
  let complete = prices.table ? -Infinity : 0;
  return withSeedFinder(query, target, budget, (find) => {
    for (let piece = 0; piece < pieces && complete <= best.limit; piece++) {
      if (piece >= patience() && complete + pieces - piece <= best.limit) break;
      const offset = Math.floor((piece * m) / pieces);
      const places = find(offset, length, MOST_PLACES + 1);
      budget.tick();
      if (places.length > MOST_PLACES) continue;
      for (const place of places) {
        const start = place - offset;
        const [needed, margin] = [Math.min(best.limit, pieces), Math.min(best.limit, pieces + Math.floor(DRIFT * m))];
        if (measured.some(([from, to]) => from <= start - needed && start + m + needed <= to)) continue;
        measured.push([start - margin, start + m + margin]);
        best.measure(Math.max(0, start - margin), start + m + margin);
      }
      complete++;
    }
    return complete > best.limit;
  });
}

function letterSets({ query, prices }: Problem): number[] {
  const sets = Array.from({ length: prices.table?.size ?? 0 }, (_, p) => {
    let set = 0;
    for (let q = 0; q < (prices.table?.size ?? 0); q++) if (pairCost(prices, p, q) === 0) set |= letterSetOf(q);
    return set;
  });
  const pattern: number[] = [];
  for (const code of query) pattern.push(sets[code] ?? letterSetOf(code));
  return pattern;
}

/** As `Solver.measure`; undefined where seeds cannot tell. */
export function measureBySeeds(given: Problem, budget: Budget, forced: Forced = {}): End | null | undefined {
  const [m, n] = [given.query.length, given.target.length];
  if (!(forced.kernel ? forced.kernel === 'seeds' : n >= LEAST_COLUMNS_PER_ROW * m) || backend() === 'js')
    return undefined;
  const gapless = isGapless(given.prices);
  const withGaps = gapless ? { ...given, prices: { ...given.prices, queryGap: 1, targetGap: 1 } } : given;
  if (!prefersScan(withGaps, { kernel: 'scan' }) || n === 0) return undefined;
  const plain = simplified(given);
  // A table in which all symbols match would leave other costs than the unit ones.
  const problem = plain.prices.match === 0 && plain.prices.mismatch === 1 ? plain : given;

  const best = new Best(problem, budget);
  if (best.limit < 0) return null;
  if (4 * n < budget.maxMemory && budget.stage(0, 0, () => probe(problem, best, budget))) return best.end;
  if (best.limit > MOST_SIEVED * m) return undefined;
  const sought = { patterns: [letterSets(problem)], limit: best.limit, gapless, mustBeAscii: false };
  const parts = budget.stage(0, 0.5, () => sieveText(sought, problem.target as Uint8Array, budget, forced));
  if (!parts) return undefined;
  for (const [from, to] of parts) budget.stage(0.5 + from / n / 2, 0.5 + to / n / 2, () => best.measure(from, to));
  return best.end;
}
