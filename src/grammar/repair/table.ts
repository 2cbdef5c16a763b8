// Repair by a table of every span's cost. It takes cubic time, however few the edits.
import type { Budget } from '../../base/budget';
import { fillCosts } from '../../textbook/cyk-costs';
import { backend } from '../../wasm/core/modules';
import {
  type CostOf,
  type CostTask,
  costBytes,
  EVERY_SPLIT,
  FIRST_SPLIT,
  LAST_SPLIT,
  LOSS,
  TOO_FAR,
  withFilledCosts,
} from '../../wasm/cyk/costs';
import type { Form } from '../form';
import type { Rule } from '../rules';
import type { Sentence } from '../sentence';
import type { Prices } from './prices';
import { type Nearest, trace } from './trace';

function splitsOf({ rulesOf }: Form, { left, right }: Rule): number {
  if (rulesOf[left].length === 0) return FIRST_SPLIT;
  return rulesOf[right].length === 0 ? LAST_SPLIT : EVERY_SPLIT;
}

function taskOf(prices: Prices, { matches }: Sentence): CostTask {
  const { form } = prices;
  const { size } = form;
  const singles = new Int32Array(size * matches.length).fill(TOO_FAR);
  matches.forEach((matching, at) => {
    for (const symbol of prices.examples.keys()) singles[at * size + symbol] = LOSS;
    for (const { head } of matching) singles[at * size + head] = 0;
  });
  // Symbols are numbered from the start downwards, so in reverse most links settle in one sweep.
  const links = [...prices.links].reverse();
  return {
    size,
    length: matches.length,
    insertions: Int32Array.from(form.labels, (_, symbol) => prices.insertion(symbol)),
    singles,
    pairs: Int32Array.from(
      form.pairsOf.flat().flatMap((rule) => [rule.head, rule.left, rule.right, splitsOf(form, rule)]),
    ),
    links: Int32Array.from(links.flatMap(({ rule, child, sibling }) => [rule.head, child, prices.insertion(sibling)])),
  };
}

/** Roughly in nanoseconds, as measured on grammars of JSON, arithmetic and brackets. */
export function tableWork({ form }: Prices, length: number): number {
  const widePairs = form.pairsOf.flat().filter((rule) => splitsOf(form, rule) === EVERY_SPLIT).length;
  return length ** 2 * (5 * (form.size + form.pairCount) + (widePairs * length) / 24);
}

export function nearestByTable(prices: Prices, sentence: Sentence, budget: Budget): Nearest {
  const { length } = sentence.symbols;
  budget.require(costBytes(prices.form.size, length), `the table for a repair of ${length} symbols with many edits`);
  const task = taskOf(prices, sentence);
  const read = (costOf: CostOf): Nearest => trace(prices, sentence, costOf, LOSS, budget);
  return backend() === 'wasm' ? withFilledCosts(task, budget, read) : read(fillCosts(task, budget));
}
