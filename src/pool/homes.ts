// Workers that each keep one index. Ending such a worker would lose the index, so only closing does: an aborted job
// is rejected at once, and its answer is dropped when it comes.
import { type Call, callerOf } from './call';
import type { Workers } from './messages';
import { JobQueue } from './queue';
import type { TaskName } from './tasks';

export interface Home {
  readonly call: Call;
  close(force: boolean): Promise<void>;
}

export class Homes {
  private readonly open = new Set<Home>();
  private isClosed = false;

  constructor(private readonly startWorkers: (count: number) => Workers) {}

  /** Starts a worker, and gives it once it has built its index by the task `name`. */
  async build(name: TaskName, inputs: unknown[], options: unknown): Promise<Home> {
    if (this.isClosed) throw new Error('this pool is closed');
    const home = this.start();
    try {
      await home.call(name, inputs, options);
      return home;
    } catch (error) {
      home.close(true);
      throw error;
    }
  }

  async close(force: boolean): Promise<void> {
    this.isClosed = true;
    await Promise.all(Array.from(this.open, (home) => home.close(force)));
  }

  private start(): Home {
    const worker = this.startWorkers(1);
    const life = new AbortController();
    const run: Workers['run'] = (task, _, onProgress) => worker.run(task, life.signal, onProgress);
    const queue = new JobQueue({ run, close: worker.close }, 1, 'index');
    const close = async (force: boolean): Promise<void> => {
      const closed = queue.close(force);
      if (force) life.abort();
      await closed;
      this.open.delete(home);
    };
    const home = { call: callerOf(queue), close };
    this.open.add(home);
    return home;
  }
}
