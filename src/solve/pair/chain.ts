// A likely route across the table, through a chain of anchors, and what it is sure to cost at most.
import { gapCost, type Prices, pairCost, QUERY_END, QUERY_START, TARGET_END, TARGET_START } from '../../base/problem';
import { type Anchor, findAnchors, splitStretch } from '../../wasm/pair/anchors';
import type { Task } from './reduce';

export interface Route {
  /** Its corners, as row and column in turn, from the first cell to the last. */
  readonly corners: number[];
  /** The cost of a real alignment along it, or more. */
  readonly bound: number;
  /** The same if the stretches between its anchors had only their gaps to pay for. */
  readonly explained: number;
  /** About how much more it costs than matches alone, and the part of that still to be paid, on average along the way. */
  readonly excess: number;
  readonly unpaid: number;
}

type Expectation = (down: number, across: number) => number;

/** An anchor may follow any of this many before it, or the best of all before it. */
const LOOK_BACK = 16;
/** Unrelated DNA costs about this part of a mismatch a letter. */
const UNRELATED_RATE = 0.55;

/** How far `next` overlaps `last`, in either sequence. */
function overlap(last: Anchor, next: Anchor): number {
  return Math.max(0, last.row + last.length - next.row, last.column + last.length - next.column);
}

/**
 * The cost expected across an unknown stretch, beyond that of matches. Linear gaps gather chance matches, which makes
 * it convex, so that a stray anchor does not bend a straight route.
 */
function expectation(
  { gapOpen, queryGap, targetGap, longGap }: Prices,
  equalPair: number,
  mismatch: number,
): Expectation {
  const gap = (queryGap + targetGap - equalPair) / 2;
  const rate = Math.min(UNRELATED_RATE * mismatch, gapOpen ? 2 * gap : 0.75 * gap);
  return (down, across) => {
    const gaps = Math.abs(down - across) * gap;
    const pairs = Math.min(down, across) * rate;
    if (longGap && gaps) {
      const long = (Math.abs(down - across) * (longGap.queryGap + longGap.targetGap - equalPair)) / 2;
      return Math.min(gaps + gapOpen, long + longGap.gapOpen) + pairs;
    }
    return gapOpen ? gaps + pairs + (gaps && gapOpen) : Math.sqrt(gaps ** 2 + pairs ** 2);
  };
}

/** Of a stretch at one end of the table, the part that is not a free overhang. */
function paidPart(down: number, across: number, freeDown: number, freeAcross: number): [number, number] {
  return [freeDown ? Math.min(down, across) : down, freeAcross ? Math.min(down, across) : across];
}

function bestChain({ pair, prices, free }: Task, equalPair: number, mismatch: number): Anchor[] {
  const { m, n } = pair;
  const anchors = findAnchors(pair);
  const expected = expectation(prices, equalPair, mismatch);
  const costs: number[] = [];
  const previous: number[] = [];
  let best = -1;
  let bestTotal = expected(...paidPart(m, n, free & (QUERY_START | QUERY_END), free & (TARGET_START | TARGET_END)));
  for (let at = 0; at < anchors.length; at++) {
    const next = anchors[at];
    let least = expected(...paidPart(next.row, next.column, free & QUERY_START, free & TARGET_START));
    previous[at] = -1;
    for (let back = 0; back <= LOOK_BACK; back++) {
      const from = back === 0 ? best : at - back;
      if (from < 0) continue;
      const last = anchors[from];
      const gap = overlap(last, next) - last.length;
      if (gap + last.length >= next.length) continue;
      const total = costs[from] + expected(next.row + gap - last.row, next.column + gap - last.column);
      if (total >= least) continue;
      least = total;
      previous[at] = from;
    }
    costs[at] = least + next.mismatches * mismatch;
    const rest = paidPart(
      m - next.row - next.length,
      n - next.column - next.length,
      free & QUERY_END,
      free & TARGET_END,
    );
    if (costs[at] + expected(...rest) >= bestTotal) continue;
    best = at;
    bestTotal = costs[at] + expected(...rest);
  }
  const chain: Anchor[] = [];
  for (let at = best; at >= 0; at = previous[at]) chain.push(anchors[at]);
  return chain.reverse();
}

/** The most that two equal symbols, and any two symbols, can cost. Two gaps can stand in for any pair. */
function dearestPairs(prices: Prices): [equal: number, any: number] {
  const size = prices.table?.size ?? 2;
  let [equal, any] = [-Infinity, -Infinity];
  for (let p = 0; p < size; p++) {
    equal = Math.max(equal, pairCost(prices, p, p));
    for (let q = 0; q < size; q++) any = Math.max(any, pairCost(prices, p, q));
  }
  const twoGaps = 2 * prices.gapOpen + prices.queryGap + prices.targetGap;
  return [Math.min(equal, twoGaps), Math.min(any, twoGaps)];
}

export function findRoute(task: Task): Route {
  const { pair, prices, free } = task;
  const [equalPair, anyPair] = dearestPairs(prices);
  const mismatch = anyPair - equalPair;
  const corners = [0, 0];
  let [row, column, explained, unexplained, paid, excess] = [0, 0, 0, 0, 0, 0];
  const moveTo = (nextRow: number, nextColumn: number): void => {
    const steps = nextRow - row + nextColumn - column;
    paid += (excess * steps) / 2;
    row = nextRow;
    column = nextColumn;
    excess = explained + (unexplained - equalPair * (row + column)) / 2;
    paid += (excess * steps) / 2;
    corners.push(row, column);
  };
  const cross = (down: number, across: number): void => {
    const pairs = Math.min(down, across);
    explained += gapCost(prices, 'queryGap', down - pairs) + gapCost(prices, 'targetGap', across - pairs);
    explained += pairs * equalPair;
    const [before, mismatches] = splitStretch(pair, row, column, down, across);
    unexplained += mismatches * mismatch;
    // Linear gaps do best spread over the stretch, where they gather chance matches. An affine one stays whole.
    const [lastRow, lastColumn] = [row + down, column + across];
    if (prices.gapOpen > 0 || prices.longGap) {
      moveTo(row + before, column + before);
      moveTo(row + down - pairs, column + across - pairs);
    }
    moveTo(lastRow, lastColumn);
  };

  const chain = bestChain(task, equalPair, mismatch);
  const first = chain[0] ?? { row: pair.m, column: pair.n };
  const [down, across] = paidPart(first.row, first.column, free & QUERY_START, free & TARGET_START);
  moveTo(first.row - down, first.column - across);
  for (const anchor of chain) {
    const skipped = Math.max(0, row - anchor.row, column - anchor.column);
    cross(anchor.row + skipped - row, anchor.column + skipped - column);
    explained += (anchor.length - skipped) * equalPair + anchor.mismatches * mismatch;
    moveTo(anchor.row + anchor.length, anchor.column + anchor.length);
  }
  cross(...paidPart(pair.m - row, pair.n - column, free & QUERY_END, free & TARGET_END));
  moveTo(pair.m, pair.n);
  const unpaid = 1 - paid / (pair.m + pair.n) / excess;
  return { corners, bound: explained + unexplained, explained, excess, unpaid };
}
