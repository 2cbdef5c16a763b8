import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { align, formatAlignment, gapped } from '../../src';
import { BLOSUM62 } from '../../src/matrices';

const rows = (query, target, options?) => gapped(align(query, target, options), query, target);
const lines = (query, target, options?, format?) =>
  formatAlignment(align(query, target, options), query, target, format).split('\n');
const scoring = { match: 2, mismatch: 1, gap: 2 };

describe('gapped', () => {
  test.each([
    ['text', 'ACGA', 'ACTGA', {}, ['AC-GA', 'ACTGA']],
    ['nothing', '', '', {}, ['', '']],
    ['an empty query', '', 'abc', {}, ['---', 'abc']],
    ['astral symbols', 'a😀b', 'ab', {}, ['a😀b', 'a-b']],
    ['the ranges alone', 'GAAT', 'AGAATA', { mode: 'infix' }, ['GAAT', 'GAAT']],
    ['typed arrays', Uint8Array.of(65, 67), Uint16Array.of(65, 71, 67), {}, ['A-C', 'AGC']],
    ['large numbers', Uint32Array.of(5e6, 6e6), Uint32Array.of(6e6), {}, ['5000000 6000000', '-       6000000']],
    ['tokens', ['i', 'love', 'cats'], ['i', 'cats'], {}, ['i love cats', 'i -    cats']],
    ['tokens against a string', ['a', 7, 'b'], 'ab', {}, ['a 7 b', 'a - b']],
    ['the minus strand', 'AACCG', 'TTCGGTTAA', { mode: 'infix', strand: 'both' }, ['CGGTT', 'CGGTT']],
    ['its case', 'aaCCG', 'CGGTT', { strand: 'both', ignoreCase: true }, ['CGGtt', 'CGGTT']],
    ['RNA, by the whole query', 'UAACCG', 'CGGUU', { mode: 'local', scoring, strand: 'both' }, ['CGGUU', 'CGGUU']],
    ['RNA, by the target', 'AAGCCA', 'CCUGGCUUCC', { mode: 'infix', strand: 'both' }, ['UGGCUU', 'UGGCUU']],
    ['a circle', 'GAATTC', 'TCGGGGAA', { mode: 'infix', circular: true }, ['GAATTC', 'GAA-TC']],
    ['a circle of codes', 'CA', Uint8Array.of(65, 71, 67), { mode: 'infix', circular: true }, ['CA', 'CA']],
    ['a circle of tokens', ['c', 'a'], ['a', 'b', 'c'], { mode: 'infix', circular: true }, ['c a', 'c a']],
    ['forms', 'ＡＢ', 'ABC', { ignoreForms: true }, ['ＡＢ-', 'ABC']],
    ['graphemes', 'a👨‍👩‍👧b', 'ab', { graphemes: true }, ['a👨‍👩‍👧b', 'a-b']],
    ['IUPAC codes', 'ANRU', 'ACGT', { iupac: true }, ['ANRU', 'ACGT']],
    ['a matrix that ignores case', 'hgw', 'HGW', { scoring: { matrix: BLOSUM62, gap: 4 } }, ['hgw', 'HGW']],
    ['ß', 'Straße', 'STRASSE', { ignoreCase: true }, ['Strasse', 'STRASSE']],
    ['half of ß', 'se', 'Straße', { ignoreCase: true, mode: 'infix' }, ['se', 'se']],
    ['marks', 'cafe\u0301s', 'cafe', { ignoreAccents: true }, ['cafe\u0301s', 'cafe-']],
  ])('shows %s', (_, query, target, options, expected) => {
    expect(rows(query, target, options)).toEqual(expected);
  });

  test('fits every alignment without being told its options', () => {
    const random = new Random(1);
    const alphabet = [...'ACGTUNacsSßİéﬃ😀\n\u0301\u0323한', '\ud800'];
    for (let round = 0; round < 3000; round++) {
      const query = random.text(random.below(9), alphabet);
      const target = random.text(random.below(3), alphabet) + random.editedText(query, 0.3, alphabet);
      const options = {
        ...random.pick([{}, { mode: 'infix' }, { mode: 'prefix' }, { mode: 'local', scoring }]),
        ignoreCase: random.chance(0.5),
        ignoreAccents: random.chance(0.5),
        ignoreForms: random.chance(0.3),
        ...(random.chance(0.2)
          ? { graphemes: true }
          : { iupac: random.chance(0.3), strand: random.pick(['forward', 'both']) }),
      };
      const alignment = align(query, target, options);
      const [top, bottom] = gapped(alignment, query, target);
      expect([top.split('-').length - 1, bottom.split('-').length - 1]).toEqual([
        alignment.deletions,
        alignment.insertions,
      ]);
      if (!options.ignoreCase && !options.ignoreAccents && !options.ignoreForms && !options.graphemes) {
        expect(bottom.replaceAll('-', '')).toBe(target.slice(alignment.targetStart, alignment.targetEnd));
      }
      expect(formatAlignment(alignment, query, target, { width: Infinity }).split('\n')).toHaveLength(3);
    }
  });

  test('refuses an alignment of other sequences', () => {
    const alignment = align('ACGA', 'ACTGA');
    expect(() => gapped(alignment, 'ACTGA', 'ACGA')).toThrow(/covers \[0, 5\) of the target, whose length is 4/);
    expect(() => gapped(alignment, 'TTTT', 'ACTGA')).toThrow(/= between different symbols/);
    expect(() => gapped({ ...alignment, cigar: '9999999999=' }, 'ACGA', 'ACTGA')).toThrow(/takes 9999999999 query/);
    expect(() => gapped({ ...alignment, cigar: '4M' }, 'ACGA', 'ACTGA')).toThrow(/alignment.cigar must be runs/);
    expect(() => gapped(null, 'a', 'b')).toThrow('alignment must be a result of align, got null');
    expect(() => gapped(alignment, 5, 'b')).toThrow(/query must be/);
  });
});

