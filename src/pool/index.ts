// `gapwise/pool` in browsers. Node is given node.ts, which has the same types.
import { poolOf } from './pool';
import type { Pool, PoolOptions } from './types';
import { webWorkers } from './web-workers';

export type { Cancellable, PooledFuzzyIndex, PooledSequenceIndex, PooledTextIndex } from './index-types';
export type { MapOptions, Pool, PooledGrammar, PoolOptions } from './types';

/**
 * Promise twins of the library's functions, which run on worker threads or Web Workers.
 * @example
 * const pool = createPool();
 * await pool.distance('FOOD', 'MONEY'); // 4
 * await pool.close();
 */
export function createPool(options: PoolOptions = {}): Pool {
  if (typeof Worker === 'undefined') throw new Error('gapwise/pool needs Web Workers, which this host lacks');
  return poolOf(options, navigator.hardwareConcurrency || 1, webWorkers);
}
