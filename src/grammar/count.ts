import { LimitError } from '../base/errors';
import type { Forest } from './forest';
import { evaluate, type Recursion, SpanMemo } from './memo';
import { NONE } from './rules';

/** Marks a span while it is being counted. Every span visited is in some tree, so to meet one again is a cycle. */
const ENDLESS = -1n;
/** Empty rules can square a count at each level of a grammar, whatever the input. */
const MAX_COUNT_BITS = 2 ** 20;

/** The number of derivations of the whole input, visiting only the spans that are part of one. */
export function countTrees(forest: Forest): bigint | number {
  if (!forest.isAccepted) return 0n;
  const memo = new SpanMemo<bigint>(forest);
  const known = (symbol: number, start: number, end: number): bigint | undefined =>
    symbol === NONE ? 1n : memo.get(symbol, start, end);

  function* count(symbol: number, start: number, end: number): Recursion<bigint> {
    memo.set(symbol, start, end, ENDLESS);
    let total = 0n;
    for (const { rule, split } of forest.steps(symbol, start, end)) {
      forest.pace();
      const left = known(rule.left, start, split) ?? (yield count(rule.left, start, split));
      if (left < 0n) return ENDLESS;
      const right = known(rule.right, split, end) ?? (yield count(rule.right, split, end));
      if (right < 0n) return ENDLESS;
      total += left * right;
    }
    const bytes = total.toString(16).length / 2;
    if (8 * bytes > MAX_COUNT_BITS) throw new LimitError(`the count has more than ${MAX_COUNT_BITS} binary digits`);
    return memo.set(symbol, start, end, total, bytes);
  }

  const total = evaluate(count(0, 0, forest.length));
  return total === ENDLESS ? Infinity : total;
}
