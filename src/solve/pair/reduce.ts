// Problems in their simplest equivalent form, so that the fastest kernel that can take them does.

import type { Codes } from '../../base/codes';
import { isBytes } from '../../base/codes';
import {
  gapCost,
  type Prices,
  type Problem,
  QUERY_END,
  QUERY_START,
  TARGET_END,
  TARGET_START,
} from '../../base/problem';
import { densePair } from '../../sequence/dense';
import type { Workspace } from '../../wasm/core/workspace';
import { type Pair, type PairKernels, placePair, trimPair } from '../../wasm/pair/pair';
import { type Symmetric, symmetricOf } from '../symmetric';

/** The least that a best path has still to pay from the cells around a post of a band. */
export type Bound = (row: number, column: number) => number;

/** A problem whose sequences are in linear memory. */
export interface Task {
  readonly pair: Pair;
  readonly prices: Prices;
  readonly free: number;
  readonly transpositions: boolean;
  readonly limit: number;
  readonly costIsKnown: boolean;
  /** Whether it is global, with free matches, dearer mismatches and one price above zero for gaps on both sides. */
  readonly symmetric: boolean;
  /** About how many bits tell its symbols apart. */
  readonly planes: number;
  /** Equal symbols trimmed from the start. */
  readonly prefix: number;
  /** The problem's cost is `scale` × the task's + `offset`. */
  readonly scale: number;
  readonly offset: number;
  /** Whether its direction is settled. */
  readonly isTurned: boolean;
}

/** The problem without its table, if that has one cost on its diagonal and one off it. */
function withoutNeedlessTable(problem: Problem): Problem {
  const { table, gapOpen, queryGap, targetGap, longGap } = problem.prices;
  if (!table) return problem;
  const { size, costs } = table;
  const [match = 0, mismatch = match + queryGap] = costs;
  for (let at = 0; at < costs.length; at++) if (costs[at] !== (at % (size + 1) ? mismatch : match)) return problem;
  return { ...problem, prices: { match, mismatch, table: undefined, gapOpen, queryGap, targetGap, longGap } };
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
  let seen = 0;
  let count = 0;
  for (let at = Math.min(symbols.length, 64) - 1; at >= 0; at--) {
    count += (~seen >> symbols[at]) & 1;
    seen |= 1 << symbols[at];
  }
  return 32 - Math.clz32(count - 1);
}

/** A model's prices are the same object in every call. */
let lastPrices: Prices | undefined;
let lastSymmetric: Symmetric | undefined;

/** A global problem is made symmetric where it can be, and then loses its common ends. */
export function taskOf(workspace: Workspace<PairKernels>, problem: Problem): Task {
  const { free, transpositions, limit, costIsKnown } = problem;
  const whole = placePair(workspace, problem);
  const planes = likelyPlanes(problem.target, whole);
  if (problem.prices !== lastPrices) lastSymmetric = symmetricOf(problem.prices);
  lastPrices = problem.prices;
  const symmetric = free ? undefined : lastSymmetric;
  const pair = symmetric ? trimPair(whole) : whole;
  const scale = symmetric?.scale ?? 1;
  const offset = symmetric ? symmetric.perQuery * whole.m + symmetric.perTarget * whole.n : 0;
  return {
    pair,
    prices: symmetric?.prices ?? problem.prices,
    free,
    transpositions,
    limit: Math.floor((limit - offset) / scale),
    costIsKnown,
    symmetric: symmetric !== undefined,
    planes,
    prefix: (pair.query - whole.query) >> pair.shift,
    scale,
    offset,
    isTurned: false,
  };
}

/** The cost of pairing nothing: down the left edge and along the bottom, or along the top and down the right edge. */
export function allGapsCost({ pair: { m, n }, prices, free }: Task): number {
  const down = gapCost(prices, 'queryGap', m);
  const across = gapCost(prices, 'targetGap', n);
  return Math.min(
    (free & QUERY_START ? 0 : down) + (free & TARGET_END ? 0 : across),
    (free & TARGET_START ? 0 : across) + (free & QUERY_END ? 0 : down),
  );
}
