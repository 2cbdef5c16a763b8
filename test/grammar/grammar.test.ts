import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { LimitError } from '../../src/base/errors';
import { compileGrammar, formatTree } from '../../src/grammar';
import { accepts } from '../../src/reference';

const example = (name) =>
  compileGrammar(readFileSync(new URL(`../../examples/grammars/${name}.cfg`, import.meta.url), 'utf8'));
const sums = compileGrammar("E -> E '+' E | 'a'");
const sumOf = (operators) => `a${'+a'.repeat(operators)}`;

describe('counts and trees', () => {
  test('a unit cycle is accepted, and has endless trees', () => {
    const grammar = compileGrammar("S -> 'a' | S S*");
    expect([grammar.accepts('aa'), grammar.count('aa'), grammar.count('b')]).toEqual([true, Infinity, 0n]);
    expect(formatTree(grammar.parse('aa'))).toBe('(S (S a) (S a))');
  });

  test('endless trees come in an order that reaches each', () => {
    const trees = compileGrammar('S -> AB\nA -> A | a\nB -> B | b').trees('ab');
    const first = Array.from({ length: 40 }, () => formatTree(trees.next().value));
    expect(new Set(first).size).toBe(40);
    expect(first).toEqual(expect.arrayContaining(['(S (A (A (A a))) (B b))', '(S (A a) (B (B (B b))))']));
  });

  test('no parse is lost among optional symbols', () => {
    const grammar = compileGrammar("S -> X? X? 'b'\nX -> 'a' 'a'?");
    const trees = Array.from(grammar.trees('aaab'), (tree) => formatTree(tree));
    expect(grammar.count('aaab')).toBe(2n);
    expect(trees.sort()).toEqual(['(S (X a a) (X a) b)', '(S (X a) (X a a) b)']);
  });

  test('ambiguity is counted without listing it, and listed lazily', () => {
    expect(sums.count(sumOf(30))).toBe(3814986502092304n);
    const [first, second] = sums.trees(sumOf(200));
    expect(first).not.toEqual(second);
  });

  test('other calls do not disturb a listing', () => {
    const seen = new Set();
    for (const tree of sums.trees(sumOf(5))) {
      seen.add(formatTree(tree));
      expect(example('json').accepts('[1, 2, 3]')).toBe(true);
    }
    expect(seen.size).toBe(42);
  });

  test('positions index what the caller passed', () => {
    const grammar = compileGrammar("S -> '😀!' N E\nN -> [0-9]\nE -> ε");
    const node = (symbol, start, end, ...children) => ({ symbol, start, end, children });
    const tree = (at) =>
      node('S', 0, at + 1, node('😀!', 0, at), node('N', at, at + 1, node('7', at, at + 1)), node('E', at + 1, at + 1));
    expect(grammar.parse('😀!7')).toStrictEqual(tree(3));
    expect(grammar.parse(['😀!', 7])).toStrictEqual(tree(1));
    expect(grammar.parse(['😀!', '77'])).toBeNull();
  });

  test('a weight of 0 loses to any other, but still accepts', () => {
    const grammar = compileGrammar("S -> A [0] | B [1e-300]\nA -> 'a' | 'b'\nB -> 'a'");
    expect(formatTree(grammar.parse('a'))).toBe('(S (B a))');
    expect(grammar.parse('b').probability).toBe(0);
  });

  test('trees print as brackets and as an outline', () => {
    const tree = compileGrammar('S -> (S) | ε').parse('()');
    expect(formatTree(tree)).toBe('(S "(" (S) ")")');
    expect(formatTree(tree, { style: 'outline' })).toBe('S\n  "("\n  S\n  ")"');
  });
});

