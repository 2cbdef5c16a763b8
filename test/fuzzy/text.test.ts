import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Random } from '../../scripts/random';
import { FuzzyIndex, LimitError, TextIndex } from '../../src';
import { distance } from '../../src/reference';
import * as modules from '../../src/wasm/core/modules';
import { WordStore } from '../../src/wasm/fuzzy/word-store';
import { scan } from './text-scan';

afterEach(() => vi.restoreAllMocks());

const found = (query, items, options?) => new TextIndex(items).search(query, options).map(({ item }) => item);
const lit = (query, text) =>
  new TextIndex([text]).search(query)[0]?.matches[0].ranges.map((range) => text.slice(...range));

describe.each(['wasm', 'js'])('on %s', (backend) => {
  const textOf = (pieces, maxLength) =>
    fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((all) => all.join(''));

  it.each([
    ['Latin', ['a', 'b', 'ab', 'ba', 'abc', 'cab', 'A', 'B', 'Ab', 'c', '1', ' ', ' ', ' ', '-', "'"]],
    ['long words', ['abcd', 'bacd', 'abd', 'dcba', 'Abcd', 'c', ' ', ' ']],
    ['other scripts', ['é', 'e\u0301', 'E', 'ß', 's', '京', '都', 'が', 'カ', '서', '울', '𠮷', '𐐨', ' ', ' ', '’']],
  ])('results equal a plain scan: %s', (_, pieces) => {
    if (backend === 'js') vi.spyOn(modules, 'backend').mockReturnValue('js');
    const text = textOf(pieces, 9);
    const item = fc.record({ title: text, tags: fc.array(textOf(pieces, 3), { maxLength: 2 }) });
    const question = fc.record({
      query: textOf(pieces, 5),
      limit: fc.constantFrom(1, 2, 5, Infinity),
      maxDistance: fc.constantFrom(undefined, undefined, 0, 1, 3),
      skipped: fc.constantFrom(2, 3, 1000),
    });
    let answered = 0;
    const holds = (items, questions, removed) => {
      const index = new TextIndex(items.slice(0, 9), { keys: ['tags', { key: 'title', weight: 2 }] });
      index.search('a');
      for (const later of items.slice(9)) index.add(later);
      index.remove((_, at) => at < removed);
      const plain = items.map(({ title, tags }) => [[title, 0], ...tags.map((tag) => [tag, 1])]);
      for (const { query, limit, maxDistance, skipped } of questions) {
        const filter = (_, at) => (at + 1) % skipped > 0;
        const all = scan(plain, query, maxDistance).filter(([at]) => at >= removed && filter(null, at));
        const results = index.search(query, { limit, maxDistance, filter });
        expect(results.map((result) => [result.index, result.distance])).toEqual(all.slice(0, limit));
        for (const { item, matches } of results) {
          for (const { key, at, ranges } of matches) {
            const edges = [-1, ...ranges.flat(), (at === undefined ? item[key] : item[key][at]).length + 1];
            expect(edges.every((edge, k) => k === 0 || edge > edges[k - 1])).toBe(true);
          }
          answered++;
        }
      }
    };
    const items = fc.array(item, { maxLength: 24, size: 'max' });
    const questions = fc.array(question, { minLength: 6, maxLength: 6 });
    const numRuns = backend === 'js' ? 15 : 60;
    fc.assert(fc.property(items, questions, fc.constantFrom(0, 0, 3, 14), holds), { seed: 16, numRuns });
    expect(answered).toBeGreaterThan(numRuns);
  });
});

it('results equal a plain scan where several words are common', () => {
  const random = new Random(7);
  const phrase = (count) =>
    Array.from({ length: count }, () => random.pick(['a', 'ab', 'abba', 'Baba', 'b', 'babab', 'aB']));
  const items = Array.from({ length: 300 }, () => phrase(random.pick([1, 2, 3])).join(' '));
  const index = new TextIndex(items);
  const plain = items.map((text) => [[text, 0]]);
  for (let round = 0; round < 25; round++) {
    const query = phrase(random.pick([2, 3])).join(random.pick([' ', ' ', '']));
    const all = scan(plain, query);
    for (const limit of [1, 7, Infinity]) {
      expect(index.search(query, { limit }).map((result) => [result.index, result.distance])).toEqual(
        all.slice(0, limit),
      );
    }
  }
});

