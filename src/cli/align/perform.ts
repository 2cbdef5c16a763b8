// The work of `gapwise align` on one batch.
import { align } from '../../align';
import type { Alignment } from '../../compare/alignment';
import { distance, distances, score, scores } from '../../distance';
import { isMapped, type Query, type Target } from '../../io/fields';
import type { Options, ScoreOptions } from '../../model/options';
import type { Batch, OnProgress } from '../batch';
import { blame } from '../files';
import { formatPath, formatUnmapped, formatValue } from './formats';
import type { AlignJob } from './job';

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
      const at = /targets\[(\d+)\]/.exec((cause as Error).message)?.[1];
      // The pair alone fails with the target's id in place of its index.
      if (at) measurePair(query, targets[Number(at)], options);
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

function measureQuery(job: AlignJob, query: Query, targets: Target[], options: Options): string {
  const values = valuesOf(query, targets, options);
  const line = (at: number): string =>
    values[at] === Infinity ? '' : formatValue(job, values[at], query, targets[at]);
  return job.best ? line(bestOf(values, options)) : targets.map((_, at) => line(at)).join('');
}

function alignQuery(job: AlignJob, query: Query, targets: Target[], options: Options): string {
  if (targets.length === 1 || job.best) {
    const target = targets[targets.length === 1 ? 0 : bestOf(valuesOf(query, targets, options), options)];
    const alignment = pathOf(query, target, options);
    return alignment ? formatPath(job, alignment, query, target) : formatUnmapped(job, query);
  }
  const found = targets.flatMap((target, at) => {
    const alignment = pathOf(query, target, optionsFor(options, at, targets.length));
    return alignment && (!job.ranked || isMapped(alignment)) ? [{ alignment, target }] : [];
  });
  if (found.length === 0) return formatUnmapped(job, query);
  const values = found.map(({ alignment }) => alignment.score ?? alignment.distance);
  if (job.ranked) found.unshift(...found.splice(bestOf(values, options), 1));
  return found.map(({ alignment, target }, at) => formatPath(job, alignment, query, target, at > 0)).join('');
}

export function alignItems(job: AlignJob, { items, from, to }: Batch, onProgress?: OnProgress): string {
  const targets = job.targets.slice(from, to);
  const options = onProgress ? { ...job.options, onProgress } : job.options;
  const answer = job.distanceOnly ? measureQuery : alignQuery;
  const texts = items.map((item, at) =>
    answer(job, item, item.partner ? [item.partner] : targets, optionsFor(options, at, items.length)),
  );
  return texts.join('');
}
