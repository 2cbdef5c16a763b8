// The sum of the weights of all trees (the inside probability), as its logarithm.
import { type Term, withWeightTable } from '../../wasm/cyk/weights';
import type { Forest } from '../forest';
import { closureOf } from './closure';
import { evaluate, type Recursion, SpanMemo } from './memo';
import { LOGS, type Vector } from './semiring';
import type { Question } from './solve';
import { ENDLESS_COST, isEndless } from './task';

/** The kernel's costs must stay whole numbers in any product, which they do up to 2^53. */
const LARGEST_LOG = 2 ** 30;

function termOf(head: number, log: number): Term {
  if (log === Infinity) return { head, cost: ENDLESS_COST, factor: 1 };
  const exponent = Math.floor(log / Math.LN2);
  return { head, cost: -exponent, factor: Math.exp(log - exponent * Math.LN2) };
}

function walk(forest: Forest): number | undefined {
  if (!forest.isAccepted) return -Infinity;
  const closure = closureOf(forest.form, LOGS, forest.budget);
  if (forest.length === 0) return closure.empty(0);
  const memo = new SpanMemo<number>(forest);
  const routes: Vector[] = [];

  function* total(symbol: number, start: number, end: number): Recursion<number> {
    routes[symbol] ??= closure.from(symbol, forest.budget);
    let sum = -Infinity;
    for (const [reached, route] of routes[symbol]) {
      if (!forest.has(reached, start, end)) continue;
      for (const { rule, split } of forest.shorteningSteps(reached, start, end)) {
        forest.pace();
        let log = LOGS.times(route, LOGS.of(rule));
        if (!rule.terminal) {
          log = LOGS.times(log, memo.get(rule.left, start, split) ?? (yield total(rule.left, start, split)));
          log = LOGS.times(log, memo.get(rule.right, split, end) ?? (yield total(rule.right, split, end)));
        }
        sum = LOGS.plus(sum, log);
      }
    }
    return memo.set(symbol, start, end, sum);
  }

  return evaluate(total(0, 0, forest.length), forest);
}

export const TOTAL: Question<number> = {
  walk,
  termsOf: (rule) => (LOGS.of(rule) === LOGS.zero ? [] : [termOf(rule.head, LOGS.of(rule))]),
  routesOf(form, origin, budget) {
    const sums = [...closureOf(form, LOGS, budget).from(origin, budget)];
    if (sums.some(([, log]) => log !== Infinity && Math.abs(log) > LARGEST_LOG)) return undefined;
    return sums.map(([from, log]) => [from, termOf(origin, log)]);
  },
  tabulate(task, _form, _sentence, budget) {
    const root = withWeightTable(task, 'sum', budget, (table) => table.root);
    if (!root) return -Infinity;
    return isEndless(root.cost) ? Infinity : Math.log(root.factor) - root.cost * Math.LN2;
  },
};
