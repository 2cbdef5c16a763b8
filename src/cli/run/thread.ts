// The entry of the command's worker threads.
import { workerData } from 'node:worker_threads';
import type { Reported } from '../report';
import { type Job, type PackedBatch, perform, prepare, unpack } from './job';

await prepare(workerData as Job);

export default function run({ columns, from, to, genome }: PackedBatch): Reported {
  return perform(workerData as Job, { items: unpack(columns), from, to, genome });
}
