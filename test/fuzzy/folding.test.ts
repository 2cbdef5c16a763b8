import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import {
  align,
  closest,
  diff,
  distance,
  distances,
  FuzzyIndex,
  lcs,
  lcsLength,
  score,
  scores,
  search,
  similarity,
  unifiedDiff,
} from '../../src';

const CASE = { ignoreCase: true };
const ACCENTS = { ignoreAccents: true };
const BOTH = { ...CASE, ...ACCENTS };
const scoring = { match: 0, mismatch: 1, gap: 1 };
const points = (text) => Uint32Array.from(text, (character) => character.codePointAt(0));

/** Whether each function finds two texts to be the same. */
const VERDICTS = {
  distance: (a, b, folding) => distance(a, b, folding) === 0,
  'distance of code points': (a, b, folding) => distance(points(a), points(b), folding) === 0,
  'distance of tokens': (a, b, folding) => distance([a], [b], folding) === 0,
  distances: (a, b, folding) => distances(a, [b], folding)[0] === 0,
  similarity: (a, b, folding) => similarity(a, b, folding) === 1,
  score: (a, b, folding) => score(a, b, { ...folding, scoring }) === 0,
  scores: (a, b, folding) => scores(a, [b], { ...folding, scoring })[0] === 0,
  align: (a, b, folding) => align(a, b, folding).identity === 1,
  lcsLength: (a, b, folding) => 2 * lcsLength(a, b, folding) === lcsLength(a, a, folding) + lcsLength(b, b, folding),
  lcs: (a, b, folding) => lcs(a, b, folding) === a && lcs(b, a, folding) === b,
  diff: (a, b, folding) => diff(a, b, folding).every(({ type }) => type === 'equal'),
  unifiedDiff: (a, b, folding) => unifiedDiff(a, b, folding) === '',
  search: (a, b, folding) => search(`<${a}>`, `<${b}>`, { ...folding, maxDistance: 0 }).length === 1,
  closest: (a, b, folding) => closest(a, [b], folding).distance === 0,
  FuzzyIndex: (a, b, folding) => new FuzzyIndex([b], folding).search(a)[0].distance === 0,
};

describe.each([
  ['Straße', 'STRASSE', CASE, true],
  ['ẞ', 'ss', CASE, true],
  ['ΟΔΟΣ', 'οδος', CASE, true],
  ['ﬁn', 'FIN', CASE, true],
  ['𐐀', '𐐨', CASE, true],
  ['É', 'é', CASE, true],
  ['É', 'e', CASE, false],
  ['ı', 'i', CASE, false],
  ['İ', 'i', CASE, false],
  ['İ', 'i', BOTH, true],
  ['ᾳ', 'ΑΙ', CASE, true],
  ['ᾳ', 'α', ACCENTS, true],
  ['Łódź', 'Lodz', ACCENTS, true],
  ['Việt', 'Viet', ACCENTS, true],
  ['É', 'e', ACCENTS, false],
  ['한글', '한글', ACCENTS, true],
  ['कि', 'क', ACCENTS, false],
  ['Mikhaïlovitch', 'mikhailovitch', BOTH, true],
])('%s and %s with %o', (a, b, folding, same) => {
  test(`are ${same ? 'the same' : 'different'} in every function, composed or decomposed`, () => {
    for (const [name, verdict] of Object.entries(VERDICTS)) {
      for (const form of ['NFC', 'NFD']) {
        expect(verdict(a.normalize(form), b, folding), `${name}, ${form}`).toBe(same);
        expect(verdict(b, a.normalize(form), folding), `${name}, ${form}, swapped`).toBe(same);
      }
    }
  });
});

test('mikailovitch is three edits from Mikhaïlovitch, and one when folded', () => {
  expect(distance('mikailovitch', 'Mikhaïlovitch')).toBe(3);
  for (const form of ['NFC', 'NFD']) expect(distance('mikailovitch', 'Mikhaïlovitch'.normalize(form), BOTH)).toBe(1);
});

test('every character of the first plane equals its decomposition, and its other case with or without accents', () => {
  const faults = [];
  for (let point = 0x80; point < 0x10000; point++) {
    const character = `a${String.fromCodePoint(point)}`;
    const [decomposed, lower] = [character.normalize('NFD'), character.toLowerCase()];
    // The Hangul syllables all decompose by one rule, so some of them will do.
    if (point >= 0xad00 && point < 0xd700) continue;
    for (const folding of [CASE, ACCENTS, BOTH]) {
      const others = folding.ignoreCase ? [decomposed, lower] : [decomposed];
      if (others.some((other) => other !== character && distance(character, other, folding) > 0)) faults.push(point);
    }
  }
  expect(faults.map((point) => point.toString(16))).toEqual([]);
});

describe('positions are in the original', () => {
  const random = new Random(3);
  const NOISE = [...'ßİﬃé😀한x', 'e\u0301', 'o\u0323\u0302'];

  test.each(['NFC', 'NFD'])('of a match among characters that change length (%s)', (form) => {
    for (let round = 0; round < 100; round++) {
      const [before, after] = [0, 1].map(() => random.text(random.below(8), NOISE).normalize(form));
      const match = 'Große İdée'.normalize(form);
      const text = before + match + after;
      const range = [before.length, before.length + match.length];
      const { targetStart, targetEnd } = align('GROSSE IDEE', text, { ...BOTH, mode: 'infix' });
      expect([targetStart, targetEnd]).toEqual(range);
      const local = align(text, 'GROSSE IDEE', { ...BOTH, mode: 'local', scoring: { ...scoring, match: 1 } });
      expect([local.queryStart, local.queryEnd]).toEqual(range);
      const hits = search('GROSSE IDEE', text, { ...BOTH, maxDistance: 0 });
      expect(hits.map(({ start, end }) => [start, end])).toEqual([range]);
      expect(new FuzzyIndex([text], BOTH).search('GROSSE IDEE', { mode: 'infix' })[0].ranges).toEqual([range]);
    }
  });

  test('of a diff, whose stretches cover both texts', () => {
    for (let round = 0; round < 500; round++) {
      const [a, b] = [0, 1].map(() => random.text(random.below(8), [...NOISE, ...'sSfiE']));
      const changes = diff(a, b, BOTH);
      expect(changes.map(({ aStart, aEnd }) => a.slice(aStart, aEnd)).join('')).toBe(a);
      expect(changes.map(({ bStart, bEnd }) => b.slice(bStart, bEnd)).join('')).toBe(b);
    }
  });
});
