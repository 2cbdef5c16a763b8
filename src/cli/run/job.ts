// A job is what every query is compared with, and how. It is plain data, which each thread is given once.
import type { Query } from '../../io/fields';
import type { AlignJob } from '../align/job';
import { alignItems } from '../align/perform';
import type { Batch, Item, OnProgress } from '../batch';
import { type SearchJob, searchItems } from '../search/perform';
import { buildIndex, type SuggestJob, suggestItems } from '../suggest/perform';

export type Job = AlignJob | SearchJob | SuggestJob;

/** What a thread does once, before its first batch. */
export async function prepare(job: Job): Promise<void> {
  if (job.kind === 'suggest') await buildIndex(job);
}

/** The output for a batch. */
export function perform(job: Job, batch: Batch, onProgress?: OnProgress): string {
  if (job.kind === 'align') return alignItems(job, batch, onProgress);
  return job.kind === 'search' ? searchItems(job, batch, onProgress) : suggestItems(job, batch);
}

/** Arrays of strings cross to a thread several times as fast as arrays of objects. */
export interface Columns {
  readonly ids: string[];
  readonly sequences: string[];
  readonly qualities?: (string | undefined)[];
  readonly partners?: Columns;
}

export interface PackedBatch extends Omit<Batch, 'items'> {
  readonly columns: Columns;
}

export function pack(items: Item[], withQualities: boolean): Columns {
  const partners = items[0].partner && items.map((item) => item.partner as Query);
  return {
    ids: items.map((item) => item.id),
    sequences: items.map((item) => item.sequence),
    qualities: withQualities ? items.map((item) => item.quality) : undefined,
    partners: partners && pack(partners, false),
  };
}

export function unpack({ ids, sequences, qualities, partners }: Columns): Item[] {
  const others = partners && unpack(partners);
  return ids.map((id, at) => ({ id, sequence: sequences[at], quality: qualities?.[at], partner: others?.[at] }));
}
