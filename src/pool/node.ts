// `gapwise/pool` on Node.
import { availableParallelism } from 'node:os';
import type * as web from '.';
import { nodeWorkers } from './node-workers';
import { poolOf } from './pool';

export const createPool: typeof web.createPool = (options = {}) => poolOf(options, availableParallelism(), nodeWorkers);
