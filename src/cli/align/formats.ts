// An alignment, or a bare distance or score, in each output format.
import type { Alignment } from '../../compare/alignment';
import type { Query } from '../../io/fields';
import { formatPaf } from '../../io/paf';
import { formatSamHeader, samLine } from '../../io/sam';
import { type Report, tableHeader } from '../report';
import type { Result } from './choose';
import { type AlignJob, isMatrix, matrixOf, valueName } from './job';
import { matrixHeader } from './matrix';
import { reportPretty } from './pretty';
import { reportVcf, vcfHeader } from './vcf';

const PATH_COLUMNS =
  'queryStart queryEnd targetStart targetEnd strand matches mismatches insertions deletions identity cigar';

export function headerOf(job: AlignJob): string {
  if (job.format === 'sam') return formatSamHeader(job.targets, { circular: job.options.circular });
  if (job.format === 'vcf') return vcfHeader(job);
  if (isMatrix(job.format)) return matrixHeader(job);
  const path = job.distanceOnly ? [] : [...PATH_COLUMNS.split(' '), ...(matrixOf(job) ? ['positives'] : [])];
  return tableHeader(job.format, ['query', 'target', valueName(job), ...path, ...(job.best ? ['ties'] : [])]);
}

function rowOf(query: Query, { target, value, path, ties }: Result): (string | number)[] {
  // biome-ignore format: in the order of PATH_COLUMNS
  const row = !path ? [query.id, target.id, value] : [
    query.id, target.id, value,
    path.queryStart, path.queryEnd, path.targetStart, path.targetEnd, path.strand,
    path.matches, path.mismatches, path.insertions, path.deletions,
    Math.round(path.identity * 1e6) / 1e6, path.cigar,
  ];
  if (path?.positives !== undefined) row.push(path.positives);
  if (ties !== undefined) row.push(ties);
  return row;
}

/** An index's alignment has a `target` and `ties` of its own, which give way. */
function objectOf(job: AlignJob, query: Query, { target, value, path, ties }: Result): object {
  const object = { query: query.id, target: '', ...(path ?? { [valueName(job)]: value }), ties };
  object.target = target.id;
  return object;
}

const pairsLiterally = (job: AlignJob): boolean =>
  !job.options.iupac && !matrixOf(job) && typeof job.options.costs?.mismatch !== 'object';

export function reportResult(report: Report, job: AlignJob, query: Query, result: Result, secondary: boolean): void {
  const { target, ties } = result;
  // The formats that need a path are refused with --distance-only.
  const path = result.path as Alignment;
  if (job.format === 'sam')
    report.add(samLine(path, query, target, { secondary, ties, md: job.md }, pairsLiterally(job)));
  else if (job.format === 'paf') report.add(formatPaf(path, query, target, { secondary, ties }));
  else if (job.format === 'vcf') reportVcf(report, path, query, target, ties);
  else if (job.format === 'json') report.addObject(objectOf(job, query, result));
  else if (job.format === 'pretty') reportPretty(report, job, query, result);
  else report.addRow(rowOf(query, result));
}

/** Only SAM has a line for a query that aligned nowhere. */
export function reportUnmapped(report: Report, job: AlignJob, query: Query): void {
  if (job.format === 'sam') report.add(samLine(null, query));
}
