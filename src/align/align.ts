// `align`, with whichever solver is given.
import { modelOf, optionKeys } from '../model/model';
import type { AlignOptions, Scoring } from '../model/options';
import { withPosed } from '../model/pose';
import { scorePricing, valueFor } from '../model/pricing';
import type { Solver } from '../model/problem';
import type { Sequence } from '../sequence/symbols';
import { type Alignment, type DistanceAlignment, describePath, type ScoreAlignment } from './alignment';
import { bestPath } from './path';

/** The options decide the result's type: a score or a distance, and null only with `maxDistance`. */
export interface Align {
  (query: Sequence, target: Sequence, options: AlignOptions & { scoring: Scoring }): ScoreAlignment;
  (
    query: Sequence,
    target: Sequence,
    options?: AlignOptions & { scoring?: undefined; maxDistance?: undefined },
  ): DistanceAlignment;
  (query: Sequence, target: Sequence, options: AlignOptions & { scoring?: undefined }): DistanceAlignment | null;
  (query: Sequence, target: Sequence, options: AlignOptions & { maxDistance?: undefined }): Alignment;
  (query: Sequence, target: Sequence, options?: AlignOptions): Alignment | null;
}

const KEYS = /* @__PURE__ */ optionKeys('mode', 'freeEnds', 'costs', 'scoring', 'maxDistance', 'iupac', 'strand');

export function alignerOf(solver: Solver): Align {
  return function align(query: Sequence, target: Sequence, options?: AlignOptions): Alignment | null {
    const model = modelOf(options, KEYS, scorePricing);
    const { budget, pricing } = model;
    return withPosed(query, target, model, (posed) => {
      const best = bestPath(solver, posed.problems, budget);
      if (!best) return null;
      const [path, strand] = best;
      const value = valueFor(pricing, path.cost);
      const ranges = describePath(posed, strand, path);
      return pricing.unit < 0 ? { score: value, ...ranges } : { distance: value, ...ranges };
    });
  } as Align;
}
