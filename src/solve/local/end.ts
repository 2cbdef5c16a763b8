// The end of the best local alignment or extension.
//
// Where the pair is related, a narrow band gives the score of a real alignment, and only cells that can still beat it
// are done. Where it is not, every cell is done, and nearly all in bytes.
import type { Budget } from '../../base/budget';
import { type End, EXTEND, type Problem } from '../../base/problem';
import { backend } from '../../wasm/core/modules';
import { type Best, Bests } from '../../wasm/local/bests';
import { placeRest } from '../../wasm/local/rest';
import { bestPairOf, fitsLanes, type ScoredPair, withScoredPair } from '../../wasm/local/scores';
import { type Edge, Strips } from '../../wasm/local/strips';
import type { Forced } from '../forced';
import { simplified } from '../pair/reduce';
import { closeEnd } from './close';
import { guidedScore } from './guide';
import { saver, sweep } from './sweep';

/** From this length of the shorter side, a narrow band saves more than it costs (timed on mutated DNA). */
const GUIDED_FROM = 500;
/** Seeds pay once the score is this part of the most it could be. */
const SEEDED_FROM = 1 / 8;
/** The kernels keep about this much for each column. */
const BYTES_PER_COLUMN = 32;

export const hasLocalKernel = (problem: Problem): boolean => backend() === 'wasm' && fitsLanes(problem);

export function nothingGains({ query, target, prices }: Problem): boolean {
  return query.length === 0 || target.length === 0 || bestPairOf(prices) === 0;
}

/** The least score of interest, with the bonus. It is above every score if no alignment can have it. */
export function neededScore({ problem, ceiling, bonus }: ScoredPair): number {
  return bonus + Math.min(Math.max(1, -problem.limit), ceiling + 1);
}

/** The empty alignment, if that is within the limit. */
export const emptyEnd = ({ limit }: Problem): End | null => (limit >= 0 ? { cost: 0, row: 0, column: 0 } : null);

/** The best cell that has the needed score. `edges`, if given, gets the first edge and some later ones. */
export function bestCell(strips: Strips, forced: Forced, edges?: Edge[]): Best {
  const { scored, workspace } = strips;
  const { pair, problem, ceiling, bonus } = scored;
  const { m, n } = pair;
  const bests = new Bests(workspace);
  const isLong = forced.guided || Math.min(m, n) >= GUIDED_FROM;
  const score = Math.max(neededScore(scored), isLong && !problem.costIsKnown ? guidedScore(strips, bests) : 0);
  placeRest(scored, isLong && score >= SEEDED_FROM * ceiling);
  strips.start(0, 0, bonus);
  strips.aim({ row: m, first: 0, last: n, score });
  edges?.push(strips.save());
  const onEdge = edges && saver(strips, edges, m, false);
  sweep(strips, { toRow: m, last: n, tallest: strips.tallest, best: bests.place(), onEdge });
  return bests.greatest();
}

/** The most columns that an alignment which gains can cover. */
export function longestSpan({ query, prices }: Problem): number {
  return query.length + Math.floor((bestPairOf(prices) * query.length) / (prices.longGap ?? prices).targetGap);
}

/** How many columns to take at once. It is fewer than all only where those would not fit the memory. */
export function windowOf(problem: Problem, budget: Budget): number {
  return Math.max(Math.floor(budget.maxMemory / (4 * BYTES_PER_COLUMN)), 4 * longestSpan(problem));
}

/** The problem in its simplest form, and without columns that an extension cannot reach. */
export function reduced(given: Problem): Problem {
  const problem = simplified(given);
  return problem.free & EXTEND ? { ...problem, target: problem.target.subarray(0, longestSpan(problem)) } : problem;
}

function endInWindows(problem: Problem, budget: Budget, forced: Forced): End | null {
  const { target } = problem;
  const [span, window] = [longestSpan(problem), windowOf(problem, budget)];
  let best: End | null = null;
  for (let from = 0; from + span < target.length; from += window - span) {
    const limit: number = best ? best.cost - 1 : problem.limit;
    const part = { ...problem, target: target.subarray(from, from + window), limit, costIsKnown: false };
    const to = Math.min(1, (from + window - span) / target.length);
    const end = budget.stage(from / target.length, to, () => measureLocal(part, budget, forced));
    if (end) best = { ...end, column: from + end.column };
  }
  return best;
}

/** As `Solver.measure`. Undefined where no kernel can take the problem. */
export function measureLocal(given: Problem, budget: Budget, forced: Forced = {}): End | null | undefined {
  if (nothingGains(given)) return emptyEnd(given);
  const problem = reduced(given);
  const close = closeEnd(problem, budget, forced);
  if (close !== undefined || !hasLocalKernel(problem)) return close;
  if (problem.target.length > windowOf(problem, budget)) return endInWindows(problem, budget, forced);
  return withScoredPair(problem, budget, (scored) => {
    const { score, row, column } = bestCell(new Strips(scored, forced.laneBytes), forced);
    return score ? { cost: scored.bonus - score, row, column } : emptyEnd(problem);
  });
}
