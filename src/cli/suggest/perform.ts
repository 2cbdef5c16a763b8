// The work of `gapwise suggest` on one batch.
import type { FuzzyIndex } from '../../fuzzy';
import type { Folding } from '../../sequence/fold';
import type { Batch } from '../batch';
import { about } from '../files';
import type { WordList } from '../input/words';
import type { Report } from '../report';

export const FORMATS = ['tsv', 'csv', 'json'] as const;
export const MODES = ['global', 'prefix', 'infix'] as const;
export const COLUMNS = ['word', 'suggestion', 'distance'];

export interface Matching {
  limit?: number;
  maxDistance?: number;
  mode?: (typeof MODES)[number];
  transpositions?: boolean;
}

export interface SuggestJob extends WordList {
  readonly kind: 'suggest';
  readonly folding: Folding;
  readonly options: Matching;
  readonly format: (typeof FORMATS)[number];
}

/** A thread only ever has one job, so it builds one index. */
let index: FuzzyIndex<string>;

export async function buildIndex({ words, folding }: SuggestJob): Promise<void> {
  index = new (await import('../..')).FuzzyIndex(words, folding);
}

/** With counts, the commoner comes first among those equally far, even if the index would have left it out. */
function nearest({ options, counts }: SuggestJob, word: string): ReturnType<typeof index.search> {
  const found = index.search(word, options);
  if (!counts) return found;
  const isCut = found.length === options.limit;
  const all = isCut ? index.search(word, { ...options, limit: Infinity, maxDistance: found.at(-1)?.distance }) : found;
  return all.sort((a, b) => a.distance - b.distance || counts[b.index] - counts[a.index]).slice(0, found.length);
}

export function suggestItems(report: Report, job: SuggestJob, { items }: Batch): void {
  for (const { sequence: word } of items) {
    const found = about(word.slice(0, 40), () => nearest(job, word));
    const suggestions = found.map(({ item, distance }) => ({ word: item, distance }));
    if (job.format === 'json') report.addObject({ word, suggestions });
    else for (const { item, distance } of found) report.addRow([word, item, distance]);
  }
}
