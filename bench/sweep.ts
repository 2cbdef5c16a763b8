// `npm run sweep [FILTER...]` looks for cliffs. On each pair it times the kernel that is chosen, each kernel forced,
// and edlib where it is installed. It fails if answers differ, if the choice takes over twice the time of the best
// kernel, or if edlib wins from 1,000 letters up. A row runs if its name holds every filter.
import { createRequire } from 'node:module';
import { align, type Costs, distance, LimitError, lcsLength } from '../src';
import { alignerOf } from '../src/align/align';
import { commonLength } from '../src/diff/subsequence';
import { distanceModel, measure } from '../src/distance/measure';
import { solverForcing } from '../src/solve';
import type { Forced } from '../src/solve/choose';
import { measureEdlib } from './native';
import { QUICK_EFFORT } from './row';
import { SWEEP_PAIRS } from './sweep-pairs';

// The source loads the AssemblyScript loader by `require`, which only the build provides to an ES module.
globalThis.require = createRequire(import.meta.url);

interface Job {
  kernels: NonNullable<Forced['kernel']>[];
  longest: number;
  edlib?: { path: boolean };
  run(a: string, b: string, forced?: Forced, timeout?: number): number;
}

const distanceUnder =
  (costs?: Costs): Job['run'] =>
  (a, b, forced, timeout) =>
    forced
      ? measure(solverForcing(forced), a, b, distanceModel({ costs, timeout }))
      : distance(a, b, costs && { costs });

const UNIT_KERNELS: Job['kernels'] = ['wavefront', 'bits', 'differences'];
const JOBS: Record<string, Job> = {
  distance: { kernels: UNIT_KERNELS, longest: 1e6, edlib: { path: false }, run: distanceUnder() },
  align: {
    kernels: UNIT_KERNELS,
    longest: 1e5,
    edlib: { path: true },
    run: (a, b, forced, timeout) => (forced ? alignerOf(solverForcing(forced)) : align)(a, b, { timeout }).distance,
  },
  lcs: {
    kernels: UNIT_KERNELS,
    longest: 1e5,
    run: (a, b, forced, timeout) => (forced ? commonLength(solverForcing(forced), a, b, { timeout }) : lcsLength(a, b)),
  },
  affine: {
    kernels: ['wavefront', 'differences'],
    longest: 1e5,
    run: distanceUnder({ mismatch: 4, gapOpen: 6, gap: 2 }),
  },
};

const SAMPLE_MS = 40;
const CLIFF = 2;
const EDLIB_FROM = 1000;

/** The least time of a call in milliseconds, and its answer. Infinity if it passes its timeout. */
function time(work: () => number): [ms: number, answer?: number] {
  let [least, answer] = [Infinity, 0];
  try {
    for (let calls = 1, spent = 0, samples = 0; spent < SAMPLE_MS || (samples < 3 && spent < 1000); samples++) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) answer = work();
      const took = performance.now() - start;
      least = Math.min(least, took / calls);
      spent += took;
      if (took < 0.1) calls *= 2;
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    if (least === Infinity) return [least];
  }
  return [least, answer];
}

const filters = process.argv.slice(2);
const faults: string[] = [];
let [rows, worstChoice, worstLead] = [0, 0, Infinity];
for (const [jobName, job] of Object.entries(JOBS)) {
  for (const pair of SWEEP_PAIRS) {
    const name = `${jobName}/${pair.name}`;
    if (pair.length > job.longest || !filters.every((filter) => name.includes(filter))) continue;
    const [a, b] = pair.make();
    const [chosen, answer] = time(() => job.run(a, b));
    // A kernel that is slower than the choice need not finish.
    const timeout = chosen + 5;
    const forced = job.kernels.map((kernel) => ({ kernel, timed: time(() => job.run(a, b, { kernel }, timeout)) }));
    const [best] = forced.toSorted((p, q) => p.timed[0] - q.timed[0]);
    const effort = { ...QUICK_EFFORT, sampleMs: SAMPLE_MS, onceMs: 200, capMs: Math.ceil(3 * chosen) + 500 };
    const edlib = job.edlib && pair.length >= EDLIB_FROM ? measureEdlib(a, b, { ...job.edlib, effort }) : undefined;

    const choice = chosen / Math.min(chosen, best.timed[0]);
    const lead = edlib && 'ms' in edlib ? edlib.ms / chosen : Infinity;
    const answers = [...forced.map(({ timed }) => timed[1]), edlib?.status === 'measured' ? edlib.answer : undefined];
    if (answers.some((other) => other !== undefined && other !== answer)) faults.push(`${name}: answers differ`);
    if (choice > CLIFF) faults.push(`${name}: ${best.kernel} is ${choice.toFixed(1)} times as fast as the choice`);
    if (lead < 1) faults.push(`${name}: edlib is ${(1 / lead).toFixed(1)} times as fast`);
    [rows, worstChoice, worstLead] = [rows + 1, Math.max(worstChoice, choice), Math.min(worstLead, lead)];

    const times = forced.map(
      ({ kernel, timed: [ms] }) => `${kernel} ${ms < Infinity ? (ms / chosen).toFixed(2) : '>1'}`,
    );
    const beside = lead < Infinity ? `  edlib ${edlib?.status === 'capped' ? '>' : ''}${lead.toFixed(1)}` : '';
    console.log(`${name.padEnd(46)}${chosen.toPrecision(3).padStart(9)} ms  ${times.join('  ')}${beside}`);
  }
}
console.log(
  `\n${rows} rows. Choice over best kernel: at most ${worstChoice.toFixed(2)}. edlib over ours: at least ${worstLead.toFixed(2)}.`,
);
for (const fault of faults) console.log(fault);
process.exitCode = faults.length > 0 || rows === 0 ? 1 : 0;
