// A binary grammar with the tables that the algorithms look things up in.
import { type Cheapest, cheapest, groupBy, type Label, NONE, type Rule, type RuleSet } from './rules';
import { matches } from './terminal';

/** A way for a rule's head to cover exactly the span of one `child`, while its `sibling`, if any, covers nothing. */
export interface Link {
  readonly rule: Rule;
  readonly child: number;
  readonly sibling: number;
  readonly isLeft: boolean;
}

export function linksIn(rule: Rule): Link[] {
  const { left, right } = rule;
  const links = [
    { rule, child: left, sibling: right, isLeft: true },
    { rule, child: right, sibling: left, isLeft: false },
  ];
  return links.filter(({ child }) => child !== NONE);
}

export class Form implements RuleSet {
  readonly labels: readonly Label[];
  readonly rules: readonly Rule[];
  /** The number of symbols. */
  readonly size: number;
  /** The number of rules of two symbols. */
  readonly pairCount: number;
  /** By head: the rules without a terminal. */
  readonly rulesOf: readonly Rule[][];
  /** By head: the rules of two symbols. */
  readonly pairsOf: readonly Rule[][];
  /** By left child and by right child: the same rules. */
  readonly pairsFrom: readonly Rule[][];
  readonly pairsTo: readonly Rule[][];
  /** By head and by child: the links whose sibling can be empty. */
  readonly linksOf: readonly Link[][];
  readonly linksTo: readonly Link[][];
  /** The most probable derivations of the empty input. */
  readonly empty: Cheapest;
  private readonly literalRules = new Map<string, Rule[]>();
  private readonly classRules: Rule[] = [];
  private readonly tables = new Map<object, unknown>();

  constructor(set: RuleSet) {
    const { labels, rules } = set;
    this.labels = labels;
    this.rules = rules;
    this.size = labels.length;
    this.empty = cheapest(set, ({ terminal, cost }) => (terminal ? Infinity : cost));
    const pairs = rules.filter(({ right }) => right !== NONE);
    const links = rules
      .filter(({ left, right }) => left !== NONE && (this.isNullable(left) || this.isNullable(right)))
      .flatMap(linksIn)
      .filter(({ sibling }) => this.isNullable(sibling));
    this.pairCount = pairs.length;
    this.rulesOf = groupBy(this.size, rules, ({ head, terminal }) => (terminal ? NONE : head));
    this.pairsOf = groupBy(this.size, pairs, ({ head }) => head);
    this.pairsFrom = groupBy(this.size, pairs, ({ left }) => left);
    this.pairsTo = groupBy(this.size, pairs, ({ right }) => right);
    this.linksOf = groupBy(this.size, links, ({ rule }) => rule.head);
    this.linksTo = groupBy(this.size, links, ({ child }) => child);
    for (const rule of rules) {
      const { terminal } = rule;
      if (typeof terminal === 'object') this.classRules.push(rule);
      else if (terminal) this.literalRules.get(terminal)?.push(rule) ?? this.literalRules.set(terminal, [rule]);
    }
  }

  /** A table that depends on the grammar alone, made the first time that `key` asks for it. */
  derived<Table>(key: object, make: () => Table): Table {
    if (!this.tables.has(key)) this.tables.set(key, make());
    return this.tables.get(key) as Table;
  }

  /** Whether `symbol` derives the empty input. An absent symbol does. */
  isNullable(symbol: number): boolean {
    return symbol === NONE || this.empty.prices[symbol] < Infinity;
  }

  /** The rules whose terminal matches one symbol of the input. */
  rulesMatching(symbol: string): Rule[] {
    const classes = this.classRules.filter(({ terminal }) => typeof terminal === 'object' && matches(terminal, symbol));
    return classes.concat(this.literalRules.get(symbol) ?? []);
  }

  /** Whether some symbol derives itself, which is what gives an input endless trees. */
  hasCycle(): boolean {
    const unresolved = this.linksOf.map((links) => links.length);
    const resolved = [...unresolved.keys()].filter((symbol) => unresolved[symbol] === 0);
    for (const symbol of resolved) {
      for (const { rule } of this.linksTo[symbol]) if (--unresolved[rule.head] === 0) resolved.push(rule.head);
    }
    return resolved.length < this.size;
  }
}
