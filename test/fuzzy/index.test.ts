import { afterEach, describe, expect, test, vi } from 'vitest';
import { lettersFrom, Random } from '../../scripts/random';
import { FuzzyIndex } from '../../src';
import { distance } from '../../src/reference';
import * as modules from '../../src/wasm/core/modules';

const MODES = ['global', 'prefix', 'infix'];
const LETTERS = lettersFrom(97, 26);
const items = (results) => results.map(({ item }) => item);
const rangesOf = (query, text, options?, folding?) => new FuzzyIndex([text], folding).search(query, options)[0].ranges;

afterEach(() => vi.restoreAllMocks());

/** Replays a highlight: its symbols are the query's, and pairing just those costs the distance. */
function checkRanges(query, { item, distance: edits, ranges }, { mode, transpositions }) {
  expect(ranges.flat().every((edge, at, edges) => at === 0 || edge > edges[at - 1])).toBe(true);
  const hidden = (from, to) => '\0'.repeat([...item.slice(from, to)].length);
  let masked = '';
  for (const [start, end] of ranges)
    masked += hidden(masked && ranges.findLast(([, e]) => e < start)[1], start) + item.slice(start, end);
  masked += hidden(ranges.at(-1)?.[1] ?? 0, item.length);
  expect(distance(query, masked, { mode, transpositions })).toBe(edits);
  const lit = [...masked.replaceAll('\0', '')];
  expect(distance(lit.sort(), [...query].sort(), { costs: { gap: { queryOnly: 1, targetOnly: 0 } } })).toBe(0);
}

function checkAgainstBruteForce(random, index, words, query, folding = {}) {
  for (const mode of MODES) {
    const model = { mode, transpositions: random.chance(0.5) };
    const all = words.map((word) => distance(query, word, { ...model, ...folding }));
    const sorted = all.toSorted((a, b) => a - b);
    const whole = index.search(query, { ...model, limit: Infinity });
    expect(whole.map((result) => result.distance)).toEqual(sorted);
    expect(whole.every((result) => result.distance === all[result.index] && result.item === words[result.index])).toBe(
      true,
    );
    expect(new Set(whole.map((result) => result.index)).size).toBe(words.length);

    const limit = random.pick([1, 2, 5, 30]);
    const cutoff = random.pick(sorted.slice(0, 8));
    for (const maxDistance of [undefined, Math.max(cutoff - 1, 0), cutoff, cutoff + 1.5]) {
      const expected = whole.filter((result) => result.distance <= (maxDistance ?? Infinity)).slice(0, limit);
      expect(index.search(query, { ...model, limit, maxDistance })).toEqual(expected);
    }
    if (Object.keys(folding).length === 0) for (const result of whole.slice(0, 4)) checkRanges(query, result, model);
  }
}

describe.each(['wasm', 'js'])('on %s, results equal a brute-force scan', (backend) => {
  const EDGES = [0, 1, 15, 16, 17, 31, 32, 33, 39, 40, 63, 64, 65, 96, 97, 130];
  test.each([
    ['words', LETTERS, 400, (random) => random.below(12), {}],
    ['two letters, with many ties and repeats', [...'ab'], 300, (random) => random.below(20), {}],
    ['full blocks of one length', LETTERS, 257, () => 6, {}],
    ['lengths at the strips’ edges', [...'ACGT'], 30, (random) => random.pick(EDGES), {}],
    ['long entries that lack many symbols', lettersFrom(0x400, 90), 30, (random) => random.pick(EDGES), {}],
    [
      'thousands of symbols',
      [...lettersFrom(0x4e00, 3000), ...lettersFrom(0x1f600, 80)],
      300,
      (random) => random.below(9),
      {},
    ],
    ['ignoreCase', [...'aAsSßİié\u0301 '], 100, (random) => random.below(9), { ignoreCase: true }],
    ['ignoreAccents', [...'aAeøoé\u0301😀'], 100, (random) => random.below(9), { ignoreAccents: true }],
    [
      'both foldings',
      [...'aÁsßİiÉe\u0301'],
      100,
      (random) => random.below(9),
      { ignoreCase: true, ignoreAccents: true },
    ],
  ])('%s', (_, alphabet, count, length, folding) => {
    vi.spyOn(modules, 'backend').mockReturnValue(backend);
    const random = new Random(count);
    const words = Array.from({ length: count }, () => random.text(length(random), alphabet));
    const index = new FuzzyIndex(words, folding);
    for (let round = 0; round < 10; round++) {
      const near = random.editedText(random.pick(words), 0.2, [...alphabet, '?']);
      const query = round === 0 ? '' : round % 3 ? near : random.text(length(random), alphabet);
      checkAgainstBruteForce(random, index, words, query, folding);
      words.push(near);
      index.add(near);
    }
  });

  test('with a swap at every row of a long query', () => {
    vi.spyOn(modules, 'backend').mockReturnValue(backend);
    const query = lettersFrom(0x100, 70).join('');
    const swapped = [...query.slice(1)].map((next, at) => query.slice(0, at) + next + query[at] + query.slice(at + 2));
    for (const mode of MODES) {
      const results = new FuzzyIndex(swapped).search(query, { mode, transpositions: true, limit: 100 });
      expect(results.map((result) => result.distance)).toEqual(swapped.map(() => 1));
      if (mode === 'global') expect(results.map((result) => result.ranges)).toEqual(swapped.map(() => [[0, 70]]));
    }
  });
});

