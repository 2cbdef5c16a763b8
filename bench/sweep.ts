// `npm run sweep [FILTER...]` looks for cliffs. On each pair it times the kernel that is chosen, each kernel forced,
// and edlib where it is installed. It fails if answers differ, if the choice takes over twice the time of the best
// kernel, or if edlib wins from 1,000 letters up. A row runs if its name holds every filter.
//
// It runs bundled, because tsx wraps every closure in a way that would swamp the short pairs' times.
import { align, type Costs, distance, LimitError, lcsLength } from '../src';
import { alignerOf } from '../src/compare/align';
import { measure } from '../src/compare/measure';
import { alignModel, distanceModel, preparer } from '../src/compare/prepare';
import { solverForcing } from '../src/compare/solvers';
import { commonLength, indelModel } from '../src/compare/subsequence';
import type { Forced } from '../src/solve/forced';
import { measureEdlib } from './native';
import { QUICK_EFFORT } from './row';
import { SWEEP_PAIRS } from './sweep-pairs';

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
      ? measure(preparer(distanceModel, solverForcing(forced))({ costs, timeout }), a, b)
      : distance(a, b, costs && { costs });

const UNIT_KERNELS: Job['kernels'] = ['wavefront', 'bits', 'differences'];
const JOBS: Record<string, Job> = {
  distance: { kernels: UNIT_KERNELS, longest: 1e6, edlib: { path: false }, run: distanceUnder() },
  align: {
    kernels: UNIT_KERNELS,
    longest: 1e5,
    edlib: { path: true },
    run: (a, b, forced, timeout) =>
      (forced ? alignerOf(preparer(alignModel, solverForcing(forced))) : align)(a, b, { timeout }).distance,
  },
  lcs: {
    kernels: UNIT_KERNELS,
    longest: 1e5,
    run: (a, b, forced, timeout) =>
      forced ? commonLength(preparer(indelModel, solverForcing(forced))({ timeout }), a, b) : lcsLength(a, b),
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
/** A cliff counts if it shows this many times in a row, as code still being compiled can look like one. */
const TRIES = 3;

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

interface Finding {
  line: string;
  /** The choice's time over the best kernel's, and edlib's over the choice's. */
  choice: number;
  lead: number;
  agree: boolean;
}

function examine(job: Job, a: string, b: string, withEdlib: boolean): Finding {
  const [chosen, answer] = time(() => job.run(a, b));
  // A kernel that is slower than the choice need not finish.
  const forced = job.kernels.map((kernel) => time(() => job.run(a, b, { kernel }, chosen + 5)));
  const effort = { ...QUICK_EFFORT, sampleMs: SAMPLE_MS, capMs: Math.ceil(3 * chosen) + 500 };
  const edlib = job.edlib && withEdlib ? measureEdlib(a, b, { ...job.edlib, effort }) : undefined;
  const lead = edlib && 'ms' in edlib ? edlib.ms / chosen : Infinity;
  const answers = [...forced.map((timed) => timed[1]), edlib?.status === 'measured' ? edlib.answer : undefined];

  const ratios = forced.map(([ms], at) => `${job.kernels[at]} ${ms < Infinity ? (ms / chosen).toFixed(2) : '>1'}`);
  if (lead < Infinity) ratios.push(`edlib ${edlib?.status === 'capped' ? '>' : ''}${lead.toFixed(1)}`);
  return {
    line: `${chosen.toPrecision(3).padStart(9)} ms  ${ratios.join('  ')}`,
    choice: chosen / Math.min(chosen, ...forced.map(([ms]) => ms)),
    lead,
    agree: answers.every((other) => other === undefined || other === answer),
  };
}

const isCliff = ({ choice, lead }: Finding): boolean => choice > CLIFF || lead < 1;

const filters = process.argv.slice(2);
const findings: Finding[] = [];
for (const [jobName, job] of Object.entries(JOBS)) {
  for (const pair of SWEEP_PAIRS) {
    const name = `${jobName}/${pair.name}`;
    if (pair.length > job.longest || !filters.every((filter) => name.includes(filter))) continue;
    const [a, b] = pair.make();
    let finding = examine(job, a, b, pair.length >= EDLIB_FROM);
    for (let tries = 1; tries < TRIES && finding.agree && isCliff(finding); tries++) {
      finding = examine(job, a, b, pair.length >= EDLIB_FROM);
    }
    findings.push(finding);
    const verdict = !finding.agree ? '  ANSWERS DIFFER' : isCliff(finding) ? '  CLIFF' : '';
    console.log(name.padEnd(46) + finding.line + verdict);
  }
}
const faults = findings.filter((finding) => !finding.agree || isCliff(finding)).length;
const worstChoice = Math.max(...findings.map(({ choice }) => choice)).toFixed(2);
const worstLead = Math.min(...findings.map(({ lead }) => lead)).toFixed(2);
console.log(
  `\n${findings.length} rows, ${faults} faults. The choice takes at most ${worstChoice} times the best kernel's time,`,
);
console.log(`and edlib at least ${worstLead} times the choice's.`);
process.exitCode = faults > 0 || findings.length === 0 ? 1 : 0;
