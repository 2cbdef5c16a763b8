// The two ways to add up derivations: by weight, in logarithms, and by number.
import { COST_OF_ZERO, type Rule } from '../rules';

/** In both, Infinity is a sum that diverges, and zero times it is zero. */
export interface Semiring {
  readonly zero: number;
  readonly one: number;
  of(rule: Rule): number;
  plus(a: number, b: number): number;
  times(a: number, b: number): number;
  /** 1 + a + a² + … */
  star(a: number): number;
  /** Whether adding `part` to `whole` is lost in rounding. */
  isNegligible(part: number, whole: number): boolean;
}

/** A loop whose logarithm is this near to 0 weighs 1 but for rounding. */
const ROUNDING = 1e-14;
/** The logarithm of 10^-15. */
const NEGLIGIBLE = -34.5;

export const LOGS: Semiring = {
  zero: -Infinity,
  one: 0,
  of: ({ cost }) => (cost === COST_OF_ZERO ? -Infinity : 0 - cost),
  plus(a, b) {
    const high = Math.max(a, b);
    return Number.isFinite(high) ? high + Math.log1p(Math.exp(Math.min(a, b) - high)) : high;
  },
  times: (a, b) => (a === -Infinity || b === -Infinity ? -Infinity : a + b),
  star: (a) => (a > -ROUNDING ? Infinity : 0 - Math.log(-Math.expm1(a))),
  isNegligible: (part, whole) => part <= whole + NEGLIGIBLE,
};

/** Finite counts stop here, and are exact below it. */
export const MANY = 2 ** 52;

const capped = (count: number): number => (count === Infinity ? count : Math.min(count, MANY));

export const COUNTS: Semiring = {
  zero: 0,
  one: 1,
  of: () => 1,
  plus: (a, b) => capped(a + b),
  times: (a, b) => (a === 0 || b === 0 ? 0 : capped(a * b)),
  star: (a) => (a === 0 ? 1 : Infinity),
  isNegligible: (part, whole) => part === 0 || whole === Infinity,
};

/** Values by symbol. One that is missing is zero. */
export type Vector = Map<number, number>;

export function addTo(ring: Semiring, vector: Vector, symbol: number, value: number): void {
  if (value === ring.zero) return;
  const known = vector.get(symbol);
  vector.set(symbol, known === undefined ? value : ring.plus(known, value));
}