test('stays exact as it grows into a memory of its own, beside another index', () => {
  const random = new Random(5);
  const [index, other, words] = [new FuzzyIndex(), new FuzzyIndex(['one', 'two']), []];
  for (const size of [1000, 4000, 12_000]) {
    while (words.length < size) {
      words.push(random.text(3 + random.below(6), LETTERS));
      index.add(words.at(-1));
    }
    const query = random.editedText(words.at(-1), 0.2, LETTERS);
    const sorted = words.map((word) => distance(query, word)).sort((a, b) => a - b);
    expect(index.search(query).map((result) => result.distance)).toEqual(sorted.slice(0, 10));
    expect(items(other.search('tow', { limit: 1 }))).toEqual(['two']);
    expect(index.size).toBe(size);
  }
});

test('takes 70,000 distinct symbols, a million-symbol entry and a long query', () => {
  const random = new Random(6);
  const symbols = lettersFrom(0x20000, 70_000);
  const long = random.text(1e6);
  const index = new FuzzyIndex([...symbols, long]);
  expect(index.search(symbols[69_999], { limit: 1 })).toMatchObject([{ index: 69_999, distance: 0, ranges: [[0, 2]] }]);
  const query = `${long.slice(9e5, 900_100)}?${long.slice(900_101, 900_200)}`;
  const ranges = [
    [9e5, 900_100],
    [900_101, 900_200],
  ];
  expect(index.search(query, { mode: 'infix', limit: 1 })).toMatchObject([{ index: 70_000, distance: 1, ranges }]);
});

describe('ties', () => {
  test.each([
    ['a doubled letter', 'helo', ['halo', 'help', 'hello'], {}, 'hello'],
    ['a swap', 'form', ['farms', 'from'], {}, 'from'],
    ['a letter left out', 'cort', ['cot', 'cork', 'court'], {}, 'court'],
    ['a vowel for a vowel', 'bet', ['beg', 'bat'], {}, 'bat'],
    ['the same first letter', 'bat', ['cat', 'bag'], {}, 'bag'],
    ['another case', 'paris', ['parts', 'Paris'], {}, 'Paris'],
    ['the shorter completion', 'app', ['application', 'apple'], { mode: 'prefix' }, 'apple'],
    ['the start of a word', 'cat', ['scatter', 'the black cat'], { mode: 'infix' }, 'the black cat'],
    ['the earlier item, where all are far', 'abcdef', ['uvwxyf', 'avwxyz'], {}, 'uvwxyf'],
    ['the earlier item', 'bax', ['bat', 'bag'], {}, 'bat'],
  ])('go to %s', (_, query, words, options, expected) => {
    const [first, second] = new FuzzyIndex(words).search(query, options);
    expect([first.item, first.distance]).toEqual([expected, second.distance]);
  });

  test('go to the item written like the query', () => {
    const index = new FuzzyIndex(['Polish', 'polish'], { ignoreCase: true });
    expect(items(index.search('polish'))).toEqual(['polish', 'Polish']);
  });
});

test.each([
  ['AAA', 'AA BB AAA BBB', 'infix', {}, '6-9'],
  ['cat', 'scatter the cat', 'infix', {}, '12-15'],
  ['cat', 'cat hat', 'global', {}, '0-3'],
  ['hxllo', 'hello world', 'prefix', {}, '0-1 2-5'],
  ['helo', 'hello world', 'prefix', {}, '0-3 4-5'],
  ['xyz', 'abc', 'infix', {}, ''],
  ['b', '😀b', 'infix', {}, '2-3'],
  ['STRASSE', 'Große Straße', 'infix', { ignoreCase: true }, '6-12'],
  ['cafe', 'le cafe\u0301 noir', 'infix', { ignoreAccents: true }, '3-8'],
  ['ist', 'İİ İstanbul', 'infix', { ignoreCase: true, ignoreAccents: true }, '3-6'],
])('highlights %s in %s', (query, text, mode, folding, expected) => {
  expect(
    rangesOf(query, text, { mode }, folding)
      .map((range) => range.join('-'))
      .join(' '),
  ).toBe(expected);
});

test('takes objects with a key, and any iterable', () => {
  const films = [{ title: 'Alien' }, { title: 'Amélie' }];
  for (const key of ['title', (film) => film.title]) {
    expect(new FuzzyIndex(new Set(films), { key }).search('Amelie')[0].item).toBe(films[1]);
  }
  expect(new FuzzyIndex([]).search('a')).toEqual([]);
  expect(new FuzzyIndex(['a']).search('a', { limit: 0 })).toEqual([]);
});

test('names what is wrong, and goes on working', () => {
  const index = new FuzzyIndex(['a']);
  expect(() => new FuzzyIndex('abc')).toThrow('items must be an array or another iterable, got "abc"');
  expect(() => new FuzzyIndex(['a', {}])).toThrow(/^items\[1\] must be a string, unless options.key/);
  expect(() => new FuzzyIndex([null], { key: 'name' })).toThrow('items[0].name must be a string, got undefined');
  expect(() => new FuzzyIndex([1], { key: (item) => item })).toThrow('key(items[0]) must be a string, got 1');
  expect(() => new FuzzyIndex([], { key: 1 })).toThrow(/^key must be/);
  expect(() => new FuzzyIndex([], { keys: ['a'] })).toThrow(/unknown option "keys"/);
  expect(() => index.add(5)).toThrow(/^item must be a string/);
  expect(() => index.search(5)).toThrow('query must be a string, got 5');
  expect(() => index.search('a', { limit: 1.5 })).toThrow(RangeError);
  expect(() => index.search('a', { mode: 'local' })).toThrow(/mode must be one of/);
  expect(index.search('a')).toEqual([{ item: 'a', index: 0, distance: 0, ranges: [[0, 1]] }]);
});
