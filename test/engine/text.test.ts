// Forms, graphemes, unrestricted swaps and Jaro-Winkler.
import { describe, expect, test } from 'vitest';
import { align, diff, distance, jaroWinkler, LimitError, lcs, similarity } from '../../src';
import * as reference from '../../src/reference';
import { forSeeds } from '../support/pairs';

describe('ignoreForms', () => {
  test.each([
    ['ﾄｳｷｮｳ', 'とうきょう', 0],
    ['ｶﾞｷﾞ', 'がぎ', 0],
    ['ヴァ', 'ゔぁ', 0],
    ['ＡＢＣ①ﬁ', 'ABC1fi', 0],
    ['L’Œuvre — “x”', 'L\'OEuvre - "x"', 0],
    ['æ', 'ae', 0],
    ['서우', '서울', 1],
    ['설', '서러', 1],
    ['ㅅㅓ', '서', 0],
    ['고', '과', 1],
    ['É', 'e', 1],
  ])('%s is from %s at %d', (a, b, edits) => {
    for (const form of ['NFC', 'NFD']) {
      expect(distance(a.normalize(form), b, { ignoreForms: true })).toBe(edits);
      expect(reference.distance(b, a.normalize(form), { ignoreForms: true })).toBe(edits);
    }
  });

  test('takes every final consonant and double vowel to the keys that type it', () => {
    const syllables = (first, step, count) =>
      String.fromCharCode(...Array.from({ length: count }, (_, at) => first + step * at));
    const finals =
      'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ';
    const vowels = 'ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ';
    expect(distance(syllables(0xac01, 1, 27), ` ${finals}`.replaceAll(' ', 'ㄱㅏ'), { ignoreForms: true })).toBe(0);
    expect(distance(syllables(0xacfc, 28, 11), ` ${vowels}`.replaceAll(' ', 'ㄱ'), { ignoreForms: true })).toBe(0);
  });

  test('keeps positions in the original', () => {
    const text = 'ﬁｶﾞ L’Œuvre 서울';
    const found = align("l'oeuvre", text, { mode: 'infix', ignoreForms: true, ignoreCase: true });
    expect([found.distance, text.slice(found.targetStart, found.targetEnd)]).toEqual([0, 'L’Œuvre']);
  });
});

describe('graphemes', () => {
  const graphemes = true;
  const split = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

  test('are what a reader counts', () => {
    expect(distance('👨‍👩‍👧', '🙂', { graphemes })).toBe(1);
    expect(distance('a\r\n', 'a', { graphemes })).toBe(1);
    expect(similarity('🇫🇷🇩🇪', '🇫🇷🇩🇰', { graphemes })).toBe(0.5);
    expect(distance('Straße', 'STRASSE', { graphemes, ignoreCase: true })).toBe(0);
    expect(distance('서우', '서울', { graphemes, ignoreForms: true })).toBe(1);
    expect(lcs('👍🏽x', '👍🏿x', { graphemes })).toBe('x');
    expect(() => distance('a', 'b', { graphemes, iupac: true })).toThrow('drop one');
  });

  test("are the platform's segments, across the windows that it is given", () => {
    const pieces = ['a', '\r', '\n', '\u0301', '\u200d', '👨', '🇫', '🏽', 'ᄀ', 'ᅡ', 'क', '्', '\u0301'.repeat(140)];
    forSeeds(60, (random) => {
      const a = random.text(random.below(200), pieces);
      const b = random.editedText(a, 0.02, pieces);
      expect(align(a, b, { graphemes }).cigar).toBe(align(split(a), split(b)).cigar);
      expect(
        diff(a, b, { graphemes })
          .map(({ aStart, aEnd }) => a.slice(aStart, aEnd))
          .join(''),
      ).toBe(a);
    });
  });
});

test.each([{ ignoreCase: true }, { ignoreForms: true }, { graphemes: true }])(
  'a timeout stops folding by %o',
  (folding) => {
    // Equal texts leave the kernels nothing to do.
    const text = 'Éß서'.repeat(300_000);
    expect(() => distance(text, text, { ...folding, timeout: 0 })).toThrow(LimitError);
  },
);

