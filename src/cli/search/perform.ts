// The work of `gapwise search` on one batch.
import type { Query, Target } from '../../io/fields';
import type { SearchOptions } from '../../model/options';
import { search } from '../../search';
import type { Hit } from '../../search/hits';
import type { Batch, OnProgress } from '../batch';
import { about } from '../files';
import { cell } from '../terminal';

export const FORMATS = ['tsv', 'bed', 'json'] as const;
export const TSV_HEADER = 'pattern\ttarget\tstart\tend\tstrand\tdistance\tcigar\n';
const MAX_BED_SCORE = 1000;

export interface SearchJob {
  readonly kind: 'search';
  readonly targets: Target[];
  readonly options: SearchOptions;
  readonly format: (typeof FORMATS)[number];
}

function formatHit(format: SearchJob['format'], hit: Hit, pattern: Query, target: Target): string {
  if (format === 'json') return `${JSON.stringify({ pattern: pattern.id, target: target.id, ...hit })}\n`;
  const { start, end, strand, distance, cigar } = hit;
  const place = `${cell(target.id)}\t${start}\t${end}`;
  if (format === 'bed') return `${place}\t${cell(pattern.id)}\t${Math.min(distance, MAX_BED_SCORE)}\t${strand}\n`;
  return `${cell(pattern.id)}\t${place}\t${strand}\t${distance}\t${cigar}\n`;
}

export function searchItems(job: SearchJob, { items, from, to }: Batch, onProgress?: OnProgress): string {
  const pairs = items.length * (to - from);
  let done = 0;
  const options = { ...job.options, onProgress: onProgress && ((part: number) => onProgress((done + part) / pairs)) };
  let text = '';
  for (const pattern of items) {
    for (const target of job.targets.slice(from, to)) {
      const hits = about(`${pattern.id} in ${target.id}`, () => search(pattern.sequence, target.sequence, options));
      text += hits.map((hit) => formatHit(job.format, hit, pattern, target)).join('');
      done++;
    }
  }
  return text;
}
