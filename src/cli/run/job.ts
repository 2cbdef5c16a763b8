// A job is what every query is compared with, and how. It is plain data, which each thread is given once.
import type { Query } from '../../io/fields';
import { keepMatrices } from '../../pool/matrices';
import type { AlignJob } from '../align/job';
import { alignItems } from '../align/perform';
import type { Batch, Item, OnProgress } from '../batch';
import { Report } from '../report';
import { type SearchJob, searchItems } from '../search/perform';
import { buildIndex, type SuggestJob, suggestItems } from '../suggest/perform';

export type Job = AlignJob | SearchJob | SuggestJob;

/** What a thread does once, before its first batch. */
export async function prepare(job: Job): Promise<void> {
  if (job.kind === 'suggest') await buildIndex(job);
  else keepMatrices(job.options);
}

/** Text that waits its turn would be thousands of pieces for the collector to move, so it is encoded at once. */
export interface Output {
  readonly bytes: Uint8Array;
  readonly notes: readonly string[];
}

/** The output for a batch, but for what has gone to `spill`. */
export function perform(job: Job, batch: Batch, onProgress?: OnProgress, spill?: (text: string) => void): Output {
  const report = new Report(job.format, spill);
  if (job.kind === 'align') alignItems(report, job, batch, onProgress);
  else if (job.kind === 'search') searchItems(report, job, batch, onProgress);
  else suggestItems(report, job, batch);
  const { text, notes } = report.finish();
  return { bytes: Buffer.from(text), notes };
}

/** Arrays of strings cross to a thread several times as fast as arrays of objects. */
export interface Columns {
  readonly ids: string[];
  readonly sequences: string[];
  readonly qualities?: (string | undefined)[];
  readonly partners?: Columns;
  readonly neighbours?: Item['neighbours'][];
  readonly places?: Item['place'][];
}

export interface Request extends Omit<Batch, 'items'> {
  readonly columns: Columns;
}

export type Answer = Output | { readonly error: string };

export function pack(items: Item[], withQualities: boolean): Columns {
  const partners = items[0].partner && items.map((item) => item.partner as Query);
  return {
    ids: items.map((item) => item.id),
    sequences: items.map((item) => item.sequence),
    qualities: withQualities ? items.map((item) => item.quality) : undefined,
    partners: partners && pack(partners, false),
    neighbours: items[0].neighbours && items.map((item) => item.neighbours),
    places: items[0].place === undefined ? undefined : items.map((item) => item.place),
  };
}

export function unpack({ ids, sequences, qualities, partners, neighbours, places }: Columns): Item[] {
  const others = partners && unpack(partners);
  return ids.map((id, at) => ({
    id,
    sequence: sequences[at],
    quality: qualities?.[at],
    partner: others?.[at],
    neighbours: neighbours?.[at],
    place: places?.[at],
  }));
}
