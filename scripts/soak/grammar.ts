// Random grammars, against the reference and against sums over their trees.
import assert from 'node:assert/strict';
import type { Grammar, RepairEdit, Tree } from '../../src/grammar';
import { grammars, reference } from './built';
import { bestWeight, nearestDistance, type Rules, totalWeight, treeCount, treeCountModulo } from './inside';
import { type Kind, range, type Trial } from './trial';

const TERMINALS = [...'abc'];
const MOST_TREES = 30;
const WEIGHTS = [0.1, 0.2, 0.25, 0.5, 0.9, 1];
const PRIME = 1_000_003;

function drawRules(trial: Trial, lengths: readonly number[], weights: readonly number[]): Rules {
  const names = [...'SABC'].slice(0, trial.between(1, 4));
  const symbols = [...names, 'a', 'b', trial.pick(TERMINALS)];
  const body = (): string => (trial.chance(0.15) ? 'a' : trial.picks(symbols, trial.pick(lengths)).join(''));
  const alternatives = () => Object.fromEntries(range(trial.between(1, 4)).map(() => [body(), trial.pick(weights)]));
  return Object.fromEntries(names.map((name) => [name, alternatives()]));
}

const NOTATIONS = {
  auto: { arrow: '->', or: '|', quote: "'", empty: 'ε' },
  abnf: { arrow: '=', or: '/', quote: '"', empty: '""' },
  ebnf: { arrow: '::=', or: '|', quote: "'", empty: "''" },
};

function compile(trial: Trial, rules: Rules, isWeighted: boolean): Grammar {
  const notation = isWeighted ? 'auto' : trial.pick(['auto', 'auto', 'abnf', 'ebnf'] as const);
  const { arrow, or, quote, empty } = NOTATIONS[notation];
  const written = ([body, weight]: [string, number]): string =>
    ([...body].map((each) => (each in rules ? each : quote + each + quote)).join(' ') || empty) +
    (isWeighted ? ` [${weight.toFixed(2)}]` : '');
  const lines = Object.entries(rules).map(
    ([name, bodies]) => `${name} ${arrow} ${Object.entries(bodies).map(written).join(` ${or} `)}`,
  );
  // With nothing quoted, the text would be in the textbook's notation.
  const text = [...lines, `Z ${arrow} ${quote}z${quote}`].join('\n');
  const grammar = trial.via(grammars).compileGrammar(text, { notation });
  const other = grammar.count('abab');
  trial.meanwhile = () => assert.equal(grammar.count('abab'), other);
  return grammar;
}

/** Expands names at random, and gives up after `steps`. */
function derive(trial: Trial, rules: Rules, steps: number, start = 'S'): string | undefined {
  let text = start;
  for (let step = 0; step < steps && /[A-Z]/.test(text); step++) {
    text = text.replace(/[A-Z]/, (name) => trial.pick(Object.keys(rules[name])));
  }
  return /[A-Z]/.test(text) ? undefined : text;
}

/** The product of a tree's weights, if each of its nodes is a rule and its leaves spell `text`. */
function weightOf({ symbol, start, end, children }: Tree, rules: Rules, text: string): number {
  if (!(symbol in rules)) {
    assert.equal(symbol, text.slice(start, end));
    return 1;
  }
  const weight = rules[symbol][children.map((child) => child.symbol).join('')];
  assert.ok(weight !== undefined, `${symbol} has no such rule`);
  assert.equal(
    `${[start, ...children.map((child) => child.end)]}`,
    `${[...children.map((child) => child.start), end]}`,
  );
  return children.reduce((product, child) => product * weightOf(child, rules, text), weight);
}

function checkParse(trial: Trial, grammar: Grammar, rules: Rules, text: string): void {
  const tree = trial.call(grammar, 'parse', [text]);
  if (tree) assert.deepEqual([tree.symbol, tree.start, tree.end], ['S', 0, text.length]);
  const weight = tree ? weightOf(tree, rules, text) : 0;
  trial.agreeNearly(Math.log(weight), Math.log(bestWeight(rules, text)));
  if (tree) assert.ok(Math.abs((tree.probability ?? 1) / weight - 1) < 1e-9, 'a tree must have its own probability');
}

