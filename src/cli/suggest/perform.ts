// The work of `gapwise suggest` on one batch.
import type { Folding } from '../../sequence/fold';
import type { Batch } from '../batch';
import { about } from '../files';
import type { WordList } from '../input/words';
import type { Report } from '../report';

type Library = typeof import('../..');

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
  /** Whether entries and queries are matched word by word. */
  readonly byWords: boolean;
  readonly folding: Folding;
  readonly options: Matching;
  readonly format: (typeof FORMATS)[number];
}

interface Suggestion {
  readonly word: string;
  readonly distance: number;
  /** The parts of it that matched. */
  readonly ranges?: [number, number][];
}

type Suggest = (word: string) => Suggestion[];

/** With counts, the commoner comes first among those equally far, even if the index would have left it out. */
function byLetters({ FuzzyIndex }: Library, { words, counts, folding, options }: SuggestJob): Suggest {
  const index = new FuzzyIndex(words, folding);
  const nearest = (word: string): ReturnType<typeof index.search> => {
    const found = index.search(word, options);
    if (!counts) return found;
    const isCut = found.length === options.limit;
    const all = isCut
      ? index.search(word, { ...options, limit: Infinity, maxDistance: found.at(-1)?.distance })
      : found;
    return all.sort((a, b) => a.distance - b.distance || counts[b.index] - counts[a.index]).slice(0, found.length);
  };
  return (word) => nearest(word).map(({ item, distance }) => ({ word: item, distance }));
}

/** The earlier entry wins a tie, so the commoner ones are put first. */
function byWords({ TextIndex }: Library, { words, counts, options: { limit, maxDistance } }: SuggestJob): Suggest {
  const order = counts && [...words.keys()].sort((a, b) => counts[b] - counts[a]);
  const index = new TextIndex(order ? order.map((at) => words[at]) : words);
  return (query) =>
    index
      .search(query, { limit, maxDistance })
      .map(({ item, distance, matches }) => ({ word: item, distance, ranges: matches[0]?.ranges }));
}

/** A thread only ever has one job, so it builds one index. */
let suggest: Suggest;

export async function buildIndex(job: SuggestJob): Promise<void> {
  suggest = (job.byWords ? byWords : byLetters)(await import('../..'), job);
}

export function suggestItems(report: Report, job: SuggestJob, { items }: Batch): void {
  for (const { sequence: word } of items) {
    const suggestions = about(word.slice(0, 40), () => suggest(word));
    if (job.format === 'json') report.addObject({ word, suggestions });
    else for (const found of suggestions) report.addRow([word, found.word, found.distance]);
  }
}
