import { checkAmount, wrongType } from './check';
import { LimitError } from './errors';

/** What a long job may spend, and how it reports. */
export interface Limits {
  /** Working memory in bytes, beside the inputs and any result that is no larger than they are. Default: 1 GiB. */
  maxMemory?: number;
  /** Milliseconds until the call throws `LimitError`. */
  timeout?: number;
  /** Called now and then with a fraction that never falls, and with 1 at the end. */
  onProgress?: (fraction: number) => void;
}

export const LIMIT_KEYS = ['maxMemory', 'timeout', 'onProgress'] as const;

const DEFAULT_MAX_MEMORY = 2 ** 30;
const PROGRESS_STEP = 0.005;

/** One call's memory allowance, deadline and progress. */
export class Budget {
  readonly maxMemory: number;
  private readonly timeout: number;
  private readonly deadline: number;
  private readonly onProgress?: (fraction: number) => void;
  private reported = 0;
  private base = 0;
  private span = 1;

  constructor({ maxMemory, timeout, onProgress }: Limits = {}) {
    this.maxMemory = checkAmount('maxMemory', maxMemory, DEFAULT_MAX_MEMORY);
    this.timeout = checkAmount('timeout', timeout, Infinity);
    this.deadline = timeout === undefined ? Infinity : Date.now() + timeout;
    if (onProgress !== undefined && typeof onProgress !== 'function') {
      throw wrongType('onProgress', 'a function', onProgress);
    }
    this.onProgress = onProgress;
  }

  /** Whether it has a clock or a listener. One that has neither holds no state, and can serve many calls. */
  get isWatched(): boolean {
    return this.timeout !== Infinity || this.onProgress !== undefined;
  }

  /** Refuses a job that would hold `bytes` at once, if that is more than it may. */
  require(bytes: number, job = 'this job'): void {
    if (bytes <= this.maxMemory) return;
    const [needed, allowed] = [Math.ceil(bytes), this.maxMemory];
    const error = new LimitError(`${job} needs at least ${needed} bytes, but maxMemory is ${allowed}`);
    throw Object.assign(error, { option: 'maxMemory', needed, allowed });
  }

  /** Checks the clock, and reports that `fraction` of the current stage is done. Call it about once a millisecond. */
  tick(fraction = 0): void {
    if (this.deadline !== Infinity && Date.now() > this.deadline) {
      const error = new LimitError(`this job ran past its timeout of ${this.timeout} ms`);
      throw Object.assign(error, { option: 'timeout', allowed: this.timeout });
    }
    if (!this.onProgress) return;
    const overall = this.base + this.span * Math.min(fraction, 1);
    if (overall < this.reported + PROGRESS_STEP || overall >= 1) return;
    this.reported = overall;
    this.onProgress(overall);
  }

  /** Runs `work` as the part of the current stage between the fractions `from` and `to`. */
  stage<Result>(from: number, to: number, work: () => Result): Result {
    if (!this.onProgress) return work();
    const { base, span } = this;
    this.base = base + span * from;
    this.span = span * (to - from);
    const result = work();
    this.base = base;
    this.span = span;
    return result;
  }

  /** Reports the end of the call, and passes its result through. */
  finish<Result>(result: Result): Result {
    this.onProgress?.(1);
    return result;
  }
}
