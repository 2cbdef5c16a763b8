import { expect, test } from 'vitest';
import { DNA, lettersFrom, Random } from '../../scripts/random';
import { createMatrix, crossDistances, LimitError, nearPairs } from '../../src';
import { findNear } from '../../src/distance/near';
import { prepareDistance } from '../../src/distance/prepare';
import { distance } from '../../src/reference';
import { forSeeds } from '../support/pairs';

function pairsBy(count, distanceAt) {
  const pairs = [];
  for (let a = 0; a < count; a++) {
    for (let b = a + 1; b < count; b++)
      if (distanceAt(a, b) < Infinity) pairs.push({ a, b, distance: distanceAt(a, b) });
  }
  return pairs;
}

/** Strangers, relatives and copies, perhaps with a stretch that all share. */
function family(random, count, longest, alphabet) {
  const [length, shared] = [random.between(1, longest), random.text(random.pick([0, 0, 12]), alphabet)];
  const [cut, spread] = [random.below(length + 1), random.pick([1, 3])];
  const texts = [];
  while (texts.length < count) {
    const fresh = random.text(length + random.below(spread), alphabet);
    if (texts.length === 0 || random.chance(0.4)) texts.push(fresh.slice(0, cut) + shared + fresh.slice(cut));
    else texts.push(random.editedText(random.pick(texts), 1.5 / (length + shared.length), alphabet));
  }
  return texts;
}

const transitions = createMatrix([...'ACGTUN'], (p, q) => (p === q ? 0 : 'AG GA CT TC'.includes(p + q) ? 1 : 2));
const COUNTING = [{}, { gaps: false }, { transpositions: true }];
const MODELS = [
  ...COUNTING,
  { transpositions: 'unrestricted' },
  { costs: { mismatch: 0.5, gap: { queryOnly: 1, targetOnly: 2 } } },
  { costs: { mismatch: 2, gapOpen: 1, gap: 1, longGap: { gapOpen: 2, gap: 0.25 } } },
  { costs: { mismatch: 0 } },
  { costs: { mismatch: Infinity }, gaps: false },
  { costs: { mismatch: transitions, gap: 2 } },
  { strand: 'both' },
  { strand: 'both', gaps: false, ignoreCase: true },
  { iupac: true },
  { iupac: 'query', strand: 'both' },
  { mode: 'prefix' },
  { mode: 'infix', circular: true },
];

test('equals the reference on every pair, under every model', () => {
  forSeeds(150, (random) => {
    const texts = family(random, random.below(25), 9, [...random.pick(['ACGT', 'ACGU', 'ACGTUN', 'AT'])]);
    const options = { ...random.pick(MODELS), maxDistance: random.pick([0, 1, 1, 2, 2.5, 3, Infinity]) };
    const expected = pairsBy(texts.length, (a, b) => distance(texts[a], texts[b], options));
    expect(findNear(prepareDistance(options), texts, true)).toEqual(expected);
    expect(nearPairs(texts, options)).toEqual(expected);
  });
});

test('equals the whole table, on lists long enough to be split again and again', () => {
  forSeeds(30, (random) => {
    const alphabet = random.pick([['A', 'C'], DNA, DNA, lettersFrom(97, 26), lettersFrom(0x4e00, 50)]);
    const texts = family(random, random.pick([300, 900]), 24, alphabet);
    const options = { ...random.pick(COUNTING), maxDistance: random.between(1, 4) };
    const table = crossDistances(texts, texts, options);
    const found = findNear(prepareDistance(options), texts, true);
    const expected = pairsBy(texts.length, (a, b) => table[a * texts.length + b]);
    expect(found.length).toBe(expected.length);
    expect(JSON.stringify(found) === JSON.stringify(expected)).toBe(true);
  });
});

test('finds every neighbour among all barcodes of eight letters', () => {
  const all = Array.from({ length: 4 ** 8 }, (_, at) => at.toString(4).padStart(8, '0'));
  expect(nearPairs(all, { maxDistance: 1 }).length).toBe((all.length * 8 * 3) / 2);
});

test('takes tokens, typed arrays and graphemes among strings', () => {
  forSeeds(60, (random) => {
    const forms = [String, (text) => [...text], (text) => Uint32Array.from(text, (letter) => letter.codePointAt(0))];
    const usual = random.pick(forms);
    const texts = family(random, 20, 5, [...'aAé😀', '\u0301']).map((text) =>
      (random.chance(0.9) ? usual : random.pick(forms))(text),
    );
    const options = { maxDistance: 1, graphemes: random.chance(0.3), ignoreAccents: random.chance(0.3) };
    const expected = pairsBy(texts.length, (a, b) => distance(texts[a], texts[b], options));
    expect(findNear(prepareDistance(options), texts, true)).toEqual(expected);
  });
});

test('refuses too many pairs, and then works as before', () => {
  expect(() => nearPairs(Array(100_000).fill('ACGT'), { maxDistance: 0 })).toThrow(/4999950000 or more pairs/);
  const texts = family(new Random(1), 3000, 8, DNA);
  for (const mode of ['global', 'infix']) {
    expect(() => nearPairs(texts, { mode, maxDistance: 4, maxMemory: 2 ** 21 })).toThrow(LimitError);
  }
  expect(nearPairs(['cat', 'dog', 'cart'], { maxDistance: 1 })).toEqual([{ a: 0, b: 2, distance: 1 }]);
});

test('names what is wrong', () => {
  expect(() => nearPairs(['a'])).toThrow('maxDistance must be a number, got undefined');
  expect(() => nearPairs('ab', { maxDistance: 1 })).toThrow(/^sequences must be an array/);
  expect(() => nearPairs(['a', 1], { maxDistance: 1 })).toThrow(/^sequences\[1\] must be a string/);
  const costs = { mismatch: createMatrix(['a'], () => 0) };
  expect(() => nearPairs([...'aaaaaaaaab'], { maxDistance: 1, costs })).toThrow(/^sequences\[9\] has "b"/);
});
