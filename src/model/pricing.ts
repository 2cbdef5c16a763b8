// `costs` and `scoring`, checked and scaled to the smallest whole numbers.
import { checkAmount, checkKeys, conflict, outOfRange, wrongType } from '../base/check';
import { type GapPrices, type PairTable, type Prices, pairTable, UNIT_PRICES } from '../base/problem';
import { MAX_MATRIX_SYMBOLS, type Matrix } from './matrix';
import type { Costs, Options, Scoring } from './options';

export interface Pricing {
  readonly prices: Prices;
  /** The symbols of `prices.table`. */
  readonly matrix?: Matrix;
  /** One unit of `prices` in thousandths of the caller's; negative for scores. */
  readonly unit: number;
  /** Whether a mismatch was forbidden although it only equals two gaps: it may still be in a tie. */
  readonly hidesTies?: boolean;
}

/** In thousandths of the caller's unit. */
type Gaps = Pick<Prices, keyof GapPrices | 'longGap'>;

export const UNIT_PRICING: Pricing = { prices: UNIT_PRICES, unit: 1000 };

const MAX_PRICE = 1e9;
const NO_GAPS: Gaps = { gapOpen: 0, queryGap: Infinity, targetGap: Infinity };
const GAP_KEYS = ['gap', 'gapOpen', 'longGap'];

/** The caller's distance or score for a cost. */
export function valueFor({ unit }: Pricing, cost: number): number {
  if (unit === 1000) return cost;
  // Adding zero turns -0 into 0.
  return (unit % 1000 === 0 ? cost * (unit / 1000) : (cost * unit) / 1000) + 0;
}

/** The greatest cost whose distance is at most `maxDistance`. */
export function limitOf(pricing: Pricing, maxDistance: number): number {
  if (maxDistance === Infinity) return Infinity;
  const nearest = Math.round((maxDistance * 1000) / pricing.unit);
  return valueFor(pricing, nearest) > maxDistance ? nearest - 1 : nearest;
}

/** `value` in thousandths. The slack admits what floating point makes of 0.1 + 0.2. */
export function thousandths(name: string, value: number): number {
  const scaled = Math.round(value * 1000);
  if (Math.abs(value * 1000 - scaled) > Math.abs(scaled) * 1e-14) {
    throw outOfRange(name, 'a number with at most three decimals (round it)', value);
  }
  return scaled;
}

function price(name: string, value: unknown, fallback?: number, mayForbid = false): number {
  if (typeof value === 'number' && !(value >= 0)) {
    const advice = value < 0 ? `write ${-value}, as costs and penalties carry no sign` : 'write a number such as 1';
    throw outOfRange(name, `zero or more (${advice})`, value);
  }
  const amount = checkAmount(name, value, fallback);
  if (amount > MAX_PRICE && !mayForbid) throw outOfRange(name, `at most ${MAX_PRICE}`, value);
  return thousandths(name, amount);
}

function pieceOf(name: string, { gap, gapOpen }: Costs, fallback?: number): GapPrices {
  const open = price(`${name}.gapOpen`, gapOpen, 0);
  if (typeof gap !== 'object' || gap === null) {
    const each = price(`${name}.gap`, gap, fallback);
    return { gapOpen: open, queryGap: each, targetGap: each };
  }
  checkKeys(`${name}.gap`, gap, ['queryOnly', 'targetOnly']);
  const [queryGap, targetGap] = (['queryOnly', 'targetOnly'] as const).map((side) =>
    price(`${name}.gap.${side}`, gap[side]),
  );
  return { gapOpen: open, queryGap, targetGap };
}

/** The lesser of two prices, with the one that is dearer to open as the long gap's, and without it if it never wins. */
function lesserOf(one: GapPrices, other: GapPrices): Gaps {
  const [short, long] = one.gapOpen <= other.gapOpen ? [one, other] : [other, one];
  const [queryGap, targetGap] = [Math.min(one.queryGap, other.queryGap), Math.min(one.targetGap, other.targetGap)];
  if (queryGap === short.queryGap && targetGap === short.targetGap) return short;
  const longGap = { gapOpen: long.gapOpen, queryGap, targetGap };
  return short.gapOpen === long.gapOpen ? longGap : { ...short, longGap };
}

function gapsOf(name: string, given: Costs, allowed: boolean, fallback?: number): Gaps {
  const { gap, gapOpen, longGap } = given;
  if (!allowed || gap === Infinity) {
    // Prices that go unused must still be sound.
    pieceOf(name, { gapOpen, gap: gap === Infinity ? 0 : gap }, 0);
    if (longGap === undefined) return NO_GAPS;
    throw conflict(`${name}.longGap`, `${name}.longGap prices gaps, but they are forbidden: drop it, or allow gaps`);
  }
  const first = pieceOf(name, given, fallback);
  if (longGap === undefined) return first;
  checkKeys(`${name}.longGap`, longGap, ['gap', 'gapOpen']);
  return lesserOf(first, pieceOf(`${name}.longGap`, longGap));
}

