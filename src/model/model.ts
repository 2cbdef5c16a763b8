// A caller's options, checked and brought into one form.
import { Budget, LIMIT_KEYS } from '../base/budget';
import { checkAmount, checkChoice, checkFlag, checkKeys, conflict, wrongType } from '../base/check';
import {
  EXTEND,
  LOCAL,
  QUERY_END,
  QUERY_START,
  samePrices,
  TARGET_END,
  TARGET_START,
  UNIT_PRICES,
} from '../base/problem';
import { checkFolding, FOLDING_KEYS, type Folding } from '../sequence/fold';
import type { Options } from './options';
import { costPricing, limitOf, type Pricing, type scorePricing, UNIT_PRICING } from './pricing';

export interface Model {
  readonly pricing: Pricing;
  readonly free: number;
  readonly limit: number;
  readonly transpositions: boolean | 'unrestricted';
  readonly folding: Folding;
  readonly iupac: boolean | 'query';
  readonly circular: boolean;
  readonly bothStrands: boolean;
  readonly budget: Budget;
}

export const INFIX = TARGET_START | TARGET_END;
const ALL_ENDS = QUERY_START | QUERY_END | TARGET_START | TARGET_END;
const MODES = ['global', 'prefix', 'infix', 'overlap', 'local', 'extend'] as const;
const FREE_BY_MODE = [0, TARGET_END, INFIX, ALL_ENDS, ALL_ENDS | LOCAL, QUERY_END | TARGET_END | EXTEND];
/** In the order of their bits. */
const ENDS = ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'] as const;

const PRICE_KEYS = ['gap', 'gapOpen', 'longGap', 'mismatch', 'match', 'matrix'];

/** The option names of a function that takes `own` beside folding and limits. */
export function optionKeys(...own: string[]): readonly string[] {
  return [...own, ...FOLDING_KEYS, ...LIMIT_KEYS];
}

function freeOf({ mode, freeEnds, scoring }: Options): number {
  if (freeEnds === undefined) {
    const chosen = checkChoice('mode', mode, MODES);
    if (FREE_BY_MODE[MODES.indexOf(chosen)] & QUERY_END && scoring === undefined) {
      throw conflict(
        'mode',
        `mode '${chosen}' needs scoring, because with costs an empty alignment always wins: ` +
          'call score or align with scoring: { match: 1, mismatch: 1, gap: 1 }',
      );
    }
    return FREE_BY_MODE[MODES.indexOf(chosen)];
  }
  if (mode !== undefined) throw conflict('freeEnds', 'options has both mode and freeEnds: write only one of them');
  if (!Array.isArray(freeEnds)) throw wrongType('freeEnds', 'an array', freeEnds);
  let free = 0;
  for (const [at, end] of freeEnds.entries()) {
    free |= 1 << ENDS.indexOf(checkChoice(`freeEnds[${at}]`, end ?? null, ENDS));
  }
  return free;
}

/** Prices are often written beside the options that should hold them. */
function checkNoLoosePrices(options: Options, keys: readonly string[]): void {
  const holders = ['costs', 'scoring'].filter((holder) => keys.includes(holder));
  for (const key of holders.length > 0 ? PRICE_KEYS : []) {
    if ((options as Record<string, unknown>)?.[key] === undefined) continue;
    const places = (key === 'match' || key === 'matrix' ? ['scoring'] : holders).map(
      (holder) => `${holder}: { ${key} }`,
    );
    throw conflict(key, `unknown option "${key}" in options: it goes in ${places.join(' or ')}`);
  }
}

function pricingOf(options: Options, priceScoring?: typeof scorePricing): Pricing {
  const { costs, scoring, gaps } = options;
  const allowsGaps = gaps === undefined || checkFlag('gaps', gaps);
  if (priceScoring && scoring !== undefined) return priceScoring(options, allowsGaps);
  return costs === undefined && allowsGaps ? UNIT_PRICING : costPricing(costs === undefined ? {} : costs, allowsGaps);
}

/** True, false, or the one word that `name` also takes. */
function checkFlagOr<Word extends string>(name: string, value: unknown, word: Word): boolean | Word {
  if (value === word) return word;
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw wrongType(name, `true or false, or '${word}'`, value);
}

/**
 * Checks `options`, of which the calling function takes those named in `keys`. One that takes `scoring` passes
 * `scorePricing`, which other bundles then do without.
 */
export function modelOf(options: Options = {}, keys: readonly string[], priceScoring?: typeof scorePricing): Model {
  if (options?.costs !== undefined && options.scoring !== undefined) {
    throw conflict('scoring', 'options has both costs and scoring: write costs for a distance, or scoring for a score');
  }
  if (options?.scoring !== undefined && !priceScoring && keys.includes('costs')) {
    throw conflict('scoring', 'scoring gives a score, not a distance: write costs here, or call score');
  }
  checkNoLoosePrices(options, keys);
  checkKeys('options', options, keys);
  const pricing = pricingOf(options, priceScoring);
  const free = freeOf(options);
  const transpositions = checkFlagOr('transpositions', options.transpositions, 'unrestricted');
  if (transpositions && !(samePrices(pricing.prices, UNIT_PRICES) && pricing.unit === UNIT_PRICING.unit)) {
    const other = options.gaps === false ? 'gaps: false' : 'costs';
    throw conflict('transpositions', `transpositions counts unit edits: drop ${other}, or drop transpositions`);
  }
  const folding = checkFolding(options);
  const iupac = checkFlagOr('iupac', options.iupac, 'query');
  const bothStrands = checkChoice('strand', options.strand, ['forward', 'both']) === 'both';
  if (transpositions === 'unrestricted' && (free || iupac)) {
    const other = iupac ? 'iupac' : 'free ends';
    throw conflict('transpositions', `transpositions: 'unrestricted' cannot have ${other}: write transpositions: true`);
  }
  if (folding.graphemes && (iupac || bothStrands)) {
    throw conflict('graphemes', `graphemes is for text, and ${iupac ? 'iupac' : 'strand'} for nucleotides: drop one`);
  }
  const circular = checkFlag('circular', options.circular);
  if (circular && keys.includes('mode') && free !== INFIX && !(free & LOCAL)) {
    throw conflict('circular', "a circular target has no ends: write mode 'infix' or 'local', or drop circular");
  }
  return {
    pricing,
    free,
    limit: limitOf(pricing, checkAmount('maxDistance', options.maxDistance, Infinity)),
    transpositions,
    folding,
    iupac,
    circular,
    bothStrands,
    budget: new Budget(options),
  };
}
