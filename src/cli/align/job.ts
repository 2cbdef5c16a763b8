import type { Target } from '../../io/fields';
import type { Options } from '../../model/options';

export const FORMATS = ['pretty', 'tsv', 'json', 'sam', 'paf'] as const;
export type Format = (typeof FORMATS)[number];

export interface AlignJob {
  readonly kind: 'align';
  readonly targets: Target[];
  readonly options: Options;
  readonly format: Format;
  readonly best: boolean;
  /** Whether a query's output depends on which target is best, so that one thread must see them all. */
  readonly ranked: boolean;
  readonly distanceOnly: boolean;
  readonly width?: number;
  readonly color: boolean;
}
