import type { Target } from '../../io/fields';
import type { Matrix } from '../../model/matrix';
import type { Options } from '../../model/options';
import type { Item } from '../batch';
import type { Filters } from '../filters';
import type { Indexable } from '../genome';

export const FORMATS = ['pretty', 'tsv', 'csv', 'json', 'sam', 'paf', 'vcf', 'matrix', 'phylip'] as const;
export type Format = (typeof FORMATS)[number];

/** The flags that say what to give for each query. */
export interface Wanted {
  readonly best?: boolean;
  readonly distanceOnly?: boolean;
  readonly localAlignments?: number;
  readonly optimalAlignments?: number;
  readonly identity?: boolean;
  readonly md?: boolean;
  readonly width?: number;
}

export interface AlignJob extends Wanted {
  readonly kind: 'align';
  readonly targets: Target[];
  readonly options: Options;
  /** Under `best`, `top` is 1. */
  readonly filters: Filters & { readonly minScore?: number };
  /** The prices in force, in words. Empty where every edit costs 1. */
  readonly prices: string;
  readonly format: Format;
  /** Whether a query's output depends on all its targets, so that one thread must see them all. */
  readonly ranked: boolean;
  /** Of a square matrix: whether a pair is the same both ways, and whether the rows then start at the diagonal. */
  readonly symmetric?: boolean;
  readonly mirrored?: boolean;
  readonly indexable?: Indexable;
  readonly color: boolean;
}

export const valueName = (job: AlignJob): string => (job.options.scoring ? 'score' : 'distance');
export const isMatrix = (format: Format): boolean => format === 'matrix' || format === 'phylip';
export const hasPrimary = (format: Format): boolean => format === 'sam' || format === 'paf';

/** The score matrix, if there is one. */
export function matrixOf({ options: { scoring } }: AlignJob): Matrix | undefined {
  return scoring && 'matrix' in scoring ? scoring.matrix : undefined;
}

export function hasCutoff({ options, filters }: AlignJob): boolean {
  return (options.maxDistance ?? filters.maxErrorRate ?? filters.minScore) !== undefined;
}

/** Whether most pairs are only measured, and get no line of their own. */
export function isSifted(job: AlignJob): boolean {
  return job.filters.top !== undefined || hasCutoff(job) || (isMatrix(job.format) && !job.identity);
}

/** The first of the job's targets that `item` meets. */
export function firstTarget({ format, mirrored }: AlignJob, { place }: Item): number {
  if (place === undefined) return 0;
  if (!isMatrix(format)) return place + 1;
  return mirrored ? place : 0;
}

export function isInfix({ mode, freeEnds }: Options): boolean {
  return (
    mode === 'infix' || (freeEnds !== undefined && String([...new Set(freeEnds)].sort()) === 'targetEnd,targetStart')
  );
}

/** Whether a query is placed anywhere in its target with every edit at 1, which is what a genome's index does. */
export function placesByEdits(options: Options): boolean {
  const { mismatch = 1, gap = 1, gapOpen = 0, longGap } = options.costs ?? {};
  const isUnit = mismatch === 1 && gap === 1 && gapOpen === 0 && !longGap && !options.scoring;
  return isUnit && isInfix(options) && !options.transpositions;
}
