// `optimalAlignments` against a list of every alignment there is.
import { expect, test } from 'vitest';
import { align, LimitError, optimalAlignments } from '../../src';
import * as reference from '../../src/reference';
import { replay } from '../support/engine';
import { exampleSequences } from '../support/examples';
import { ALPHABETS, forSeeds, randomEnds, randomModel, randomPair, randomTwoPieceModel } from '../support/pairs';

const ALL_ENDS = ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'];
const FREE = { global: [], prefix: ['targetEnd'], infix: ['targetStart', 'targetEnd'], overlap: ALL_ENDS };

const cigarOf = (columns) => columns.replace(/(.)\1*/g, (run) => run.length + run[0]);
const placeOf = (found) => `${found.queryStart} ${found.targetStart} ${found.cigar}`;

/** Every best alignment that has no part at either end which could be left out for nothing. */
function everyBest(a, b, options) {
  const { mode, freeEnds = FREE[mode] ?? [] } = options;
  const has = (end) => freeEnds.includes(end);
  const starts = (i, j) => mode === 'local' || (i ? !j && has('queryStart') : !j || has('targetStart'));
  const ends = (i, j) =>
    ['local', 'extend'].includes(mode) ||
    (i < a.length ? j === b.length && has('queryEnd') : j === b.length || has('targetEnd'));
  const sign = options.scoring ? 1 : -1;
  const all = [];
  const walk = (queryStart, targetStart, i, j, columns, bestBefore) => {
    const found = { queryStart, targetStart, queryEnd: i, targetEnd: j, cigar: cigarOf(columns) };
    const value = sign * replay(found, a, b, options);
    if (columns && starts(i, j) && (mode !== 'local' || value <= 0)) return;
    if (ends(i, j) && value > bestBefore) all.push({ ...found, value });
    const next = (down, across, letter) =>
      walk(
        queryStart,
        targetStart,
        i + down,
        j + across,
        columns + letter,
        ends(i, j) ? Math.max(value, bestBefore) : bestBefore,
      );
    if (i < a.length && j < b.length) next(1, 1, a[i] === b[j] ? '=' : 'X');
    if (i < a.length) next(1, 0, 'I');
    if (j < b.length) next(0, 1, 'D');
  };
  for (let i = 0; i <= a.length; i++)
    for (let j = 0; j <= b.length; j++) if (starts(i, j)) walk(i, j, i, j, '', -Infinity);
  const best = Math.max(...all.map(({ value }) => value));
  return all.filter(({ value }) => value === best).slice(0, mode === 'local' && best === 0 ? 1 : undefined);
}

test("gives every tie once, and align's first, in every mode and gap model", () => {
  forSeeds(300, (random) => {
    const [a, b] = [0, 1].map(() => random.text(random.below(5), ['A', 'C']));
    const prices = {
      mismatch: random.below(5),
      gap: random.chance(0.2) ? { queryOnly: random.below(3), targetOnly: random.below(3) } : random.below(3),
      gapOpen: random.pick([0, 0, 1, 2]),
      longGap: random.chance(0.3) ? { gapOpen: random.between(1, 3), gap: random.below(2) } : undefined,
    };
    const scored = random.chance(0.6);
    const options = {
      ...(scored ? { scoring: { ...prices, match: random.below(4) } } : { costs: prices }),
      ...(scored && random.chance(0.2) ? { mode: 'extend' } : randomEnds(random, scored)),
    };
    const ours = [...optimalAlignments(a, b, options)];
    expect(ours[0]).toEqual(align(a, b, options));
    expect(ours.map(placeOf).sort(), JSON.stringify([a, b, options])).toEqual(
      everyBest(a, b, options).map(placeOf).sort(),
    );
  });
});

function firstOf(ties, count) {
  const first = [];
  for (const tie of ties) if (first.push(tie) === count) break;
  return first;
}

test("the band gives the reference's ties, in its order", () => {
  forSeeds(250, (random) => {
    const [alphabet, scored] = [random.pick(ALPHABETS), random.chance(0.5)];
    const pair = randomPair(random, 50, alphabet);
    const model = random.pick([randomModel, randomTwoPieceModel])(random, alphabet, scored);
    const options = { ...model, ...(scored && random.chance(0.2) ? { mode: 'extend' } : randomEnds(random, scored)) };
    const expected = firstOf(reference.optimalAlignments(...pair, options), 12);
    expect(firstOf(optimalAlignments(...pair, options), 12)).toEqual(expected);
  });
});

test('a close pair needs a narrow band alone', () => {
  const text = exampleSequences('lambda')[0];
  const ties = [...optimalAlignments(`${text}GAAAC${text}`, `${text}GAAC${text}`, { maxMemory: 2 ** 22 })];
  expect(ties.map(({ cigar }) => cigar)).toEqual([1, 2, 3].map((k) => `${text.length + k}=1I${text.length + 4 - k}=`));
});

const cigars = (...call) => [...optimalAlignments(...call)].map(({ cigar, strand }) => strand + cigar);

test('a mismatch that equals two gaps is a tie too', () => {
  expect(cigars('A', 'C', { costs: { mismatch: 2 } }).sort()).toEqual(['+1D1I', '+1I1D', '+1X']);
});

test('takes both strands, a cutoff and gaps: false', () => {
  expect(cigars('AAC', 'AACGTT', { mode: 'infix', strand: 'both' })).toEqual(['+3=', '-3=']);
  expect(cigars('AAC', 'TT', { maxDistance: 1 })).toEqual([]);
  expect(cigars('AC', 'ATTC', { mode: 'infix', gaps: false })).toEqual(['+1=1X', '+1X1=']);
});

test('is lazy, and outlives other calls and changes to its input', () => {
  const query = new Uint8Array(600).fill(65);
  const ties = optimalAlignments(query, 'A'.repeat(300));
  query.fill(67);
  const seen = new Set();
  for (const tie of ties) {
    expect([align('G'.repeat(700), 'T', { mode: 'infix' }).distance, tie.distance, tie.matches]).toEqual([
      700, 300, 300,
    ]);
    if (seen.add(tie.cigar).size === 50) break;
  }
  expect(seen.size).toBe(50);
});

test('refuses a table that is too large, and a circular target', () => {
  const call = () => optimalAlignments(...exampleSequences('unrelated-100k'));
  expect(call).toThrow(LimitError);
  expect(call).toThrow(/a table of .* cells needs at least \d+ bytes, but maxMemory is/);
  expect(() => optimalAlignments('A', 'A', { mode: 'infix', circular: true })).toThrow(TypeError);
});
