// `npm run soak`: seeded random trials of the whole built package, in one process for each seed.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { program } from 'commander';
import { wholeNumber } from '../arguments';
import type { Outcome, Plan, Tally } from './shard';

const UNBOUNDED = Number.MAX_SAFE_INTEGER;

const { seed, calls, trials, from, only } = program
  .name('npm run soak --')
  .description('Checks random calls of the built package against the reference or brute force. Build it first.')
  .option('--seed <numbers...>', 'the series of trials, each in a process of its own', ['1', '2'])
  .option('--calls <count>', 'how many calls to compare, over all seeds', wholeNumber, 1e7)
  .option('--trials <count>', 'or how many trials to run for each seed', wholeNumber)
  .option('--from <number>', 'the first trial', wholeNumber, 0)
  .option('--only <kinds...>', 'only these kinds of trial, which needs --trials')
  .parse()
  .opts<{ seed: string[]; calls: number; trials?: number; from: number; only?: string[] }>();
if (only && trials === undefined) program.error('error: --only needs --trials, since some kinds compare no calls');
const seeds = [...new Set(seed.map(wholeNumber))];

async function runShard(seed: number): Promise<Outcome> {
  const share = trials === undefined ? calls / seeds.length : UNBOUNDED;
  const plan: Plan = { seed, from, only, trials: trials ?? UNBOUNDED, calls: share };
  const child = fork(new URL('./shard.ts', import.meta.url), [JSON.stringify(plan)]);
  let outcome: Outcome | undefined;
  child.on('message', (message: Outcome) => {
    outcome = message;
  });
  const [code, signal] = await once(child, 'close');
  return outcome ?? { backend: '', tallies: {}, faults: [`the process for seed ${seed} ended with ${signal ?? code}`] };
}

const outcomes = await Promise.all(seeds.map(runShard));
const table: Record<string, Tally> = {};
const all: Tally = { trials: 0, compared: 0, refused: 0, failed: 0, seconds: 0 };
for (const [name, tally] of outcomes.flatMap(({ tallies }) => Object.entries(tallies))) {
  table[name] ??= { trials: 0, compared: 0, refused: 0, failed: 0, seconds: 0 };
  for (const sum of [table[name], all]) {
    for (const key of Object.keys(sum) as (keyof Tally)[]) sum[key] = Number((sum[key] + tally[key]).toFixed(1));
  }
}
console.table({ ...table, all });

const faults = outcomes.flatMap((outcome) => outcome.faults);
if (faults.length > 0) {
  console.error(faults.join('\n'));
  process.exitCode = 1;
} else {
  const where = `with seed ${seeds.join(' and ')} on the ${outcomes[0].backend} backend`;
  console.log(`${all.compared} calls compared in ${all.trials} trials ${where}: no failure, and memory is flat`);
}
