// Worked examples, through the kernels and through the reference alike.
import { describe, expect, test } from 'vitest';
import * as gapwise from '../../src';
import { BLOSUM62 } from '../../src/matrices';
import * as reference from '../../src/reference';
import { replay } from '../support/engine';

const AFFINE = { costs: { mismatch: 4, gapOpen: 6, gap: 2 } };
const points = (text) => Array.from(text, (character) => character.codePointAt(0));

describe.each([
  ['gapwise', gapwise],
  ['gapwise/reference', reference],
])('%s', (_, { distance, score, align, lcs, lcsLength, search }) => {
  test.each([
    ['FOOD', 'MONEY', 4],
    ['DEED', 'DREAD', 2],
    ['cat', 'dogs', 4],
    ['cat', 'set', 2],
    ['abcdefyyy', 'wwabudef', 6],
    ['á', 'é', 1],
    ['😀', '😁', 1],
    ['😀', '', 1],
    ['😀', '\ud83d', 1],
    ['\ud83da', '\ude00a', 1],
    ['😀', '\ud83dx\ude00', 3],
    ['\ufeffa', 'a', 1],
    ['', '', 0],
    ['mikailovitch', 'Mikhaïlovitch', 3],
  ])('%j is %j after %i edits, as every type of sequence', (a, b, edits) => {
    expect(distance(a, b)).toBe(edits);
    expect(distance(b, a, {})).toBe(edits);
    expect(distance([...a], [...b])).toBe(edits);
    expect(distance([...a], b)).toBe(edits);
    expect(distance(points(a), Uint32Array.from(points(b)))).toBe(edits);
    expect(distance(a, Uint32Array.from(points(b)))).toBe(edits);
    expect(replay(align(a, b), a, b)).toBe(edits);
  });

  test('typed arrays of different widths, and tokens', () => {
    expect(distance(Uint8Array.of(1, 2, 3), Uint16Array.of(1, 258, 3))).toBe(1);
    expect(distance(Uint32Array.of(2 ** 32 - 1, 7), Uint32Array.of(2 ** 31, 7))).toBe(1);
    expect(distance(Buffer.from('kitten'), 'sitting')).toBe(3);
    expect(distance(['i', 'love', 'bananas', 'and', 'cheese'], ['bandanas', 'blind', 'bees'])).toBe(5);
    expect(distance([1, 2.5], ['1', 2.5])).toBe(1);
  });

  test('costs', () => {
    expect(distance('ocurrance', 'occurrence', { costs: { gap: 2, mismatch: 1 } })).toBe(3);
    expect(distance('ocurrance', 'occurrence', { costs: { gap: 2, mismatch: 5 } })).toBe(6);
    const mismatch = gapwise.createMatrix('ADER', (p, q) => (p === q ? 1 : Infinity));
    expect(distance('DREAD', 'DEED', { costs: { gap: 1, mismatch } })).toBe(6);
    expect(distance('abc', '', { costs: { gap: { queryOnly: 0.1, targetOnly: 7 } } })).toBe(0.3);
    expect(distance('abc', 'x', { costs: { gap: 0.1, mismatch: 0.1 }, maxDistance: 0.3 })).toBe(0.3);
    expect(distance('abc', 'x', { costs: { gap: 0.1, mismatch: 0.1 }, maxDistance: 0.29999 })).toBe(Infinity);
    expect(distance('abcd', 'bcda', { costs: { gap: 1e9, mismatch: 0.001 } })).toBe(0.004);
  });

  test('LCS', () => {
    expect([lcsLength('ABCBDAB', 'BDCABA'), lcsLength('ABAZDC', 'BACBAD')]).toEqual([4, 4]);
    expect(lcs('ABCB', 'BDCAB')).toBe('BCB');
    expect(lcs(Uint16Array.of(1, 2, 3), [3, 1, 3])).toEqual(Uint16Array.of(1, 3));
    expect(lcs(['a', 1, 'b'], [1, 'b'])).toEqual([1, 'b']);
    expect(lcs('a😀b', '😁😀')).toBe('😀');
    expect(lcs('ßa', 'sa', { ignoreCase: true })).toBe('a');
  });

  test('CIGARs, with gaps leftmost', () => {
    expect(align('', 'abc')).toMatchObject({ distance: 3, cigar: '3D', identity: 0 });
    expect(align('ACGA', 'ACTGA').cigar).toBe('2=1D2=');
    expect(align('GAGGTAG', 'GAGGTGTAG', AFFINE).cigar).toBe('3=2D4=');
    expect(align('TAGCGTAGCTATATTATCG', 'TAGCGTAGCTAGCCTATTATCG', AFFINE)).toMatchObject({
      distance: 12,
      cigar: '11=3D8=',
    });
    expect(align('CAAAAT', 'CAAAT').cigar).toBe('1=1I4=');
  });

  test('cutoffs and transpositions', () => {
    expect([1, 2, 3].map((maxDistance) => distance('South Korea', 'North Korea', { maxDistance }))).toEqual([
      Infinity,
      2,
      2,
    ]);
    expect(align('South Korea', 'North Korea', { maxDistance: 1 })).toBeNull();
    expect(distance('49482', '48924', { transpositions: true })).toBe(4);
    expect(distance('CA', 'ABC', { transpositions: true })).toBe(3);
  });

  test('folding', () => {
    const folded = { ignoreCase: true, ignoreAccents: true };
    expect(distance('mikailovitch', 'Mikhaïlovitch', folded)).toBe(1);
    expect(distance('mikailovitch', 'Mikhaïlovitch'.normalize('NFD'), folded)).toBe(1);
    expect(distance('≠', '=', folded)).toBe(1);
  });

  test('modes', () => {
    expect(align('GAAT', 'AGAATA', { mode: 'infix' })).toMatchObject({ targetStart: 1, targetEnd: 5 });
    expect(align('GAAC', 'AGAATA', { mode: 'infix' }).cigar).toBe('3=1X');
    expect(score('AAAACCCCG', 'GCCCCTTTT', { mode: 'overlap', scoring: { match: 1, mismatch: 1, gap: 1 } })).toBe(2);
    const local = align('TGTTACGG', 'GGTTGACTA', { mode: 'local', scoring: { match: 3, mismatch: 3, gap: 2 } });
    expect(local.score).toBe(13);
    expect(gapwise.gapped(local, 'TGTTACGG', 'GGTTGACTA')).toEqual(['GTT-AC', 'GTTGAC']);
    expect(align('A', 'C', { mode: 'local', scoring: { match: 1, mismatch: 1, gap: 1 } })).toMatchObject({
      score: 0,
      cigar: '',
    });
  });

  test('nucleotides', () => {
    expect(distance('ACGURN', 'acgtAG', { iupac: true })).toBe(0);
    expect(distance('W', 'R', { iupac: true, transpositions: true })).toBe(0);
    expect(align('AR-', 'AC-', { iupac: true }).cigar).toBe('1=1X1=');
    expect(align('AR', 'AG', { iupac: true }).cigar).toBe('2=');
    const scoring = { match: 1, mismatch: 3, gap: 3 };
    expect(align('TTTAACGGC', 'AAGCCGTTCC', { mode: 'local', scoring, strand: 'both' })).toMatchObject({
      strand: '-',
      score: 6,
      queryStart: 3,
      queryEnd: 9,
      targetStart: 2,
      targetEnd: 8,
    });
    expect(align('ACGT', 'ACGT', { strand: 'both' }).strand).toBe('+');
    expect(distance('AAGU', 'ACUU', { strand: 'both' })).toBe(0);
    expect(distance('GGGGAAC', 'GTT', { strand: 'both', freeEnds: ['queryStart'] })).toBe(0);
  });

  test('a symbol that the matrix lacks', () => {
    const scoring = { matrix: BLOSUM62, gapOpen: 11, gap: 1 };
    expect(score('MKUV', 'mkxv', { scoring })).toBe(score('MKXV', 'MKXV', { scoring }));
    const matrix = gapwise.createMatrix('AC', (p, q) => Number(p === q));
    expect(() => score('AC', 'CAT', { scoring: { matrix, gap: 1 } })).toThrow(/target has "T" at position 2/);
  });

  test('search reports every local minimum', () => {
    expect(search('ATGC', 'ATGTATGC', { maxDistance: 1 })).toEqual([
      { start: 0, end: 4, distance: 1, strand: '+', cigar: '3=1X' },
      { start: 4, end: 8, distance: 0, strand: '+', cigar: '4=' },
    ]);
  });
});

test('whole tables', () => {
  expect(reference.editTable('DEED', 'DREAD').at(-1)).toEqual([4, 3, 3, 2, 2, 2]);
  expect(reference.lcsTable('ABCB', 'BDCAB').at(-1)).toEqual([0, 1, 1, 2, 2, 3]);
});

test('similarity counts symbols', () => {
  expect([gapwise.similarity('', ''), gapwise.similarity('a😀', 'a😁'), gapwise.similarity('ab', 'cde')]).toEqual([
    1, 0.5, 0,
  ]);
});

test('diff covers both sides in order, deletions first', () => {
  expect(gapwise.diff('a😀cd', 'abd')).toEqual([
    { type: 'equal', aStart: 0, aEnd: 1, bStart: 0, bEnd: 1 },
    { type: 'delete', aStart: 1, aEnd: 4, bStart: 1, bEnd: 1 },
    { type: 'insert', aStart: 4, aEnd: 4, bStart: 1, bEnd: 2 },
    { type: 'equal', aStart: 4, aEnd: 5, bStart: 2, bEnd: 3 },
  ]);
});
