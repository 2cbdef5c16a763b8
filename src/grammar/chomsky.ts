// Chomsky normal form. Long rules are cut before empty ones go, so the result is at worst quadratic in size.
import type { Budget } from '../base/budget';
import { blamed, LimitError } from '../base/errors';
import type { Form } from './form';
import { groupBy, NONE, type Rule, type RuleSet, withoutUseless } from './rules';
import { writeTerminal } from './terminal';
import { MAX_GRAMMAR_LENGTH } from './text/written';
import { type Closure, closureOf } from './weights/closure';
import { LOGS } from './weights/semiring';

const MAX_RULES = 4_000_000;
/** What V8 spends on a rule, its copy and its line of text, rounded up. */
const RULE_BYTES = 256;
/** Sums of weights are rounded, so one this near to 1 is 1. */
const SLACK = 1e-9;
/** The cost of the smallest double that has all its digits. */
const DEAREST = 708;

/** A number, since a minifier writes a string's escapes as bytes that a page without a charset misreads. */
const EPSILON = 0x3b5;

const tooLarge = (limit: string): LimitError => new LimitError(`the normal form of this grammar is over ${limit}`);

/**
 * By symbol, the logarithm of what its weights are divided by. That cancels in every tree, and where the weights
 * are probabilities, dividing by the chance of not being empty keeps them so.
 */
function scalesOf(form: Form, closure: Closure): Float64Array {
  const sums = new Float64Array(form.size);
  for (const { head, cost } of form.rules) sums[head] += Math.exp(-cost);
  const areProbabilities = sums.every((sum) => sum < 1 + SLACK);
  return sums.map((_, symbol) =>
    areProbabilities && closure.empty(symbol) < -SLACK ? Math.log(-Math.expm1(closure.empty(symbol))) : 0,
  );
}

/**
 * The same language from rules `A -> B C` and `A -> terminal`, and `ε` for a new start that no rule mentions.
 * With `weights`, each input keeps its sum over all trees; a cost may then be negative or infinite.
 */
export function chomskyForm(form: Form, budget: Budget, weights = false): RuleSet {
  const closure = weights ? closureOf(form, LOGS, budget) : undefined;
  const scales = closure && scalesOf(form, closure);
  const scale = (symbol: number): number => scales?.[symbol] ?? 0;
  const kept = groupBy(form.size, form.rules, ({ head, right, terminal }) =>
    terminal || right !== NONE ? head : NONE,
  );
  const shifted = (symbol: number): number => (symbol === NONE ? NONE : symbol + 1);
  const rules: Rule[] = [];
  if (form.isNullable(0)) {
    rules.push({ head: 0, left: NONE, right: NONE, terminal: undefined, cost: -(closure?.empty(0) ?? 0) });
  }
  const heads = new Set([0]);
  for (const head of heads) {
    const bodies = new Map<string, Rule>();
    const origin = Math.max(head - 1, 0);
    const routes = closure?.from(origin, budget);
    const linked = new Set([origin]);
    for (const symbol of linked) {
      for (const { child } of form.linksOf[symbol]) linked.add(child);
      for (const rule of kept[symbol]) {
        const { left, right, terminal } = rule;
        const key = terminal ? writeTerminal(terminal) : `${left} ${right}`;
        const log = LOGS.times(routes?.get(symbol) ?? LOGS.zero, LOGS.of(rule));
        const scaled = log + (terminal ? 0 : scale(left) + scale(right)) - (head === 0 ? 0 : scale(origin));
        const cost = weights ? -LOGS.plus(scaled, -(bodies.get(key)?.cost ?? Infinity)) : 0;
        bodies.set(key, { head, left: shifted(left), right: shifted(right), terminal, cost });
        if (!terminal) heads.add(shifted(left)).add(shifted(right));
      }
    }
    for (const rule of bodies.values()) if (rules.push(rule) > MAX_RULES) throw tooLarge(`${MAX_RULES} rules`);
    budget.require(RULE_BYTES * rules.length, 'the normal form');
    budget.tick();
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

/** A weight is at most 1, so a rule that weighs more is written several times. */
function weightedLines(line: string, cost: number): string {
  if (cost === -Infinity || (cost > DEAREST && cost < Infinity)) {
    const reason = cost < 0 ? 'infinite, as a cycle of rules weighs 1 or more' : 'too small to write';
    throw blamed(new RangeError(`weights cannot be kept: that of ${line} would be ${reason}`), 'weights');
  }
  const copies = Math.max(Math.ceil(Math.exp(-cost) - SLACK), 1);
  if (copies * line.length > MAX_GRAMMAR_LENGTH) throw tooLarge(`${MAX_GRAMMAR_LENGTH} characters`);
  const weight = Math.min(Number((Math.exp(-cost) / copies).toPrecision(15)), 1);
  return `${line} [${Number.isInteger(weight) ? weight.toFixed(1) : weight}]\n`.repeat(copies);
}

/** Grammar text for the normal form, one rule a line. */
export function writeChomskyForm(form: Form, budget: Budget, weights: boolean): string {
  const set = chomskyForm(form, budget, weights);
  const names = namesOf(set);
  const bodyOf = ({ left, right, terminal }: Rule): string => {
    if (terminal) return writeTerminal(terminal);
    return left === NONE ? String.fromCharCode(EPSILON) : `${names[left]} ${names[right]}`;
  };
  // A grammar needs a rule, so an empty language gets one that derives nothing.
  if (set.rules.length === 0) return 'S0 -> X1 X1\nX1 -> X1 X1\n';
  let text = '';
  for (const rule of set.rules) {
    const line = `${names[rule.head]} -> ${bodyOf(rule)}`;
    text += weights ? weightedLines(line, rule.cost) : `${line}\n`;
    if (text.length > MAX_GRAMMAR_LENGTH) throw tooLarge(`${MAX_GRAMMAR_LENGTH} characters`);
  }
  return text;
}
