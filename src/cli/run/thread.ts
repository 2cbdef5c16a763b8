// The entry of the command's worker threads.
import type { MessagePort } from 'node:worker_threads';
import { messageOf } from '../errors';
import { load } from '../load';
import { type Answer, type Job, perform, prepare, type Request, unpack } from './job';

const { parentPort, workerData } = load('node:worker_threads');
const [port, job] = [parentPort as MessagePort, workerData as Job];
/** It comes with one batch, and serves for all after it. */
let genome: Request['genome'];

function answer({ columns, from, to, genome: sent }: Request): Answer {
  genome ??= sent;
  try {
    return perform(job, { items: unpack(columns), from, to, genome });
  } catch (error) {
    return { error: messageOf(error) };
  }
}

await prepare(job);
port.on('message', (request: Request) => port.postMessage(answer(request)));
