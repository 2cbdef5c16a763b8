// Finds the least cost with work that follows it. Any pass under a limit is exact if it succeeds, so all that is
// planned here is which limits to try. Each step is taken only where it is cheap beside the next:
//
// 1. Run wavefronts briefly. Nearly equal pairs end here; for others, their pace gives a guess at the cost.
// 2. Chain exact matches into a route, whose cost is an upper bound.
// 3. Tighten that bound with a narrow band along the route.
// 4. Run wavefronts or a band under the bound, after any lower limits that are far cheaper to try.
//
// The thresholds were set with `npm run sweep`.
import { gapCost } from '../../base/problem';
import type { Forced } from '../forced';
import { findRoute } from './chain';
import { bandTime, passTime, routeTime, wavefrontReach } from './choose';
import { guidedCost } from './guide';
import { type Goal, Passes } from './passes';
import { allGapsCost, type Task } from './reduce';

/** A pass is not worth a route if it takes less than this many times as long as finding one. */
const QUICK_PASS = 5;
/** Nor is one that takes at most this many times as long as under the lowest limit there could be. */
const NARROW = 1.2;
/** A guess comes from a few hundred edits, so it is raised by three standard errors. */
const GUESS_MARGIN = 1.2;
/** A guess that agrees with the route is worth this many narrow bands. One that does not, this part of the last pass. */
const PLAUSIBLE_GUESS = 2.5;
const IMPLAUSIBLE_GUESS = 1 / 6;
/** About this part of a route's mismatches outside its anchors remains in a best alignment. */
const REMAINING_MISMATCHES = 1 / 4;
/** Without symmetric prices, a tight bound is taken to save this part of a pass. */
const BOUND_SAVING = 1 / 3;
/** A pass under a quarter of the limit dies a quarter of the way, so it costs about a sixteenth. */
const LIMIT_GROWTH = 4;

export function solveTask<Result>(task: Task, goal: Goal<Result>, forced: Forced): Result | null {
  const { pair, prices, symmetric } = task;
  const least = symmetric ? gapCost(prices, 'queryGap', Math.abs(pair.m - pair.n)) : -Infinity;
  const allPaired = symmetric ? least + Math.min(pair.m, pair.n) * prices.mismatch : Infinity;
  let limit = Math.min(task.limit, allGapsCost(task), allPaired);
  if (limit < least) return null;

  const passes = new Passes(task, goal, forced);
  if (task.costIsKnown) return passes.run(limit);

  const unplanned = passes.time(limit);
  const isWithin = (time: number): boolean => !forced.guided && unplanned < time;
  let guess = Infinity;
  const tryGuess = (time: number): Result | null => {
    const cost = guess;
    if (cost >= limit || passes.time(cost) > time) return null;
    guess = Infinity;
    return passes.run(cost, limit);
  };

  const chaining = routeTime(task);
  const isQuick = isWithin(QUICK_PASS * chaining);
  const reach = wavefrontReach(task, Math.min(chaining, unplanned) / 2);
  const hasLongGap = least > reach;
  let result: Result | null = null;
  if (!forced.kernel && passes.mayWave(least) && !(hasLongGap && isQuick)) {
    const stop = Math.min(limit, reach);
    result = passes.wave(Math.min(limit, least + 2 * stop), stop);
    guess = least + Math.ceil(GUESS_MARGIN * passes.projected);
    result ??= tryGuess(Math.min(QUICK_PASS * chaining, unplanned) / NARROW);
    if (result || stop === limit) return result;
  }
  const isNarrow = symmetric && isWithin(NARROW * passes.time(least));
  if (isNarrow || (hasLongGap ? isWithin(chaining) : isQuick)) return passes.run(limit);

  const route = findRoute(task);
  const { bound, explained } = route;
  // Where the route is mostly one long gap, a band is wide before it and narrow after.
  if (symmetric && 2 * least > bound) passes.unpaid = route.unpaid;
  const guideTime = passTime(task, 0);
  limit = Math.min(limit, bound);
  const time = passes.time(limit);
  // A guess below what the route explains is wrong, unless repeats misled the route.
  result = tryGuess(guess >= explained ? Math.min(time, PLAUSIBLE_GUESS * guideTime) : IMPLAUSIBLE_GUESS * time);
  if (result) return result;

  const likely = Math.min(limit, explained + REMAINING_MISMATCHES * (bound - explained));
  const saved = symmetric ? time - passes.time(likely) : BOUND_SAVING * time;
  if (forced.guided || saved > guideTime) limit = Math.min(limit, guidedCost(passes.sweep.band, route));

  // A route that explains little of its cost may have missed a far better alignment.
  let spare = symmetric && explained - least < (limit - least) / LIMIT_GROWTH ? limit - least : 0;
  const limits = [limit];
  while (spare > 0 && passes.time(least + spare) > LIMIT_GROWTH * bandTime(task, least)) {
    spare = Math.floor(spare / LIMIT_GROWTH);
    limits.unshift(least + spare);
  }
  for (const cost of limits) result ??= passes.run(cost, limit);
  return result;
}
