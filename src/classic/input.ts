// The checks that the classic problems share, and the scaling that keeps their decimal sums exact.
import { Budget, LIMIT_KEYS, type Limits } from '../base/budget';
import { checkKeys, outOfRange, typeName, wrongType } from '../base/check';

/** A loop whose steps take nanoseconds looks at the clock once in this many. */
export const STEPS_PER_TICK = 2 ** 16;

/** No sum of numbers this large can overflow to Infinity, which the tables keep for "out of reach". */
const MAX_MAGNITUDE = 1e100;

/** Checks the options of a function that takes `own` beside the limits, and starts its clock. */
export function budgetOf(options: Limits, ...own: string[]): Budget {
  checkKeys('options', options, [...own, ...LIMIT_KEYS]);
  return new Budget(options);
}

export function checkList(name: string, value: unknown): asserts value is ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && typeName(value) !== 'DataView')) return;
  throw wrongType(name, 'an array or a typed array', value);
}

const isSummable = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= MAX_MAGNITUDE;

export function checkNumber(name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!isSummable(value)) throw outOfRange(name, `a finite number within ±${MAX_MAGNITUDE}`, value);
  return value;
}

export function checkNumbers(name: string, values: unknown): void {
  checkList(name, values);
  for (let at = 0; at < values.length; at++) if (!isSummable(values[at])) checkNumber(`${name}[${at}]`, values[at]);
}

/** Checks that each entry of `pairs` is two indexes, the first below `bounds[0]` and the second below `bounds[1]`. */
export function checkIndexPairs(name: string, pairs: unknown, bounds: readonly [number, number]): void {
  if (!Array.isArray(pairs)) throw wrongType(name, 'an array of pairs of indexes', pairs);
  for (let at = 0; at < pairs.length; at++) {
    const pair = pairs[at];
    if (!Array.isArray(pair) || pair.length !== 2) throw wrongType(`${name}[${at}]`, 'a pair such as [0, 1]', pair);
    for (let side = 0; side < 2; side++) {
      const index = pair[side];
      if (Number.isInteger(index) && index >= 0 && index < bounds[side]) continue;
      const refusal = typeof index === 'number' ? outOfRange : wrongType;
      throw refusal(`${name}[${at}][${side}]`, `a whole number from 0 and below ${bounds[side]}`, index);
    }
  }
}

/** 1000 if some numbers have decimals and none has more than three. Otherwise 1: they are summed as they are. */
export function scaleOf(lists: readonly ArrayLike<number>[]): number {
  let scale = 1;
  for (const list of lists) {
    for (let at = 0; at < list.length; at++) {
      if (Number.isInteger(list[at])) continue;
      if (Math.round(list[at] * 1000) / 1000 !== list[at]) return 1;
      scale = 1000;
    }
  }
  return scale;
}

export function scaled(value: number, scale: number): number {
  return scale === 1 ? value : Math.round(value * scale);
}

export function scaledCopy(values: ArrayLike<number>, scale: number): Float64Array {
  return Float64Array.from(values).map((value) => scaled(value, scale));
}