/** Infinity counts as a multiple of everything. */
export function greatestCommonDivisor(a: number, b: number): number {
  if (a === Infinity || b === Infinity) return Math.abs(Math.min(a, b) % Infinity || 0);
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

function divisorOf({ gapOpen, queryGap, targetGap, longGap }: Gaps): number {
  return [gapOpen, queryGap, targetGap].reduce(greatestCommonDivisor, longGap ? divisorOf(longGap) : 0);
}

function divided({ gapOpen, queryGap, targetGap }: GapPrices, divisor: number): GapPrices {
  return { gapOpen: gapOpen / divisor, queryGap: queryGap / divisor, targetGap: targetGap / divisor };
}

/** Scales the pair costs in place. A pair dearer than two gaps is never chosen, so it becomes Infinity. */
function scale(pairs: Float64Array | number[], gaps: Gaps): number {
  let divisor = divisorOf(gaps);
  for (let i = 0; i < pairs.length; i++) {
    if (pairs[i] > 2 * gaps.gapOpen + gaps.queryGap + gaps.targetGap) pairs[i] = Infinity;
    divisor = greatestCommonDivisor(divisor, pairs[i]);
  }
  divisor ||= 1000;
  for (let i = 0; i < pairs.length; i++) pairs[i] = pairs[i] / divisor + 0;
  return divisor;
}

function pricesOf([match, mismatch]: number[], gaps: Gaps, divisor: number, table?: PairTable): Prices {
  const { gapOpen, queryGap, targetGap } = divided(gaps, divisor);
  return {
    match,
    mismatch,
    table,
    gapOpen,
    queryGap,
    targetGap,
    longGap: gaps.longGap && divided(gaps.longGap, divisor),
  };
}

function uniformPricing(match: number, mismatch: number, gaps: Gaps, sign: number): Pricing {
  // A mismatch that only equals two linear gaps is not needed either, and without it the LCS kernel serves.
  const needless = mismatch > 0 && gaps.gapOpen === 0 && mismatch === gaps.queryGap + gaps.targetGap;
  const pairs = [match, needless ? Infinity : mismatch];
  const divisor = scale(pairs, gaps);
  return { prices: pricesOf(pairs, gaps, divisor), unit: sign * divisor, hidesTies: needless };
}

function isMatrix(value: unknown): value is Matrix {
  const { alphabet, values } = Object(value) as Partial<Matrix>;
  if (!Array.isArray(alphabet) || !Array.isArray(values) || alphabet.length > MAX_MATRIX_SYMBOLS) return false;
  return values.length === alphabet.length && values.every((row) => row?.length === alphabet.length);
}

/** Each matrix is scaled once for as long as it is used with the same gaps. */
const lastPricing = /* @__PURE__ */ new WeakMap<Matrix, { key: string; pricing: Pricing }>();

function matrixPricing(name: string, matrix: Matrix, gaps: Gaps, sign: number): Pricing {
  const key = JSON.stringify([sign, gaps]);
  const last = lastPricing.get(matrix);
  if (last?.key === key) return last.pricing;
  if (!isMatrix(matrix)) {
    const expected = "a matrix from createMatrix or parseMatrix, or by import { BLOSUM62 } from 'gapwise/matrices'";
    throw wrongType(name, expected, matrix);
  }

  const { alphabet, values } = matrix;
  const size = alphabet.length;
  const costs = new Float64Array(size * size).map((_, at) => {
    const [p, q] = [Math.floor(at / size), at % size];
    const [entry, value] = [`${name}[${alphabet[p]}][${alphabet[q]}]`, values[p][q]];
    if (sign > 0 && value < 0) throw outOfRange(entry, 'zero or more (scores go in scoring: { matrix })', value);
    if (sign > 0) return price(entry, value, undefined, true);
    if (!(value <= MAX_PRICE)) throw outOfRange(entry, `at most ${MAX_PRICE} (-Infinity forbids a pairing)`, value);
    return -thousandths(entry, value);
  });
  const divisor = scale(costs, gaps);
  const pricing = { prices: pricesOf([0, 0], gaps, divisor, pairTable(size, costs)), matrix, unit: sign * divisor };
  if (Object.isFrozen(matrix)) lastPricing.set(matrix, { key, pricing });
  return pricing;
}

export function costPricing(costs: Costs, allowsGaps: boolean): Pricing {
  checkKeys('costs', costs, ['mismatch', ...GAP_KEYS]);
  const gaps = gapsOf('costs', costs, allowsGaps, 1);
  const { mismatch } = costs;
  if (typeof mismatch === 'object' && mismatch !== null) return matrixPricing('costs.mismatch', mismatch, gaps, 1);
  return uniformPricing(0, price('costs.mismatch', mismatch, 1, true), gaps, 1);
}

export function scorePricing(options: Options, allowsGaps: boolean): Pricing {
  if (options.maxDistance !== undefined) {
    throw conflict(
      'maxDistance',
      'maxDistance limits a distance, but scoring gives a score: write costs, or drop maxDistance',
    );
  }
  const scoring = options.scoring as Scoring;
  checkKeys('scoring', scoring, ['match', 'mismatch', 'matrix', ...GAP_KEYS]);
  const gaps = gapsOf('scoring', scoring as Costs, allowsGaps);
  const { match, mismatch, matrix } = scoring as { match?: number; mismatch?: number; matrix?: Matrix };
  if (matrix === undefined) {
    const reward = price('scoring.match', match);
    return uniformPricing(-reward, price('scoring.mismatch', mismatch, undefined, true), gaps, -1);
  }
  if (match !== undefined || mismatch !== undefined) {
    throw conflict(
      'scoring.matrix',
      'scoring has both a matrix and match or mismatch: write only the matrix, or only the two',
    );
  }
  return matrixPricing('scoring.matrix', matrix, gaps, -1);
}
