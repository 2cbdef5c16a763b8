// A pool, on whichever host's workers are given.
import { checkCount, checkFlag, checkKeys, outOfRange, typeName, wrongType } from '../check';
import { OPTIONS_AT, type Workers } from './messages';
import { inOrder } from './ordered';
import { JobQueue, type Watchers } from './queue';
import type { MapOptions, Pool, PoolOptions } from './types';

const MAX_WORKERS = 1024;
const WINDOW_PER_WORKER = 4;

function checkWatchers({ signal, onProgress }: Watchers): Watchers {
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw wrongType('signal', 'an AbortSignal', signal);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongType('onProgress', 'a function', onProgress);
  }
  return { signal, onProgress };
}

/** `signal` and `onProgress` stay on this thread. All else goes to the worker, whose function checks it. */
async function call(queue: JobQueue, name: string, inputs: unknown[], options: unknown): Promise<unknown> {
  if (typeName(options) !== 'Object') return queue.submit(name, inputs, options, {});
  const { signal, onProgress, ...rest } = options as Watchers;
  return queue.submit(name, inputs, rest, checkWatchers({ signal, onProgress }));
}

async function* map<Input, Result>(
  inputs: Iterable<Input> | AsyncIterable<Input>,
  work: (input: Input, context: { index: number; signal: AbortSignal }) => Result | Promise<Result>,
  options: MapOptions,
  workers: number,
): AsyncGenerator<Result, void> {
  if (!(Symbol.iterator in Object(inputs) || Symbol.asyncIterator in Object(inputs))) {
    throw wrongType('inputs', 'an iterable or an async iterable', inputs);
  }
  if (typeof work !== 'function') throw wrongType('work', 'a function', work);
  checkKeys('options', options, ['window', 'signal', 'onProgress']);
  const { signal, onProgress } = checkWatchers(options);
  const window = checkCount('window', options.window, WINDOW_PER_WORKER * workers);
  if (window === 0) throw outOfRange('window', '1 or more', window);

  const ending = new AbortController();
  const results = inOrder(inputs, (input, index) => work(input, { index, signal: ending.signal }), window);
  let interrupt: ((reason: unknown) => void) | undefined;
  const abort = (): void => {
    interrupt?.(signal?.reason);
    ending.abort(signal?.reason);
  };
  signal?.addEventListener('abort', abort);
  try {
    for (let count = 1; ; count++) {
      signal?.throwIfAborted();
      const step = await new Promise<IteratorResult<Result>>((resolve, reject) => {
        interrupt = reject;
        results.next().then(resolve, reject);
      });
      if (step.done) return;
      onProgress?.(count);
      yield step.value;
    }
  } finally {
    signal?.removeEventListener('abort', abort);
    ending.abort();
    // Not awaited: after an abort it may wait on an input that never comes.
    results.return();
  }
}

export function poolOf(options: PoolOptions, cores: number, startWorkers: (count: number) => Workers): Pool {
  checkKeys('options', options, ['workers']);
  const workers = checkCount('workers', options.workers, Math.min(cores, MAX_WORKERS));
  if (workers < 1 || workers > MAX_WORKERS) throw outOfRange('workers', `from 1 to ${MAX_WORKERS}`, workers);
  const queue = new JobQueue(startWorkers(workers), workers);
  const twins = Object.entries(OPTIONS_AT).map(([name, optionsAt]) => [
    name,
    (...given: unknown[]) => {
      const inputs = Array.from({ length: optionsAt }, (_, at) => given[at]);
      return call(queue, name, inputs, given[optionsAt]);
    },
  ]);
  const own: Pick<Pool, 'workers' | 'map' | 'close'> = {
    workers,
    map: (inputs, work, mapOptions = {}) => map(inputs, work, mapOptions, workers),
    async close(closeOptions = {}) {
      checkKeys('options', closeOptions, ['force']);
      return queue.close(checkFlag('force', closeOptions.force));
    },
  };
  return { ...Object.fromEntries(twins), ...own };
}
