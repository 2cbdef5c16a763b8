// Finds the least cost with work that follows it. Any pass under a limit is exact if it succeeds, so all that is
// planned here is which limits to try. Each step is taken only where it is cheap beside the next:
//
// 1. Run wavefronts briefly. Nearly equal pairs end here; for others, their pace gives a guess at the cost.
// 2. Chain exact matches into a route, whose cost is an upper bound.
// 3. Where the route's cost lies late, start again from the other end.
// 4. Tighten that bound with a narrow band along the route.
// 5. Run wavefronts or a band under the bound, after any lower limits that are far cheaper to try.
//
// The thresholds were set with `npm run sweep`.
import { gapCost, pairCostRange } from '../../base/problem';
import type { Forced } from '../forced';
import { findRoute, type Route } from './chain';
import { bandTime, passTime, routeTime, wavefrontReach } from './choose';
import { guidedCost } from './guide';
import { type Goal, Passes } from './passes';
import { allGapsCost, type Task } from './reduce';
import { TURNED_END, turn } from './turn';

export interface ForcedPlan extends Forced {
  /** Whether to start from the other end, whatever that saves. */
  readonly turned?: boolean;
}

/** A pass is not worth a route if it takes less than this many times as long as finding one. */
const QUICK_PASS = 5;
/** Nor is one that takes at most this many times as long as under the lowest limit there could be. */
const NARROW = 1.2;
/** Where the cost is known, a route can only say which end to start from, so a pass must take this many times as long. */
const LONG_PASS = 100;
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

/** The part of the progress that a pass from the other end stands for. */
const TURNED_SHARE = 0.8;

/** How much less time a band takes from the other end, once turning is paid for. */
function savedByTurning(task: Task, { excess, unpaid }: Route, comesBack: boolean): number {
  const { pair, prices, free } = task;
  const shorter = Math.min(pair.m, pair.n);
  // Along a free overhang, a band is as wide from either end.
  if (free && Math.abs(pair.m - pair.n) > shorter / 4) return 0;
  const diagonals = excess / ((prices.longGap ?? prices).queryGap - pairCostRange(prices)[0] / 2);
  const time = (part: number): number => passTime(task, Math.min(diagonals * part, shorter));
  return time(unpaid) - time(1 - unpaid) - 3 * routeTime(task) - (comesBack ? time(0) : 0);
}

function solveTurned<Result>(task: Task, goal: Goal<Result>, forced: ForcedPlan): Result | null {
  const { workspace } = task.pair;
  const { top, budget } = workspace;
  if (!goal.traced && !task.free) return solveTask(turn(task), goal, forced);
  const end = budget.stage(0, TURNED_SHARE, () => solveTask(turn(task), TURNED_END, forced));
  turn(task);
  workspace.top = top;
  if (!end) return null;
  const passes = new Passes({ ...task, costIsKnown: true }, goal, forced);
  if (end.ahead) {
    passes.sweep.ahead = end.ahead;
    passes.unpaid = 0;
  }
  return budget.stage(TURNED_SHARE, 1, () => passes.run(end.cost));
}

export function solveTask<Result>(task: Task, goal: Goal<Result>, forced: ForcedPlan): Result | null {
  if (forced.turned && !task.isTurned) return solveTurned(task, goal, forced);
  const { pair, prices, symmetric, costIsKnown } = task;
  const { top } = pair.workspace;
  const least = symmetric ? gapCost(prices, 'queryGap', Math.abs(pair.m - pair.n)) : -Infinity;
  const allPaired = symmetric ? least + Math.min(pair.m, pair.n) * prices.mismatch : Infinity;
  let limit = Math.min(task.limit, allGapsCost(task), allPaired);
  if (limit < least) return null;

  const passes = new Passes(task, goal, forced);
  const unplanned = passes.time(limit);
  const isWithin = (time: number): boolean => !forced.guided && unplanned < time;
  let guess = Infinity;
  const tryGuess = (time: number): Result | null => {
    const cost = guess;
    if (cost >= limit || passes.time(cost) > time) return null;
    guess = Infinity;
    const found = passes.run(cost, limit);
    return found || passes.reached > GUESS_MARGIN * cost ? found : passes.run(Math.min(limit, passes.reached));
  };

  const chaining = routeTime(task);
  if (costIsKnown && (task.isTurned || unplanned < LONG_PASS * chaining)) return passes.run(limit);
  const isQuick = isWithin(QUICK_PASS * chaining);
  const reach = wavefrontReach(task, Math.min(chaining, unplanned) / 2);
  const hasLongGap = least > reach;
  let result: Result | null = null;
  if (!forced.kernel && !costIsKnown && passes.mayWave(least) && !(hasLongGap && isQuick)) {
    const stop = Math.min(limit, reach);
    result = passes.wave(Math.min(limit, least + 2 * stop), stop);
    guess = least + Math.ceil(GUESS_MARGIN * passes.projected);
    result ??= tryGuess(Math.min(QUICK_PASS * routeTime(task, guess - least), unplanned) / NARROW);
    if (result || stop === limit) return result;
  }
  const isNarrow = symmetric && isWithin(NARROW * passes.time(least));
  if (isNarrow || (hasLongGap ? isWithin(chaining) : isQuick)) return passes.run(limit);

  const route = findRoute(task);
  const { bound, explained } = route;
  if (!task.isTurned && forced.turned !== false && savedByTurning(task, route, goal.traced || task.free > 0) > 0) {
    passes.unpaid = 1 - route.unpaid;
    if (!passes.prefersWaves(Math.min(limit, bound))) {
      pair.workspace.top = top;
      return solveTurned(task, goal, forced);
    }
  }
  // Where the route is mostly one long gap, a band is wide before it and narrow after.
  passes.unpaid = symmetric && (task.isTurned || 2 * least > bound) ? route.unpaid : undefined;
  if (costIsKnown) return passes.run(limit);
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
