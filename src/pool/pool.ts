// A pool, on whichever host's workers are given.
import { checkCount, checkKeys, outOfRange, wrongType } from '../base/check';
import { callerOf, checkWatchers } from './call';
import { Homes } from './homes';
import { closerOf, indexTwinsIn } from './indexes';
import type { Workers } from './messages';
import { inOrder } from './ordered';
import { JobQueue } from './queue';
import { twinsOn } from './twins';
import type { MapOptions, Pool, PoolOptions } from './types';

const MAX_WORKERS = 1024;
const WINDOW_PER_WORKER = 4;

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
  const homes = new Homes(startWorkers);
  return {
    ...twinsOn(callerOf(queue)),
    ...indexTwinsIn(homes),
    workers,
    map: (inputs, work, mapOptions = {}) => map(inputs, work, mapOptions, workers),
    close: closerOf({ close: (force) => Promise.all([queue.close(force), homes.close(force)]) }),
  };
}