it('misses no word with slips, wherever they are and however long it is', () => {
  const random = new Random(3);
  const letters = 'abcdefghijklmnopqrstuvwxyzабвгдежзиклмн';
  const slips = [
    (word, at) => word.slice(0, at) + word.slice(at + 1),
    (word, at) => word.slice(0, at) + random.text(1, letters) + word.slice(at),
    (word, at) => word.slice(0, at) + random.text(1, letters) + word.slice(at + 1),
    (word, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2),
  ];
  const words = Array.from({ length: 12_000 }, (_, at) => random.text(9 + (at % 30), letters));
  const index = new TextIndex(words);
  for (let meant = 0; meant < 1500; meant++) {
    const maxDistance = 1 + (meant % 3);
    let query = words[meant].slice(0, random.pick([4, 5, 9, 14, 40]) + 3 * (maxDistance - 1));
    for (let made = 0, at = query.length - 2; made < maxDistance && at >= 0; made++, at -= 2) {
      at = random.chance(0.5) ? at : random.below(at + 1);
      query = random.pick(slips)(query, at);
    }
    const results = index.search(query, { maxDistance, filter: (_, at) => at === meant });
    const expected = distance(query, words[meant], { mode: 'prefix', transpositions: true });
    expect(
      results.map((result) => result.distance),
      query,
    ).toEqual([expected]);
  }
});

describe('ranking', () => {
  it.each(['salt table', 'table sallt', 'ta sa'])('%s finds Table Salt first', (query) => {
    expect(found(query, ['Stable', 'Salty Tales', 'Table Salt'])[0]).toBe('Table Salt');
  });

  it.each([
    ['a whole word before a start, and nothing from inside a word', 'art', ['Modern Art', 'Artichoke'], ['Heart']],
    ['fewer slips before a whole word', 'cart', ['Cartography', 'Card'], ['Cord']],
    ['together, then in order, then anyhow', 'red fox', ['a big red fox', 'red big fox', 'fox a red'], ['red']],
    ['shorter', 'fox', ['a fox', 'the fox'], []],
    ['as typed before joined', 'starwars', ['Starwars Tales', 'Star Wars'], []],
    ['as typed before split', 'star wars', ['Star Wars Tales', 'Starwars'], []],
    ['a start before a few initials', 'sta', ['Starlight Express', 'Save The Ants', 'Go Save The Ants'], []],
    ['an acronym before a start', 'lotr', ['Lord of the Rings', 'Lotro'], []],
    ['no slip in a number', '2012', ['2012'], ['2013']],
    ['no slip in three letters', 'cat', ['cat'], ['cut']],
    ['two slips in eight letters', 'alfabets', ['alphabets'], ['elphabets']],
  ])('%s', (_, query, ranked, others) => {
    expect(found(query, [...ranked, ...others].reverse())).toEqual(ranked);
  });

  it('puts heavier keys first', () => {
    const items = [{ tag: 'fox' }, { title: 'The quick brown fox' }];
    const order = (keys) => new TextIndex(items, { keys }).search('fox').map(({ index }) => index);
    expect(order(['title', 'tag'])).toEqual([0, 1]);
    expect(order([{ key: 'title', weight: 1.1 }, 'tag'])).toEqual([1, 0]);
  });

  it('takes maxDistance for the whole query, in place of the default', () => {
    expect(found('cat', ['cut'], { maxDistance: 1 })).toEqual(['cut']);
    expect(found('tabel sallt', ['Table Salt'], { maxDistance: 1 })).toEqual([]);
    expect(new TextIndex(['Table Salt']).search('tabel sallt')[0].distance).toBe(2);
  });
});

