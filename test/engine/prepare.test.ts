// What is prepared once, and the kernels that read short strings as they are.
import { describe, expect, test } from 'vitest';
import { align, distance, distances, lcsLength, score, similarity } from '../../src';
import { prepareAlign } from '../../src/align/prepare';
import { prepareDistance } from '../../src/distance/prepare';
import { BLOSUM62 } from '../../src/matrices';
import * as reference from '../../src/reference';
import { SHORT_LENGTH } from '../../src/wasm/short/short';
import { forSeeds, randomEnds } from '../support/pairs';

describe('options', () => {
  test('that are written again are prepared once', () => {
    const written = () => ({
      freeEnds: ['targetEnd'],
      scoring: { matrix: BLOSUM62, gap: { queryOnly: 1, targetOnly: 2 } },
    });
    expect(prepareAlign(written())).toBe(prepareAlign(written()));
    expect(prepareDistance({ timeout: 5 })).not.toBe(prepareDistance({ timeout: 5 }));
  });

  test('that change between calls are read afresh, at every depth', () => {
    const options = { costs: { gap: { queryOnly: 1, targetOnly: 1 } }, freeEnds: [] };
    const after = (change) => {
      change();
      return distance('ab', 'abcd', options);
    };
    expect(after(() => {})).toBe(2);
    expect(after(() => Object.assign(options.costs.gap, { targetOnly: 3 }))).toBe(6);
    expect(after(() => Object.assign(options, { maxDistance: 5 }))).toBe(Infinity);
    expect(after(() => delete options.maxDistance)).toBe(6);
    expect(after(() => options.freeEnds.push('targetEnd'))).toBe(0);
    expect(() => after(() => Object.assign(options.costs, { gaps: 1 }))).toThrow('unknown option "gaps" in costs');
  });

  test('are read afresh from getters, prototypes and matrices that are not frozen', () => {
    let cutoff = 0;
    class Settings {
      get maxDistance() {
        return cutoff;
      }
    }
    const inherited = { maxDistance: 0 };
    const mismatch = {
      alphabet: ['a', 'b'],
      values: [
        [0, 1],
        [1, 0],
      ],
      ignoreCase: false,
    };
    const all = [{}, new Settings(), Object.create(inherited), { costs: { mismatch } }];
    expect(all.map((options) => distance('a', 'b', options))).toEqual([1, Infinity, Infinity, 1]);
    [cutoff, inherited.maxDistance, mismatch.values[0][1]] = [1, 1, 1.5];
    expect(all.map((options) => distance('a', 'b', options))).toEqual([1, 1, 1, 1.5]);
    for (const other of [null, [], new Map(), 0])
      expect(() => distance('a', 'b', other)).toThrow('options must be an object');
  });
});

describe('an error', () => {
  const thrownBy = (call) => {
    try {
      call();
    } catch (error) {
      return error;
    }
  };
  const matrix = { alphabet: ['a'], values: [[1]], ignoreCase: false };

  test.each([
    [() => distance('a', 'b', { costs: { gap: -1 } }), { option: 'costs.gap', actual: '-1' }],
    [() => distance('a', 'b', { mode: 'local' }), { option: 'mode' }],
    [() => distances('a', ['b', 7]), { option: 'targets', index: 1 }],
    [() => score('a', 'aab', { scoring: { matrix, gap: 1 } }), { option: 'target', position: 2 }],
    [
      () => align('ab'.repeat(99), 'b', { maxMemory: 9 }),
      { option: 'maxMemory', allowed: 9, needed: expect.any(Number) },
    ],
  ])('of %s has its cause as fields', (call, fields) => {
    expect(thrownBy(call)).toMatchObject(fields);
  });

  test.each([
    [{ scoring: { matrix: 'BLOSUM62', gap: 1 } }, "import { BLOSUM62 } from 'gapwise/matrices'"],
    [{ costs: { mismatch: 'nuc44' } }, 'costs.mismatch must be a number'],
    [{ gapOpen: 6 }, 'it goes in costs: { gapOpen } or scoring: { gapOpen }'],
    [{ matrix: BLOSUM62 }, 'it goes in scoring: { matrix }'],
    [{ maxDistnace: 2 }, 'did you mean "maxDistance"?'],
    [{ costs: { gapopen: 2 } }, 'did you mean "gapOpen"?'],
    [{ gaps: false, costs: { longGap: { gap: 1 } } }, 'drop it, or allow gaps'],
  ])('for %o says what to write', (options, advice) => {
    expect(() => align('a', 'b', options)).toThrow(advice);
  });
});

