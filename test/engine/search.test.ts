import { expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { search } from '../../src';
import { editTable } from '../../src/reference';
import { PIECE_LENGTH } from '../../src/search/hits';
import { forcing, reference, replay } from '../support/engine';
import { ALPHABETS, edgeLength, forSeeds } from '../support/pairs';

function planted(random, alphabet, longest) {
  const pattern = random.text(1 + edgeLength(random, longest), alphabet);
  const part = () => random.text(edgeLength(random, 300), alphabet) + random.editedText(pattern, 0.1, alphabet);
  return [pattern, Array.from({ length: random.below(6) }, part).join('')];
}

test('hits are the rightmost ends of the local minima of the last row', () => {
  forSeeds(200, (random) => {
    const [pattern, text] = planted(random, random.pick(ALPHABETS), 12);
    const maxDistance = random.below(pattern.length + 2);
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
    const [alphabet, more] = random.pick([
      [random.pick(ALPHABETS), {}],
      [[...'ACGT'], { strand: 'both' }],
      [[...'ACGTACGTNRYWSKMBDHVu-*x'], { iupac: true, strand: 'both' }],
      [[...'DHBVN'], { iupac: true, strand: 'both' }],
      [mixed, { ignoreCase: true, ignoreAccents: random.chance(0.5) }],
      [mixed, {}],
    ]);
    const [rest, text] = planted(random, alphabet, 70);
    const pattern = alphabet[0] + rest;
    const options = { ...more, maxDistance: random.below(2 + pattern.length / 3) };
    const expected = reference.search(pattern, text, options);
    for (const kernel of ['scan', 'bits']) {
      expect(forcing({ kernel }).search(pattern, text, options)).toEqual(expected);
      expect(forcing({ kernel }).search(pattern, text, options, 1 + random.below(200))).toEqual(expected);
    }
  });
});

test('a primer is found across the cuts of a long text, in little memory', () => {
  const random = new Random(1);
  const primer = random.text(24);
  const starts = [0, PIECE_LENGTH - 12, 2 * PIECE_LENGTH - 24, 3 * PIECE_LENGTH];
  const text = starts.reduce((done, start) => done + random.text(start - done.length) + primer, '');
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
