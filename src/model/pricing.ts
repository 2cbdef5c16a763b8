// `costs` and `scoring`, checked and scaled to the smallest whole numbers.
import { checkAmount, checkKeys, outOfRange, wrongType } from '../check';
import { MAX_MATRIX_SYMBOLS, type Matrix } from './matrix';
import type { Costs, Options, Scoring } from './options';
import { type PairTable, type Prices, UNIT_PRICES } from './problem';

export interface Pricing {
  readonly prices: Prices;
  /** The symbols of `prices.table`. */
  readonly matrix?: Matrix;
  /** One unit of `prices` in thousandths of the caller's; negative for scores. */
  readonly unit: number;
}

type Gaps = readonly [open: number, queryOnly: number, targetOnly: number];

export const UNIT_PRICING: Pricing = { prices: UNIT_PRICES, unit: 1000 };

const MAX_PRICE = 1e9;

/** The caller's distance or score for a cost. */
export function valueFor({ unit }: Pricing, cost: number): number {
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

function gapsOf(name: string, { gap, gapOpen }: Costs | Scoring, fallback?: number): Gaps {
  const open = price(`${name}.gapOpen`, gapOpen, 0);
  if (typeof gap !== 'object' || gap === null) {
    const each = price(`${name}.gap`, gap, fallback);
    return [open, each, each];
  }
  checkKeys(`${name}.gap`, gap, ['queryOnly', 'targetOnly']);
  return [open, price(`${name}.gap.queryOnly`, gap.queryOnly), price(`${name}.gap.targetOnly`, gap.targetOnly)];
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

/** Scales the pair costs in place. A pair dearer than two gaps is never chosen, so it becomes Infinity. */
function scale(pairs: Float64Array | number[], [open, queryOnly, targetOnly]: Gaps): number {
  let divisor = greatestCommonDivisor(open, greatestCommonDivisor(queryOnly, targetOnly));
  for (let i = 0; i < pairs.length; i++) {
    if (pairs[i] > 2 * open + queryOnly + targetOnly) pairs[i] = Infinity;
    else divisor = greatestCommonDivisor(divisor, pairs[i]);
  }
  divisor ||= 1000;
  for (let i = 0; i < pairs.length; i++) pairs[i] = pairs[i] / divisor + 0;
  return divisor;
}

function pricesOf([match, mismatch]: number[], gaps: Gaps, divisor: number, table?: PairTable): Prices {
  const [gapOpen, queryGap, targetGap] = gaps.map((gap) => gap / divisor);
  return { match, mismatch, table, gapOpen, queryGap, targetGap };
}

function uniformPricing(match: number, mismatch: number, gaps: Gaps, sign: number): Pricing {
  // A mismatch that only equals two linear gaps is not needed either, and without it the LCS kernel serves.
  const needless = mismatch > 0 && gaps[0] === 0 && mismatch === gaps[1] + gaps[2];
  const pairs = [match, needless ? Infinity : mismatch];
  const divisor = scale(pairs, gaps);
  return { prices: pricesOf(pairs, gaps, divisor), unit: sign * divisor };
}

function isMatrix(value: unknown): value is Matrix {
  const { alphabet, values } = Object(value) as Partial<Matrix>;
  if (!Array.isArray(alphabet) || !Array.isArray(values) || alphabet.length > MAX_MATRIX_SYMBOLS) return false;
  return values.length === alphabet.length && values.every((row) => row?.length === alphabet.length);
}

/** Each matrix is scaled once for as long as it is used with the same gaps. */
const lastPricing = /* @__PURE__ */ new WeakMap<Matrix, { key: string; pricing: Pricing }>();

function matrixPricing(name: string, matrix: Matrix, gaps: Gaps, sign: number): Pricing {
  const key = `${sign} ${gaps}`;
  const last = lastPricing.get(matrix);
  if (last?.key === key) return last.pricing;
  if (!isMatrix(matrix)) throw wrongType(name, 'a matrix from createMatrix or parseMatrix', matrix);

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
  const pricing = { prices: pricesOf([0, 0], gaps, divisor, { size, costs }), matrix, unit: sign * divisor };
  if (Object.isFrozen(matrix)) lastPricing.set(matrix, { key, pricing });
  return pricing;
}

export function costPricing(costs: Costs): Pricing {
  checkKeys('costs', costs, ['mismatch', 'gap', 'gapOpen']);
  const gaps = gapsOf('costs', costs, 1);
  const { mismatch } = costs;
  if (typeof mismatch === 'object' && mismatch !== null) return matrixPricing('costs.mismatch', mismatch, gaps, 1);
  return uniformPricing(0, price('costs.mismatch', mismatch, 1, true), gaps, 1);
}

export function scorePricing(options: Options): Pricing {
  if (options.maxDistance !== undefined) {
    throw new TypeError('maxDistance limits a distance, but scoring gives a score: write costs, or drop maxDistance');
  }
  const scoring = options.scoring as Scoring;
  checkKeys('scoring', scoring, ['match', 'mismatch', 'matrix', 'gap', 'gapOpen']);
  const gaps = gapsOf('scoring', scoring);
  const { match, mismatch, matrix } = scoring as { match?: number; mismatch?: number; matrix?: Matrix };
  if (matrix === undefined) {
    const reward = price('scoring.match', match);
    return uniformPricing(-reward, price('scoring.mismatch', mismatch, undefined, true), gaps, -1);
  }
  if (match !== undefined || mismatch !== undefined) {
    throw new TypeError('scoring has both a matrix and match or mismatch: write only the matrix, or only the two');
  }
  return matrixPricing('scoring.matrix', matrix, gaps, -1);
}
