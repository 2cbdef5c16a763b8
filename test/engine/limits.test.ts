// Bad input, limits, and what a call leaves behind.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import {
  align,
  createMatrix,
  diff,
  distance,
  distances,
  LimitError,
  lcsLength,
  score,
  scores,
  search,
  similarity,
} from '../../src';
import { WORD_LENGTH } from '../../src/base/words';
import * as reference from '../../src/reference';
import { exampleSequences } from '../support/examples';
import { ALPHABETS, forSeeds, randomEnds, randomModel, randomPair } from '../support/pairs';

const scoring = { match: 1, mismatch: 1, gap: 1 };
const negative = createMatrix('ab', () => -1);

test.each([
  [() => distance(null, 'a'), TypeError, /query must be a string.*got null/],
  [() => distance('a', new Float32Array(1)), TypeError, /target must be.*got a Float32Array/],
  [() => lcsLength(['a', {}], 'a'), TypeError, /a\[1\] must be a string or a number, got an object/],
  [() => distances('a', 'abc'), TypeError, /targets must be an array/],
  [() => distances('a', ['a', 7]), TypeError, /targets\[1\] must be.*got 7/],
  [() => distance('a', 'b', 3), TypeError, /options must be an object, got 3/],
  [() => distance('a', 'b', { maxDist: 1 }), TypeError, /unknown option "maxDist"/],
  [() => align('a', 'b', { transpositions: true }), TypeError, /unknown option "transpositions"/],
  [() => similarity('a', 'b', { costs: {} }), TypeError, /unknown option "costs"/],
  [() => distance('a', 'b', { costs: { gapExtend: 1 } }), TypeError, /unknown option "gapExtend" in costs/],
  [() => distance('a', 'b', { mode: 'semi' }), RangeError, /mode must be one of.*got "semi"/],
  [() => distance('a', 'b', { mode: 'infix', freeEnds: [] }), TypeError, /both mode and freeEnds/],
  [() => distance('a', 'b', { freeEnds: ['start'] }), RangeError, /freeEnds\[0\] must be one of/],
  [() => distance('a', 'b', { maxDistance: -1 }), RangeError, /maxDistance must be zero or more, got -1/],
  [() => distance('a', 'b', { ignoreCase: 1 }), TypeError, /ignoreCase must be true or false/],
  [() => distance('a', 'b', { costs: { gap: -2 } }), RangeError, /costs.gap.*write 2/],
  [
    () => distance('a', 'b', { costs: { mismatch: Number.NaN } }),
    RangeError,
    /costs.mismatch.*write a number.*got NaN/,
  ],
  [() => distance('a', 'b', { costs: { gap: 0.0001 } }), RangeError, /at most three decimals/],
  [() => distance('a', 'b', { costs: { gap: 2e9 } }), RangeError, /costs.gap must be at most/],
  [() => distance('a', 'b', { costs: { mismatch: negative } }), RangeError, /scores go in scoring/],
  [() => distance('a', 'b', { costs: { mismatch: { a: {} } } }), TypeError, /createMatrix/],
  [() => distance('a', 'b', { costs: { gap: 2 }, transpositions: true }), TypeError, /drop costs/],
  [() => distance('a', 'b', { scoring }), TypeError, /call score/],
  [() => distance(['a'], ['b'], { strand: 'both' }), TypeError, /strand needs strings/],
  [() => align('a', 'b', { costs: {}, scoring }), TypeError, /both costs and scoring: write/],
  [() => align('a', 'b', { costs: {}, mode: 'local' }), TypeError, /'local' needs scoring.*scoring: \{/],
  [() => align('a', 'b', { scoring, maxDistance: 1 }), TypeError, /write costs/],
  [() => score('a', 'b'), TypeError, /options.scoring must be given/],
  [() => score('a', 'b', { scoring: { ...scoring, mismatch: -1 } }), RangeError, /scoring.mismatch.*write 1/],
  [() => distance('a'.repeat(1e4), '', { costs: { gap: 1e9, mismatch: 0.001 } }), LimitError, /2\^53/],
  [() => distance(new Uint8Array(2 ** 28 + 1), ''), LimitError, /query has 268435457 symbols.*268435456/],
])('%s is refused', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
  expect(distance('kitten', 'sitting', {})).toBe(3);
});

