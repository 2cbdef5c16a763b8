// The written grammar to rules of at most two symbols. Empty and unit rules stay, so the size stays linear and the
// derivations of the two grammars correspond one to one.
import { LimitError } from '../base/errors';
import { COST_OF_ZERO, type Label, LEAF, NONE, type Rule, type RuleSet, withoutUseless } from './rules';
import { spell, type Terminal } from './terminal';
import type { Alternative, Item, WrittenGrammar } from './text/written';

/** Whether a quoted terminal is a run of characters or one whole token. */
export type Alphabet = 'characters' | 'tokens';

/** About what fits the heap that Node.js has by default. */
const MAX_RULES = 6_000_000;

export function binarize(grammar: WrittenGrammar, alphabet: Alphabet): RuleSet {
  const labels: Label[] = [];
  const rules: Rule[] = [];
  const known = new Map<string, number>();

  function addRule(head: number, left = NONE, right = NONE, cost = 0, terminal?: Terminal): void {
    if (rules.push({ head, left, right, terminal, cost }) <= MAX_RULES) return;
    throw new LimitError(`cut into rules of two symbols, this grammar is over the limit of ${MAX_RULES} rules`);
  }

  /** The one symbol for `key`, which `define` gives its rules when it is new. */
  function shared(key: string, label: Label, define?: (symbol: number) => void): number {
    let symbol = known.get(key);
    if (symbol === undefined) {
      symbol = labels.push(label) - 1;
      known.set(key, symbol);
      define?.(symbol);
    }
    return symbol;
  }

  const named = (name: string): number => shared(`<${name}`, name);

  const isOneSymbol = (terminal: Terminal): boolean => alphabet === 'tokens' || spell(terminal).length === 1;

  /** `left` and then `right`, of which either may be absent. */
  function joined(left: number, right: number): number {
    if (left === NONE || right === NONE) return Math.max(left, right);
    return shared(`${left} ${right}`, undefined, (pair) => addRule(pair, left, right));
  }

  /** Nests to the right, where the kernel extends a span by a whole row at once. */
  function addSequence(head: number, symbols: number[], cost = 0): void {
    let rest = NONE;
    for (let at = symbols.length - 1; at > 0; at--) rest = joined(symbols[at], rest);
    addRule(head, symbols[0], rest, cost);
  }

  function terminalSymbol(terminal: Terminal): number {
    const key = typeof terminal === 'string' ? `'${terminal}` : terminal.source;
    if (isOneSymbol(terminal)) return shared(key, undefined, (symbol) => addRule(symbol, NONE, NONE, 0, terminal));
    return shared(key, LEAF, (symbol) => addSequence(symbol, spell(terminal).map(terminalSymbol)));
  }

  function addAlternatives(head: number, alternatives: readonly Alternative[]): number {
    for (const { items, weight = 1 } of alternatives) {
      const cost = Math.min(Math.abs(Math.log(weight)), COST_OF_ZERO);
      const only = items.length === 1 && items[0].kind === 'terminal' ? items[0].terminal : undefined;
      // A lexicon of any size then needs no symbol for each word.
      if (only && isOneSymbol(only)) addRule(head, NONE, NONE, cost, only);
      else addSequence(head, items.map(symbolOf), cost);
    }
    return head;
  }

  function repetition(mark: '?' | '*' | '+', once: number): number {
    return shared(mark + once, undefined, (symbol) => {
      addRule(symbol, mark === '+' ? once : NONE);
      addRule(symbol, once, mark === '?' ? NONE : symbol);
    });
  }

  /** Counts are halved, so their rules are as many as their digits. Each number of repeats has one derivation. */
  function exactly(count: number, once: number): number {
    if (count < 2) return count === 0 ? NONE : once;
    return joined(count % 2 ? once : NONE, exactly(Math.floor(count / 2), joined(once, once)));
  }

  function upTo(count: number, once: number): number {
    if (count < 2) return count === 0 ? NONE : repetition('?', once);
    if (count % 2 === 0) return repetition('?', joined(once, upTo(count - 1, once)));
    return joined(repetition('?', once), upTo((count - 1) / 2, joined(once, once)));
  }

  function symbolOf(item: Item): number {
    if (item.kind === 'name') return named(item.name);
    if (item.kind === 'terminal') return terminalSymbol(item.terminal);
    if (item.kind === 'group') return addAlternatives(labels.push(undefined) - 1, item.alternatives);
    const once = symbolOf(item.item);
    const { least, most } = item;
    if (most === 0) return shared('', undefined, addRule);
    if (most < Infinity) return joined(exactly(least, once), upTo(most - least, once));
    return least === 0 ? repetition('*', once) : joined(exactly(least - 1, once), repetition('+', once));
  }

  named(grammar.start);
  for (const [name, alternatives] of grammar.rules) addAlternatives(named(name), alternatives);
  return withoutUseless({ labels, rules });
}
