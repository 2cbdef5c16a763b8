// The textbook loops and the shared steps of a call, against definitions that share no code with them.
import { describe, expect, test } from 'vitest';
import { align, createMatrix, distance, edits, score } from '../../src';
import { BLOSUM62, NUC44 } from '../../src/matrices';
import * as reference from '../../src/reference';
import { replay } from '../support/engine';
import { forSeeds } from '../support/pairs';

/** Waterman, Smith and Beyer's table, which tries every length of gap, and the stated rule for ties on the way back. */
function plain(a, b, { costs, scoring, mode = 'global', gaps }) {
  const { match = 0, mismatch, longGap, ...first } = scoring ?? costs;
  const piece = ({ gapOpen, gap }, side, length) => gapOpen + length * (gap[side] ?? gap);
  const gapCost = (side, length) =>
    gaps === false ? Infinity : Math.min(...[first, longGap ?? first].map((prices) => piece(prices, side, length)));
  const table = Array.from({ length: a.length + 1 }, () => []);
  const movesInto = (i, j) => [
    ...(i && j ? [[a[i - 1] === b[j - 1] ? '=' : 'X', 1, 1, a[i - 1] === b[j - 1] ? -match : mismatch]] : []),
    ...Array.from({ length: i }, (_, k) => ['I', i - k, 0, gapCost('queryOnly', i - k)]),
    ...Array.from({ length: j }, (_, k) => ['D', 0, j - k, gapCost('targetOnly', j - k)]),
  ];
  const costBy = (i, j, [, down, across, cost]) => table[i - down][j - across] + cost;
  let best = Infinity;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const starts = mode === 'local' || (i === 0 && (j === 0 || mode === 'infix'));
      table[i][j] = Math.min(starts ? 0 : Infinity, ...movesInto(i, j).map((move) => costBy(i, j, move)));
      const ends = mode === 'local' || mode === 'extend' || (i === a.length && (j === b.length || mode === 'infix'));
      if (ends) best = Math.min(best, table[i][j]);
    }
  }
  let letters = '';
  for (let [i, j] = [a.length, b.length]; mode === 'global' && best < Infinity && i + j > 0; ) {
    const [letter, down, across] = movesInto(i, j).find((move) => costBy(i, j, move) === table[i][j]);
    letters = letter.repeat(Math.max(down, across)) + letters;
    [i, j] = [i - down, j - across];
  }
  return { value: scoring ? 0 - best : best, cigar: letters.replace(/(.)\1*/g, (run) => run.length + run[0]) };
}

function drawn(random, modes) {
  const piece = (opens, each) => ({
    gapOpen: random.below(opens),
    gap: random.chance(0.3) ? { queryOnly: random.below(each), targetOnly: random.below(each) } : random.below(each),
  });
  const gapless = random.chance(0.2);
  // A mismatch that equals two gaps is never shown, so this one has a half that they cannot have.
  const prices = { mismatch: random.below(6) + 0.5, ...piece(4, 5), ...(!gapless && { longGap: piece(9, 3) }) };
  const mode = random.pick(modes);
  const isScored = mode === 'local' || mode === 'extend' || random.chance(0.3);
  const a = random.text(random.below(14));
  return [
    a,
    random.editedText(a, 0.3, undefined, 6).slice(0, gapless && random.chance(0.7) ? a.length : 30),
    {
      mode,
      ...(gapless && { gaps: false }),
      ...(isScored ? { scoring: { match: random.below(4), ...prices } } : { costs: prices }),
    },
  ];
}

const measured = (a, b, options) => (options.scoring ? score : distance)(a, b, options);

test('long gaps, no gaps and extension have the values and the ties of their definitions', () => {
  forSeeds(2000, (random) => {
    const [a, b, options] = drawn(random, ['global', 'global', 'infix', 'local', 'extend']);
    const { value, cigar } = plain(a, b, options);
    const found = reference.align(a, b, options);
    expect(measured(a, b, options)).toBe(value);
    expect(align(a, b, options)).toEqual(found);
    if (!Number.isFinite(value)) return expect(found).toBeNull();
    expect([found.score ?? found.distance, replay(found, a, b, options)]).toEqual([value, value]);
    if (options.mode === 'global') expect(found.cigar).toBe(cigar);
  });
});

