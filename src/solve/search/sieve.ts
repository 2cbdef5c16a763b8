// The parts of a long text where a pattern may match. They hold every match, so searching them alone is exact.
import type { Budget } from '../../base/budget';
import { backend } from '../../wasm/core/modules';
import { mismatchSieve, pieceSieve, prefixSieve, type Sieve, withSieveKernels } from '../../wasm/search/sieves';
import { ANY_LETTER, type LetterSet, Tile } from '../../wasm/search/tile';
import type { Forced } from '../forced';
import { chancesOf, type Plan, planFor } from './plan';

export interface Sought {
  /** For each strand, the letters that each row matches. All are equally long. */
  readonly patterns: readonly (readonly LetterSet[])[];
  readonly limit: number;
  readonly gapless: boolean;
  /** Whether a character past ASCII may be other than one symbol. A surrogate always may. */
  readonly mustBeAscii: boolean;
  /** Whether such a character leaves the whole text unsieved, and not only its tile. */
  readonly allOrNothing?: boolean;
}

/** A tile of this length stays in the second-level cache with its planes. */
const TILE = 2 ** 18;
/** It grows to this many times the longest match and the prefix, which its stretches and its lanes overlap by. */
const TILE_PER_REACH = 64;
const TILE_PER_PREFIX = 2048;
const LONGEST_TILE = 2 ** 23;
/** Rows, pieces and groups take no more than this for each row of a pattern. */
const BYTES_PER_ROW = 512;
const FIXED_BYTES = 2 ** 16;
/** Searching one part more takes as long as searching this many letters, so parts nearer than that are joined. */
const NEAR = 512;

export const letterSetOf = (code: number): LetterSet => 1 << code;

/** A row such as N, which matches all that the others do, rules out too little to be worth a plane. */
function withoutWild({ patterns }: Sought): [patterns: (readonly LetterSet[])[], sets: LetterSet[]] {
  const sets = [...new Set(patterns.flatMap((pattern) => [...new Set(pattern)]))];
  const wild = sets.length > 4 ? sets.reduce((all, set) => all | set) : ANY_LETTER;
  return [
    patterns.map((pattern) => pattern.map((set) => (set === wild ? ANY_LETTER : set))),
    sets.filter((set) => set !== wild && set !== ANY_LETTER),
  ];
}

function sieveFor(tile: Tile, pattern: readonly LetterSet[], plan: Plan, limit: number): Sieve {
  const byPrefix = prefixSieve(tile, pattern.slice(0, plan.prefix), limit);
  if (!plan.groups) return byPrefix;
  const byPieces = pieceSieve(tile, pattern, plan.groups, 8 * tile.stretch * plan.placesPerLetter);
  return () => byPieces() || byPrefix();
}

/** The parts in order, and apart from each other. Undefined where the text cannot be sieved. */
export function sieveText(
  sought: Sought,
  text: string | Uint8Array,
  budget: Budget,
  forced: Forced = {},
): [from: number, to: number][] | undefined {
  const { limit, gapless } = sought;
  const [m, n] = [sought.patterns[0].length, text.length];
  if (limit >= m || n === 0 || backend() === 'js') return undefined;
  const [patterns, sets] = withoutWild(sought);
  const chances = gapless ? undefined : chancesOf(sets, text);
  const prefersPieces = forced.sieve && forced.sieve === 'pieces';
  const plans = patterns.flatMap((pattern) =>
    chances
      ? planFor(
          pattern.map((set) => chances.get(set) as number),
          limit,
          prefersPieces,
        )
      : [],
  );
  const slack = gapless ? 0 : limit;
  const reach = m + slack;
  const wanted = Math.max(
    TILE,
    TILE_PER_REACH * reach,
    ...plans.map((plan) => (plan.groups ? 0 : TILE_PER_PREFIX * plan.prefix)),
  );
  const room =
    (budget.maxMemory - FIXED_BYTES - BYTES_PER_ROW * m * patterns.length) / Tile.bytesPerLetter(sets.length);
  const longest = Math.min(wanted, LONGEST_TILE, room - 8 * reach);
  if (longest < 8 * reach) return undefined;
  const step = Math.ceil(n / Math.ceil(n / (forced.tileLength ?? longest)));

  return withSieveKernels(budget, (workspace) => {
    const tile = new Tile(workspace, sets, Math.min(step + reach, n), slack, reach);
    const sieves = patterns.map((pattern, strand) =>
      gapless ? mismatchSieve(tile, pattern, limit) : sieveFor(tile, pattern, plans[strand], limit),
    );
    const parts: [number, number][] = [];
    const near = forced.sieve ? 0 : NEAR;
    const add = (first: number, last: number): void => {
      let [from, to] = [Math.max(first - slack, 0), Math.min(last + reach, n)];
      if (from >= to) return;
      // Tiles overlap, so a part may start before the last few.
      while (parts.length > 0 && parts[parts.length - 1][1] + near >= from) {
        const before = parts.pop() as [number, number];
        [from, to] = [Math.min(from, before[0]), Math.max(to, before[1])];
      }
      parts.push([from, to]);
    };
    for (let start = 0; start < n; start += step) {
      const end = Math.min(start + step + reach, n);
      const part = typeof text === 'string' ? text.slice(start, end) : text.subarray(start, end);
      if (!tile.load(part, sought.mustBeAscii)) {
        if (sought.allOrNothing) return undefined;
        // The other characters are a symbol each, so a match goes at most `reach` of them past such ones.
        add(start - m, end);
        budget.tick(end / n);
        continue;
      }
      const done = (strands: number): number => Math.min(1, (start + (step * strands) / sieves.length) / n);
      for (const [strand, sieve] of sieves.entries()) budget.stage(done(strand), done(strand + 1), sieve);
      tile.eachMarked((from, to) => start + from < end && add(start + from, start + to));
    }
    return parts;
  });
}
