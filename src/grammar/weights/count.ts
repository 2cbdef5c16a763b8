// The number of trees. The kernel finds its size, then its residues modulo enough primes to tell it exactly.
import type { Budget } from '../../base/budget';
import { LimitError } from '../../base/errors';
import { type WeightTask, withWeightTable } from '../../wasm/cyk/weights';
import type { Forest } from '../forest';
import { NONE } from '../rules';
import { closureOf } from './closure';
import { evaluate, type Recursion, SpanMemo } from './memo';
import { COUNTS, MANY } from './semiring';
import type { Question } from './solve';
import { ENDLESS_COST, isEndless } from './task';

/** Marks a span while it is being counted. Every span visited is in some tree, so to meet one again is a cycle. */
const ENDLESS = -1n;
/** Empty rules can square a count at each level of a grammar, whatever the input. */
const MAX_COUNT_BITS = 2 ** 20;

function checkBits(bits: number): void {
  if (bits > MAX_COUNT_BITS) throw new LimitError(`the count has more than ${MAX_COUNT_BITS} binary digits`);
}

function walk(forest: Forest): bigint | number | undefined {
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
    checkBits(8 * bytes);
    return memo.set(symbol, start, end, total, bytes);
  }

  const total = evaluate(count(0, 0, forest.length), forest);
  return total === ENDLESS ? Infinity : total;
}

function primeBelow(bound: number): number {
  for (let candidate = bound - 1; ; candidate--) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}

/** By Fermat's little theorem. */
function inverse(value: bigint, prime: bigint): bigint {
  let result = 1n;
  for (let square = value % prime, power = prime - 2n; power > 0n; power >>= 1n, square = (square * square) % prime) {
    if (power & 1n) result = (result * square) % prime;
  }
  return result;
}

/** A count of fewer than `bits` binary digits, by the Chinese remainder theorem. */
function fromResidues(task: WeightTask, bits: number, budget: Budget): bigint {
  let count = 0n;
  let modulus = 1n;
  // Residues are about half the prime at most, and a product for each split must add up to less than 2^52.
  let prime = Math.floor(Math.sqrt(MANY / task.letters.length));
  for (let known = 0; known < bits; known += Math.log2(prime)) {
    prime = primeBelow(prime);
    const residue = budget.stage(known / bits, Math.min((known + Math.log2(prime)) / bits, 1), () =>
      withWeightTable(task, { prime }, budget, (table) => table.root?.cost ?? 0),
    );
    const big = BigInt(prime);
    count += modulus * (((BigInt(residue) + 2n * big - (count % big)) * inverse(modulus, big)) % big);
    modulus *= big;
  }
  return count;
}

/** The part of the progress that finding the size takes. */
const SIZE_SHARE = 0.2;

export const COUNT: Question<bigint | number> = {
  walk,
  termsOf: ({ head }) => [{ head, cost: 0, factor: 1 }],
  routesOf(form, head, budget) {
    const counts = [...closureOf(form, COUNTS, budget).from(head, budget)];
    if (counts.some(([, count]) => count === MANY)) return undefined;
    return counts.map(([from, count]) => [
      from,
      count === Infinity ? { head, cost: ENDLESS_COST, factor: 1 } : { head, cost: 0, factor: count },
    ]);
  },
  tabulate(task, _form, _sentence, budget) {
    const root = budget.stage(0, SIZE_SHARE, () => withWeightTable(task, 'sum', budget, (table) => table.root));
    if (!root) return 0n;
    if (isEndless(root.cost)) return Infinity;
    // No part of a count is more than the whole, so a small one was never rounded.
    const size = root.factor * 2 ** -root.cost;
    if (size < MANY) return BigInt(size);
    checkBits(1 - root.cost);
    return budget.stage(SIZE_SHARE, 1, () => fromResidues(task, 2 - root.cost, budget));
  },
};
