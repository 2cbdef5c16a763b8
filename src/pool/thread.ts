// The entry of a worker thread on Node.
import { parentPort } from 'node:worker_threads';
import type { Outcome, Task } from './messages';
import { perform } from './perform';

export default function run(task: Task): Outcome {
  return perform(task, (progress) => parentPort?.postMessage(progress));
}
