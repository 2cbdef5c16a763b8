// The work of `gapwise align` on one batch.
import { align } from '../../align';
import type { Blame } from '../../base/errors';
import type { Alignment } from '../../compare/alignment';
import { distance, distances, score, scores } from '../../distance';
import { isMapped, type Query, type Target } from '../../io/fields';
import type { Options, ScoreOptions } from '../../model/options';
import type { Batch, OnProgress } from '../batch';
import { blame } from '../errors';
import { countUnknown, inUnknown } from '../letters';
import type { Report } from '../report';
import { reportPath, reportUnmapped, reportValue } from './formats';
import type { AlignJob } from './job';

/** An alignment lies in N if half of its range does, and this many letters. Fewer are common in any reference. */
const FEWEST_UNKNOWN = 5;

/** The options for the pair at `at` of `count`, whose progress is its part of the whole. */
function optionsFor(options: Options, at: number, count: number): Options {
  const { onProgress } = options;
  return onProgress ? { ...options, onProgress: (fraction) => onProgress((at + fraction) / count) } : options;
}

function measurePair(query: Query, target: Target, options: Options): number {
  try {
    return (options.scoring ? score : distance)(query.sequence, target.sequence, options as ScoreOptions);
  } catch (cause) {
    throw blame(`${query.id} against ${target.id}`, cause);
  }
}

function valuesOf(query: Query, targets: Target[], options: Options): ArrayLike<number> {
  // A timeout is for each pair, and one call for all the targets would spend it on them all.
  if (targets.length > 1 && options.timeout === undefined) {
    const sequences = targets.map((target) => target.sequence);
    try {
      return (options.scoring ? scores : distances)(query.sequence, sequences, options as ScoreOptions);
    } catch (cause) {
      const { option, index } = cause as Blame;
      // The pair alone fails with the target's id in place of its index.
      if (option === 'targets' && index !== undefined) measurePair(query, targets[index], options);
      throw blame(query.id, cause);
    }
  }
  return targets.map((target, at) => measurePair(query, target, optionsFor(options, at, targets.length)));
}

function pathOf(query: Query, target: Target, options: Options): Alignment | null {
  try {
    return align(query.sequence, target.sequence, options);
  } catch (cause) {
    throw blame(`${query.id} against ${target.id}`, cause);
  }
}

/** The first of the best. */
function bestOf(values: ArrayLike<number>, { scoring }: Options): number {
  let best = 0;
  for (let at = 1; at < values.length; at++) {
    if (scoring ? values[at] > values[best] : values[at] < values[best]) best = at;
  }
  return best;
}

/** Without --max-distance, only the lack of gaps leaves a pair with no alignment. */
function noteMissing(report: Report, { maxDistance }: Options): void {
  if (maxDistance === undefined)
    report.note('pairs that have no alignment without gaps, as where lengths differ, are left out');
}

function noteUnknown(report: Report, { iupac }: Options, { targetStart, targetEnd }: Alignment, target: Target): void {
  const unknown = iupac === true ? countUnknown(target, targetStart, targetEnd) : 0;
  if (unknown >= FEWEST_UNKNOWN && 2 * unknown >= targetEnd - targetStart) report.note(inUnknown('alignments'));
}

function measureQuery(report: Report, job: AlignJob, query: Query, targets: Target[], options: Options): void {
  const values = valuesOf(query, targets, options);
  for (const at of job.best ? [bestOf(values, options)] : targets.keys()) {
    if (Number.isFinite(values[at])) reportValue(report, job, values[at], query, targets[at]);
    else noteMissing(report, options);
  }
}

function alignQuery(report: Report, job: AlignJob, query: Query, all: Target[], options: Options): void {
  const targets = job.best && all.length > 1 ? [all[bestOf(valuesOf(query, all, options), options)]] : all;
  const found: [Alignment, Target][] = [];
  for (const [at, target] of targets.entries()) {
    const alignment = pathOf(query, target, optionsFor(options, at, targets.length));
    if (!alignment) noteMissing(report, options);
    else if (targets.length === 1 || !job.ranked || isMapped(alignment)) found.push([alignment, target]);
  }
  if (found.length === 0) reportUnmapped(report, job, query);
  if (job.ranked && found.length > 1) {
    const values = found.map(([alignment]) => alignment.score ?? alignment.distance);
    found.unshift(...found.splice(bestOf(values, options), 1));
  }
  for (const [at, [alignment, target]] of found.entries()) {
    noteUnknown(report, options, alignment, target);
    reportPath(report, job, alignment, query, target, at > 0);
  }
}

export function alignItems(report: Report, job: AlignJob, { items, from, to }: Batch, onProgress?: OnProgress): void {
  const targets = job.targets.slice(from, to);
  const options = onProgress ? { ...job.options, onProgress } : job.options;
  const answer = job.distanceOnly ? measureQuery : alignQuery;
  for (const [at, item] of items.entries()) {
    answer(report, job, item, item.partner ? [item.partner] : targets, optionsFor(options, at, items.length));
  }
}
