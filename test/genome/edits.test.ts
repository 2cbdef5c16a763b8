import { expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { align, edits } from '../../src';
import { otherStrand } from './support';

/** Each edit as its type and the two stretches that it names. */
function spelled(query, target, options) {
  return edits(align(query, target, options), query, target).map((edit) => [
    edit.type,
    query.slice(edit.queryStart, edit.queryEnd),
    target.concat(target).slice(edit.targetStart, edit.targetEnd),
  ]);
}

test('there is one edit for each run', () => {
  const [query, target] = ['AAAAGGCCCCTTTTAGAGAG', 'TTAAAATTCCCCACTTTTAGACGAGTT'];
  const alignment = {
    queryStart: 0,
    queryEnd: 20,
    targetStart: 2,
    targetEnd: 25,
    strand: '+',
    cigar: '4=2X4=2D7=1D3=',
  };
  expect(edits(alignment, query, target)).toEqual([
    { type: 'mismatch', queryStart: 4, queryEnd: 6, targetStart: 6, targetEnd: 8 },
    { type: 'deletion', queryStart: 10, queryEnd: 10, targetStart: 12, targetEnd: 14 },
    { type: 'deletion', queryStart: 17, queryEnd: 17, targetStart: 21, targetEnd: 22 },
  ]);
  expect(edits(align('', ''), '', '')).toEqual([]);
});

test('the edits turn the target into the query, on either strand and round a circle', () => {
  for (let round = 0; round < 300; round++) {
    const random = new Random(round);
    const target = random.text(random.between(40, 80));
    const twice = target + target;
    const start = random.below(target.length);
    const read = random.editedText(twice.slice(start, start + 30), 0.15, undefined, 3);
    const query = random.chance(0.5) ? otherStrand(read) : read;
    const found = align(query, target, { mode: 'infix', strand: 'both', circular: true });
    const oriented = found.strand === '-' ? otherStrand : (text) => text;
    let [built, at] = ['', found.targetStart];
    for (const { queryStart, queryEnd, targetStart, targetEnd } of edits(found, query, target)) {
      if (found.targetEnd > target.length) expect(targetStart).toBeLessThan(target.length);
      const lap = targetStart < at ? target.length : 0;
      built += twice.slice(at, targetStart + lap) + oriented(query.slice(queryStart, queryEnd));
      at = targetEnd + lap;
    }
    expect(built + twice.slice(at, found.targetEnd)).toBe(oriented(query));
  }
});

test('ranges index what the caller passed', () => {
  expect(spelled('😀a😀bc', '😀a🙂bxc')).toEqual([
    ['mismatch', '😀', '🙂'],
    ['deletion', '', 'x'],
  ]);
  expect(spelled('Straße e\u0301x', 'STRASSE EY', { ignoreCase: true, ignoreAccents: true })).toEqual([
    ['mismatch', 'x', 'Y'],
  ]);
  expect(spelled('aßb', 'AXSB', { ignoreCase: true })).toEqual([['mismatch', 'ß', 'X']]);
  expect(spelled('ﬁne', 'fine!', { ignoreForms: true })).toEqual([['deletion', '', '!']]);
  expect(spelled('a👨‍👩‍👧b', 'a👍🏽b', { graphemes: true })).toEqual([['mismatch', '👨‍👩‍👧', '👍🏽']]);
  expect(spelled(['the', 'old', 'cat'], ['the', 'cat'])).toEqual([['insertion', ['old'], []]]);
  expect(spelled('CCGG😀TTTT', 'AAAACCGG', { strand: 'both' })).toEqual([['insertion', '😀', '']]);
});

test('an alignment of other sequences is refused', () => {
  expect(() => edits(align('ACGT', 'AGGT'), 'ACGT', 'TTTT')).toThrow(/does not fit these sequences/);
  expect(() => edits(null, 'A', 'A')).toThrow(/^alignment must be a result of align/);
  expect(() => edits(align('A', 'A'), 'A', 'A', { mode: 'infix' })).toThrow(/unknown option "mode"/);
});
