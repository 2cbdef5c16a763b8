// Longest increasing subsequence.
//
//   length(i) = 1 + max { length(j) : j < i and values[j] may come before values[i] }
//
// Of all subsequences of one length, only the one that ends lowest is worth extending. Those last values rise with the
// length, so a binary search finds the maximum: O(n log n) time, O(n) memory.
import type { Limits } from '../base/budget';
import { checkFlag, outOfRange, wrongType } from '../base/check';
import { budgetOf, checkList, STEPS_PER_TICK } from './input';

export interface IncreasingOptions extends Limits {
  /** Each value must be greater than the one before. By default it may also be equal. */
  strict?: boolean;
}

/**
 * The values of a longest subsequence that never falls or, with `strict`, always rises.
 * @example longestIncreasingSubsequence([3, 6, 3, 1, 4, 3, 4], { strict: true }) // [1, 3, 4]
 */
export function longestIncreasingSubsequence(values: ArrayLike<number>, options: IncreasingOptions = {}): number[] {
  checkList('values', values);
  const budget = budgetOf(options, 'strict');
  const strict = checkFlag('strict', options.strict);
  budget.require(16 * values.length);
  const lastValue = new Float64Array(values.length);
  const lastIndex = new Int32Array(values.length);
  const previous = new Int32Array(values.length);

  let longest = 0;
  for (let i = 0; i < values.length; i++) {
    if (i % STEPS_PER_TICK === 0) budget.tick(i / values.length);
    const value = values[i];
    if (typeof value !== 'number') throw wrongType(`values[${i}]`, 'a number', value);
    if (Number.isNaN(value)) throw outOfRange(`values[${i}]`, 'a number that can be ordered', value);
    let low = 0;
    for (let high = longest; low < high; ) {
      const middle = (low + high) >>> 1;
      if (strict ? lastValue[middle] < value : lastValue[middle] <= value) low = middle + 1;
      else high = middle;
    }
    lastValue[low] = value;
    lastIndex[low] = i;
    previous[i] = low > 0 ? lastIndex[low - 1] : -1;
    if (low === longest) longest++;
  }

  const subsequence: number[] = [];
  for (let i = longest > 0 ? lastIndex[longest - 1] : -1; i >= 0; i = previous[i]) subsequence.push(values[i]);
  return budget.finish(subsequence.reverse());
}
