// The work of `gapwise search` on one batch.
import type { Query, Target } from '../../io/fields';
import type { SearchOptions } from '../../model/options';
import { type Hit, search } from '../../search';
import type { Batch, OnProgress } from '../batch';
import { about } from '../files';
import { countUnknown, inUnknown } from '../letters';
import type { Report } from '../report';

export const FORMATS = ['tsv', 'csv', 'bed', 'json'] as const;
export const COLUMNS = ['pattern', 'target', 'start', 'end', 'strand', 'distance', 'cigar'];
const MAX_BED_SCORE = 1000;

export interface SearchJob {
  readonly kind: 'search';
  readonly targets: Target[];
  readonly options: SearchOptions;
  readonly format: (typeof FORMATS)[number];
}

/** A BED range lies within its sequence, so a hit across the origin takes a line for each side. */
function reportBed(report: Report, { start, end, distance, strand }: Hit, pattern: Query, target: Target): void {
  const { length } = target.sequence;
  const rest = [pattern.id || '.', Math.min(distance, MAX_BED_SCORE), strand];
  report.addRow([target.id || '.', start, Math.min(end, length), ...rest]);
  if (end > length) report.addRow([target.id || '.', 0, end - length, ...rest]);
}

function reportHit(report: Report, { format, options }: SearchJob, hit: Hit, pattern: Query, target: Target): void {
  const { start, end, strand, distance, cigar } = hit;
  if (options.iupac === true && countUnknown(target, start, end) > 0) report.note(inUnknown('hits'));
  if (format === 'json') report.addObject({ pattern: pattern.id, target: target.id, ...hit });
  else if (format === 'bed') reportBed(report, hit, pattern, target);
  else report.addRow([pattern.id, target.id, start, end, strand, distance, cigar]);
}

export function searchItems(report: Report, job: SearchJob, { items, from, to }: Batch, onProgress?: OnProgress): void {
  const pairs = items.length * (to - from);
  let done = 0;
  const options = { ...job.options, onProgress: onProgress && ((part: number) => onProgress((done + part) / pairs)) };
  for (const pattern of items) {
    for (const target of job.targets.slice(from, to)) {
      const hits = about(`${pattern.id} in ${target.id}`, () => search(pattern.sequence, target.sequence, options));
      for (const hit of hits) reportHit(report, job, hit, pattern, target);
      done++;
    }
  }
}
