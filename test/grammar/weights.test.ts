import { afterEach, describe, expect, test, vi } from 'vitest';
import { Random } from '../../scripts/random';
import { compileGrammar } from '../../src/grammar';
import { forGrammars, totalProbabilities, useBackend, wordsUpTo } from './brute-force';

afterEach(() => vi.restoreAllMocks());

function expectLog(actual, expected, message?) {
  if (Number.isFinite(expected)) expect(actual, message).toBeCloseTo(expected, 7);
  else expect(actual, message).toBe(expected);
}

/** Without WebAssembly the forest is walked. With it, short or very ambiguous input goes to the kernel's table. */
function expectBackendsToAgree(grammar, input) {
  const [fast, slow] = ['wasm', 'js'].map((backend) => {
    useBackend(backend);
    return { tree: grammar.parse(input), count: grammar.count(input), log: grammar.logProbability(input) };
  });
  const message = `${grammar.source}\non ${input}`;
  expect([fast.tree, fast.count], message).toEqual([slow.tree, slow.count]);
  expectLog(fast.log, slow.log, message);
}

function catalan(n) {
  let number = 1n;
  for (let k = 0n; k < n; k++) number = (number * 2n * (2n * k + 1n)) / (k + 2n);
  return number;
}

test('the table gives what the walk does, down to ties', () => {
  forGrammars(200, { weighted: true }, (grammar, _, random) => {
    for (const length of [1, 2, 3, 4, 9, 10, 11, 19]) {
      expectBackendsToAgree(grammar, random.text(length, [...random.pick(['a', 'b', 'ab', 'aaaab'])]));
    }
  });
});

test.each([
  [3, 3, 64],
  [2, 3, 66],
  [12, 40, 12],
])('so it does for %i names of %i rules on %i symbols', (names, rules, length) => {
  const random = new Random(names);
  const name = () => `N${random.below(names)}`;
  const body = () => `${name()} ${name()} [0.${random.between(1, 3)}]`;
  const line = (_, at) => `N${at} -> ${Array.from({ length: rules }, body).join('|')} | 'a' [0.3] | 'b' [0.${at + 1}]`;
  expectBackendsToAgree(compileGrammar(Array.from({ length: names }, line).join('\n')), random.text(length, [...'ab']));
});

test('the tree is the same where memory holds the columns of one end at a time', () => {
  const random = new Random(8);
  const grammar = compileGrammar(`S -> SS [0.2] | aSb [0.3] | bSa [0.3] | T [0.1]\nT -> TS [0.1] | a [0.4] | b [0.5]`);
  for (let run = 0; run < 3; run++) {
    const input = random.text(250, [...'ab']);
    expect(grammar.parse(input, { maxMemory: 2.8e6 })).toEqual(grammar.parse(input));
  }
});

test('logProbability is the sum that brute force finds, and the weighted normal form keeps it', () => {
  let settled = 0;
  forGrammars(150, { weighted: true }, (grammar, rules) => {
    const [sums, later] = totalProbabilities(rules, 3);
    let normal;
    try {
      normal = compileGrammar(grammar.toCNF({ weights: true }));
    } catch (error) {
      expect(error.message).toMatch(/would be infinite|is over/);
    }
    for (const word of wordsUpTo(3)) {
      const log = grammar.logProbability(word);
      const [sum, laterSum] = [Math.log(sums.get(word) ?? 0), Math.log(later.get(word) ?? 0)];
      if (sum === -Infinity || Math.abs(sum - laterSum) < 1e-9) expectLog(log, laterSum, grammar.source);
      else if (Number.isFinite(laterSum)) expect(log).toBeGreaterThan(laterSum - 1e-9);
      if (Math.abs(sum - laterSum) < 1e-9) settled++;
      if (normal) expectLog(normal.logProbability(word), log, grammar.source);
    }
  });
  expect(settled).toBeGreaterThan(150);
});

