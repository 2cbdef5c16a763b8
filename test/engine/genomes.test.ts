// Real sequences, with the answers of edlib 1.2.7, WFA2 2.3.3, parasail 2.6 and RapidFuzz.
import { expect, test } from 'vitest';
import { align, createMatrix, distance, distances, lcs, lcsLength, score, scores } from '../../src';
import { BLOSUM62 } from '../../src/matrices';
import { forcing, replay } from '../support/engine';
import { exampleReads, exampleSequences } from '../support/examples';

const affine = { mismatch: 4, gapOpen: 6, gap: 2 };
const table = {
  mismatch: createMatrix('ACGT', (p, q) => (p === q ? 0 : 'AG GA CT TC'.includes(p + q) ? 1 : 2)),
  gap: 3,
};
const sum = (values) => values.reduce((a, b) => a + b, 0);

test.each(
  [
    ['close-100k', 2582],
    ['diverged-100k', 10_858],
    ['unrelated-100k', 53_122],
    ['close-1m', 19_513],
    ['mitochondria', 3315],
    ['close-100k', 6410, affine],
    ['diverged-100k', 33_156, affine],
    ['mitochondria', 11_548, affine],
    ['diverged-100k', 24_306, table],
  ].map(([name, expected, costs]) => ({ name, expected, costs })),
)('$name costs $expected', ({ name, expected, costs }) => {
  const [a, b] = exampleSequences(name);
  expect(distance(a, b, { costs })).toBe(expected);
  expect(distance(a, b, { costs, maxDistance: expected - 1 })).toBe(Infinity);
  const alignment = align(a, b, { costs });
  expect(alignment).toMatchObject({ distance: expected, queryEnd: a.length, targetEnd: b.length });
  expect(replay(alignment, a, b, { costs })).toBe(expected);
});

test.each([
  ['close-100k', 97_720],
  ['diverged-100k', 94_605],
  ['unrelated-100k', 63_643],
])('%s has an LCS of %i', (name, expected) => {
  const [a, b] = exampleSequences(name);
  expect(lcsLength(a, b)).toBe(expected);
  const common = lcs(a, b);
  expect([common.length, lcsLength(common, a), lcsLength(common, b)]).toEqual([expected, expected, expected]);
});

test('a pair whose edits lie late, and so is started from its other end', () => {
  const [a, b] = exampleSequences('close-1m').map((letters) => [...letters].reverse().join(''));
  expect(distance(a, b)).toBe(19_513);
  expect(distance(a, b, { maxDistance: 19_512 })).toBe(Infinity);
  const alignment = align(a, b);
  expect(replay(alignment, a, b)).toBe(19_513);
  expect(alignment).toEqual(forcing({ turned: false }).align(a, b));
});

test('the path does not depend on the memory allowed', () => {
  const [a, b] = exampleSequences('diverged-100k');
  expect(align(a, b, { maxMemory: 600_000 })).toEqual(align(a, b));
});

test('reads in phage lambda', () => {
  const [lambda] = exampleSequences('lambda');
  const reads = exampleReads();
  expect(sum(reads.map((read) => distances(read, [lambda], { mode: 'infix' })[0]))).toBe(24_883);
  expect(sum(reads.map((read) => replay(align(read, lambda, { mode: 'infix' }), read, lambda)))).toBe(24_883);
});

test('all pairs of globins', () => {
  const globins = exampleSequences('globins');
  const options = { mode: 'local', scoring: { matrix: BLOSUM62, gapOpen: 11, gap: 1 } };
  expect(sum(globins.map((query) => sum(scores(query, globins, options))))).toBe(24_925_569);
  expect(globins.map((target) => score(globins[0], target, options))).toEqual([
    ...scores(globins[0], globins, options),
  ]);
});

test('local scores past 16 bits', () => {
  const sequence = exampleSequences('lambda')[0].slice(0, 40_000);
  const options = { mode: 'local', scoring: { match: 2, mismatch: 3, gap: 2 } };
  expect(align(sequence, sequence, options)).toMatchObject({ score: 80_000, cigar: '40000=' });
  for (const match of [326, 327, 328, 655, 656, 2.1e7, 2.2e7]) {
    const short = sequence.slice(0, 100);
    const steep = { mode: 'local', scoring: { match, mismatch: 1, gap: 1 } };
    expect(score(short, short, steep)).toBe(100 * match);
    expect([...scores(short, Array(5).fill(short), steep)]).toEqual(Array(5).fill(100 * match));
  }
});
