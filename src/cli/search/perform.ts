// The work of `gapwise search` on one batch.
import type { PlacedHit } from '../../genome/places';
import { prepareFind } from '../../genome/prepare';
import type { Query, Target } from '../../io/fields';
import type { SearchOptions } from '../../model/options';
import { type Hit, search } from '../../search';
import { type Batch, type OnProgress, partOf } from '../batch';
import { about } from '../files';
import { cutoffFor, type Filters, isAlikeEnough } from '../filters';
import { chancesOf, genomeOf, type Indexable, overAll } from '../genome';
import { countUnknown, inUnknown } from '../letters';
import type { Report } from '../report';

export const FORMATS = ['tsv', 'csv', 'bed', 'json'] as const;
export const COLUMNS = ['pattern', 'target', 'start', 'end', 'strand', 'distance', 'cigar'];
const MAX_BED_SCORE = 1000;

export interface SearchJob {
  readonly kind: 'search';
  readonly targets: Target[];
  readonly options: SearchOptions;
  readonly filters: Filters;
  readonly format: (typeof FORMATS)[number];
  /** Whether a pattern's hits are ranked, so that one thread must see all the targets. */
  readonly ranked: boolean;
  readonly indexable?: Indexable;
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
  if (format === 'json')
    report.addObject({ pattern: pattern.id, target: target.id, start, end, distance, strand, cigar });
  else if (format === 'bed') reportBed(report, hit, pattern, target);
  else report.addRow([pattern.id, target.id, start, end, strand, distance, cigar]);
}

/** Every column is a match or an edit, and has a letter of the pattern unless it is a deletion. */
function identityOf({ cigar, distance }: Hit, { sequence }: Query): number {
  let columns = sequence.length;
  for (const [, deleted] of cigar.matchAll(/(\d+)D/g)) columns += Number(deleted);
  return (columns - distance) / columns;
}

/** Gives `take` the hits of one pattern, target by target. */
function eachHit(
  { targets, indexable }: SearchJob,
  { from, to, genome }: Batch,
  { id, sequence }: Query,
  options: SearchOptions,
  take: (hit: Hit, target: Target) => void,
): void {
  const cutoff = options.maxDistance;
  if (genome && indexable && chancesOf(indexable, sequence.length, cutoff) < Infinity) {
    const lookUp = (): PlacedHit[] => genomeOf(genome).hits(prepareFind(overAll(options, targets)), sequence, cutoff);
    for (const hit of about(id, lookUp)) take(hit, targets[hit.target]);
    return;
  }
  for (let at = from; at < to; at++) {
    const target = targets[at];
    const scan = (): Hit[] => search(sequence, target.sequence, partOf(options, at - from, to - from));
    for (const hit of about(`${id} in ${target.id}`, scan)) take(hit, target);
  }
}

export function searchItems(report: Report, job: SearchJob, batch: Batch, onProgress?: OnProgress): void {
  const { top, minIdentity } = job.filters;
  const { items } = batch;
  for (const [at, pattern] of items.entries()) {
    const maxDistance = Math.floor(cutoffFor(job, pattern.sequence.length));
    const held: [Hit, Target][] = [];
    eachHit(
      job,
      batch,
      pattern,
      partOf({ ...job.options, maxDistance, onProgress }, at, items.length),
      (hit, target) => {
        if (minIdentity && !isAlikeEnough(job.filters, identityOf(hit, pattern))) return;
        if (top) held.push([hit, target]);
        else reportHit(report, job, hit, pattern, target);
      },
    );
    held.sort(([one], [other]) => one.distance - other.distance);
    for (const [hit, target] of held.slice(0, top)) reportHit(report, job, hit, pattern, target);
  }
}