describe('formatAlignment', () => {
  test('wraps, with coordinates on each line', () => {
    expect(lines('ACGTACGTAC', 'GGACGTTACCTAC', { mode: 'infix' }, { width: 6 })).toEqual([
      'query   0 ACG-TA 5',
      '          ||| ||',
      'target  2 ACGTTA 8',
      '',
      'query   5 CGTAC 10',
      '          |.|||',
      'target  8 CCTAC 13',
    ]);
  });

  test('counts down a query on the minus strand', () => {
    const shown = lines('AACCG', 'CGGTT', { strand: 'both' }, { width: 3, queryName: 'read', targetName: 'chr' });
    expect(shown).toEqual([
      'read 5 CGG 2',
      '       |||',
      'chr  0 CGG 3',
      '',
      'read 2 TT 0',
      '       ||',
      'chr  3 TT 5',
    ]);
  });

  test('keeps columns in line under wide characters, controls, marks and tokens', () => {
    expect(lines('a😀b', 'axb')).toEqual(['query  0 a😀b 4', '         |..|', 'target 0 ax b 3']);
    expect(lines('\n\x1b\u202e', '\n\t\x7f')).toEqual([
      'query  0 ␊␛<U+202E> 3',
      '         |.........',
      'target 0 ␊␉␡        3',
    ]);
    expect(lines('e\u0301', 'e')[0]).toBe('query  0 e◌\u0301 2');
    expect(lines(['to', 'be'], ['to', 'see'])).toEqual(['query  0 to be  2', '         || ...', 'target 0 to see 2']);
  });

  test('marks positive pairs only when given the matrix', () => {
    const marks = (format) => lines('WkIAW', 'WRVDW', { scoring: { matrix: BLOSUM62, gap: 9 } }, format)[1].trim();
    expect([marks({}), marks({ matrix: BLOSUM62 })]).toEqual(['|...|', '|++.|']);
    expect(() => marks({ matrix: 'BLOSUM62' })).toThrow('matrix must be a matrix');
  });

  test('checks its options', () => {
    expect(() => lines('a', 'b', {}, { width: 0 })).toThrow('width must be 1 or more, got 0');
    expect(() => lines('a', 'b', {}, { colour: true })).toThrow(/unknown option "colour"/);
    expect(() => lines('a', 'b', {}, { queryName: 1 })).toThrow('queryName must be a string, got 1');
  });
});