describe('size', () => {
  test.each(['S -> Sa | a', 'S -> aS [0.5] | a [0.5]'])('%s gives a tree 10,000 deep', (text) => {
    const grammar = compileGrammar(text);
    const input = 'a'.repeat(10_000);
    const tree = grammar.parse(input);
    expect(formatTree(tree).match(/\(/g)).toHaveLength(10_000);
    expect(formatTree(tree, { style: 'outline' })).toContain('[10000] "a"');
    expect(grammar.count(input)).toBe(1n);
  });

  test('10,000 symbols of JSON and of arithmetic fit in 128 MB', () => {
    const json = JSON.stringify(Array.from({ length: 250 }, (_, id) => ({ id, name: 'a "b"', on: [true, -1.5] })));
    const arithmetic = `${'12*(3-4.5)+'.repeat(910)}6`;
    for (const [name, input] of Object.entries({ json, arithmetic })) {
      expect(example(name).count(input, { maxMemory: 128e6 })).toBe(1n);
      expect(example(name).parse(input, { maxMemory: 128e6 }).end).toBeGreaterThan(10_000);
    }
  });

  test('hundreds of nonterminals', () => {
    const levels = Array.from({ length: 400 }, (_, n) => `E${n} -> E${n} 'op${n}' E${n + 1} | E${n + 1}`);
    const grammar = compileGrammar(`${levels.join('\n')}\nE400 -> 'x' | '(' E0 ')'`);
    const tokens = Array.from({ length: 401 }, (_, at) => (at % 2 ? `op${(at * 37) % 400}` : 'x'));
    expect([grammar.count(tokens), grammar.accepts(tokens.slice(1))]).toEqual([1n, false]);
    expect(grammar.repair(['(', 'x', 'op7', 'x']).distance).toBe(1);
  });

  test('many nullable symbols do not blow up the normal form', () => {
    const grammar = compileGrammar(`S -> ${'A '.repeat(60)}\nA -> 'a' |`);
    expect(grammar.toCNF().split('\n').length).toBeLessThan(60 ** 2);
    expect(grammar.count('a'.repeat(30))).toBe(118264581564861424n);
  });
});

describe('examples', () => {
  test('JSON agrees with JSON.parse', () => {
    const grammar = example('json');
    const random = new Random(1);
    for (let run = 0; run < 500; run++) {
      const text = random.editedText(' {"a\\u00e9\\n": [-0.5e+3, true, null, {}], "": [ ]}', 0.03, [
        ...'{}[]",:\\ 01e.\n',
      ]);
      let count = 1n;
      try {
        JSON.parse(text);
      } catch {
        count = 0n;
      }
      expect(grammar.count(text), text).toBe(count);
      if (run < 50) expect(() => JSON.parse(grammar.repair(text).output)).not.toThrow();
    }
  });

  test('the sentence has two readings, and the hairpin a longest stem', () => {
    const words = 'I saw the man with the telescope'.split(' ');
    expect(example('english').count(words)).toBe(2n);
    expect(formatTree(example('english').parse(words))).toContain('(VP (VP (V saw)');
    expect(formatTree(example('hairpin').parse('GGGAAAUCC')).match(/stem/g)).toHaveLength(3);
  });
});

describe('repair', () => {
  test('keeps the type of the input', () => {
    const grammar = compileGrammar("S -> [0-9] 'plus' [0-9]");
    expect(grammar.repair([1, 2])).toEqual({ distance: 1, output: [1, 'plus', 2] });
    expect(grammar.repair('1pl😀s2')).toEqual({ distance: 1, output: '1plus2' });
    expect(grammar.repair('1plus2')).toEqual({ distance: 0, output: '1plus2' });
  });

  test('has no answer in an empty language', () => {
    expect(compileGrammar('S -> aS').repair('a')).toEqual({ distance: Infinity, output: null });
  });

  test('is exact up to the limit of its lanes', () => {
    const doubling = Array.from({ length: 15 }, (_, n) => `A${n + 1} -> A${n} A${n}`).join('\n');
    const powers = Array.from({ length: 16 }, (_, n) => `A${n}`).join(' ');
    const grammar = compileGrammar(`S -> ${powers}\nA0 -> 'a'\n${doubling}`);
    expect(grammar.repair('ab')).toEqual({ distance: 65_534, output: 'a'.repeat(65_535) });
    expect(() => grammar.repair('b')).toThrow(/limit of 65534 edits/);
  });
});

describe('limits and arguments', () => {
  test.each(['accepts', 'parse', 'logProbability', 'count', 'trees', 'repair'])(
    '%s obeys them, and the next call works',
    (method) => {
      expect(() => sums[method](sumOf(1e6))).toThrow(/chart for 2000001 symbols/);
      expect(() => sums[method](sumOf(500), { maxMemory: 1e5 })).toThrow(LimitError);
      expect(() => sums[method](sumOf(10_000), { timeout: 0 })).toThrow(/timeout/);
      expect(() => sums[method](5)).toThrow('input must be a string or an array of tokens, got 5');
      expect(() => sums[method](['a', null])).toThrow('input[1] must be');
      expect(() => sums[method]('a', { timeOut: 1 })).toThrow(/unknown option "timeOut"/);
      const fractions = [];
      sums[method](`${sumOf(40)}+`, { onProgress: (fraction) => fractions.push(fraction) });
      expect(fractions.at(-1)).toBe(1);
      expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
      expect(sums.count('a+a+a')).toBe(2n);
    },
  );

  test('a grammar whose trees are huge for any input is stopped', () => {
    const levels = Array.from({ length: 60 }, (_, n) => `A${n} -> A${n + 1} A${n + 1}`).join('\n');
    const grammar = compileGrammar(`${levels}\nA60 -> ε | ε`, { maxMemory: 1e7 });
    expect(grammar.accepts('')).toBe(true);
    expect(() => grammar.parse('')).toThrow(LimitError);
    expect(() => grammar.count('')).toThrow(LimitError);
  });

  test('start chooses the rule, for the reference too', () => {
    const text = "sum -> term '+' term\nterm -> 'a'";
    const grammar = compileGrammar(text, { start: 'term' });
    expect([grammar.accepts('a'), accepts(grammar, 'a'), accepts(text, 'a')]).toEqual([true, true, false]);
    expect(() => compileGrammar(text, { start: 'trem' })).toThrow(/did you mean "term"/);
    expect(() => compileGrammar(null)).toThrow(TypeError);
    expect(() => accepts(null, 'a')).toThrow(TypeError);
  });
});
