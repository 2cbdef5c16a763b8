// `npm run fuzz`: seeded damage to sound inputs. Each reader must give a result or an error of its own, within caps on
// time and memory. An input depends only on the seed and its number.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { program } from 'commander';
import { wholeNumber } from '../arguments';
import type { Plan, Report } from './child';

const HEAP_MEGABYTES = 512;
/** A process that reports nothing for this many seconds hangs. They are counted, so that a suspended run is not blamed. */
const PATIENCE = 20;
const MOST_FAULTS = 20;

const { seed, inputs, from } = program
  .name('npm run fuzz --')
  .description('Feeds damaged files and grammars to their readers. Build the package first.')
  .option('--inputs <count>', 'how many, over all readers', wholeNumber, 1e5)
  .option('--seed <number>', 'which series of inputs', wholeNumber, 1)
  .option('--from <number>', 'the first input', wholeNumber, 0)
  .parse()
  .opts<{ seed: number; inputs: number; from: number }>();

const folder = mkdtempSync(join(tmpdir(), 'gapwise-fuzz-'));
const table: Record<string, Record<Report['outcome'], number>> = {};
let [next, faults] = [from, 0];

function record({ number, reader, outcome, fault }: Report): void {
  table[reader] ??= { read: 0, refused: 0, failed: 0 };
  table[reader][outcome]++;
  next = number + 1;
  if (!fault) return;
  faults++;
  const kept = join(folder, `${reader}-${number}`);
  copyFileSync(join(folder, 'input'), kept);
  console.error(`FAILED ${kept}: ${fault}\nReplay it: npm run fuzz -- --seed ${seed} --from ${number} --inputs 1\n`);
}

/** Runs until the last input or the first fault. */
async function runChild(): Promise<void> {
  const plan: Plan = { seed, from: next, to: from + inputs, folder };
  writeFileSync(join(folder, 'progress'), '');
  const child = fork(new URL('./child.ts', import.meta.url), [JSON.stringify(plan)], {
    execArgv: [...process.execArgv, `--max-old-space-size=${HEAP_MEGABYTES}`],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let [lastWords, silence] = ['', 0];
  child.stderr?.on('data', (data) => {
    lastWords = (lastWords + data).replace(/^gapwise: note: .*\n/gm, '').slice(-2000);
  });
  child.on('message', (report: Report) => {
    silence = 0;
    record(report);
  });
  const watch = setInterval(() => ++silence > PATIENCE && child.kill('SIGKILL'), 1000);
  const [code, signal] = await once(child, 'close');
  clearInterval(watch);
  if (code === 0) return;
  const [number, reader] = readFileSync(join(folder, 'progress'), 'utf8').split(' ');
  if (!reader || Number(number) < next) throw new Error(`the fuzzer itself failed:\n${lastWords}`);
  const fault =
    silence > PATIENCE ? `no answer in ${PATIENCE} s` : `it ended the process (${signal ?? code})\n${lastWords}`;
  record({ number: Number(number), reader, outcome: 'failed', fault });
}

while (next < from + inputs && faults < MOST_FAULTS) await runChild();
console.table(table);
if (faults > 0) process.exitCode = 1;
else {
  rmSync(folder, { recursive: true });
  console.log(`${inputs} inputs with seed ${seed}: each gave a result or its reader's own error`);
}