test('words have the distances of the reference, in any script and at every cutoff', () => {
  const alphabets = ['ab', 'abAB', 'aбвБВ', 'eéÉ\u0301ßs', 'a😀😁\ud83d', 'aａｶﾞカ'].map((letters) => [...letters]);
  forSeeds(3000, (random) => {
    const letters = random.pick(alphabets);
    const a = random.text(random.below(random.pick([4, 12, 70, 220])), letters);
    const b = random.editedText(a, random.pick([0.05, 0.3, 1]), letters, 2);
    const flags = ['transpositions', 'ignoreCase', 'ignoreAccents', 'ignoreForms'].filter(() => random.chance(0.3));
    const options = {
      ...Object.fromEntries(flags.map((flag) => [flag, true])),
      ...(random.chance(0.4) && randomEnds(random, false)),
    };
    const edits = reference.distance(a, b, options);
    const maxDistance = Math.max(0, edits + random.between(-2, 1));
    expect(distance(a, b, options)).toBe(edits);
    expect(distance(a, b, { ...options, maxDistance })).toBe(edits > maxDistance ? Infinity : edits);
    if (flags.length === 0)
      expect(similarity(a, b, options)).toBe(1 - edits / Math.max([...a].length, [...b].length, 1));
  });
});

describe('a close short pair', () => {
  test('has the alignment of the reference, under any prices and at every cutoff', () => {
    let taken = 0;
    forSeeds(3000, (random) => {
      const letters = [...random.pick(['A', 'AC', 'ACGT', 'ACGTacgt@[`{'])];
      const a = random.text(random.below(random.pick([5, 34, 160])), letters);
      const b = random.editedText(a, random.pick([0.01, 0.05, 0.3]), letters, random.pick([1, 1, 9]));
      const gap = random.chance(0.2)
        ? { queryOnly: 1, targetOnly: random.between(0, 4) }
        : random.pick([1, 2, 3, 0.5, 700]);
      const longGap = random.chance(0.2) ? { gapOpen: random.between(2, 24), gap: 0.5 } : undefined;
      const prices = {
        mismatch: random.pick([1, 2, 4, 9, Infinity]),
        gap,
        gapOpen: random.pick([0, 1, 6, 2000]),
        longGap,
      };
      const priced = random.pick([{}, { costs: prices }, { scoring: { match: random.below(3), ...prices } }]);
      const options = { ...priced, ignoreCase: random.chance(0.3) };
      const expected = reference.align(a, b, options);
      taken += Number(prepareAlign(options).strings.measureClose(a, b) !== undefined);
      expect(align(a, b, options)).toEqual(expected);
      expect(lcsLength(a, b)).toBe(reference.lcsLength(a, b));
      if (options.scoring) return expect(score(a, b, options)).toBe(expected.score);
      expect(align(a, b, { ...options, maxDistance: expected.distance })).toEqual(expected);
      if (expected.distance >= 1)
        expect(distance(a, b, { ...options, maxDistance: expected.distance - 0.5 })).toBe(Infinity);
    });
    expect(taken).toBeGreaterThan(1500);
  });

  test('has it at the limits of its length and of its fronts', () => {
    forSeeds(12, (random) => {
      const a = random.text(SHORT_LENGTH + random.between(-1, 1));
      const b = random.editedText(a, random.pick([0.001, 0.005, 0.008]));
      const options = { costs: random.pick([{}, { mismatch: 13, gap: 14, gapOpen: 3 }, { mismatch: 1, gap: 300 }]) };
      expect(align(a, b, options)).toEqual(align(Buffer.from(a), Buffer.from(b), options));
    });
  });
});
