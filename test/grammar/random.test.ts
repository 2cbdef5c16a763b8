import { afterEach, describe, expect, test, vi } from 'vitest';
import { Random } from '../../scripts/random';
import { compileGrammar } from '../../src/grammar';
import { accepts, distance } from '../../src/reference';
import { bestProbabilities, forGrammars, replay, treeCounts, useBackend, wordsUpTo } from './brute-force';

function take(count, items) {
  const taken = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

afterEach(() => vi.restoreAllMocks());

describe.each(['wasm', 'js'])('random grammars on %s', (backend) => {
  test('accept, count and list what brute force derives', () => {
    useBackend(backend);
    forGrammars(150, {}, (grammar, rules) => {
      const counts = treeCounts(rules, 4);
      for (const word of wordsUpTo(4)) {
        const count = counts.get(word) ?? 0n;
        const found = [grammar.accepts(word), grammar.count(word), take(30, grammar.trees(word)).length];
        expect(found, `${grammar.source}\non ${word}`).toEqual([count > 0, count, Math.min(Number(count), 30)]);
      }
    });
  });

  test('give valid trees, and parse gives a most probable one', () => {
    useBackend(backend);
    forGrammars(150, { weighted: true, operators: false }, (grammar, rules) => {
      const probabilities = bestProbabilities(rules, 4);
      for (const word of wordsUpTo(4)) {
        const tree = grammar.parse(word);
        expect(tree !== null).toBe(probabilities.has(word));
        if (!tree) continue;
        expect(tree).toMatchObject({ symbol: 'S', start: 0, end: word.length });
        expect(replay(rules, tree, word) / probabilities.get(word)).toBeCloseTo(1, 9);
        expect(tree.probability / probabilities.get(word)).toBeCloseTo(1, 9);
        for (const other of take(8, grammar.trees(word))) expect(replay(rules, other, word)).toBeGreaterThan(0);
      }
    });
  });

  test('repair to a nearest word of the language', () => {
    useBackend(backend);
    forGrammars(120, {}, (grammar, _, random) => {
      const language = wordsUpTo(7).filter((word) => grammar.accepts(word));
      for (const length of [0, 1, 2, 3, 4, 5]) {
        const input = random.text(length, [...'aabbc']);
        const { distance: edits, output } = grammar.repair(input);
        const nearest = Math.min(...language.map((word) => distance(input, word)));
        // A valid repair that no short word beats; only a longer word can do better than all of those.
        expect(edits).toBeLessThanOrEqual(nearest);
        if (output !== null) expect([grammar.accepts(output), distance(input, output)]).toEqual([true, edits]);
      }
    });
  });
});

test('the normal form has the right shape and the same language, and the textbook loop agrees', () => {
  forGrammars(120, {}, (grammar, _, random) => {
    const text = grammar.toCNF();
    for (const line of text.trimEnd().split('\n')) {
      expect(line).toMatch(/^S0 -> ε$|^\w+ -> (?:(?!S0)\w+ (?!S0)\w+|'\w+'|\[ab\])$/);
    }
    const normal = compileGrammar(text);
    for (const word of [...wordsUpTo(3), random.text(9, [...'ab']), ['ab'], ['a', 'ab', 'b']]) {
      expect([normal.accepts(word), accepts(grammar, word)]).toEqual(Array(2).fill(grammar.accepts(word)));
    }
  });
});

test('both backends agree on long inputs, where the kernel stops splitting early', () => {
  forGrammars(30, {}, (grammar, _, random) => {
    const input = random.text(129 + random.below(12), random.pick(['a', 'ab', 'aaaaaaab']));
    const answers = ['wasm', 'js'].map((backend) => {
      useBackend(backend);
      return [grammar.count(input.slice(0, 20)), grammar.parse(input)];
    });
    expect(answers[0]).toEqual(answers[1]);
  });
});

test('both backends repair alike around the edges of vectors', () => {
  forGrammars(40, {}, (grammar, _, random) => {
    for (const length of [7, 8, 9, 10, 16, 17, 18, 33]) {
      const input = random.text(length, [...'aaabbbc']);
      useBackend('wasm');
      const fast = grammar.repair(input);
      useBackend('js');
      expect(fast).toEqual(grammar.repair(input));
    }
  });
});

test.each([31, 32, 33, 63, 64, 65, 127, 128, 129, 255, 256, 257])('the kernel is right at %i symbols', (length) => {
  const random = new Random(length);
  const letters = [...'ab'];
  const half = random.text(length >> 1, letters);
  const middle = 'c'.repeat(length % 2);
  const mirror = [...half].reverse().join('');
  const cases = [
    ['S -> aSa | bSb | c | ε', half + middle + mirror],
    ['S -> SS | aSb | bSa | ab | ba | c', half + middle + mirror.replace(/./g, (letter) => (letter < 'b' ? 'b' : 'a'))],
    ['S -> LR\nL -> La | Lb | ε\nR -> aR | bR | cR | b', `${(half + middle + half).slice(1)}b`],
  ];
  for (const [text, word] of cases) {
    const grammar = compileGrammar(text);
    const near = random.editedText(word, 2 / length, letters);
    const expected = [true, accepts(text, near)];
    for (const backend of ['wasm', 'js']) {
      useBackend(backend);
      expect([grammar.accepts(word), grammar.accepts(near)]).toEqual(expected);
      expect(grammar.parse(word).end).toBe(length);
    }
  }
});
