// Chomsky normal form. Long rules are cut before empty ones go, so the result is at worst quadratic in size.
import { LimitError } from '../base/errors';
import type { Form } from './form';
import { MAX_GRAMMAR_LENGTH } from './read';
import { groupBy, NONE, type Rule, type RuleSet, withoutUseless } from './rules';
import { writeTerminal } from './terminal';

const MAX_RULES = 200_000;

const tooLarge = (limit: string): LimitError => new LimitError(`the normal form of this grammar is over ${limit}`);

/** The same language from rules `A -> B C` and `A -> terminal`, and `ε` for a new start that no rule mentions. */
export function chomskyForm(form: Form): RuleSet {
  const kept = groupBy(form.size, form.rules, ({ head, right, terminal }) =>
    terminal || right !== NONE ? [head] : [],
  );
  const shifted = (symbol: number): number => (symbol === NONE ? NONE : symbol + 1);
  const rules: Rule[] = form.isNullable(0) ? [{ head: 0, left: NONE, right: NONE, terminal: undefined, cost: 0 }] : [];
  const heads = new Set([0]);
  for (const head of heads) {
    const bodies = new Map<string, Rule>();
    const linked = new Set([Math.max(head - 1, 0)]);
    for (const symbol of linked) {
      for (const { child } of form.linksOf[symbol]) linked.add(child);
      for (const { left, right, terminal } of kept[symbol]) {
        const key = terminal ? writeTerminal(terminal) : `${left} ${right}`;
        bodies.set(key, { head, left: shifted(left), right: shifted(right), terminal, cost: 0 });
        if (!terminal) heads.add(shifted(left)).add(shifted(right));
      }
    }
    for (const rule of bodies.values()) if (rules.push(rule) > MAX_RULES) throw tooLarge(`${MAX_RULES} rules`);
  }
  return withoutUseless({ labels: [undefined, ...form.labels], rules });
}

/** The author's names where there are any, and for the rest new ones that clash with none of them. */
function namesOf({ labels }: RuleSet): string[] {
  const taken = new Set(labels);
  const fresh = (stem: string, from: number): string => {
    let number = from;
    while (taken.has(stem + number)) number++;
    taken.add(stem + number);
    return stem + number;
  };
  let helpers = 0;
  return labels.map((label, symbol) => {
    // The digit in the start's name also keeps the text from being read as one character a symbol.
    if (symbol === 0) return fresh('S', 0);
    if (label && /^[A-Za-z_][\w/^<>]*(?:-\w+)*$/.test(label)) return label;
    return label && !/[<>]/.test(label) ? `<${label}>` : fresh('X', ++helpers);
  });
}

/** Grammar text for the normal form, one rule a line. */
export function writeChomskyForm(form: Form): string {
  const set = chomskyForm(form);
  const names = namesOf(set);
  const bodyOf = ({ left, right, terminal }: Rule): string => {
    if (terminal) return writeTerminal(terminal);
    return left === NONE ? 'ε' : `${names[left]} ${names[right]}`;
  };
  // A grammar needs a rule, so an empty language gets one that derives nothing.
  if (set.rules.length === 0) return 'S0 -> X1 X1\nX1 -> X1 X1\n';
  let text = '';
  for (const rule of set.rules) {
    text += `${names[rule.head]} -> ${bodyOf(rule)}\n`;
    if (text.length > MAX_GRAMMAR_LENGTH) throw tooLarge(`${MAX_GRAMMAR_LENGTH} characters`);
  }
  return text;
}