it.each([
  ['user cat', 'getUserCategory', ['UserCat']],
  ['user cat', 'get_user_category.ts', ['user', 'cat']],
  ['guc', 'getUserCategory', ['g', 'U', 'C']],
  ['guc', 'get_user_category.ts', ['g', 'u', 'c']],
  ['http', 'XMLHttpRequest', ['Http']],
  ['categoryUser', 'get_user_category', ['user', 'category']],
  ['64', 'base64url', ['64']],
  ['starwars', 'Star Wars', ['Star', 'Wars']],
  ['starw', 'Star Wars', ['Star', 'W']],
  ['star wars', 'The Starwars', ['Starwars']],
  ['sTAR wARS', 'Star Wars', ['Star', 'Wars']],
  ['youtbue', 'On YouTube', ['YouTube']],
  ['acu', "Assassin's Creed Unity", ['A', 'C', 'U']],
  ['assasins', "Assassin's Creed", ["Assassin's"]],
  ['helo', 'Hello there', ['Hello']],
  ['portal', 'Portal™', ['Portal']],
  ['cafe', '😀 Cafe\u0301 noir', ['Cafe\u0301']],
  ['stras', 'Straße', ['Straß']],
  ['cooperate', 'co\u00adoperate', ['co\u00adoperate']],
  ['🍕', 'Hot 🍕🍔', ['🍕']],
  ['моск', 'г. Москва', ['Моск']],
  ["l'oeuvre", 'L’Œuvre', ['L’Œuvre']],
  ['oeuvre', 'L’Œuvre', ['Œuvre']],
  ['ㅅ', '서울', ['서']],
  ['성', '서울', ['서울']],
  ['서우', '서울', ['서울']],
  ['특별', '서울특별시', ['특별']],
  ['ㅅㅇ', '서울', ['서울']],
  ['ﾄｳｷｮｳ', 'とうきょう', ['とうきょう']],
  ['ｶﾞｲﾄﾞ', '東京ガイド', ['ガイド']],
  ['京都', '東京都庁', ['京都']],
  ['都京', '東京都庁', undefined],
  ['𠮷野', 'あの𠮷野家', ['𠮷野']],
  ['ไทย', 'ภาษาไทยง่าย', ['ไทย']],
])('%s in %s', (query, text, parts) => expect(lit(query, text)).toEqual(parts));

describe('keys', () => {
  const book = { title: 'The Hobbit', author: { name: 'J. R. R. Tolkien' }, tags: null };

  it('give a range in each', () => {
    const index = new TextIndex([book, {}, null], { keys: ['title', 'author.name', 'tags'] });
    const matches = [
      { key: 'title', ranges: [[4, 10]] },
      { key: 'author.name', ranges: [[9, 16]] },
    ];
    expect(index.search('tolkien hobbit')).toStrictEqual([{ item: book, index: 0, distance: 0, matches }]);
    expect(index.size).toBe(3);
  });

  it('hold numbers and arrays, go through arrays, and may be functions', () => {
    const item = { year: 1937, tags: ['old', null, 'epic'], cast: [{}, { name: 'Bilbo' }], 'a.b': 'dot' };
    const index = new TextIndex([item], { keys: ['year', 'tags', 'cast.name', 'a.b', ({ year }) => year + 1] });
    expect(index.search('1937 epic bilbo dot 1938')[0].matches.map(({ key, at }) => [key, at])).toEqual([
      ['year', undefined],
      ['tags', 2],
      ['cast.name', 1],
      ['a.b', undefined],
      ['4', undefined],
    ]);
    expect(index.search('oldepic')).toEqual([]);
  });

  it('name what is wrong, and a refused item leaves no trace', () => {
    expect(() => new TextIndex([book])).toThrow('items[0] must be a string, unless options.keys says');
    expect(() => new TextIndex([book], { keys: ['author'] })).toThrow('items[0].author must be a string, a number');
    expect(() => new TextIndex([], { key: 'title' })).toThrow('did you mean "keys"?');
    expect(() => new TextIndex([], { keys: 'title' })).toThrow('keys must be an array');
    expect(() => new TextIndex([], { keys: [{ key: 'a', weight: -1 }] })).toThrow('keys[0].weight');
    const index = new TextIndex([], { keys: ['title', 'tags'] });
    expect(() => index.add({ title: 'lost', tags: [true] })).toThrow('item.tags[0] must be');
    index.add(book);
    expect([index.size, index.search('lost'), index.search('hobbit')[0].index]).toEqual([1, [], 0]);
  });
});

