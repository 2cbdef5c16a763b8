// Problems in their simplest equivalent form, so that the fastest kernel that can take them does.
import { greatestCommonDivisor } from '../model/pricing';
import { gapCost, type Prices, type Problem, QUERY_END, QUERY_START, TARGET_END, TARGET_START } from '../model/problem';
import { densePair } from '../sequence/dense';
import type { Codes } from '../sequence/symbols';
import { isBytes, type Pair, type PairKernels, placePair, trimPair } from '../wasm/pair';
import type { Workspace } from '../wasm/workspace';

/** A problem whose sequences are in linear memory. */
export interface Task {
  readonly pair: Pair;
  readonly prices: Prices;
  readonly free: number;
  readonly transpositions: boolean;
  readonly limit: number;
  readonly tight: boolean;
  /** Whether it is global, with free matches, dearer mismatches and one price above zero for gaps on both sides. */
  readonly symmetric: boolean;
  /** About how many bits tell its symbols apart. */
  readonly planes: number;
  /** Equal symbols trimmed from the start. */
  readonly prefix: number;
  /** The problem's cost is `scale` × the task's + `offset`. */
  readonly scale: number;
  readonly offset: number;
}

/** The problem without its table, if that has one cost on its diagonal and one off it. */
function withoutNeedlessTable(problem: Problem): Problem {
  const { table, gapOpen, queryGap, targetGap } = problem.prices;
  if (!table) return problem;
  const { size, costs } = table;
  const [match = 0, mismatch = match + queryGap] = costs;
  for (let at = 0; at < costs.length; at++) if (costs[at] !== (at % (size + 1) ? mismatch : match)) return problem;
  return { ...problem, prices: { match, mismatch, table: undefined, gapOpen, queryGap, targetGap } };
}

/** The problem with no table that it does not need, and then with bytes for symbols if they fit. */
export function simplified(given: Problem): Problem {
  const problem = withoutNeedlessTable(given);
  if (problem.prices.table || (isBytes(problem.query) && isBytes(problem.target))) return problem;
  const [query, target] = densePair(problem.query, problem.target);
  return { ...problem, query, target };
}

/** From a sample of the low five bits, which is enough to tell DNA from text. */
function likelyPlanes(symbols: Codes, { shift, codes }: Pair): number {
  if (shift) return Math.log2(codes);
  let [seen, count] = [0, 0];
  for (let at = Math.min(symbols.length, 64) - 1; at >= 0; at--) {
    count += (~seen >> symbols[at]) & 1;
    seen |= 1 << symbols[at];
  }
  return Math.ceil(Math.log2(count));
}

/**
 * A global alignment has (m + n - gap symbols) / 2 pairs, and m - n more insertions than deletions. So the price of a
 * match, and any difference between the sides, can be moved into the gaps and a constant. Common ends then cost nothing.
 */
export function taskOf(workspace: Workspace<PairKernels>, problem: Problem): Task {
  const { prices, free, transpositions, limit, tight } = problem;
  const { match, mismatch, table, gapOpen, queryGap, targetGap } = prices;
  const pair = placePair(workspace, problem);
  const planes = likelyPlanes(problem.target, pair);
  const gap = queryGap + targetGap - match;
  if (free || table || !(mismatch > match && gap > 0)) {
    return {
      pair,
      prices,
      free,
      transpositions,
      limit,
      tight,
      symmetric: false,
      planes,
      prefix: 0,
      scale: 1,
      offset: 0,
    };
  }
  const extra = 2 * (mismatch - match);
  const divisor = greatestCommonDivisor(gap, greatestCommonDivisor(2 * gapOpen, extra < Infinity ? extra : 0));
  const each = gap / divisor;
  const scale = divisor / 2;
  const offset = (match * (pair.m + pair.n) + (queryGap - targetGap) * (pair.m - pair.n)) / 2;
  const [trimmed, prefix] = trimPair(pair);
  return {
    pair: trimmed,
    prices: { match: 0, mismatch: extra / divisor, table, gapOpen: gapOpen / scale, queryGap: each, targetGap: each },
    free,
    transpositions,
    limit: Math.floor((limit - offset) / scale),
    tight,
    symmetric: true,
    planes,
    prefix,
    scale,
    offset,
  };
}

/** The cost of pairing nothing: down the left edge and along the bottom, or along the top and down the right edge. */
export function allGapsCost({ pair: { m, n }, prices, free }: Task): number {
  const down = gapCost(prices, prices.queryGap, m);
  const across = gapCost(prices, prices.targetGap, n);
  return Math.min(
    (free & QUERY_START ? 0 : down) + (free & TARGET_END ? 0 : across),
    (free & TARGET_START ? 0 : across) + (free & QUERY_END ? 0 : down),
  );
}
