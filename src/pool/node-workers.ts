import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import type * as piscina from 'piscina';
import { type Progress, type Workers, workerDied } from './messages';

interface Listener {
  onProgress(fraction: number): void;
  fail(cause: Error): void;
}

/** Piscina is loaded only once the thread's file is found, since inlined it fails first and says less. */
function load(): { filename: string; Piscina: typeof piscina.Piscina } {
  let cause: unknown;
  try {
    const require = createRequire(import.meta.url);
    const filename = require.resolve('./thread.js');
    // A bundler may have put a module's id in place of the path.
    if (isAbsolute(filename) && existsSync(filename)) return { filename, Piscina: require('piscina').Piscina };
  } catch (error) {
    cause = error;
  }
  throw new Error(
    'gapwise/pool cannot load the files of its worker threads, as happens when a server bundler inlines it. ' +
      "Leave gapwise external; in Next.js, set serverExternalPackages: ['gapwise']",
    { cause },
  );
}

/** Worker threads, started as they are needed. Idle ones do not keep the process alive. */
export function nodeWorkers(count: number): Workers {
  const { filename, Piscina } = load();
  const threads = new Piscina({
    filename,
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