/** Lowrance and Wagner's whole table. */
function damerau(a, b) {
  const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const [k, l] = [a.slice(0, i - 1).lastIndexOf(b[j - 1]), b.slice(0, j - 1).lastIndexOf(a[i - 1])];
      const swapped = k < 0 || l < 0 ? Infinity : table[k][l] + (i - k - 2) + 1 + (j - l - 2);
      const paired = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      table[i][j] = Math.min(paired, table[i - 1][j] + 1, table[i][j - 1] + 1, swapped);
    }
  }
  return table[a.length][b.length];
}

describe('unrestricted transpositions', () => {
  const transpositions = 'unrestricted';

  test('may edit a swapped pair', () => {
    expect(distance('ca', 'abc', { transpositions })).toBe(2);
    expect(distance('ca', 'abc', { transpositions: true })).toBe(3);
    expect(similarity('ca', 'abc', { transpositions })).toBe(1 - 2 / 3);
    expect(() => distance('a', 'b', { transpositions, mode: 'infix' })).toThrow('write transpositions: true');
  });

  test('equal the whole table, at every cutoff', () => {
    forSeeds(1500, (random) => {
      const letters = [...'abcde'].slice(0, random.between(2, 5));
      const a = random.text(random.below(random.pick([8, 30, 150])), letters);
      const b = random.editedText(random.editedText(a, 0.15, letters, 3), 0.15, letters);
      const edits = damerau(a, b);
      expect([distance, reference.distance].map((call) => call(a, b, { transpositions }))).toEqual([edits, edits]);
      expect(distance(a, b, { transpositions, maxDistance: edits })).toBe(edits);
      if (edits) expect(distance(a, b, { transpositions, maxDistance: edits - 1 })).toBe(Infinity);
    });
  });
});

/** The definition, with a scan of the window for each symbol. */
function plainJaroWinkler(a, b) {
  const reach = Math.max(0, Math.floor(Math.max(a.length, b.length) / 2) - 1);
  const taken = b.map(() => false);
  const matched = a.filter((symbol, i) => {
    const j = b.findIndex((other, at) => other === symbol && !taken[at] && Math.abs(at - i) <= reach);
    if (j >= 0) taken[j] = true;
    return j >= 0;
  });
  const swaps = Math.floor(b.filter((_, j) => taken[j]).filter((symbol, at) => symbol !== matched[at]).length / 2);
  const { length: count } = matched;
  const jaro = count && (count / a.length + count / b.length + (count - swaps) / count) / 3;
  const prefix = [0, 1, 2, 3, 4].find((at) => at === 4 || at === a.length || a[at] !== b[at]);
  return jaro > 0.7 ? jaro + prefix * 0.1 * (1 - jaro) : jaro;
}

describe('jaroWinkler', () => {
  test.each([
    ['MARTHA', 'MARHTA', 0.9611],
    ['DWAYNE', 'DUANE', 0.84],
    ['DIXON', 'DICKSONX', 0.8133],
    ['abc', 'xyz', 0],
    ['', '', 1],
    ['a', '', 0],
  ])('of %j and %j is %d', (a, b, value) => {
    expect(jaroWinkler(a, b)).toBeCloseTo(value, 4);
  });

  test('folds, and takes tokens', () => {
    expect(jaroWinkler('Müller', 'MULLER', { ignoreCase: true, ignoreAccents: true })).toBe(1);
    expect(jaroWinkler([1, 2, 3], [1, 2, 3])).toBe(1);
    expect(() => jaroWinkler('a', 1)).toThrow('b must be a string');
  });

  test('equals its definition', () => {
    forSeeds(1000, (random) => {
      const letters = [...'ab😀cde'].slice(0, random.between(1, 6));
      const a = random.text(random.between(1, 20), letters);
      const b = random.editedText(a, 0.4, letters, 3);
      expect(jaroWinkler(a, b)).toBe(plainJaroWinkler([...a], [...b]));
    });
  });
});
