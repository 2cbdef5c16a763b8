// The process that reads, which a bad input may hang or end. Before each input it leaves word of it in its folder.
import { openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Random } from '../random';
import { drawBytes, drawText } from './mutate';
import { READERS } from './readers';

export interface Plan {
  seed: number;
  from: number;
  to: number;
  folder: string;
}

export interface Report {
  number: number;
  reader: string;
  outcome: 'read' | 'refused' | 'failed';
  fault?: string;
}

/** Seconds of processor time for one input, of at most about a megabyte. */
const MOST_SECONDS = 3;
/** Kilobytes resident. This takes in typed arrays and WebAssembly, which the cap on the heap does not. */
const MOST_RESIDENT = 2 ** 20;

const { seed, from, to, folder }: Plan = JSON.parse(process.argv[2]);
const [path, progress] = [join(folder, 'input'), openSync(join(folder, 'progress'), 'w')];
const send = (report: Report): Promise<unknown> => new Promise((resolve) => process.send?.(report, resolve));

for (let number = from; number < to; number++) {
  const random = new Random(seed, number);
  const { name, corpus, takesBytes, read, owns } = READERS[number % READERS.length];
  const text = drawText(random, corpus);
  const input = { text, bytes: takesBytes ? drawBytes(random, text) : Buffer.from(text), path };
  writeFileSync(path, input.bytes);
  writeSync(progress, `${number} ${name}`.padEnd(30), 0);

  const report: Report = { number, reader: name, outcome: 'read' };
  const start = process.cpuUsage();
  try {
    await read(input, random);
  } catch (error) {
    report.outcome = 'refused';
    if (!(error instanceof Error && owns(error, input))) report.fault = inspect(error).slice(0, 2000);
  }
  const seconds = process.cpuUsage(start).user / 1e6;
  if (seconds > MOST_SECONDS) report.fault ??= `it took ${seconds.toFixed(1)} s`;
  const { maxRSS } = process.resourceUsage();
  if (maxRSS > MOST_RESIDENT) report.fault ??= `it took the process to ${Math.round(maxRSS / 1024)} MB`;
  await send(report.fault ? { ...report, outcome: 'failed' } : report);
  // The input stays in the folder, and the next process starts afresh.
  if (report.fault) break;
}
process.disconnect();
