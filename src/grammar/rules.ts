// Rules of at most two symbols, and the one search that several analyses of them share.
import type { Terminal } from './terminal';

export const NONE = -1;

/** `head -> left right`, `head -> left`, `head -> terminal` or `head -> ε`. */
export interface Rule {
  readonly head: number;
  readonly left: number;
  readonly right: number;
  readonly terminal: Terminal | undefined;
  /** Minus the logarithm of the weight. */
  readonly cost: number;
}

/** Labels a symbol that spells out a terminal of several characters. */
export const LEAF = 0;

/** A symbol's name in trees. A helper has none, and its children go to its parent. */
export type Label = string | typeof LEAF | undefined;

/** Symbols are indexes into `labels`, and symbol 0 is the start. */
export interface RuleSet {
  readonly labels: readonly Label[];
  readonly rules: readonly Rule[];
}

const childrenOf = ({ left, right }: Rule): number[] => [left, right].filter((child) => child !== NONE);

/** For each of `size` symbols, the items whose `keysOf` include it. */
export function groupBy<Item>(size: number, items: readonly Item[], keysOf: (item: Item) => number[]): Item[][] {
  // Most groups hold one item or none, and an array that is pushed to reserves room for many.
  const groups = new Array<Item[]>(size).fill([]);
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (groups[key].length === 0) groups[key] = [item];
      else groups[key].push(item);
    }
  }
  return groups;
}

export interface Cheapest {
  /** Infinity where the symbol has no derivation of finite price. */
  readonly prices: readonly number[];
  /** The first rule of that derivation. Following these never loops. */
  readonly rules: readonly Rule[];
}

/** Each symbol's cheapest complete derivation, where a use of a rule costs `priceOf(rule)`, zero or more. */
export function cheapest({ labels, rules }: RuleSet, priceOf: (rule: Rule) => number): Cheapest {
  const prices = labels.map(() => Infinity);
  const chosen = new Array<Rule>(labels.length);
  const users = groupBy(labels.length, rules, childrenOf);
  const pending = new Set(rules.filter(({ left }) => left === NONE));
  for (const rule of pending) {
    pending.delete(rule);
    const price = childrenOf(rule).reduce((sum, child) => sum + prices[child], priceOf(rule));
    if (price >= prices[rule.head]) continue;
    prices[rule.head] = price;
    chosen[rule.head] = rule;
    for (const user of users[rule.head]) pending.add(user);
  }
  return { prices, rules: chosen };
}

/** Without the symbols that derive nothing or that the start never reaches, and numbered from the start downwards. */
export function withoutUseless(set: RuleSet): RuleSet {
  const { prices } = cheapest(set, () => 0);
  const productive = set.rules.filter((rule) => childrenOf(rule).every((child) => prices[child] === 0));
  const rulesOf = groupBy(set.labels.length, productive, ({ head }) => [head]);
  const numbers = new Map([[0, 0]]);
  const renumber = (symbol: number): number => {
    if (symbol !== NONE && !numbers.has(symbol)) numbers.set(symbol, numbers.size);
    return numbers.get(symbol) ?? NONE;
  };
  const rules: Rule[] = [];
  for (const [symbol, head] of numbers) {
    for (const { left, right, terminal, cost } of rulesOf[symbol]) {
      rules.push({ head, left: renumber(left), right: renumber(right), terminal, cost });
    }
  }
  return { labels: Array.from(numbers.keys(), (symbol) => set.labels[symbol]), rules };
}
