// One process of the soak. A trial's draws depend only on the seed and its number, so any one can be replayed alone.
import { gapwise } from './built';
import { BULK_KINDS } from './bulk';
import { CLASSIC_KINDS } from './classic';
import { DIFF_KINDS } from './diffs';
import { FAILING_KINDS } from './failures';
import { FILE_KINDS } from './files';
import { FUZZY_KINDS } from './fuzzy';
import { GRAMMAR_KINDS } from './grammar';
import { growthIn, type Reading, readMemory } from './memory';
import { PAIR_KINDS } from './pairs';
import { POOL_KINDS, pool } from './pool';
import { REUSE_KINDS } from './reuse';
import { SEARCH_KINDS } from './search';
import { SEVERAL_KINDS } from './several';
import { TEXT_KINDS } from './text';
import { type Kind, Trial, total } from './trial';

/** It ends after `trials` trials, or once `calls` calls have been compared. */
export interface Plan {
  seed: number;
  from: number;
  trials: number;
  calls: number;
  only?: string[];
}

export type Tally = Record<'trials' | 'compared' | 'refused' | 'failed' | 'seconds', number>;

export interface Outcome {
  backend: string;
  tallies: Record<string, Tally>;
  faults: string[];
}

const KINDS = [
  PAIR_KINDS,
  TEXT_KINDS,
  REUSE_KINDS,
  BULK_KINDS,
  SEVERAL_KINDS,
  DIFF_KINDS,
  SEARCH_KINDS,
  FUZZY_KINDS,
  GRAMMAR_KINDS,
  CLASSIC_KINDS,
  FILE_KINDS,
  POOL_KINDS,
  FAILING_KINDS,
].flat();
const READINGS = 20;
/** A reading collects the garbage twice, so a short run has fewer. */
const LEAST_CALLS_PER_READING = 25_000;

const { seed, from, trials, calls, only }: Plan = JSON.parse(process.argv[2]);
const unknown = only?.find((name) => !KINDS.some((kind) => kind.name === name));
if (unknown)
  throw new Error(`no kind of trial is called ${unknown}: choose among ${KINDS.map(({ name }) => name).join(', ')}`);

const entries = KINDS.filter(({ name }) => only?.includes(name) ?? true).map((kind) => ({
  kind,
  tally: { trials: 0, compared: 0, refused: 0, failed: 0, seconds: 0 },
  /** The shortest report, which is likely the smallest case. */
  report: '',
}));
const allWeight = total(entries.map(({ kind }) => kind.weight));

function drawEntry(trial: Trial): (typeof entries)[number] {
  let left = trial.fraction() * allWeight;
  for (const entry of entries) {
    left -= entry.kind.weight;
    if (left < 0) return entry;
  }
  return entries[0];
}

function reportOf({ name }: Kind, number: number, trial: Trial, error: unknown): string {
  const replay = (first: number): string =>
    `npm run soak -- --seed ${seed} --from ${first} --trials ${number + 1 - first}${only ? ` --only ${only.join(' ')}` : ''}`;
  return [
    `FAILED ${name}, seed ${seed}, trial ${number}`,
    trial.describe(),
    error instanceof Error ? error.stack : String(error),
    `Replay it alone: ${replay(number)}`,
    `Or after all that came before it: ${replay(from)}\n`,
  ].join('\n');
}

/** Returns how many calls it compared. */
async function runTrial(number: number): Promise<number> {
  const trial = new Trial(seed, number);
  const entry = drawEntry(trial);
  const { kind, tally } = entry;
  const start = process.cpuUsage();
  try {
    await kind.run(trial);
  } catch (error) {
    const report = reportOf(kind, number, trial, error);
    if (tally.failed++ === 0)
      console.error(`seed ${seed}: ${kind.name} failed at trial ${number}; its smallest case comes at the end`);
    if (!entry.report || report.length < entry.report.length) entry.report = report;
  }
  tally.trials++;
  tally.compared += trial.counts.compared;
  tally.refused += trial.counts.refused;
  tally.seconds += process.cpuUsage(start).user / 1e6;
  return trial.counts.compared;
}

const readings: Reading[] = [];
for (let [done, compared, lastRead] = [0, 0, 0]; done < trials && compared < calls; ) {
  compared += await runTrial(from + done++);
  const isDue = Math.max(done / trials, compared / calls) >= (readings.length + 1) / READINGS;
  if (!isDue || compared < lastRead + LEAST_CALLS_PER_READING) continue;
  lastRead = compared;
  const { heap, resident } = await readMemory();
  readings.push({ heap, resident });
  console.log(`seed ${seed}: ${compared} calls, heap ${heap.toFixed(1)} MB, resident ${resident.toFixed(0)} MB`);
}
await pool.close();

const outcome: Outcome = {
  backend: gapwise.backend(),
  tallies: Object.fromEntries(entries.map(({ kind, tally }) => [kind.name, tally])),
  faults: [...entries.flatMap(({ report }) => report || []), ...(readings.length > 1 ? growthIn(readings) : [])],
};
process.send?.(outcome);
