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

/** Stands for the infinite cost of weight 0: a tree that needs such a rule is still a tree. */
export const COST_OF_ZERO = 1e12;

/** Labels a symbol that spells out a terminal of several characters. */
export const LEAF = 0;

/** A symbol's name in trees. A helper has none, and its children go to its parent. */
export type Label = string | typeof LEAF | undefined;

/** Symbols are indexes into `labels`, and symbol 0 is the start. */
export interface RuleSet {
  readonly labels: readonly Label[];
  readonly rules: readonly Rule[];
}

/** For each of `size` symbols, the items that have it as a key. A key of `NONE` is no key. */
export function groupBy<Item>(size: number, items: readonly Item[], ...keys: ((item: Item) => number)[]): Item[][] {
  // Most groups hold one item or none, and an array that is pushed to reserves room for many.
  const groups = new Array<Item[]>(size).fill([]);
  for (const item of items) {
    for (const keyOf of keys) {
      const key = keyOf(item);
      if (key === NONE) continue;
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
  const users = groupBy(
    labels.length,
    [...rules.keys()],
    (at) => rules[at].left,
    (at) => rules[at].right,
  );
  const pending = [...rules.keys()].filter((at) => rules[at].left === NONE);
  const isPending = new Uint8Array(rules.length);
  for (const at of pending) {
    isPending[at] = 0;
    const rule = rules[at];
    const { head, left, right } = rule;
    const price = priceOf(rule) + (left === NONE ? 0 : prices[left]) + (right === NONE ? 0 : prices[right]);
    if (price >= prices[head]) continue;
    prices[head] = price;
    chosen[head] = rule;
    for (const user of users[head]) {
      if (!isPending[user]) pending.push(user);
      isPending[user] = 1;
    }
  }
  return { prices, rules: chosen };
}

/** Without the symbols that derive nothing or that the start never reaches, and numbered from the start downwards. */
export function withoutUseless(set: RuleSet): RuleSet {
  const { prices } = cheapest(set, () => 0);
  const derives = (symbol: number): boolean => symbol === NONE || prices[symbol] === 0;
  const rulesOf = groupBy(set.labels.length, set.rules, ({ head, left, right }) =>
    derives(left) && derives(right) ? head : NONE,
  );
  const kept: number[] = [];
  const numbers = new Int32Array(set.labels.length).fill(NONE);
  const renumber = (symbol: number): number => {
    if (symbol === NONE) return NONE;
    if (numbers[symbol] === NONE) numbers[symbol] = kept.push(symbol) - 1;
    return numbers[symbol];
  };
  const rules: Rule[] = [];
  for (let head = renumber(0); head < kept.length; head++) {
    for (const { left, right, terminal, cost } of rulesOf[kept[head]]) {
      rules.push({ head, left: renumber(left), right: renumber(right), terminal, cost });
    }
  }
  return { labels: kept.map((symbol) => set.labels[symbol]), rules };
}
