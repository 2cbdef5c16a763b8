// Common subsequences and diffs of any two sequences.
import { type Change, changes, commonLength, commonSubsequence, type Subsequence } from '../compare/subsequence';
import type { LcsOptions } from '../model/options';
import type { Sequence } from '../sequence/symbols';
import { prepareChanges, prepareLength } from './prepare';

/**
 * The length of a longest common subsequence.
 * @example lcsLength('ABCBDAB', 'BDCABA') // 4
 */
export function lcsLength(a: Sequence, b: Sequence, options?: LcsOptions): number {
  return commonLength(prepareLength(options), a, b);
}

/**
 * A longest common subsequence, taken from `a` and of its type.
 * @example lcs('ABCB', 'BDCAB') // 'BCB'
 */
export function lcs<A extends Sequence>(a: A, b: Sequence, options?: LcsOptions): Subsequence<A> {
  return commonSubsequence(prepareChanges(options), a, b);
}

/**
 * The fewest deletions and insertions that turn `a` into `b`, as stretches that cover both in order.
 * @example diff('cat', 'cart').map((change) => change.type) // ['equal', 'insert', 'equal']
 */
export function diff(a: Sequence, b: Sequence, options?: LcsOptions): Change[] {
  return changes(prepareChanges(options), a, b);
}