describe.each(['wasm', 'js'])('on %s', (backend) => {
  test.each([
    ['S -> S [0.5] | a [0.25]', 'a', 0.5],
    ['S -> A [0.5] | a [0.5]\nA -> S [0.5] | b [0.5]', 'b', 1 / 3],
    ['S -> SS [0.25] | ε [0.75]', '', 1],
    ['S -> SS [0.5] | ε [0.5]', '', 1],
    ['S -> SS [0.5] | ε [0.375] | a [0.125]', 'a', 0.25],
    ['S -> SS [0.5] | ε [0.6]', '', Infinity],
    ['S -> S [0.3] | S [0.7] | a [0.1]', 'a', Infinity],
    ['S -> Ab [0.0] | ab [0.5]\nA -> A | a', 'ab', 0.5],
    ['S -> a [0.0]', 'a', 0],
    ['S -> a [0.5]', 'b', 0],
    ['E -> E+E | a', 'a+a+a', 2],
  ])('%j gives %j the sum %d', (text, input, sum) => {
    useBackend(backend);
    expect(Math.exp(compileGrammar(text).logProbability(input))).toBeCloseTo(sum, 6);
  });

  test('a symbol is not lost beside one that is far more probable', () => {
    useBackend(backend);
    const grammar = compileGrammar('S -> Ab | Bc\nA -> AA [1e-200] | a [1e-100]\nB -> BB | a');
    const expected = Math.log(Number(catalan(29))) - (29 * 200 + 30 * 100) * Math.LN10;
    expectLog(grammar.logProbability(`${'a'.repeat(30)}b`), expected);
  });
});

test('long input neither underflows nor rounds a count', () => {
  const grammar = compileGrammar('S -> SS [0.01] | a [0.01]');
  expectLog(grammar.logProbability('a'.repeat(400)), Math.log(Number(catalan(399))) + 799 * Math.log(0.01));
  for (const length of [30, 31, 32, 33, 200]) expect(grammar.count('a'.repeat(length))).toBe(catalan(length - 1));
  expectLog(compileGrammar('S -> aS [0.5] | a [0.5]').logProbability('a'.repeat(5000)), -5000 * Math.LN2);
});

test('the walk takes over where the table does not fit', () => {
  const grammar = compileGrammar(`S -> ${Array.from({ length: 60 }, (_, n) => `A${n}`).join(' | ')}
    ${Array.from({ length: 60 }, (_, n) => `A${n} -> 'a' A${n} [0.5] | A${n} 'b' | '${n ? 'a' : 'c'}'`).join('\n')}`);
  expectLog(grammar.logProbability(`${'a'.repeat(60)}c`, { maxMemory: 1e6 }), -60 * Math.LN2);
});

describe('the weighted normal form', () => {
  test('of probabilities has probabilities', () => {
    const text = compileGrammar('S -> aSb [0.3] | SS [0.2] | A [0.1] | ε [0.4]\nA -> S [0.5] | c [0.5]').toCNF({
      weights: true,
    });
    const sums = new Map();
    for (const [, head, weight] of text.matchAll(/^(\w+) .*\[(.*)\]$/gm))
      sums.set(head, (sums.get(head) ?? 0) + +weight);
    expect(sums.size).toBeGreaterThan(3);
    for (const sum of sums.values()) expect(sum).toBeCloseTo(1, 12);
  });

  test('repeats a rule that weighs more than 1, and refuses an infinite one', () => {
    expect(compileGrammar('S -> a | A\nA -> a [0.5]').toCNF({ weights: true })).toBe("S0 -> 'a' [0.75]\n".repeat(2));
    expect(() => compileGrammar('S -> S | a').toCNF({ weights: true })).toThrow(/S0 -> 'a' would be infinite/);
    expect(() => compileGrammar('S -> a').toCNF({ weights: 1 })).toThrow(TypeError);
  });
});
