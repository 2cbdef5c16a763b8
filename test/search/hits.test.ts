import { expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { search } from '../../src';
import { hitsOf, PIECE_LENGTH, searchPreparer } from '../../src/compare/hits';
import { solver } from '../../src/compare/solvers';
import { editTable } from '../../src/reference';
import { forcing, reference, replay } from '../support/engine';
import { ALPHABETS, edgeLength, forSeeds } from '../support/pairs';

function planted(random, alphabet, longest) {
  const pattern = random.text(1 + edgeLength(random, longest), alphabet);
  const part = () => random.text(edgeLength(random, 300), alphabet) + random.editedText(pattern, 0.1, alphabet);
  return [pattern, Array.from({ length: random.below(6) }, part).join('')];
}

const anyKind = (random) => random.pick([{}, {}, { hits: 'all' }, { gaps: false }]);
const places = (hits) => hits.map(({ start, end, strand }) => `${strand}${start}-${end}`).join(' ');

test('hits are the exact matches and the rightmost ends of the local minima of the last row', () => {
  forSeeds(200, (random) => {
    const [pattern, text] = planted(random, random.pick(ALPHABETS), 12);
    const maxDistance = random.below(pattern.length + 2);
    const row = editTable(pattern, text, { mode: 'infix' }).at(-1);
    const minima = [...row.keys()].filter((end) => {
      if (row[end] === 0) return true;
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
    const options = { ...more, ...anyKind(random), maxDistance: random.below(2 + pattern.length / 3) };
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

test.each([
  ['D', 'MD', { iupac: true, strand: 'both' }, '+0-1 -0-1 +1-2 -1-2'],
  ['NGG', 'ATGGGGA', { iupac: true }, '+1-4 +2-5 +3-6'],
  ['AA', 'AAAA', { maxDistance: 1 }, '+0-2 +1-3 +2-4'],
  ['AAGCCA', 'CCUGGCUUCC', { strand: 'both' }, '-2-8'],
  ['GATTACA', 'CCNNNNNNNCC', { iupac: true }, '+2-9'],
  ['GATTACA', 'CCNNNNNNNNCC', { iupac: 'query' }, ''],
  ['ACGT', 'TACGTA', { maxDistance: 1, hits: 'all' }, '+1-4 +1-5 +1-6'],
  ['AAC', 'AAAAG', { maxDistance: 1, gaps: false }, '+0-3 +1-4 +2-5'],
  ['GAATTC', 'TTCAAGAA', { circular: true }, '+5-11'],
  ['AAA', 'AA', { circular: true }, ''],
  ['AA', 'AA', { circular: true }, '+0-2 +1-3'],
  ['a😀', '😀ba', { circular: true }, '+3-6'],
])('%s in %s with %j', (pattern, text, options, expected) => {
  expect(places(search(pattern, text, { maxDistance: 0, ...options }))).toBe(expected);
});

test('the whole text says whether it is RNA, not the piece', () => {
  const hitsIn = (text) => places(forcing({}).search('AAGCCA', text, { maxDistance: 0, strand: 'both' }, 8));
  expect(hitsIn(`UGGCUU${'C'.repeat(50)}`)).toBe('-0-6');
  expect(hitsIn(`UGGCUU${'C'.repeat(50)}TGGCTT`)).toBe('-56-62');
});

test('a circular text has the hits of its best matches within one lap, each once', () => {
  forSeeds(400, (random) => {
    const [pattern, text] = [random.text(1 + random.below(7), 'AC'), random.text(1 + random.below(16), 'AC')];
    const { hits: kind, gaps } = anyKind(random);
    const options = { hits: kind, gaps, maxDistance: random.below(4), circular: true };
    const n = text.length;
    const row = [...text].map((_, end) =>
      reference.value(pattern, text.slice(end) + text.slice(0, end), { gaps, freeEnds: ['targetStart'] }),
    );
    const isHit = (end) => {
      if (kind || gaps === false || row[end] === 0) return true;
      const before = [...row.slice(end), ...row.slice(0, end)].findLast((cost) => cost !== row[end]);
      return before === undefined ? end === 0 : before > row[end] && row[(end + 1) % n] > row[end];
    };
    const hits = search(pattern, text, options);
    expect(hits.map(({ end, distance }) => [end % n, distance]).sort((a, b) => a[0] - b[0])).toEqual(
      [...row.entries()].filter(([end, cost]) => cost <= options.maxDistance && isHit(end)),
    );
    for (const { start, end, cigar, distance } of hits) {
      expect(start < n && end - start <= n).toBe(true);
      const ranges = { queryStart: 0, queryEnd: pattern.length, targetStart: start, targetEnd: end };
      expect(replay({ ...ranges, cigar }, pattern, text)).toBe(distance);
    }
  });
});

test('ranges that hold every match give the hits of the whole text', () => {
  const prepare = searchPreparer(solver);
  forSeeds(200, (random) => {
    const [pattern, whole] = planted(random, [...'ACGT'], 20);
    const turn = Math.max(0, whole.length - random.below(pattern.length));
    const text = whole.slice(turn) + whole.slice(0, turn);
    const limits = { maxDistance: random.below(1 + pattern.length / 4), strand: 'both' };
    const options = { ...limits, ...anyKind(random), circular: random.chance(0.5) };
    const ends = search(pattern, text, { ...limits, hits: 'all' }).map((hit) => hit.end);
    const ranges = ends.reverse().map((end) => [end - pattern.length - limits.maxDistance, end]);
    const given = random.pick([text, Buffer.from(text)]);
    expect(hitsOf(prepare(options), pattern, given, { ranges })).toEqual(reference.search(pattern, text, options));
  });
});
