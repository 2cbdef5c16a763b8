// Finds the least cost with work that follows it. Any pass under a limit is exact if it succeeds, so all that is
// planned here is which limits to try. Each step is taken only where it is cheap beside the next:
//
// 1. Run wavefronts for a moment. Nearly equal pairs end here; for others, their pace gives a guess at the cost.
// 2. Chain exact matches into a route, whose cost is an upper bound.
// 3. Tighten that bound with a narrow band along the route.
// 4. Run wavefronts or a band under the bound, after any lower limits that are far cheaper to try.
import { gapCost } from '../model/problem';
import { Wavefronts, wavefrontCells } from '../wasm/wavefronts';
import { findRoute } from './chain';
import { bandTime, chooseBand, type Forced, passTime, routeTime, wavefrontReach, wavefrontTime } from './choose';
import { guidedCost } from './guide';
import { allGapsCost, type Task } from './reduce';
import { Sweep } from './sweep';

/** What to get from each kernel. */
export interface Goal<Result> {
  readonly traced: boolean;
  fromWavefronts(fronts: Wavefronts, cost: number): Result;
  /** Null if the cost is over the limit. */
  byBand(sweep: Sweep, limit: number, tight: boolean): Result | null;
}

/** All wavefronts are kept for a path, so past this many bytes a band takes over. */
const WAVEFRONT_BYTES = 40 * 2 ** 20;
/** A guess comes from a few hundred edits, so it is raised by three standard errors. */
const GUESS_MARGIN = 1.2;
/** A pass under a quarter of the limit dies a quarter of the way, so it costs about a sixteenth. */
const LIMIT_GROWTH = 4;

export function solveTask<Result>(task: Task, goal: Goal<Result>, forced: Forced): Result | null {
  const { pair, prices, symmetric, tight } = task;
  const { workspace } = pair;
  let limit = Math.min(task.limit, allGapsCost(task));
  const least = symmetric ? gapCost(prices, prices.queryGap, Math.abs(pair.m - pair.n)) : -Infinity;
  if (symmetric) limit = Math.min(limit, least + Math.min(pair.m, pair.n) * prices.mismatch);
  if (limit < least) return null;

  const mayWave = (cost: number): boolean => {
    if ((forced.kernel ?? 'wavefront') !== 'wavefront' || wavefrontTime(task, cost) === Infinity) return false;
    const bytes = (goal.traced ? 4 * wavefrontCells(pair, prices, cost) : 0) + 160 * cost;
    return bytes <= Math.min(goal.traced ? WAVEFRONT_BYTES : Infinity, workspace.available / 2);
  };
  const prefersWaves = (cost: number): boolean =>
    mayWave(cost) && (forced.kernel === 'wavefront' || wavefrontTime(task, cost) < bandTime(task, cost));
  const timeUnder = (cost: number): number => (prefersWaves(cost) ? wavefrontTime : bandTime)(task, cost);

  let guess = Infinity;
  const byWavefronts = (cost: number, stop: number): Result | null => {
    const { top } = workspace;
    const fronts = new Wavefronts(pair, prices, cost, goal.traced);
    const found = fronts.run(stop);
    const result = found < Infinity ? goal.fromWavefronts(fronts, found) : null;
    if (!result && stop < cost) guess = least + Math.ceil(GUESS_MARGIN * fronts.projectedCost(stop));
    workspace.top = top;
    return result;
  };
  let sweep: Sweep | undefined;
  const theSweep = (): Sweep => {
    sweep ??= new Sweep(chooseBand(task, goal.traced, forced), task);
    return sweep;
  };
  const attempt = (cost: number): Result | null =>
    workspace.budget.stage(0, cost === limit ? 1 : Math.min(1, timeUnder(cost) / timeUnder(limit)), () =>
      prefersWaves(cost) ? byWavefronts(cost, cost) : goal.byBand(theSweep(), cost, tight),
    );
  /** Tries the guess once, as soon as that takes less than `time`. */
  const attemptGuess = (time: number): Result | null => {
    const cost = guess;
    if (cost >= limit || timeUnder(cost) > time) return null;
    guess = Infinity;
    return attempt(cost);
  };

  const moment = routeTime(task);
  const isQuick = (moments: number): boolean => !forced.guided && timeUnder(limit) < moments * moment;
  if (tight || isQuick(1)) return attempt(limit);
  const reach = wavefrontReach(task, Math.min(moment, timeUnder(limit)) / 2);
  const hasLongGap = least > reach;
  let result: Result | null = null;
  if (!forced.kernel && mayWave(least) && !(hasLongGap && isQuick(5))) {
    const stop = Math.min(limit, reach);
    result = byWavefronts(Math.min(limit, least + 2 * stop), stop);
    result ??= attemptGuess(Math.min(4 * moment, 0.8 * timeUnder(limit)));
    if (result || stop === limit) return result;
  }
  // No bound can help a band that is as narrow as it can be.
  const isNarrow = symmetric && !forced.guided && timeUnder(limit) < 1.2 * timeUnder(least);
  if (isNarrow || (isQuick(5) && !hasLongGap)) return attempt(limit);

  const route = findRoute(task);
  limit = Math.min(limit, route.bound);
  // A guess below the route's own gaps is wrong, unless repeats misled the route.
  const isPlausible = guess >= route.explained;
  result = attemptGuess(isPlausible ? Math.min(timeUnder(limit), 2.5 * passTime(task, 0)) : timeUnder(limit) / 6);
  if (result) return result;

  const likely = Math.min(limit, route.explained + (route.bound - route.explained) / 4);
  const saved = symmetric ? timeUnder(limit) - timeUnder(likely) : bandTime(task, limit) / 3;
  if (forced.guided || saved > passTime(task, 0)) limit = Math.min(limit, guidedCost(theSweep().band, route));

  // A route that explains little of its cost may have missed a far better alignment.
  const doubtful = symmetric && route.explained - least < (limit - least) / LIMIT_GROWTH;
  const limits = [limit];
  for (let spare = limit - least; doubtful && spare > 0 && timeUnder(least + spare) > 4 * bandTime(task, least); ) {
    spare = Math.floor(spare / LIMIT_GROWTH);
    limits.unshift(least + spare);
  }
  for (const cost of limits) result ??= attempt(cost);
  return result;
}
