// Jobs waiting for a worker, first come first served.
import { errorOf, type Task, type Workers } from './messages';
import type { TaskName } from './tasks';

export interface Watchers {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

interface Job extends Watchers {
  readonly task: Task;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
  /** Present once the job runs. */
  running?: AbortController;
  /** The job behind it in the queue. */
  next?: Job;
}

export class JobQueue {
  private readonly unsettled = new Set<Job>();
  /** Each signal has one listener, however many jobs share it. */
  private readonly jobsBySignal = new WeakMap<AbortSignal, Set<Job>>();
  private first?: Job;
  private last?: Job;
  private busy = 0;
  private nextId = 0;
  private closed?: Promise<void>;
  private onIdle?: () => void;

  constructor(
    private readonly workers: Workers,
    private readonly size: number,
    private readonly owner: 'pool' | 'index' = 'pool',
  ) {}

  submit(name: TaskName, inputs: unknown[], options: unknown, { signal, onProgress }: Watchers): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw new Error(`this ${this.owner} is closed`);
      signal?.throwIfAborted();
      const task = { id: this.nextId++, name, inputs, options, wantsProgress: onProgress !== undefined };
      const job: Job = { task, signal, onProgress, resolve, reject };
      this.unsettled.add(job);
      if (signal) this.jobsOf(signal).add(job);
      if (this.last) this.last.next = job;
      else this.first = job;
      this.last = job;
      this.advance();
    });
  }

  close(force: boolean): Promise<void> {
    if (force)
      for (const job of this.unsettled)
        this.cancel(job, new DOMException(`the ${this.owner} was closed`, 'AbortError'));
    this.closed ??= new Promise<void>((resolve) => {
      this.onIdle = resolve;
      this.advance();
    }).then(() => this.workers.close());
    return this.closed;
  }

  private jobsOf(signal: AbortSignal): Set<Job> {
    const known = this.jobsBySignal.get(signal);
    if (known) return known;
    const jobs = new Set<Job>();
    this.jobsBySignal.set(signal, jobs);
    signal.addEventListener('abort', () => {
      for (const job of jobs) this.cancel(job, signal.reason);
    });
    return jobs;
  }

  private forget(job: Job): void {
    this.unsettled.delete(job);
    if (job.signal) this.jobsBySignal.get(job.signal)?.delete(job);
  }

  private cancel(job: Job, reason: unknown): void {
    this.forget(job);
    job.reject(reason);
    job.running?.abort(reason);
  }

  private advance(): void {
    while (this.first && this.busy < this.size) {
      const job = this.first;
      this.first = job.next;
      job.next = undefined;
      if (!this.first) this.last = undefined;
      if (this.unsettled.has(job)) this.run(job);
    }
    if (this.busy === 0) this.onIdle?.();
  }

  /** The last report is made here, as a worker's own could arrive after its answer. */
  private async run(job: Job): Promise<void> {
    this.busy++;
    job.running = new AbortController();
    try {
      const outcome = await this.workers.run(job.task, job.running.signal, (fraction) => {
        if (fraction < 1) this.report(job, fraction);
      });
      if ('failure' in outcome) throw errorOf(outcome.failure);
      this.report(job, 1);
      job.resolve(outcome.value);
    } catch (error) {
      const uncloneable = (error as Error)?.name === 'DataCloneError';
      job.reject(uncloneable ? new TypeError(`a worker takes only plain data: ${(error as Error).message}`) : error);
    }
    this.forget(job);
    this.busy--;
    // Not at once, or a run of jobs that fail before they start would overflow the stack.
    queueMicrotask(() => this.advance());
  }

  /** A callback that throws ends its job, as it does without a pool. */
  private report(job: Job, fraction: number): void {
    try {
      if (this.unsettled.has(job)) job.onProgress?.(fraction);
    } catch (error) {
      this.cancel(job, error);
    }
  }
}