const [a, b] = exampleSequences('unrelated-100k');
describe.each([
  ['distance', (limits, x = a, y = b) => distance(x, y, limits)],
  ['align', (limits, x = a, y = b) => align(x, y, limits)],
  ['align with costs', (limits, x = a, y = b) => align(x, y, { costs: { gapOpen: 3 }, ...limits })],
  ['local align', (limits, x = a, y = b) => align(x, y, { mode: 'local', scoring, ...limits })],
  ['diff', (limits, x = a, y = b) => diff(x, y, limits)],
  ['scores', (limits, x = a, y = b) => scores(x, [y, y], { scoring, ...limits })],
  [
    'search',
    (limits, x = a, y = b) =>
      search(x.slice(0, x.length / 10), y.repeat(30), { maxDistance: x.length / 25, ...limits }),
  ],
  ['the reference', (limits, x = a, y = b) => reference.distance(x, y, limits)],
])('%s', (_, job) => {
  const small = (limits) => job(limits, a.slice(0, 4000), b.slice(0, 4000));
  const fresh = small({});

  test('stops at its timeout, at its memory, and at an error in onProgress, and then works as before', () => {
    expect(() => job({ timeout: 1 })).toThrow(LimitError);
    expect(small({})).toEqual(fresh);
    expect(() => job({ maxMemory: 1000 })).toThrow(/maxMemory is 1000/);
    expect(small({})).toEqual(fresh);
    const onProgress = () => expect.fail('stop');
    expect(() => job({ onProgress })).toThrow('stop');
    expect(small({})).toEqual(fresh);
  });

  test('reports rising progress, to a listener that may itself call the library', () => {
    const seen = [];
    const onProgress = (fraction) => {
      seen.push(fraction);
      expect(align(b.slice(0, 300), a.slice(0, 300)).queryEnd).toBe(300);
    };
    expect(small({ onProgress })).toEqual(fresh);
    expect(seen.length).toBeGreaterThan(1);
    expect(seen).toEqual([...new Set(seen)].sort((p, q) => p - q));
    expect(seen.at(-1)).toBe(1);
  });
});

test('any maxMemory gives the right answer or a LimitError', () => {
  forSeeds(300, (random) => {
    const alphabet = random.pick(ALPHABETS.slice(0, -1));
    const [x, y] = randomPair(random, 600, alphabet);
    const options = {
      ...(random.chance(0.5) ? {} : randomModel(random, alphabet, false)),
      ...randomEnds(random, false),
    };
    const expected = align(x, y, options);
    try {
      expect(align(x, y, { ...options, maxMemory: Math.floor(2 ** (18 * random.fraction())) })).toEqual(expected);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  });
});

test('memory does not follow the alphabet: 30,000 distinct tokens fit a megabyte', () => {
  const tokens = Array.from({ length: 30_000 }, (_, at) => at);
  expect(lcsLength(tokens, tokens.toReversed(), { maxMemory: 2 ** 20 })).toBe(1);
  expect(distance(tokens, tokens.toReversed(), { maxMemory: 2 ** 20 })).toBe(30_000);
});

test('short strings, at the edges of their strips', () => {
  const random = new Random(2);
  for (const length of [1, 31, 32, 33, 63, 64, 65, WORD_LENGTH - 1, WORD_LENGTH, WORD_LENGTH + 1]) {
    for (const alphabet of [...ALPHABETS, ['a', '\uffff', '😀', '😁', '\ud83d']]) {
      const x = random.text(length, alphabet);
      for (const y of [random.editedText(x, 0.1, alphabet), random.text(length, alphabet), x.slice(0, 9)]) {
        expect(distance(x, y)).toBe(reference.distance(x, y));
      }
    }
  }
});

test('one against many equals pair by pair, for targets of mixed types', () => {
  forSeeds(100, (random) => {
    const query = random.text(20);
    const forms = [String, String, String, (text) => Buffer.from(text), (text) => [...text], (text) => `${text}😀`];
    const targets = Array.from({ length: 25 }, () => random.pick(forms)(random.editedText(query, 0.3)));
    const options = random.pick([
      undefined,
      { maxDistance: 4 },
      { transpositions: true },
      { costs: { gapOpen: 0.5 }, mode: 'infix' },
    ]);
    expect([...distances(query, targets, options)]).toEqual(
      targets.map((target) => reference.distance(query, target, options)),
    );
    const letters = targets.filter((target) => !Array.isArray(target));
    const both = { scoring, strand: 'both', iupac: random.chance(0.5), ...randomEnds(random, true) };
    expect([...scores(query, letters, both)]).toEqual(letters.map((target) => reference.score(query, target, both)));
  });
  expect(distances('a', [])).toEqual(new Float64Array(0));
});

test.runIf(process.platform === 'linux')('a limit on the address space is named, with a way out that works', () => {
  const script = "import('gapwise').then(({ align }) => console.log(align('GATTACA', 'GACTATA').distance))";
  const run = (NODE_OPTIONS) =>
    spawnSync('bash', ['-c', 'ulimit -v 4000000 && exec "$0" -e "$1"', process.execPath, script], {
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS },
    });
  expect(run('').stderr).toMatch(/LimitError: .*address-space limit.*--disable-wasm-trap-handler/);
  expect(run('--disable-wasm-trap-handler').stdout).toBe('2\n');
});
