// Exact passes over one task, each under a limit and by the kernel that is fastest there.
import { Wavefronts, wavefrontBytes } from '../../wasm/pair/wavefronts';
import type { Forced } from '../forced';
import { bandTime, chooseBand, wavefrontTime } from './choose';
import type { Task } from './reduce';
import { Sweep } from './sweep';

/** What to get from each kernel. */
export interface Goal<Result> {
  readonly traced: boolean;
  fromWavefronts(fronts: Wavefronts, cost: number): Result;
  /** Null if the cost is over the limit. */
  byBand(sweep: Sweep, limit: number, costIsKnown: boolean): Result | null;
}

/**
 * All wavefronts are kept for a path, so past this many bytes a band takes over. More would outgrow the memory that is kept
 * between calls, and faulting it in again takes several times as long as filling it.
 */
const WAVEFRONT_BYTES = 40 * 2 ** 20;

export class Passes<Result> {
  /** The cost at the pace of the last wavefronts that were stopped short. */
  projected = Infinity;
  /** As in `Route`, where one has shown it. */
  unpaid?: number;
  private made?: Sweep;

  constructor(
    private readonly task: Task,
    private readonly goal: Goal<Result>,
    private readonly forced: Forced,
  ) {}

  get sweep(): Sweep {
    this.made ??= new Sweep(chooseBand(this.task, this.goal.traced, this.forced), this.task);
    return this.made;
  }

  /** A band that missed its limit narrowly may still have come to an end, whose cost is that of a real alignment. */
  get reached(): number {
    return this.made?.band.best.cost ?? Infinity;
  }

  mayWave(limit: number): boolean {
    const { task, goal, forced } = this;
    if ((forced.kernel ?? 'wavefront') !== 'wavefront' || wavefrontTime(task, limit) === Infinity) return false;
    const bytes = wavefrontBytes(task.pair, task.prices, limit, goal.traced);
    return bytes <= Math.min(goal.traced ? WAVEFRONT_BYTES : Infinity, task.pair.workspace.available / 2);
  }

  prefersWaves(limit: number): boolean {
    const { task, forced } = this;
    if (!this.mayWave(limit)) return false;
    return forced.kernel === 'wavefront' || wavefrontTime(task, limit) < bandTime(task, limit, this.unpaid);
  }

  time(limit: number): number {
    return (this.prefersWaves(limit) ? wavefrontTime : bandTime)(this.task, limit, this.unpaid);
  }

  /** Wavefronts under `limit`, up to the cost `stop`. */
  wave(limit: number, stop: number): Result | null {
    const { task, goal } = this;
    const { workspace } = task.pair;
    const { top } = workspace;
    const fronts = new Wavefronts(task.pair, task.prices);
    const cost = fronts.run(limit, stop, goal.traced);
    const result = cost < Infinity ? goal.fromWavefronts(fronts, cost) : null;
    if (!result && stop < limit) this.projected = fronts.projectedCost(stop);
    workspace.top = top;
    return result;
  }

  /** A pass under `limit`. Its share of the progress is its time beside that of a pass under `last`. */
  run(limit: number, last = limit): Result | null {
    const { task, goal } = this;
    const pass = (): Result | null =>
      this.prefersWaves(limit) ? this.wave(limit, limit) : goal.byBand(this.sweep, limit, task.costIsKnown);
    const { budget } = task.pair.workspace;
    return budget.isWatched ? budget.stage(0, Math.min(1, this.time(limit) / this.time(last)), pass) : pass();
  }
}
