// A caller's options, checked and brought into one form.
import { Budget, LIMIT_KEYS } from '../budget';
import { checkAmount, checkChoice, checkFlag, checkKeys, wrongType } from '../check';
import { checkFolding, FOLDING_KEYS, type Folding } from '../sequence/fold';
import type { Options } from './options';
import { costPricing, limitOf, type Pricing, UNIT_PRICING } from './pricing';
import { LOCAL, QUERY_END, QUERY_START, samePrices, TARGET_END, TARGET_START, UNIT_PRICES } from './problem';

export interface Model {
  readonly pricing: Pricing;
  readonly free: number;
  readonly limit: number;
  readonly transpositions: boolean;
  readonly folding: Folding;
  readonly iupac: boolean;
  readonly bothStrands: boolean;
  readonly budget: Budget;
}

const ALL_ENDS = QUERY_START | QUERY_END | TARGET_START | TARGET_END;
const MODES = ['global', 'prefix', 'infix', 'overlap', 'local'] as const;
const FREE_BY_MODE = [0, TARGET_END, TARGET_START | TARGET_END, ALL_ENDS, ALL_ENDS | LOCAL];
/** In the order of their bits. */
const ENDS = ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'] as const;

/** The option names of a function that takes `own` beside folding and limits. */
export function optionKeys(...own: (keyof Options)[]): readonly string[] {
  return [...own, ...FOLDING_KEYS, ...LIMIT_KEYS];
}

function freeOf({ mode, freeEnds, scoring }: Options): number {
  if (freeEnds === undefined) {
    const chosen = checkChoice('mode', mode, MODES);
    if ((chosen === 'local' || chosen === 'overlap') && scoring === undefined) {
      throw new TypeError(
        `mode '${chosen}' needs scoring, because with costs an empty alignment always wins: ` +
          'call score or align with scoring: { match: 1, mismatch: 1, gap: 1 }',
      );
    }
    return FREE_BY_MODE[MODES.indexOf(chosen)];
  }
  if (mode !== undefined) throw new TypeError('options has both mode and freeEnds: write only one of them');
  if (!Array.isArray(freeEnds)) throw wrongType('freeEnds', 'an array', freeEnds);
  let free = 0;
  for (const [at, end] of freeEnds.entries()) {
    free |= 1 << ENDS.indexOf(checkChoice(`freeEnds[${at}]`, end ?? null, ENDS));
  }
  return free;
}

/**
 * Checks `options`, of which the calling function takes those named in `keys`. One that takes `scoring` passes
 * `scorePricing`, which other bundles then do without.
 */
export function modelOf(
  options: Options = {},
  keys: readonly string[],
  priceScoring?: (options: Options) => Pricing,
): Model {
  if (options?.costs !== undefined && options.scoring !== undefined) {
    throw new TypeError('options has both costs and scoring: write costs for a distance, or scoring for a score');
  }
  if (options?.scoring !== undefined && !priceScoring && keys.includes('costs')) {
    throw new TypeError('scoring gives a score, not a distance: write costs here, or call score');
  }
  checkKeys('options', options, keys);
  const { costs, scoring } = options;
  const unscored = costs === undefined ? UNIT_PRICING : costPricing(costs);
  const pricing = priceScoring && scoring !== undefined ? priceScoring(options) : unscored;
  const transpositions = checkFlag('transpositions', options.transpositions);
  if (transpositions && !(samePrices(pricing.prices, UNIT_PRICES) && pricing.unit === UNIT_PRICING.unit)) {
    throw new TypeError('transpositions counts unit edits: drop costs, or drop transpositions');
  }
  return {
    pricing,
    free: freeOf(options),
    limit: limitOf(pricing, checkAmount('maxDistance', options.maxDistance, Infinity)),
    transpositions,
    folding: checkFolding(options),
    iupac: checkFlag('iupac', options.iupac),
    bothStrands: checkChoice('strand', options.strand, ['forward', 'both']) === 'both',
    budget: new Budget(options),
  };
}
