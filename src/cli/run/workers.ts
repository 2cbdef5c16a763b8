// The command's worker threads. They have one job and answer in order, and a general pool takes several times as long
// to start, which a job of a few seconds feels.
import type { Worker } from 'node:worker_threads';
import type { Batch } from '../batch';
import { load } from '../load';
import { type Answer, type Job, type Output, pack, type Request } from './job';

interface Task {
  readonly batch: Batch;
  resolve(output: Output): void;
  reject(error: Error): void;
}

interface Thread {
  readonly worker: Worker;
  /** Those that it has been sent, in order. */
  readonly tasks: Task[];
  hasGenome: boolean;
}

export class Workers {
  private readonly threads: Thread[] = [];
  private readonly waiting: Task[] = [];
  private failure?: Error;

  /** Up to `count` are started as they are needed, and each is sent up to `depth` batches ahead. */
  constructor(
    private readonly job: Job,
    private readonly count: number,
    private readonly depth: number,
  ) {}

  get haveRoom(): boolean {
    return this.threads.length < this.count || this.threads.some(({ tasks }) => tasks.length < this.depth);
  }

  run(batch: Batch): Promise<Output> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.waiting.push({ batch, resolve, reject });
      this.handOut();
    });
  }

  private handOut(): void {
    while (this.waiting.length > 0 && this.haveRoom) {
      const thread = this.leastBusy();
      const task = this.waiting.shift() as Task;
      const { items, from, to, genome } = task.batch;
      const columns = pack(items, this.job.format === 'sam');
      thread.worker.postMessage({ columns, from, to, genome: thread.hasGenome ? undefined : genome } satisfies Request);
      thread.hasGenome ||= genome !== undefined;
      thread.tasks.push(task);
    }
  }

  private leastBusy(): Thread {
    const { threads } = this;
    if (threads.length < this.count && threads.every(({ tasks }) => tasks.length > 0)) return this.start();
    return threads.reduce((least, thread) => (thread.tasks.length < least.tasks.length ? thread : least));
  }

  private start(): Thread {
    const { Worker } = load('node:worker_threads');
    const worker = new Worker(new URL('./cli-thread.js', import.meta.url), { workerData: this.job });
    const thread: Thread = { worker, tasks: [], hasGenome: false };
    const fail = (error: Error): void => {
      this.failure ??= error;
      for (const task of [...thread.tasks.splice(0), ...this.waiting.splice(0)]) task.reject(this.failure);
    };
    worker.on('message', (answer: Answer) => {
      const task = thread.tasks.shift();
      if ('error' in answer) task?.reject(new Error(answer.error));
      else task?.resolve(answer);
      this.handOut();
    });
    worker.on('error', fail);
    worker.on('exit', (code) => fail(new Error(`a worker thread stopped, with code ${code}`)));
    this.threads.push(thread);
    return thread;
  }
}
