// The first half of every call: options to a `Prepared`, which can then compare any number of pairs.
import { wrongType } from '../base/check';
import type { Measurer } from '../base/problem';
import { Encoder } from '../model/encode';
import { type Model, modelOf, optionKeys } from '../model/model';
import type { AlignOptions, DistanceOptions, ScoreOptions, SimilarityOptions } from '../model/options';
import { scorePricing, UNIT_PRICING } from '../model/pricing';
import { remembering } from '../model/remember';
import type { StringKernels } from '../solve/strings';

export interface Prepared<Of extends Measurer = Measurer> {
  readonly model: Model;
  readonly encoder: Encoder;
  readonly solver: Of;
  /** The reference has none. */
  readonly strings: StringKernels | undefined;
  /** Whether a cost is the caller's value as it is, and nobody waits to hear of the end. */
  readonly endsAtCost: boolean;
}

export type Prepare<Options, Of extends Measurer = Measurer> = (options?: Options) => Prepared<Of>;

export function preparer<Options extends object, Of extends Measurer>(
  readModel: (options?: Options) => Model,
  solver: Of,
  Strings?: typeof StringKernels,
): Prepare<Options, Of> {
  const prepare = (options?: Options): Prepared<Of> => {
    const model = readModel(options);
    const endsAtCost = model.pricing.unit === UNIT_PRICING.unit && !model.budget.isWatched;
    return { model, endsAtCost, encoder: new Encoder(model), solver, strings: Strings && new Strings(model) };
  };
  return remembering(prepare, ({ model }) => !model.budget.isWatched);
}

function keysWith(...own: string[]): readonly string[] {
  return optionKeys('mode', 'freeEnds', 'iupac', 'strand', 'circular', ...own);
}

export const DISTANCE_KEYS = /* @__PURE__ */ keysWith('costs', 'gaps', 'maxDistance', 'transpositions');
export const ALIGN_KEYS = /* @__PURE__ */ keysWith('costs', 'scoring', 'gaps', 'maxDistance');
const SIMILARITY_KEYS = /* @__PURE__ */ keysWith('transpositions');
const SCORE_KEYS = /* @__PURE__ */ keysWith('scoring', 'gaps');

export const distanceModel = (options?: DistanceOptions): Model => modelOf(options, DISTANCE_KEYS);
export const similarityModel = (options?: SimilarityOptions): Model => modelOf(options, SIMILARITY_KEYS);
export const alignModel = (options?: AlignOptions): Model => modelOf(options, ALIGN_KEYS, scorePricing);

export function scoreModel(options?: ScoreOptions): Model {
  if (options?.scoring === undefined) {
    throw wrongType('options.scoring', 'given, such as { match: 1, mismatch: 1, gap: 1 }', options?.scoring);
  }
  return modelOf(options, SCORE_KEYS, scorePricing);
}
