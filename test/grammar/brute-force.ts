// Random grammars, and answers about them that share no code or method with the library.
import fc from 'fast-check';
import { vi } from 'vitest';
import { Random } from '../../scripts/random';
import { compileGrammar } from '../../src/grammar';
import * as modules from '../../src/wasm/core/modules';

export const useBackend = (name) => vi.spyOn(modules, 'backend').mockReturnValue(name);

export function forGrammars(numRuns, options, check) {
  const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
    const random = new Random(seed);
    const { text, rules } = randomGrammar(random, options);
    check(compileGrammar(text), rules, random);
  });
  fc.assert(property, { seed: 5, numRuns });
}

const NAMES = ['S', 'A', 'B', 'C'];
const WEIGHTS = [0.1, 0.25, 0.5, 0.9, 1];

/** `{ text, rules }`: the same grammar as text, and as plain rules `{ head, body, weight }` over 'a' and 'b'. */
export function randomGrammar(random, { weighted = false, operators = true } = {}) {
  const names = NAMES.slice(0, 1 + random.below(NAMES.length));
  const rules = [];
  const helper = (...bodies) => {
    const head = `H${rules.length}`;
    for (const body of bodies) rules.push({ head, body: body.map((part) => part ?? head), weight: 1 });
    return [head];
  };
  const plain = () => {
    const symbol = random.pick(random.chance(0.5) ? names : ['a', 'b', 'a', 'b', 'ab']);
    return names.includes(symbol) ? [`<${symbol}>`, [symbol]] : [`'${symbol}'`, [...symbol]];
  };
  const item = () => {
    const [text, body] = plain();
    const kind = operators ? random.below(16) : -1;
    if (kind === 0) return [`${text}?`, helper([], body)];
    if (kind === 1) return [`${text}*`, helper([], [null, ...body])];
    if (kind === 2) return [`${text}+`, helper(body, [null, ...body])];
    if (kind === 3) return ['[ab]', helper(['a'], ['b'])];
    if (kind !== 4) return [text, body];
    const [otherText, other] = plain();
    return [`(${text} | ${otherText} ${text})`, helper(body, [...other, ...body])];
  };
  const lines = names.flatMap((head) =>
    Array.from({ length: 1 + random.below(3) }, () => {
      const items = Array.from({ length: random.pick([0, 1, 1, 2, 2, 2, 3, 4]) }, item);
      const weight = weighted ? random.pick(WEIGHTS) : 1;
      rules.push({ head, body: items.flatMap(([, body]) => body), weight });
      return `<${head}> -> ${items.map(([text]) => text).join(' ')} ${weighted ? `[${weight}]` : ''}`;
    }),
  );
  return { text: lines.join('\n'), rules };
}

export function wordsUpTo(length) {
  const words = [''];
  for (const word of words) if (word.length < length) words.push(`${word}a`, `${word}b`);
  return words;
}

/** One more level of derivation: from each symbol's values by word to the next such table. */
function deepen(rules, table, longest, add, worth) {
  const next = new Map(['a', 'b'].map((letter) => [letter, new Map([[letter, 1]])]));
  for (const rule of rules) {
    let words = new Map([['', worth(rule)]]);
    for (const symbol of rule.body) {
      const longer = new Map();
      for (const [left, x] of words) {
        for (const [right, y] of table.get(symbol) ?? []) {
          if (left.length + right.length <= longest)
            longer.set(left + right, add(longer.get(left + right) ?? 0, x * y));
        }
      }
      words = longer;
    }
    const own = next.get(rule.head) ?? new Map();
    for (const [word, value] of words) own.set(word, add(own.get(word) ?? 0, value));
    next.set(rule.head, own);
  }
  return next;
}

/** The values of the words of S over trees up to some height, and then up to twice that height. */
function derive(rules, longest, add, worth, patience = 1) {
  const height = patience * (new Set(rules.map(({ head }) => head)).size * (longest + 1) + 2);
  let table = new Map();
  return [1, 2].map(() => {
    for (let level = 0; level < height; level++) table = deepen(rules, table, longest, add, worth);
    return table.get('S');
  });
}

/** Each word's number of trees. A count that still grows, past the height of any tree without a cycle, is endless. */
export function treeCounts(rules, longest) {
  const sum = (x, y) => x + y;
  const [counts, later] = derive(rules, longest, sum, () => 1);
  const isFinal = (word, count) => count < 2 ** 53 && count === later.get(word);
  return new Map([...counts].map(([word, count]) => [word, isFinal(word, count) ? BigInt(count) : Infinity]));
}

export const bestProbabilities = (rules, longest) => derive(rules, longest, Math.max, ({ weight }) => weight)[0];

/** Each word's sum over trees up to a great height, and up to twice that. They differ where the sum has not settled. */
export const totalProbabilities = (rules, longest) =>
  derive(
    rules,
    longest,
    (x, y) => x + y,
    ({ weight }) => weight,
    4,
  );

/** The tree's probability by the best rule for each node, or 0 if it is no tree of `rules` over its span of `input`. */
export function replay(rules, { symbol, start, end, children }, input) {
  if (children.length === 0 && start < end) return Number(symbol === input.slice(start, end));
  const edges = [start, ...children.map((child) => child.end)];
  if (edges.at(-1) !== end || children.some((child, at) => child.start !== edges[at])) return 0;
  const spelled = children.map((child) => child.symbol).join('');
  const weights = rules.filter((rule) => rule.head === symbol && rule.body.join('') === spelled).map((r) => r.weight);
  return children.reduce((product, child) => product * replay(rules, child, input), Math.max(0, ...weights));
}
