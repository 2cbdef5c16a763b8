// `npm run soak`: seeded random trials of the whole built package in one process. A trial's draws depend only on the
// seed and its number, so any one can be replayed alone.
import { InvalidArgumentError, Option, program } from 'commander';
import { gapwise } from './built';
import { CLASSIC_KINDS } from './classic';
import { FAILING_KINDS } from './failures';
import { FILE_KINDS } from './files';
import { FUZZY_KINDS } from './fuzzy';
import { GRAMMAR_KINDS } from './grammar';
import { growthIn, type Reading, readMemory } from './memory';
import { PAIR_KINDS } from './pairs';
import { POOL_KINDS, pool } from './pool';
import { type Kind, Refused, Trial, total } from './trial';

const KINDS = [PAIR_KINDS, FUZZY_KINDS, GRAMMAR_KINDS, CLASSIC_KINDS, FILE_KINDS, POOL_KINDS, FAILING_KINDS].flat();
const READINGS = 20;

function wholeNumber(text: string): number {
  if (!/^\d+(e\d)?$/.test(text) || Number(text) >= 2 ** 31)
    throw new InvalidArgumentError('Write a whole number below 2^31.');
  return Number(text);
}

const { trials, seed, from, only } = program
  .name('npm run soak --')
  .description('Checks random calls of the built package against the reference or brute force. Build it first.')
  .option('--trials <count>', 'how many; each makes one call or a few', wholeNumber, 1e6)
  .option('--seed <number>', 'which series of trials', wholeNumber, 1)
  .option('--from <number>', 'the first trial', wholeNumber, 0)
  .addOption(new Option('--only <kinds...>', 'only these kinds of trial').choices(KINDS.map(({ name }) => name)))
  .parse()
  .opts<{ trials: number; seed: number; from: number; only?: string[] }>();

const tallies = KINDS.filter(({ name }) => only?.includes(name) ?? true).map((kind) => ({
  kind,
  counts: { trials: 0, calls: 0, refused: 0, failed: 0, seconds: 0 },
  /** The shortest report, which is likely the smallest case. */
  report: '',
}));
const allWeight = total(tallies.map(({ kind }) => kind.weight));

function drawTally(trial: Trial): (typeof tallies)[number] {
  let left = trial.fraction() * allWeight;
  for (const tally of tallies) {
    left -= tally.kind.weight;
    if (left < 0) return tally;
  }
  return tallies[0];
}

function reportOf({ name }: Kind, number: number, trial: Trial, error: unknown): string {
  const replay = (first: number): string =>
    `npm run soak -- --seed ${seed} --from ${first} --trials ${number + 1 - first}${only ? ` --only ${only.join(' ')}` : ''}`;
  return [
    `FAILED ${name}, trial ${number}`,
    trial.describe(),
    error instanceof Error ? error.stack : String(error),
    `Replay it alone: ${replay(number)}`,
    `Or after all that came before it: ${replay(from)}\n`,
  ].join('\n');
}

async function runTrial(number: number): Promise<void> {
  const trial = new Trial(seed, number);
  const tally = drawTally(trial);
  const { kind, counts } = tally;
  const start = process.cpuUsage();
  try {
    await kind.run(trial);
  } catch (error) {
    if (error instanceof Refused) counts.refused++;
    else {
      const report = reportOf(kind, number, trial, error);
      if (counts.failed++ === 0)
        console.error(`${kind.name} failed at trial ${number}; its smallest case comes at the end`);
      if (!tally.report || report.length < tally.report.length) tally.report = report;
    }
  }
  counts.trials++;
  counts.calls += trial.callCount;
  counts.seconds += process.cpuUsage(start).user / 1e6;
}

const readings: Reading[] = [];
for (let done = 1; done <= trials; done++) {
  await runTrial(from + done - 1);
  if (done % Math.ceil(trials / READINGS) !== 0) continue;
  const { heap, resident } = await readMemory();
  readings.push({ heap, resident });
  console.log(`${done} trials, heap ${heap.toFixed(1)} MB, resident ${resident.toFixed(0)} MB`);
}
await pool.close();

const rounded = ({ seconds, ...others }: (typeof tallies)[number]['counts']) => ({
  ...others,
  seconds: Number(seconds.toFixed(1)),
});
console.table(Object.fromEntries(tallies.map(({ kind, counts }) => [kind.name, rounded(counts)])));
const faults = [...tallies.flatMap(({ report }) => report || []), ...growthIn(readings)];
if (faults.length > 0) {
  console.error(faults.join('\n'));
  process.exitCode = 1;
} else {
  const calls = total(tallies.map(({ counts }) => counts.calls));
  console.log(`${calls} calls in ${trials} trials on the ${gapwise.backend()} backend: no failure, and memory is flat`);
}
