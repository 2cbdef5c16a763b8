// A call's arguments, parted into what goes to the worker and what stays on this thread.
import { typeName, wrongType } from '../base/check';
import type { JobQueue, Watchers } from './queue';
import type { TaskName } from './tasks';

export function checkWatchers({ signal, onProgress }: Watchers): Watchers {
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw wrongType('signal', 'an AbortSignal', signal);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongType('onProgress', 'a function', onProgress);
  }
  return { signal, onProgress };
}

export type Call = <Result>(name: TaskName, inputs: unknown[], options?: unknown) => Promise<Result>;

/** `signal` and `onProgress` stay on this thread. All else goes to the worker, whose function checks it. */
export function callerOf(queue: JobQueue): Call {
  return async <Result>(name: TaskName, inputs: unknown[], options?: unknown) => {
    if (typeName(options) !== 'Object') return queue.submit(name, inputs, options, {}) as Promise<Result>;
    const { signal, onProgress, ...rest } = options as Watchers;
    return queue.submit(name, inputs, rest, checkWatchers({ signal, onProgress })) as Promise<Result>;
  };
}
