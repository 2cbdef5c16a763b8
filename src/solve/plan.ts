// Finds the least cost with work that follows it. Each step is taken only where it is cheap beside the next:
//
// 1. Try wavefronts under a small limit.
// 2. Chain exact matches into a route, whose cost is an upper bound.
// 3. Tighten that bound with a narrow band along the route.
// 4. Run wavefronts or a band once, under the bound.
import { gapCost } from '../model/problem';
import { findRoute } from './chain';
import { bandTime, chooseBand, type Forced, passTime, wavefrontTime } from './choose';
import { guidedCost } from './guide';
import { allGapsCost, type Task } from './reduce';
import { Sweep } from './sweep';

/** What to get from each kernel: a result, or null if the cost is over the limit. */
export interface Goal<Result> {
  readonly traced: boolean;
  /** Undefined if the fronts would take too much memory. */
  byWavefronts(task: Task, limit: number): Result | null | undefined;
  byBand(sweep: Sweep, limit: number, tight: boolean): Result | null;
}

/** Nanoseconds to find a route, in the units of choose.ts. */
const routeTime = ({ pair }: Task): number => 2500 + 0.4 * (pair.m + pair.n);
/** A pass under a quarter of the limit dies a quarter of the way, so it costs about a sixteenth. */
const LIMIT_GROWTH = 4;

/** The greatest limit, up to `most`, that wavefronts reach within `time`; below `least` if there is none. */
function affordableLimit(task: Task, least: number, most: number, time: number): number {
  let limit = least - 1;
  for (let step = 2 ** Math.ceil(Math.log2(most - limit + 1)); step >= 1; step /= 2) {
    if (limit + step <= most && wavefrontTime(task, limit + step) <= time) limit += step;
  }
  return limit;
}

export function solveTask<Result>(task: Task, goal: Goal<Result>, forced: Forced): Result | null {
  const { pair, prices, tight } = task;
  const { budget } = pair.workspace;
  let limit = Math.min(task.limit, allGapsCost(task));
  const least = task.symmetric ? gapCost(prices, prices.queryGap, Math.abs(pair.m - pair.n)) : -Infinity;
  if (limit < least) return null;
  const mayWave = (forced.kernel ?? 'wavefront') === 'wavefront' && wavefrontTime(task, 0) < Infinity;
  const prefersWaves = (cost: number): boolean =>
    mayWave && (forced.kernel === 'wavefront' || wavefrontTime(task, cost) < bandTime(task, cost));
  const timeUnder = (cost: number): number => (prefersWaves(cost) ? wavefrontTime : bandTime)(task, cost);

  if (mayWave && !tight && !forced.kernel) {
    const small = affordableLimit(task, least, limit, Math.min(routeTime(task), bandTime(task, limit) / 2));
    const result = small >= least ? goal.byWavefronts(task, small) : undefined;
    if (result || (result === null && small === limit)) return result;
  }

  let sweep: Sweep | undefined;
  const sweepOf = (): Sweep => new Sweep(chooseBand(task, goal.traced, forced), task);
  let explained = limit;
  if (!tight && (forced.guided || timeUnder(limit) > 4 * routeTime(task))) {
    const route = findRoute(task);
    limit = Math.min(limit, route.bound);
    const likely = Math.min(limit, route.explained + (route.bound - route.explained) / 4);
    const guideTime = passTime(task, 0);
    const saved = task.symmetric ? timeUnder(limit) - timeUnder(likely) : bandTime(task, limit) / 3;
    if (forced.guided || saved > guideTime) {
      sweep = sweepOf();
      limit = Math.min(limit, guidedCost(sweep.band, route));
      explained = route.explained;
    }
  }

  const attempt = (cost: number): Result | null => {
    const result = prefersWaves(cost) ? goal.byWavefronts(task, cost) : undefined;
    if (result !== undefined) return result;
    sweep ??= sweepOf();
    return goal.byBand(sweep, cost, tight);
  };
  // A route that explains little of its cost may have missed a far better alignment, so lower limits come first.
  const limits = [limit];
  if (task.symmetric && explained - least < (limit - least) / LIMIT_GROWTH) {
    for (let spare = limit - least; spare > 0 && timeUnder(least + spare) > 4 * bandTime(task, least); ) {
      spare = Math.floor(spare / LIMIT_GROWTH);
      limits.unshift(least + spare);
    }
  }
  for (const cost of limits) {
    const result = budget.stage(0, cost === limit ? 1 : 0, () => attempt(cost));
    if (result) return result;
  }
  return null;
}