it('keeps indexes through removals, and is unchanged by a test that throws', () => {
  const index = new TextIndex(['red a', 'red b', 'red c', 'red d']);
  expect(() => index.remove((item) => item === 'red a' || item.missing.length)).toThrow(TypeError);
  expect([index.remove((item) => item === 'red b'), index.remove((_, at) => at < 3), index.size]).toEqual([1, 2, 1]);
  index.add('red e');
  expect(index.search('red').map((result) => result.index)).toEqual([3, 4]);
});

it('may be searched from its own filter', () => {
  const index = new TextIndex(['red fox', 'red hen', 'grey fox']);
  const filter = (item) => index.search('fox').some((result) => result.item === item);
  expect(index.search('red', { filter }).map(({ item }) => item)).toEqual(['red fox']);
});

it('gives nothing for a query with no words, and refuses a page', () => {
  const index = new TextIndex(['', 'a', '?']);
  for (const query of ['', '  ', '?!', '\ud800']) expect(index.search(query)).toEqual([]);
  expect(new TextIndex().search('anything')).toEqual([]);
  expect(index.search('a '.repeat(64))).toHaveLength(1);
  expect(() => index.search('a '.repeat(65))).toThrow('query has 65 words, but the limit is 64');
  expect(() => index.search('a'.repeat(1e6))).toThrow(LimitError);
  expect(() => index.search(1)).toThrow('query must be a string');
});

it('takes very long words and texts', () => {
  const word = new Random(1).text(100_000).toLowerCase();
  const index = new TextIndex([word, `${'la '.repeat(100_000)}end`]);
  expect(index.search(`${word.slice(0, 400)}z${word.slice(400, 900)}`)[0]).toMatchObject({ index: 0, distance: 1 });
  expect(index.search('la la end')[0].matches[0].ranges[0]).toEqual([299_994, 299_996]);
});

it('is as it was after an item that it has no room for', () => {
  const index = new TextIndex([['red fox']]);
  expect(() => index.add(['a'.repeat(2 ** 24 + 1)])).toThrow('item[0] has 16777217 characters');
  vi.spyOn(WordStore.prototype, 'add').mockImplementationOnce(() => {
    throw new LimitError('full');
  });
  expect(() => index.add(['fox', 'red red red hen'])).toThrow('full');
  index.add(['hen']);
  expect(['red', 'fox', 'hen'].map((query) => index.search(query).map((result) => result.index))).toEqual([
    [0],
    [0],
    [1],
  ]);
});

it('takes a million items', () => {
  const nameOf = (at) => `${['red', 'grey', 'blue'][at % 3]} ${at % 1000} part ${Math.floor(at / 1000)}`;
  const index = new TextIndex(Array.from({ length: 1e6 }, (_, at) => nameOf(at)));
  expect(index.search('rde 999 prat 999', { limit: 1, maxDistance: 2 })[0].index).toBe(999_999);
});

it('an index shows only its size as JSON', () => {
  for (const Index of [TextIndex, FuzzyIndex]) expect(JSON.stringify(new Index(['a', 'b']))).toBe('{"size":2}');
});

it('FuzzyIndex folds forms, but does not count graphemes', () => {
  expect(new FuzzyIndex(['とうきょう'], { ignoreForms: true }).search('ﾄｳｷｮｳ')[0]).toMatchObject({
    distance: 0,
    ranges: [[0, 5]],
  });
  expect(() => new FuzzyIndex([], { graphemes: true })).toThrow(
    expect.objectContaining({ name: 'TypeError', message: 'an index does not take graphemes; closest does' }),
  );
});
