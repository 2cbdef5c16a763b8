import type { LcsOptions } from '../model/options';
import type { Sequence } from '../sequence/symbols';
import { measurer, solver } from '../solve';
import { type Change, changes, commonLength, commonSubsequence, type Subsequence } from './subsequence';

/**
 * The length of a longest common subsequence.
 * @example lcsLength('ABCBDAB', 'BDCABA') // 4
 */
export function lcsLength(a: Sequence, b: Sequence, options?: LcsOptions): number {
  return commonLength(measurer, a, b, options);
}

/**
 * A longest common subsequence, taken from `a` and of its type.
 * @example lcs('ABCB', 'BDCAB') // 'BCB'
 */
export function lcs<A extends Sequence>(a: A, b: Sequence, options?: LcsOptions): Subsequence<A> {
  return commonSubsequence(solver, a, b, options);
}

/**
 * The fewest deletions and insertions that turn `a` into `b`, as stretches that cover both in order.
 * @example diff('cat', 'cart').map((change) => change.type) // ['equal', 'insert', 'equal']
 */
export function diff(a: Sequence, b: Sequence, options?: LcsOptions): Change[] {
  return changes(solver, a, b, options);
}
