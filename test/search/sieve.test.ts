import { expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { align, search } from '../../src';
import { Budget } from '../../src/base/budget';
import { searchPreparer } from '../../src/compare/hits';
import { siftedHits } from '../../src/compare/sift';
import { solver } from '../../src/compare/solvers';
import { letterSetOf, sieveText } from '../../src/solve/search/sieve';
import { forcing, reference } from '../support/engine';
import { edgeLength, forSeeds } from '../support/pairs';

const prepare = searchPreparer(solver);
const unsieved = forcing({});
const DNA = [...'ACGT'];

const KINDS = [
  [DNA, {}],
  [DNA, { strand: 'both' }],
  [[...'ACGU'], { strand: 'both' }],
  [[...'ACGTacgt'], { ignoreCase: true, strand: 'both' }],
  [[...'ACGTACGTACGTACGTNRYWSKMBDHVu-*x'], { iupac: true, strand: 'both' }],
  [[...'ACGTACGTACGTNNRY'], { iupac: 'query', strand: 'both' }],
  [[...'abcdefghijklmnopqrstuvwxyzABC 0123@`.'], { ignoreAccents: true }],
  [[...'AAAAAAAAAC'], {}],
];

/** A pattern, and a text with copies of it that have about `edits` edits, also at its very ends. */
function planted(random, alphabet, edits, gaps) {
  const pattern = random.text(edits + 1 + edgeLength(random, 200), alphabet);
  const copy = () => {
    const letters = [...pattern];
    for (let left = edits + random.below(2); left > 0; left--) {
      const kind = gaps === false ? 0 : random.below(3);
      const at = random.chance(0.2) ? 0 : random.below(letters.length);
      letters.splice(at, Number(kind < 2), ...(kind === 1 ? [] : [random.pick(alphabet)]));
    }
    return letters.join('');
  };
  const filler = () => random.text(random.below(1500), alphabet);
  return [pattern, copy() + filler() + copy() + filler() + copy()];
}

const anySieve = (random) => ({
  sieve: random.pick(['pieces', 'prefix']),
  tileLength: random.pick([undefined, 100 + random.below(2000)]),
});

test('every sieve and every size of tile leaves all the hits', () => {
  forSeeds(300, (random) => {
    const [alphabet, more] = random.pick(KINDS);
    const maxDistance = random.pick([0, 1, 2, 3, 7, 8, 15, 16, 33]);
    const gaps = random.chance(0.7);
    const options = { ...more, maxDistance, gaps, hits: random.pick(['best', 'all']), circular: random.chance(0.2) };
    const [pattern, text] = planted(random, alphabet, maxDistance, gaps);
    if (pattern.length < 2 * maxDistance + 4 && random.chance(0.9)) return;
    const given = random.pick([text, Buffer.from(text)]);
    const found = siftedHits(prepare(options), pattern, given, anySieve(random));
    expect(JSON.stringify(found)).toBe(JSON.stringify(unsieved.search(pattern, text, options)));
  });
});

test('a read is placed as the reference places it, whatever its noise', () => {
  forSeeds(100, (random) => {
    const [alphabet, more] = random.pick(KINDS);
    const [edits, gaps] = [random.pick([0, 1, 3, 6, 12, 30]), random.chance(0.7)];
    const [read, text] = planted(random, alphabet, edits, gaps);
    const options = { ...more, gaps, mode: 'infix', maxDistance: random.pick([undefined, edits]) };
    const seeded = forcing({ kernel: 'seeds', ...anySieve(random) });
    expect(seeded.align(read, text, options)).toEqual(reference.align(read, text, options));
  });
});

test.each([
  [23, 3, false, undefined],
  [23, 4, true, undefined],
  [100, 10, false, 'pieces'],
  [1000, 100, false, 'pieces'],
  [1000, 300, false, 'prefix'],
  [1000, 300, true, undefined],
])('%i letters within %i leave little of an unrelated text', (length, limit, gapless, sieve) => {
  const random = new Random(length);
  const patterns = [[...Buffer.from(random.text(length))].map(letterSetOf)];
  const parts = sieveText({ patterns, limit, gapless }, random.text(300_000), new Budget(), { sieve });
  expect(parts.reduce((sum, [from, to]) => sum + to - from, 0)).toBeLessThan(3000);
});

test('repeats and runs of N, where the pieces give up, lose no hit', () => {
  const random = new Random(2);
  const pattern = `${'AC'.repeat(10)}${'A'.repeat(20)}${random.text(60)}`;
  const parts = [random.text(200_000), 'AC'.repeat(20_000), 'A'.repeat(40_000), 'N'.repeat(120), random.text(1000)];
  const text = parts.join(random.editedText(pattern, 0.04, DNA));
  for (const iupac of [false, true, 'query']) {
    const hits = search(pattern, text, { maxDistance: 10, iupac });
    expect(hits.length).toBeGreaterThanOrEqual(4);
    expect(hits).toEqual(unsieved.search(pattern, text, { maxDistance: 10, iupac }));
  }
});

test('a long text that is not all ASCII is searched by its symbols', () => {
  const filler = 'lorem ipsum '.repeat(1000);
  const options = { maxDistance: 0, ignoreCase: true };
  expect(search('STRASSE', `${filler}Straße`, options)).toMatchObject([{ start: 12_000, end: 12_006 }]);
  expect(search('STRASSE', Buffer.from(`${filler}Straße`, 'latin1'), options)).toHaveLength(1);
  expect(search('Straße', `${filler}STRASSE`, options)).toHaveLength(1);
});

test('characters past ASCII lose no hit, whether few or all, folded or not', () => {
  const foreign = [
    'é',
    'ß',
    'š',
    '\u0301',
    '\u0301'.repeat(300),
    'ﬃ',
    '\u212a',
    '😀',
    '😀'.repeat(40),
    '\ud83d',
    '\ude00',
  ];
  const kinds = [...KINDS, [[...'абвгдежзАБ '], {}], [[...'aeSsfik'], { ignoreCase: true, ignoreAccents: true }]];
  forSeeds(300, (random) => {
    const [alphabet, more] = random.pick(kinds);
    const [maxDistance, gaps] = [random.pick([0, 1, 2, 4, 8]), random.chance(0.7)];
    const options = { ...more, maxDistance, gaps, hits: random.pick(['best', 'all']), circular: random.chance(0.2) };
    const sprinkled = (text, count) => {
      const letters = [...text];
      while (count-- > 0) letters.splice(random.below(letters.length + 1), 0, random.pick(foreign));
      return letters.join('');
    };
    const [plain, around] = planted(random, alphabet, maxDistance, gaps);
    if (plain.length < 2 * maxDistance + 4) return;
    const pattern = sprinkled(plain, Number(random.chance(0.2)));
    const text = sprinkled(around, random.below(3)) + sprinkled(plain, 1) + around + pattern;
    const found = siftedHits(prepare(options), pattern, text, anySieve(random));
    expect(JSON.stringify(found)).toBe(JSON.stringify(unsieved.search(pattern, text, options)));
  });
});

test.each([
  ['é', false, 0],
  ['😀', false, 12_000],
  ['é', true, 12_000],
])('one %s leaves at most its own tile unsieved', (character, mustBeAscii, most) => {
  const random = new Random(5);
  const patterns = [[...Buffer.from(random.text(40))].map(letterSetOf)];
  const text = random.text(105_000) + character + random.text(94_000);
  const parts = sieveText({ patterns, limit: 2, mustBeAscii }, text, new Budget(), { tileLength: 10_000 });
  expect(parts.reduce((sum, [from, to]) => sum + to - from, 0)).toBeLessThanOrEqual(most);
});

test('a long noisy read is placed in a long text, with progress that never falls', () => {
  const random = new Random(3);
  const text = random.text(200_000);
  const read = random.editedText(text.slice(150_000, 153_000), 0.15, DNA);
  const seen = [];
  const found = align(read, text, { mode: 'infix', onProgress: (fraction) => seen.push(fraction) });
  expect(found).toEqual(forcing({ kernel: 'bits' }).align(read, text, { mode: 'infix' }));
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
});

test('a sieve keeps to any maxMemory that the search itself fits in', () => {
  const random = new Random(4);
  const text = random.text(300_000);
  for (const [length, maxDistance] of [
    [20, 1],
    [400, 100],
  ]) {
    for (let maxMemory = 2 ** 17; maxMemory < 2 ** 22; maxMemory *= 1.5) {
      const hits = search(text.slice(1000, 1000 + length), text, { maxDistance, maxMemory });
      expect(hits.map((hit) => hit.start)).toContain(1000);
    }
  }
});
