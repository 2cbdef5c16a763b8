// Random grammars, against the reference and against their own sentences.
import assert from 'node:assert/strict';
import type { Grammar, Tree } from '../../src/grammar';
import { grammars, reference } from './built';
import { type Kind, range, type Trial } from './trial';

/** For each name, its alternatives. One character is one symbol. */
type Rules = Record<string, string[]>;

const TERMINALS = [...'abc'];
const MOST_TREES = 30;
/** Every text over two letters, of up to four. */
const SHORT_TEXTS = range(31).map((at) => (at + 1).toString(2).slice(1).replaceAll('0', 'a').replaceAll('1', 'b'));

function drawRules(trial: Trial): Rules {
  const names = [...'SABC'].slice(0, trial.between(1, 4));
  const symbols = [...names, 'a', 'b', trial.pick(TERMINALS)];
  const body = (): string => trial.picks(symbols, trial.pick([0, 1, 1, 2, 2, 2, 3, 4])).join('');
  return Object.fromEntries(names.map((name) => [name, [...new Set(range(trial.between(1, 4)).map(body))]]));
}

function textOf(rules: Rules): string {
  const written = (body: string): string =>
    [...body].map((each) => (each in rules ? each : `'${each}'`)).join(' ') || 'ε';
  return Object.entries(rules)
    .map(([name, bodies]) => `${name} -> ${bodies.map(written).join(' | ')}`)
    .join('\n');
}

/** Expands names at random, and gives up after `steps`. */
function derive(trial: Trial, rules: Rules, steps: number): string | undefined {
  let text = 'S';
  for (let step = 0; step < steps && /[A-Z]/.test(text); step++) {
    text = text.replace(/[A-Z]/, (name) => trial.pick(rules[name]));
  }
  return /[A-Z]/.test(text) ? undefined : text;
}

/** The input that a tree covers, if each of its nodes is a rule. */
function yieldOf({ symbol, start, end, children }: Tree, rules: Rules): string {
  if (!(symbol in rules)) return symbol;
  assert.ok(rules[symbol].includes(children.map((child) => child.symbol).join('')), `${symbol} has no such rule`);
  const text = children.map((child) => yieldOf(child, rules)).join('');
  assert.equal(text.length, end - start);
  return text;
}

function checkTrees(trial: Trial, grammar: Grammar, rules: Rules, text: string, accepted: boolean): void {
  const tree = trial.limited((limits) => trial.via(grammar).parse(text, limits));
  assert.equal(tree && yieldOf(tree, rules), accepted ? text : null);
  if (tree) assert.ok(trial.via(grammars).formatTree(tree).includes('S'));

  const distinct = new Set<string>();
  let seen = 0;
  for (const each of trial.via(grammar).trees(text)) {
    assert.equal(yieldOf(each, rules), text);
    distinct.add(JSON.stringify(each));
    if (++seen === MOST_TREES) break;
  }
  const count = Number(trial.limited((limits) => trial.via(grammar).count(text, limits)));
  assert.deepEqual([seen, distinct.size, count > 0], [Math.min(count, MOST_TREES), seen, accepted]);
}

function checkRepair(trial: Trial, grammar: Grammar, text: string, sentences: string[]): void {
  const { distance, output } = trial.limited((limits) => trial.via(grammar).repair(text, limits));
  assert.ok(
    sentences.every((sentence) => distance <= reference.distance(text, sentence)),
    'a nearer sentence exists',
  );
  if (output === null) assert.equal(distance, Infinity);
  else assert.deepEqual([reference.accepts(grammar, output), reference.distance(text, output)], [true, distance]);
}

function grammar(trial: Trial): void {
  const rules = drawRules(trial);
  const compiled = trial.via(grammars).compileGrammar(textOf(rules));
  const sentences = range(4).flatMap(() => derive(trial, rules, trial.chance(0.05) ? 200 : 25) ?? []);
  const letters = [...sentences.slice(0, trial.between(1, 4)).join('')].slice(0, 140);
  const text = (trial.chance(0.5) ? letters : trial.edited(letters, 0.15, TERMINALS)).join('');
  const accepted = reference.accepts(compiled, text);
  if (sentences.includes(text)) assert.ok(accepted, `the reference rejects ${text}, which the grammar derives`);

  const input = trial.chance(0.3) ? [...text] : text;
  assert.equal(
    trial.limited((limits) => trial.via(compiled).accepts(input, limits)),
    accepted,
  );
  const next = trial.fraction();
  if (next < 0.3 && text.length < 30) checkTrees(trial, compiled, rules, text, accepted);
  else if (next < 0.5) {
    const known = [...sentences, ...SHORT_TEXTS.filter((each) => compiled.accepts(each))];
    checkRepair(trial, compiled, text, known);
  } else if (next < 0.6) assert.equal(grammars.compileGrammar(trial.via(compiled).toCNF()).accepts(input), accepted);
}

export const GRAMMAR_KINDS: Kind[] = [{ name: 'grammar', weight: 25, run: grammar }];
