// The written grammar to rules of at most two symbols. Empty and unit rules stay, so the size stays linear and the
// derivations of the two grammars correspond one to one.
import type { Alternative, Item, WrittenGrammar } from './read';
import { COST_OF_ZERO, type Label, LEAF, NONE, type Rule, type RuleSet, withoutUseless } from './rules';
import type { Terminal } from './terminal';

/** Whether a quoted terminal is a run of characters or one whole token. */
export type Alphabet = 'characters' | 'tokens';

export function binarize(grammar: WrittenGrammar, alphabet: Alphabet): RuleSet {
  const labels: Label[] = [];
  const rules: Rule[] = [];
  const known = new Map<string, number>();

  function addRule(head: number, left = NONE, right = NONE, cost = 0, terminal?: Terminal): void {
    rules.push({ head, left, right, terminal, cost });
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

  const isOneSymbol = (terminal: Terminal): boolean =>
    typeof terminal !== 'string' || alphabet === 'tokens' || [...terminal].length === 1;

  /** Nests to the right, where the kernel extends a span by a whole row at once. */
  function addSequence(head: number, symbols: number[], cost = 0): void {
    let rest = symbols.length > 1 ? symbols[symbols.length - 1] : NONE;
    for (let at = symbols.length - 2; at > 0; at--) {
      rest = shared(`${symbols[at]} ${rest}`, undefined, (pair) => addRule(pair, symbols[at], rest));
    }
    addRule(head, symbols[0], rest, cost);
  }

  function terminalSymbol(terminal: Terminal): number {
    const key = typeof terminal === 'string' ? `'${terminal}` : terminal.source;
    if (isOneSymbol(terminal)) return shared(key, undefined, (symbol) => addRule(symbol, NONE, NONE, 0, terminal));
    return shared(key, LEAF, (symbol) => addSequence(symbol, Array.from(terminal as string, terminalSymbol)));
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

  function symbolOf(item: Item): number {
    if (item.kind === 'name') return named(item.name);
    if (item.kind === 'terminal') return terminalSymbol(item.terminal);
    if (item.kind === 'group') return addAlternatives(labels.push(undefined) - 1, item.alternatives);
    const once = symbolOf(item.item);
    return shared(item.kind + once, undefined, (symbol) => {
      addRule(symbol, item.kind === '+' ? once : NONE);
      addRule(symbol, once, item.kind === '?' ? NONE : symbol);
    });
  }

  named(grammar.start);
  for (const [name, alternatives] of grammar.rules) addAlternatives(named(name), alternatives);
  return withoutUseless({ labels, rules });
}
