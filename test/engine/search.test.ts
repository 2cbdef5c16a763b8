import { expect, test } from 'vitest';
import { search } from '../../src';
import { editTable } from '../../src/reference';
import { PIECE_LENGTH } from '../../src/search/hits';
import { forcing, reference, replay } from '../support/engine';
import { ALPHABETS, edgeLength, forSeeds } from '../support/pairs';
import { below, mutate, pick, randomText, seeded } from '../support/random';

function planted(random, alphabet, longest) {
  const pattern = randomText(random, 1 + edgeLength(random, longest), alphabet);
  const part = () => randomText(random, edgeLength(random, 300), alphabet) + mutate(random, pattern, 0.1, alphabet);
  return [pattern, Array.from({ length: below(random, 6) }, part).join('')];
}

test('hits are the rightmost ends of the local minima of the last row', () => {
  forSeeds(200, (random) => {
    const [pattern, text] = planted(random, pick(random, ALPHABETS), 12);
    const maxDistance = below(random, pattern.length + 2);
    const row = editTable(pattern, text, { mode: 'infix' }).at(-1);
    const minima = [...row.keys()].filter((end) => {
      const before = row.slice(0, end).findLast((cost) => cost !== row[end]) ?? Infinity;
      return row[end] <= maxDistance && before > row[end] && (row[end + 1] ?? Infinity) > row[end];
    });
    const hits = search(pattern, text, { maxDistance });
    expect(hits.map(({ end, distance }) => [end, distance])).toEqual(minima.map((end) => [end, row[end]]));
    for (const { start, end, cigar, distance } of hits) {
      const ranges = { queryStart: 0, queryEnd: pattern.length, targetStart: start, targetEnd: end };
      expect(replay({ ...ranges, cigar }, pattern, text)).toBe(distance);
    }
  });
});

test('every kernel and every size of piece gives the hits of the reference in one piece', () => {
  const mixed = ['a', 'A', 'ß', 's', 'é', 'e\u0301', 'İ', '😀', '\u0301'];
  forSeeds(200, (random) => {
    const [alphabet, more] = pick(random, [
      [pick(random, ALPHABETS), {}],
      [[...'ACGT'], { strand: 'both' }],
      [[...'ACGTACGTNRYWSKMBDHVu-*x'], { iupac: true, strand: 'both' }],
      [[...'DHBVN'], { iupac: true, strand: 'both' }],
      [mixed, { ignoreCase: true, ignoreAccents: random() < 0.5 }],
      [mixed, {}],
    ]);
    const [rest, text] = planted(random, alphabet, 70);
    const pattern = alphabet[0] + rest;
    const options = { ...more, maxDistance: below(random, 2 + pattern.length / 3) };
    const expected = reference.search(pattern, text, options);
    for (const kernel of ['scan', 'bits']) {
      expect(forcing({ kernel }).search(pattern, text, options)).toEqual(expected);
      expect(forcing({ kernel }).search(pattern, text, options, 1 + below(random, 200))).toEqual(expected);
    }
  });
});

test('a primer is found across the cuts of a long text, in little memory', () => {
  const random = seeded(1);
  const primer = randomText(random, 24);
  const starts = [0, PIECE_LENGTH - 12, 2 * PIECE_LENGTH - 24, 3 * PIECE_LENGTH];
  const text = starts.reduce((done, start) => done + randomText(random, start - done.length) + primer, '');
  expect(search(primer, text, { maxDistance: 2, maxMemory: 2 ** 20 }).map((hit) => hit.start)).toEqual(starts);
  expect(search(primer, Buffer.from(text), { maxDistance: 0 }).map((hit) => hit.start)).toEqual(starts);
});

test('an empty pattern and a missing limit are errors', () => {
  expect(() => search('', 'abc', { maxDistance: 1 })).toThrow(/pattern must have at least one symbol/);
  expect(() => search('a', 'abc', {})).toThrow(/maxDistance must be a number, got undefined/);
});

test('IUPAC codes that all match each other', () => {
  const hit = { start: 1, end: 2, distance: 0, cigar: '1=' };
  expect(search('D', 'MD', { iupac: true, strand: 'both', maxDistance: 0 })).toEqual([
    { ...hit, strand: '+' },
    { ...hit, strand: '-' },
  ]);
});
