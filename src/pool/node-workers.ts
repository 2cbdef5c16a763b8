import { createRequire } from 'node:module';
import { Piscina } from 'piscina';
import { type Progress, type Workers, workerDied } from './messages';

interface Listener {
  onProgress(fraction: number): void;
  fail(cause: Error): void;
}

/** Worker threads, started as they are needed. Idle ones do not keep the process alive. */
export function nodeWorkers(count: number): Workers {
  const threads = new Piscina({
    filename: createRequire(import.meta.url).resolve('./thread.js'),
    minThreads: 0,
    maxThreads: count,
    idleTimeout: Infinity,
    recordTiming: false,
    // The host's own flags, such as --input-type and loaders, are not meant for these threads.
    execArgv: [],
  });
  const listeners = new Map<number, Listener>();
  threads.on('message', ({ id, fraction }: Progress) => listeners.get(id)?.onProgress(fraction));
  // A thread that cannot start has no task of its own to fail.
  threads.on('error', (cause: Error) => {
    if (threads.threads.length === 0) for (const { fail } of listeners.values()) fail(cause);
  });
  return {
    run: (task, signal, onProgress) =>
      new Promise((resolve, reject) => {
        const fail = (cause: Error): void => {
          reject(cause.name === 'DataCloneError' ? cause : workerDied(cause.message, cause));
        };
        listeners.set(task.id, { onProgress, fail });
        threads
          .run(task, { signal })
          .then(resolve, fail)
          .finally(() => listeners.delete(task.id));
      }),
    close: () => threads.destroy(),
  };
}
