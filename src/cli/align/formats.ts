// An alignment, or a bare distance or score, in each output format.
import type { Alignment } from '../../compare/alignment';
import type { Query, Target } from '../../io/fields';
import { formatPaf } from '../../io/paf';
import { formatSam, formatSamHeader } from '../../io/sam';
import { type Report, type Row, tableHeader } from '../report';
import { type AlignJob, matrixOf, valueName } from './job';
import { heading, reportPretty } from './pretty';

const PATH_COLUMNS =
  'queryStart queryEnd targetStart targetEnd strand matches mismatches insertions deletions identity cigar';

export function headerOf(job: AlignJob): string {
  if (job.format === 'sam') return formatSamHeader(job.targets, { circular: job.options.circular });
  const path = job.distanceOnly ? [] : [...PATH_COLUMNS.split(' '), ...(matrixOf(job) ? ['positives'] : [])];
  return tableHeader(job.format, ['query', 'target', valueName(job), ...path]);
}

function pathRow(found: Alignment, query: Query, target: Target): Row {
  // biome-ignore format: in the order of PATH_COLUMNS
  const row = [
    query.id, target.id, found.score ?? found.distance,
    found.queryStart, found.queryEnd, found.targetStart, found.targetEnd, found.strand,
    found.matches, found.mismatches, found.insertions, found.deletions,
    Math.round(found.identity * 1e6) / 1e6, found.cigar,
  ];
  return found.positives === undefined ? row : [...row, found.positives];
}

export function reportValue(report: Report, job: AlignJob, value: number, query: Query, target: Target): void {
  if (job.format === 'pretty') report.add(heading(job, value, query, target));
  else if (job.format === 'json') report.addObject({ query: query.id, target: target.id, [valueName(job)]: value });
  else report.addRow([query.id, target.id, value]);
}

export function reportPath(
  report: Report,
  job: AlignJob,
  found: Alignment,
  query: Query,
  target: Target,
  secondary = false,
): void {
  if (job.format === 'sam') report.add(formatSam(found, query, target, { secondary }));
  else if (job.format === 'paf') report.add(formatPaf(found, query, target, { secondary }));
  else if (job.format === 'json') report.addObject({ query: query.id, target: target.id, ...found });
  else if (job.format === 'pretty') reportPretty(report, job, found, query, target);
  else report.addRow(pathRow(found, query, target));
}

/** Only SAM has a line for a query that aligned nowhere. */
export function reportUnmapped(report: Report, job: AlignJob, query: Query): void {
  if (job.format === 'sam') report.add(formatSam(null, query));
}