function checkCount(trial: Trial, grammar: Grammar, rules: Rules, text: string): void {
  const [count, expected] = [trial.call(grammar, 'count', [text]), treeCount(rules, text)];
  trial.agreeNearly(Number(count), expected);
  if (typeof count === 'bigint') assert.equal(Number(count % BigInt(PRIME)), treeCountModulo(rules, text, PRIME));
  if (text.length > 30) return;

  const [distinct, isInterrupted] = [new Set<string>(), trial.chance(0.1)];
  let seen = 0;
  for (const each of trial.via(grammar).trees(text)) {
    weightOf(each, rules, text);
    distinct.add(JSON.stringify(each));
    if (isInterrupted) trial.interrupt();
    if (++seen === MOST_TREES) break;
  }
  trial.agree([seen, distinct.size], [Math.min(expected, MOST_TREES), seen]);
}

function checkTotal(trial: Trial, grammar: Grammar, rules: Rules, text: string): void {
  const [found, sum] = [trial.call(grammar, 'logProbability', [text]), totalWeight(rules, text)];
  if (sum === undefined) return;
  trial.agreeNearly(found, Math.log(sum));
  let normal: string;
  try {
    normal = trial.call(grammar, 'toCNF', [], { weights: true });
  } catch (error) {
    // The sum for some other input may diverge.
    if (error instanceof RangeError && /infinite|diverge/.test(error.message)) return;
    throw error;
  }
  trial.agreeNearly(grammars.compileGrammar(normal).logProbability(text), Math.log(sum));
}

function checkRepair(trial: Trial, grammar: Grammar, rules: Rules, text: string): void {
  const { distance, output, edits = [] } = trial.call(grammar, 'repair', [text], { edits: true });
  trial.agree(distance, nearestDistance(rules, text));
  assert.equal(output === null, distance === Infinity);
  if (typeof output !== 'string') return;
  const apply = (before: string, edit: RepairEdit): string =>
    before.slice(0, edit.start) + output.slice(edit.outputStart, edit.outputEnd) + before.slice(edit.end);
  assert.deepEqual([edits.reduceRight(apply, text), edits.length], [output, distance]);
  assert.ok(reference.accepts(grammar, output), 'a repair must be accepted');
}

const CHECKS = [checkParse, checkCount, checkTotal, checkRepair];

function grammar(trial: Trial): void {
  const isWeighted = trial.chance(0.5);
  const rules = drawRules(trial, [0, 1, 1, 2, 2, 2, 3, 4], isWeighted ? WEIGHTS : [1]);
  const compiled = compile(trial, rules, isWeighted);
  const sentences = range(4).flatMap(() => derive(trial, rules, 25) ?? []);
  const letters = [...sentences.slice(0, trial.pick([1, 1, 2, 4])).join('')].slice(0, 14);
  const text = (trial.chance(0.6) ? letters : trial.edited(letters, 0.15, TERMINALS)).join('');
  const accepted = reference.accepts(compiled, text);
  if (sentences.includes(text)) assert.ok(accepted, `the reference rejects ${text}, which the grammar derives`);

  const input = trial.chance(0.3) ? [...text] : text;
  trial.agree(trial.call(compiled, 'accepts', [input]), accepted);
  if (trial.chance(0.1))
    trial.agree(grammars.compileGrammar(trial.call(compiled, 'toCNF', [])).accepts(input), accepted);
  trial.pick(CHECKS)(trial, compiled, rules, text);
}

/** Past 64 symbols a chart may serve in place of the table, and past 128 its rows have several vectors. */
function longInput(trial: Trial): void {
  const rules = drawRules(trial, [2, 2, 3], WEIGHTS.slice(2));
  rules.S = { ...rules.S, b: 0.5, [trial.pick(['SS', 'Sb', 'bS'])]: 0.5 };
  const compiled = compile(trial, rules, true);
  const length = trial.between(50, trial.chance(0.2) ? 140 : 80);
  let letters = ['S'];
  // Each name that is left becomes a sentence of its own in the end.
  for (let step = 0; step < 400 && letters.length < length; step++) {
    const at = trial.pick(range(letters.length).filter((index) => letters[index] === 'S'));
    const bodies = Object.keys(rules.S).filter((body) => body.includes('S'));
    letters.splice(at, 1, ...trial.pick(bodies));
  }
  letters = letters.flatMap((each) => (each in rules ? [...(derive(trial, rules, 6, each) ?? 'b')] : each));
  const text = trial.edited(letters.slice(0, 150), trial.pick([0, 0, 0.02]), TERMINALS).join('');
  trial.agree(trial.call(compiled, 'accepts', [text]), reference.accepts(compiled, text));
  trial.pick(CHECKS)(trial, compiled, rules, text);
}

export const GRAMMAR_KINDS: Kind[] = [
  { name: 'grammar', weight: 15, run: grammar },
  { name: 'longInput', weight: 0.4, run: longInput },
];
