// The work of `gapwise align` on one batch.
import type { Alignment } from '../../compare/alignment';
import { isMapped, type Query, type Target } from '../../io/fields';
import type { Options } from '../../model/options';
import { type Batch, type Item, type OnProgress, partOf } from '../batch';
import { cutoffFor } from '../filters';
import { chancesOf, genomeOf } from '../genome';
import { countUnknown, inUnknown } from '../letters';
import type { Report } from '../report';
import { sequencesOf } from '../run/targets';
import { type Result, type Row, resultsByIndex, resultsByScan } from './choose';
import { reportResult, reportUnmapped } from './formats';
import { type AlignJob, firstTarget, hasCutoff, hasPrimary, isMatrix } from './job';
import { reportMatrixRow } from './matrix';
import { rowsAtOnce, type Side, tableOf } from './values';

/** An alignment lies in N if half of its range does, and this many letters. Fewer are common in any reference. */
const FEWEST_UNKNOWN = 5;
/** A pair within the cutoff is measured again for its path, which pays only among many targets that fit in lanes. */
const FEWEST_SIFTED = 4;
const LONGEST_SIFTED = 2 ** 14;

function noteUnknown(report: Report, { iupac }: Options, { targetStart, targetEnd }: Alignment, target: Target): void {
  const unknown = iupac === true ? countUnknown(target, targetStart, targetEnd) : 0;
  if (unknown >= FEWEST_UNKNOWN && 2 * unknown >= targetEnd - targetStart) report.note(inUnknown('alignments'));
}

/** The mapped ones, with the first of the best in front. */
function withPrimaryFirst(results: Result[], { scoring }: Options): Result[] {
  const mapped = results.filter(({ path }) => isMapped(path as Alignment));
  let best = 0;
  for (let at = 1; at < mapped.length; at++) {
    if (scoring ? mapped[at].value > mapped[best].value : mapped[at].value < mapped[best].value) best = at;
  }
  if (best > 0) mapped.unshift(...mapped.splice(best, 1));
  return mapped;
}

function reportResults(report: Report, job: AlignJob, query: Query, found: Result[]): void {
  const results = found.length > 1 && hasPrimary(job.format) ? withPrimaryFirst(found, job.options) : found;
  if (results.length === 0) reportUnmapped(report, job, query);
  for (let at = 0; at < results.length; at++) {
    const { path, target } = results[at];
    if (path) noteUnknown(report, job.options, path, target);
    reportResult(report, job, query, results[at], at > 0);
  }
}

function reportRow(report: Report, job: AlignJob, row: Row): void {
  if (isMatrix(job.format)) reportMatrixRow(report, job, row);
  else reportResults(report, job, row.query, resultsByScan(report, job, row));
}

function withCutoff(job: AlignJob, options: Options, length: number): Options {
  return job.filters.maxErrorRate === undefined ? options : { ...options, maxDistance: cutoffFor(job, length) };
}

function needsValues(job: AlignJob, { sequences }: Side): boolean {
  if (isMatrix(job.format)) return !job.identity;
  if (job.distanceOnly || (job.filters.top && sequences.length > 1)) return true;
  return hasCutoff(job) && sequences.length >= FEWEST_SIFTED && sequences[0].length <= LONGEST_SIFTED;
}

/** Queries against the job's targets, measured some rows at a time. */
function scanTargets(report: Report, job: AlignJob, { items, from, to }: Batch, options: Options): void {
  const start = Math.max(from, firstTarget(job, items[0]));
  const side = { targets: job.targets.slice(start, to), sequences: sequencesOf(job.targets).slice(start, to) };
  const width = side.targets.length;
  const measures = needsValues(job, side);
  const step = measures ? rowsAtOnce(side, options) : 1;
  for (let top = 0; top < items.length; top += step) {
    const queries = items.slice(top, top + step);
    const part = partOf(options, top / step, Math.ceil(items.length / step));
    const longest = queries.reduce((most, { sequence }) => Math.max(most, sequence.length), 0);
    const table = measures ? tableOf(queries, side, withCutoff(job, part, longest)) : undefined;
    for (const [at, query] of queries.entries()) {
      const first = Math.max(0, firstTarget(job, query) - start);
      const own = withCutoff(job, measures ? job.options : part, query.sequence.length);
      reportRow(report, job, {
        query,
        side,
        first,
        options: own,
        values: table?.subarray(at * width, (at + 1) * width),
      });
    }
  }
}

/** A query that brings its own targets. */
function meetOwn(report: Report, job: AlignJob, query: Item, shared: Options): void {
  const { partner, neighbours } = query;
  const targets: readonly Query[] = neighbours ?? [partner as Query];
  const side = { targets, sequences: targets.map((target) => target.sequence) };
  const options = withCutoff(job, shared, query.sequence.length);
  const known = neighbours?.map((neighbour) => neighbour.distance);
  const values = known ?? (job.distanceOnly ? tableOf([query], side, options) : undefined);
  reportRow(report, job, { query, side, first: 0, options, values });
}

export function alignItems(report: Report, job: AlignJob, batch: Batch, onProgress?: OnProgress): void {
  const { items, genome } = batch;
  const { indexable } = job;
  const options = onProgress ? { ...job.options, onProgress } : job.options;
  const looksUp = ({ sequence: { length } }: Item): boolean =>
    genome !== undefined && indexable !== undefined && chancesOf(indexable, length, cutoffFor(job, length)) < Infinity;

  for (let at = 0; at < items.length; ) {
    const query = items[at];
    if (query.partner || query.neighbours) meetOwn(report, job, query, partOf(options, at++, items.length));
    else if (genome && looksUp(query)) {
      const own = withCutoff(job, partOf(options, at++, items.length), query.sequence.length);
      reportResults(report, job, query, resultsByIndex(report, job, genomeOf(genome), query, own));
    } else {
      const first = at++;
      while (at < items.length && !looksUp(items[at])) at++;
      const count = at - first;
      scanTargets(
        report,
        job,
        { ...batch, items: items.slice(first, at) },
        partOf(options, first / count, items.length / count),
      );
    }
  }
}
