// Everything that can take long runs here, off the page's thread.
import { alignPair, readRecords } from '../align/job';
import { parseInput } from '../grammar/job';
import { race } from '../race/job';

const jobs = { alignPair, readRecords, parseInput, race };

export type Jobs = typeof jobs;
export type Reply = { fraction: number } | { value: unknown } | { error: string };

const reply = (message: Reply): void => self.postMessage(message);

self.onmessage = async ({ data }: MessageEvent<{ name: keyof Jobs; input: never }>) => {
  try {
    reply({ value: await jobs[data.name](data.input, (fraction) => reply({ fraction })) });
  } catch (error) {
    reply({ error: (error as Error).message });
  }
};
