import type { Target } from '../../io/fields';
import type { Matrix } from '../../model/matrix';
import type { Options } from '../../model/options';

export const FORMATS = ['pretty', 'tsv', 'csv', 'json', 'sam', 'paf'] as const;
export type Format = (typeof FORMATS)[number];

export interface AlignJob {
  readonly kind: 'align';
  readonly targets: Target[];
  readonly options: Options;
  /** The prices in force, in words. Empty where every edit costs 1. */
  readonly prices: string;
  readonly format: Format;
  readonly best: boolean;
  /** Whether a query's output depends on which target is best, so that one thread must see them all. */
  readonly ranked: boolean;
  readonly distanceOnly: boolean;
  readonly width?: number;
  readonly color: boolean;
}

export const valueName = (job: AlignJob): string => (job.options.scoring ? 'score' : 'distance');

/** The score matrix, if there is one. */
export function matrixOf({ options: { scoring } }: AlignJob): Matrix | undefined {
  return scoring && 'matrix' in scoring ? scoring.matrix : undefined;
}
