// The work of `gapwise suggest` on one batch.
import type { FuzzyIndex } from '../../fuzzy';
import type { Folding } from '../../sequence/fold';
import type { Batch } from '../batch';
import { about } from '../files';
import { cell } from '../terminal';

export const FORMATS = ['tsv', 'json'] as const;
export const MODES = ['global', 'prefix', 'infix'] as const;
export const TSV_HEADER = 'word\tsuggestion\tdistance\n';

export interface Matching {
  limit?: number;
  maxDistance?: number;
  mode?: (typeof MODES)[number];
  transpositions?: boolean;
}

export interface SuggestJob {
  readonly kind: 'suggest';
  readonly words: string[];
  readonly folding: Folding;
  readonly options: Matching;
  readonly format: (typeof FORMATS)[number];
}

/** A thread only ever has one job, so it builds one index. */
let index: FuzzyIndex<string>;

export async function buildIndex({ words, folding }: SuggestJob): Promise<void> {
  index = new (await import('../..')).FuzzyIndex(words, folding);
}

function suggest(job: SuggestJob, word: string): string {
  const suggestions = index.search(word, job.options).map(({ item, distance }) => ({ word: item, distance }));
  if (job.format === 'json') return `${JSON.stringify({ word, suggestions })}\n`;
  return suggestions.map((found) => `${cell(word)}\t${cell(found.word)}\t${found.distance}\n`).join('');
}

export function suggestItems(job: SuggestJob, { items }: Batch): string {
  return items.map(({ sequence }) => about(sequence.slice(0, 40), () => suggest(job, sequence))).join('');
}
