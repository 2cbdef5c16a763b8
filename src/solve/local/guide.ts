// A score that the best alignment is sure to reach: that of the best in a narrow band along a chain of exact matches.
// It affects the time alone.
import { gapCost } from '../../base/problem';
import type { Bests } from '../../wasm/local/bests';
import type { ScoredPair } from '../../wasm/local/scores';
import type { Strips } from '../../wasm/local/strips';
import { type Anchor, findAnchors } from '../../wasm/pair/anchors';

/** An anchor may follow any of this many before it, or the best of all before it. */
const LOOK_BACK = 16;
/** Between anchors a noisy read gains about this part of a match a symbol. Far apart, they may be there by chance. */
const BETWEEN_RATE = 1 / 4;
const TRUSTED_STRETCH = 1000;
const ROWS = 64;
/** Columns on each side of the chain, and more for each row from the nearest anchor (timed on nanopore reads). */
const MARGIN = 12;
const DRIFT = 1 / 8;
const WIDEST_MARGIN = 128;

const ORIGIN: Anchor = { row: 0, column: 0, length: 0, mismatches: 0 };

function bestChain({ pair, problem: { prices }, bestPair, bonus }: ScoredPair): Anchor[] {
  const anchors = findAnchors(pair);
  const link = (last: Anchor, next: Anchor): number => {
    const down = next.row - last.row - last.length;
    const across = next.column - last.column - last.length;
    const pairs = Math.min(down, across);
    if (pairs <= -next.length) return -Infinity;
    const gain = bestPair * (pairs < 0 ? pairs : BETWEEN_RATE * Math.min(pairs, TRUSTED_STRETCH));
    return gain - gapCost(prices, down > across ? 'queryGap' : 'targetGap', Math.abs(down - across));
  };
  const scores: number[] = [];
  const previous: number[] = [];
  let best = -1;
  for (const [at, next] of anchors.entries()) {
    let most = bonus ? link(ORIGIN, next) : 0;
    previous[at] = -1;
    for (let back = 0; back <= LOOK_BACK; back++) {
      const from = back === 0 ? best : at - back;
      const total = from < 0 ? -Infinity : scores[from] + link(anchors[from], next);
      if (total <= most) continue;
      most = total;
      previous[at] = from;
    }
    scores[at] = most + bestPair * (next.length - 2 * next.mismatches);
    if (scores[at] > (scores[best] ?? 0)) best = at;
  }
  const chain: Anchor[] = [];
  for (let at = best; at >= 0; at = previous[at]) chain.push(anchors[at]);
  return (bonus ? [...chain, ORIGIN] : chain).reverse();
}

/** With the bonus of an extension; 0 if the pair has no anchor. */
export function guidedScore(strips: Strips, bests: Bests): number {
  const { pair, bonus } = strips.scored;
  const chain = bestChain(strips.scored);
  if (chain.length === 0) return 0;
  const overhang = Math.min(chain[0].row, chain[0].column + WIDEST_MARGIN);
  strips.start(chain[0].row - overhang, Math.max(0, chain[0].column - overhang - WIDEST_MARGIN), bonus);
  // The best cell is sought in each strip, which is quicker where it has something to beat.
  strips.aim({ row: pair.m, first: 0, last: pair.n, score: 1 });

  for (let at = 0; strips.row < pair.m && strips.lo < pair.n; ) {
    const top = strips.row;
    const bottom = Math.min(top + ROWS, top + strips.tallest, pair.m);
    // The strip takes in the diagonals of the anchors on both sides, since the gap between them may lie anywhere.
    while (at + 1 < chain.length && chain[at + 1].row <= top) at++;
    let [least, most, distance] = [Infinity, -Infinity, Infinity];
    for (let next = at; next < chain.length; next++) {
      const { row, column, length } = chain[next];
      least = Math.min(least, column - row);
      most = Math.max(most, column - row);
      distance = Math.min(distance, Math.max(0, row - bottom, top - row - length));
      if (row + length > bottom) break;
    }
    const margin = Math.min(MARGIN + Math.floor(DRIFT * distance), WIDEST_MARGIN);
    strips.lo = Math.min(Math.max(strips.lo, top + least - margin), strips.hi);
    strips.begin(bottom - top);
    strips.advance(Math.min(Math.max(bottom + most + margin, strips.lo), pair.n), false, bests.place());
  }
  const score = bests.score();
  bests.clear();
  return score;
}