describe('a circular target', () => {
  test('has matches across its end', () => {
    expect(align('ACGGTT', 'GTTCCCCACG', { mode: 'infix', circular: true })).toMatchObject({
      distance: 0,
      targetStart: 7,
      targetEnd: 13,
    });
    expect(align('b😀a', 'a😀😀b😀', { mode: 'infix', circular: true })).toMatchObject({
      targetStart: 5,
      targetEnd: 9,
    });
    expect(distance('ACGACG', 'ACG', { mode: 'infix', circular: true })).toBe(3);
    expect(() => distance('A', 'A', { circular: true })).toThrow("write mode 'infix' or 'local'");
  });

  test('may be matched from inside a folded character round to the same one', () => {
    const [query, target] = ['scdxbs', 'bßcde'];
    const found = align(query, target, { mode: 'infix', circular: true, ignoreCase: true });
    expect(found).toMatchObject({ cigar: '3=1X2=', targetStart: 1, targetEnd: 7 });
    expect(edits(found, query, target)).toEqual([
      { type: 'mismatch', queryStart: 3, queryEnd: 4, targetStart: 4, targetEnd: 5 },
    ]);
  });

  test('has edits that fit under any folding, even where it starts with a mark', () => {
    const pieces = ['a', 'e', 'ß', 's', '\u0301', '\u200d', '\u093f', '👨', '🏽', '한'];
    forSeeds(1500, (random) => {
      const target = random.text(random.between(1, 9), pieces);
      const cut = random.below([...target].length);
      const query = random.editedText([...target, ...target].slice(cut, cut + 9).join(''), 0.1, pieces);
      const flags = ['ignoreCase', 'ignoreAccents', 'ignoreForms', 'graphemes'].filter(() => random.chance(0.5));
      const folding = Object.fromEntries(flags.map((flag) => [flag, true]));
      const found = align(query, target, { mode: 'infix', circular: true, ...folding });
      expect(edits(found, query, target, folding)).toHaveLength(found.cigar.match(/[XID]/g)?.length ?? 0);
    });
  });

  test('gives the best over all its rotations', () => {
    forSeeds(1000, (random) => {
      const [a, b, linear] = drawn(random, ['infix', 'local']);
      const turned = (at) => b.slice(at) + b.slice(0, at);
      const values = Array.from({ length: b.length || 1 }, (_, at) => plain(a, turned(at), linear).value);
      const value = linear.scoring ? Math.max(...values) : Math.min(...values);
      const [target, options] = [turned(random.below(b.length)), { ...linear, circular: true }];
      const found = align(a, target, options);
      expect(measured(a, target, options)).toBe(value);
      expect(found).toEqual(reference.align(a, target, options));
      if (!Number.isFinite(value)) return expect(found).toBeNull();
      expect(replay(found, a, target, options)).toBe(value);
      expect(found.targetStart).toBeLessThan(b.length || 1);
      expect(found.targetEnd - found.targetStart).toBeLessThanOrEqual(b.length);
    });
  });
});

test("under iupac: 'query' a target's code matches only within the query's", () => {
  const cost = (a, b) => distance(a, b, { iupac: 'query' });
  expect([cost('N', 'A'), cost('N', 'R'), cost('R', 'R'), cost('T', 'u')]).toEqual([0, 0, 0, 0]);
  expect([cost('A', 'N'), cost('R', 'N'), cost('R', 'M')]).toEqual([1, 1, 1]);
  const matrix = createMatrix('ACGT', (p, q) => (p === q ? 2 : -3));
  expect([true, 'query'].map((iupac) => score('A', 'N', { iupac, scoring: { matrix, gap: 9 } }))).toEqual([2, -3]);
});

test('a query with neither T nor U is RNA where its target is', () => {
  const found = (target) => align('AAGCCA', target, { mode: 'infix', strand: 'both' });
  for (const target of ['CCUGGCUUCC', 'CCTGGCTTCC']) {
    expect(found(target)).toMatchObject({ distance: 0, strand: '-', targetStart: 2, targetEnd: 8 });
  }
});

test('positives come with a score matrix alone', () => {
  expect(align('KIWA', 'RVWP', { scoring: { matrix: BLOSUM62, gap: 9 } })).toMatchObject({ matches: 1, positives: 3 });
  expect(align('AC', 'GT', { strand: 'both', scoring: { matrix: NUC44, gap: 9 } }).positives).toBe(2);
  expect(align('A', 'A', { scoring: { match: 1, mismatch: 1, gap: 1 } })).not.toHaveProperty('positives');
});
