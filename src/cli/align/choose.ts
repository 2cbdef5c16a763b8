// Which of a query's targets are written, and in what order.
import type { Alignment } from '../../compare/alignment';
import type { Genome } from '../../genome/genome';
import { preparePlace } from '../../genome/prepare';
import type { Query, Target } from '../../io/fields';
import type { Options } from '../../model/options';
import { partOf } from '../batch';
import { blame } from '../errors';
import { isAlikeEnough } from '../filters';
import { overAll } from '../genome';
import type { Report } from '../report';
import { type AlignJob, hasCutoff } from './job';
import { pathsOf } from './paths';
import { hasPlaces, placeTies } from './ties';
import { against, type Side } from './values';

/** What is written for one pair. */
export interface Result {
  readonly target: Target;
  readonly value: number;
  /** Absent where only the value is wanted. */
  readonly path?: Alignment;
  /** Under --best, how many other targets or places are as good. */
  ties?: number;
}

/** One query against the targets of `side` from `first` on. */
export interface Row {
  readonly query: Query;
  readonly side: Side;
  readonly first: number;
  /** With this query's cutoff. */
  readonly options: Options;
  /** By target, where they have been measured. Some may be past this query's cutoff. */
  readonly values?: ArrayLike<number>;
}

const valueIn = (path: Alignment): number => path.score ?? path.distance;

/** Without a cutoff, only the lack of gaps leaves a pair with no alignment. */
function noteMissing(report: Report, job: AlignJob): void {
  if (!hasCutoff(job) && !job.localAlignments)
    report.note('pairs that have no alignment without gaps, as where lengths differ, are left out');
}

/** The targets that may be within the cutoff. */
function candidatesOf(report: Report, job: AlignJob, { side, first, options, values }: Row): number[] {
  const [least, most] = [
    job.filters.minScore ?? -Number.MAX_VALUE,
    Math.min(options.maxDistance ?? Infinity, Number.MAX_VALUE),
  ];
  const candidates: number[] = [];
  const count = side.targets.length;
  for (let at = first; at < count; at++)
    if (!values || (values[at] >= least && values[at] <= most)) candidates.push(at);
  if (job.filters.top ? candidates.length === 0 : candidates.length < count - first) noteMissing(report, job);
  return candidates;
}

/** Best first, and the earlier on a tie. */
function inRank(job: AlignJob, candidates: number[], values: ArrayLike<number>): number[] {
  const sign = job.options.scoring ? -1 : 1;
  if (job.filters.top !== 1 || job.filters.minIdentity)
    return candidates.sort((a, b) => sign * (values[a] - values[b]));
  let least = Infinity;
  for (const at of candidates) least = Math.min(least, sign * values[at]);
  return candidates.filter((at) => sign * values[at] === least);
}

/** `chosen` is one of the `equals`, which are the targets with its value. */
function tiesOf(
  job: AlignJob,
  { query, side, options }: Row,
  equals: number[],
  chosen: number,
  path?: Alignment,
): number {
  let ties = equals.length - 1;
  for (const at of hasPlaces(options) ? equals : []) {
    const [found] =
      at === chosen && path ? [path] : pathsOf(job, query, side, at, { ...options, onProgress: undefined });
    try {
      if (found) ties += placeTies(query.sequence, side.sequences[at], found, options);
    } catch (cause) {
      throw against(query, side.targets[at], cause);
    }
  }
  return ties;
}

export function resultsByScan(report: Report, job: AlignJob, row: Row): Result[] {
  const { query, side, options, values } = row;
  const { top = Infinity, minScore = -Infinity } = job.filters;
  const candidates = candidatesOf(report, job, row);
  const order = values && top < Infinity ? inRank(job, candidates, values) : candidates;
  const results: Result[] = [];
  for (let rank = 0, taken = 0; rank < order.length && taken < top; rank++) {
    const at = order[rank];
    const target = side.targets[at];
    const paths = job.distanceOnly ? undefined : pathsOf(job, query, side, at, partOf(options, rank, order.length));
    const before = results.length;
    if (!paths) results.push({ target, value: (values as ArrayLike<number>)[at] });
    else if (paths.length === 0) noteMissing(report, job);
    for (const path of paths ?? []) {
      const value = valueIn(path);
      if (value >= minScore && isAlikeEnough(job.filters, path.identity)) results.push({ target, value, path });
    }
    if (results.length === before) continue;
    taken++;
    if (!job.best) continue;
    const equals = values ? order.filter((other) => values[other] === values[at]) : [at];
    const ties = tiesOf(job, row, equals, at, paths?.[0]);
    for (const result of results) result.ties = ties;
  }
  return results;
}

/** The same results, from the index of all the job's targets. */
export function resultsByIndex(
  report: Report,
  job: AlignJob,
  genome: Genome,
  query: Query,
  options: Options,
): Result[] {
  const { targets, filters, best = false } = job;
  const {
    maxDistance = Infinity,
    strand,
    gaps,
    iupac,
    circular,
    maxMemory,
    timeout,
    onProgress,
  } = overAll(options, targets);
  const prepared = preparePlace({ maxDistance, strand, gaps, iupac, circular, maxMemory, timeout, onProgress });
  const { limit } = prepared.model;
  let all: ReturnType<Genome['each']>;
  try {
    if (filters.top === 1 && !filters.minIdentity) {
      const found = genome.best(prepared, query.sequence, limit, best);
      all = found ? [found] : [];
    } else all = genome.each(prepared, query.sequence, limit, best);
  } catch (cause) {
    throw blame(query.id, cause);
  }
  if (all.length < (filters.top ? 1 : targets.length)) noteMissing(report, job);
  let kept = filters.minIdentity ? all.filter((path) => isAlikeEnough(filters, path.identity)) : all;
  if (filters.top && kept.length > 1) kept = kept.sort((a, b) => a.distance - b.distance).slice(0, filters.top);
  const results: Result[] = [];
  for (const path of kept) {
    const value = path.distance;
    const ties = best
      ? all.reduce((sum, other) => sum + (other.distance === value ? 1 + other.ties : 0), -1)
      : undefined;
    results.push({ target: targets[path.target], value, path: job.distanceOnly ? undefined : path, ties });
  }
  return results;
}
