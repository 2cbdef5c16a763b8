// One pair at a time: the kernel that is chosen, each kernel forced, and edlib where it is installed. A row is a fault
// if answers differ, if the choice takes over twice the time of the best kernel, or if edlib wins from 1,000 letters up.
import { align, type Costs, distance, LimitError, lcsLength } from '../../src';
import { alignerOf } from '../../src/compare/align';
import { measure } from '../../src/compare/measure';
import { alignModel, distanceModel, preparer } from '../../src/compare/prepare';
import { solverForcing } from '../../src/compare/solvers';
import { commonLength, indelModel } from '../../src/compare/subsequence';
import type { Forced } from '../../src/solve/forced';
import { measureEdlib } from '../native';
import { QUICK_EFFORT } from '../row';
import { SWEEP_PAIRS } from './pairs';
import { leastTime, patiently, type Tally } from './time';

interface Job {
  kernels: NonNullable<Forced['kernel']>[];
  /** The longest pairs that it runs on, without and with `--long`. */
  longest: [usual: number, long: number];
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
  distance: { kernels: UNIT_KERNELS, longest: [1e5, 1e6], edlib: { path: false }, run: distanceUnder() },
  align: {
    kernels: UNIT_KERNELS,
    longest: [1e4, 1e5],
    edlib: { path: true },
    run: (a, b, forced, timeout) =>
      (forced ? alignerOf(preparer(alignModel, solverForcing(forced))) : align)(a, b, { timeout }).distance,
  },
  lcs: {
    kernels: UNIT_KERNELS,
    longest: [1e4, 1e5],
    run: (a, b, forced, timeout) =>
      forced ? commonLength(preparer(indelModel, solverForcing(forced))({ timeout }), a, b) : lcsLength(a, b),
  },
  affine: {
    kernels: ['wavefront', 'differences'],
    longest: [1e4, 1e5],
    run: distanceUnder({ mismatch: 4, gapOpen: 6, gap: 2 }),
  },
};

const SAMPLE_MS = 8;
const CLIFF = 2;
const EDLIB_FROM = 1000;

/** Infinity if it passes its timeout. */
function time(work: () => number, sampleMs: number): [ms: number, answer?: number] {
  try {
    return leastTime(work, sampleMs);
  } catch (error) {
    if (error instanceof LimitError) return [Infinity];
    throw error;
  }
}

interface Finding {
  line: string;
  /** The choice's time over the best kernel's, and edlib's over the choice's. */
  choice: number;
  lead: number;
  agree: boolean;
}

function examine(job: Job, a: string, b: string, withEdlib: boolean, sampleMs: number): Finding {
  const [chosen, answer] = time(() => job.run(a, b), sampleMs);
  // A kernel that is slower than the choice need not finish.
  const forced = job.kernels.map((kernel) => time(() => job.run(a, b, { kernel }, chosen + 5), sampleMs));
  const effort = { ...QUICK_EFFORT, sampleMs, capMs: Math.ceil(2 * chosen) + 50 };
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

export function sweepKernels(isWanted: (name: string) => boolean, long: boolean): Tally {
  const tally = { rows: 0, faults: 0 };
  for (const [jobName, job] of Object.entries(JOBS)) {
    for (const pair of SWEEP_PAIRS) {
      const name = `kernels/${jobName}/${pair.name}`;
      if (pair.length > job.longest[Number(long)] || !isWanted(name)) continue;
      const [a, b] = pair.make();
      const finding = patiently(
        (sampleMs) => examine(job, a, b, pair.length >= EDLIB_FROM, sampleMs),
        (found) => found.agree && isCliff(found),
        SAMPLE_MS,
      );
      const verdict = !finding.agree ? '  ANSWERS DIFFER' : isCliff(finding) ? '  CLIFF' : '';
      console.log(name.padEnd(54) + finding.line + verdict);
      tally.rows++;
      if (verdict) tally.faults++;
    }
  }
  return tally;
}
