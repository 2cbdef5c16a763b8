// Everything that can take long runs here, off the page's thread.
import { alignPair } from '../align/job';
import { readFiles, readPasted } from '../align/records';
import { diffTexts } from '../diff/job';
import { parseInput } from '../grammar/job';
import { raceEngine, raceReference } from '../race/job';

const jobs = { alignPair, readFiles, readPasted, diffTexts, parseInput, raceEngine, raceReference };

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
