import fc from 'fast-check';
import { expect, test } from 'vitest';
import { segment } from '../../src/classic';
import { between, forAll } from './support';

function allSplits(text, words) {
  if (text === '') return [[]];
  const firsts = words.filter((word) => word !== '' && text.startsWith(word));
  return firsts.flatMap((word) => allSplits(text.slice(word.length), words).map((rest) => [word, ...rest]));
}

test('the textbook case', () => {
  const [text, words] = ['isthisanenglishsentence', ['is', 'this', 'an', 'english', 'sentence']];
  expect(segment(text, words)).toEqual(words);
  expect(segment(text, words, { words: 5 })).toEqual(words);
  expect(segment(text, words, { words: 4 })).toBeNull();
  expect(segment(text, words, { maxWords: 4 })).toBeNull();
});

test('equals brute force, with a list, a set or a predicate', () => {
  const letters = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'a', '😀'), maxLength });
  forAll(letters(8), fc.uniqueArray(letters(3), { minLength: 3 }), between(0, 6), (text, words, k) => {
    const splits = allSplits(text, words);
    const fewest = Math.min(...splits.map(({ length }) => length));
    const lengthByOptions = [
      [{}, fewest],
      [{ words: k }, k],
      [{ maxWords: k }, Math.min(fewest, k)],
    ];
    for (const dictionary of [words, new Set(words), (word) => words.includes(word)]) {
      for (const [options, length] of lengthByOptions) {
        const valid = splits.filter((split) => split.length === length);
        expect(valid.length > 0 ? valid : [null]).toContainEqual(segment(text, dictionary, options));
      }
    }
  });
});

test('finds exact counts across the edges of a row of bits', () => {
  const text = 'a'.repeat(100);
  for (let words = 0; words <= 102; words++) {
    const possible = words >= 34 && words <= 100 && words % 2 === 0;
    const found = segment(text, ['a', 'aaa'], { words });
    expect(found && [found.length, found.join('')]).toEqual(possible ? [words, text] : null);
  }
});

test('never splits a character', () => {
  expect(segment('😀', () => true, { words: 2 })).toBeNull();
  expect(segment('😀', ['\ud83d', '\ude00'])).toBeNull();
});

test('maxWordLength bounds the words', () => {
  expect(segment('abcdef', () => true, { maxWordLength: 2 })).toEqual(['ab', 'cd', 'ef']);
  expect(segment('abc', ['abc', 'a', 'bc'], { maxWordLength: 2 })).toEqual(['a', 'bc']);
});

test('takes a long text with many dead ends', () => {
  const words = ['a', 'aa', 'aaaa'];
  expect(segment('a'.repeat(200_000), words)).toHaveLength(50_000);
  expect(segment(`${'a'.repeat(200_000)}b`, words)).toBeNull();
});
