// The local kernels, forced, against the reference: whole alignments, down to the ties.
import { describe, expect, test } from 'vitest';
import { DNA, Random } from '../../scripts/random';
import { align, LimitError, localAlignments, score } from '../../src';
import { localAlignmentsOf } from '../../src/compare/disjoint';
import * as twins from '../../src/reference';
import { traceDisjoint } from '../../src/solve/local/disjoint';
import { disjointPaths } from '../../src/textbook/waterman-eggert';
import { forcing, reference, replay } from '../support/engine';
import { ALPHABETS, forSeeds, randomModel, randomPair, randomTwoPieceModel } from '../support/pairs';

const CHOICES = [{}, { laneBytes: 1 }, { guided: true }, { guided: true, laneBytes: 4 }];
const scoring = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };

function randomScoring(random, alphabet) {
  if (random.chance(0.7)) return (random.chance(0.4) ? randomTwoPieceModel : randomModel)(random, alphabet, true);
  const [match, mismatch, gapOpen, gap] = [random.between(1, 3), random.below(4), random.below(4), random.below(3)];
  return { scoring: { match, mismatch, gapOpen, gap }, gaps: !random.chance(0.1) };
}

function agree(a, b, options, limits = {}) {
  const expected = reference.align(a, b, options);
  for (const forced of CHOICES) {
    const label = JSON.stringify(forced);
    expect(forcing(forced).value(a, b, { ...options, ...limits }), label).toBe(expected.score);
    expect(forcing(forced).align(a, b, { ...options, ...limits }), label).toEqual(expected);
  }
}

describe.each([
  [12, 360],
  [70, 160],
  [300, 40],
  [1100, 6],
])('up to %i symbols', (longest, runs) => {
  test.each(['local', 'extend'])('%s', (mode) => {
    forSeeds(runs, (random) => {
      const alphabet = random.pick(ALPHABETS);
      agree(...randomPair(random, longest, alphabet), { ...randomScoring(random, alphabet), mode });
    });
  });

  test.skipIf(longest > 300)('several local alignments', () => {
    forSeeds(runs / 4, (random) => {
      const alphabet = random.pick(ALPHABETS);
      const [a, b] = randomPair(random, longest, alphabet);
      const options = { ...randomScoring(random, alphabet), limit: 5 };
      const expected = twins.localAlignments(a, b, options);
      for (const forced of [{}, { blockSize: 1 }, { blockSize: 40, laneBytes: 4 }]) {
        const ours = localAlignmentsOf((...job) => traceDisjoint(...job, forced) ?? disjointPaths(...job));
        expect(ours(a, b, options), JSON.stringify(forced)).toEqual(expected);
      }
      const best = align(a, b, { ...options, limit: undefined, mode: 'local' });
      expect(expected.slice(0, 1)).toEqual(best.score > 0 ? [best] : []);
      for (const hit of expected) expect(replay(hit, a, b, options)).toBe(hit.score);
    });
  });
});

test('any maxMemory gives the right path or a LimitError, in low strips, divided and in windows', () => {
  let answered = 0;
  forSeeds(60, (random) => {
    const alphabet = random.pick(ALPHABETS.slice(0, -1));
    const [a, b] = randomPair(random, random.pick([60, 400]), alphabet);
    const options = { ...randomScoring(random, alphabet), mode: random.pick(['local', 'local', 'extend']) };
    const target = a.length < 60 ? random.text(1500, alphabet) + b + random.text(500, alphabet) + b : b;
    try {
      agree(a, target, options, { maxMemory: random.between(20_000, 150_000) });
      answered++;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  });
  expect(answered).toBeGreaterThan(40);
});

test('scores that pass the lanes, which then move with them, through long gaps and moved blocks', () => {
  forSeeds(6, (random) => {
    const blocks = Array.from({ length: 4 }, () => random.text(random.below(700)));
    const version = () => random.editedText(blocks.filter(() => random.chance(0.8)).join(''), 0.04, DNA, 3);
    const longGap = random.pick([undefined, { gapOpen: 400, gap: 1 }]);
    const prices = { match: random.pick([2, 61]), mismatch: 70, gapOpen: 90, gap: random.pick([3, 41]), longGap };
    agree(version(), version(), { scoring: prices, mode: random.pick(['local', 'extend']) });
  });
});

test('a noisy read whose every edit is a gap, which loses a seed and must not be charged again', () => {
  forSeeds(4, (random) => {
    const whole = random.text(900);
    const read = [...whole].filter(() => random.chance(0.88)).join('');
    const options = { scoring: { match: 3, mismatch: 3, gap: 3 }, mode: random.pick(['local', 'extend']) };
    agree(read, whole, options);
  });
});

test('close reads, with clipped ends, repeats and flanks', () => {
  forSeeds(600, (random) => {
    const alphabet = random.pick([DNA, ['A', 'C'], ['A', 'A', 'A', 'C']]);
    const read = random.text(random.between(20, 70), alphabet);
    const flank = () => random.text(random.pick([0, 0, 0, 1, 2, 9]), alphabet);
    const [a, b] = [0, 1].map(() => flank() + random.editedText(read, random.pick([0, 0.03]), alphabet, 2) + flank());
    const [match, mismatch, gapOpen, gap] = [random.between(1, 3), random.below(4), random.below(4), random.below(3)];
    const longGap = random.pick([undefined, undefined, { gapOpen: 6, gap: 1 }]);
    const options = { scoring: { match, mismatch, gapOpen, gap, longGap }, mode: random.pick(['local', 'extend']) };
    const expected = forcing({ laneBytes: 2 }).align(a, b, options);
    expect([score(a, b, options), align(a, b, options)]).toEqual([expected.score, expected]);
  });
});

test('both strands, and a circular target', () => {
  forSeeds(100, (random) => {
    const extra = random.pick([{ mode: 'extend' }, { mode: 'local' }, { mode: 'local', circular: true }]);
    agree(...randomPair(random, 60, DNA), { ...randomScoring(random, DNA), ...extra, strand: 'both' });
  });
});

describe('an extension', () => {
  const random = new Random(15);
  const [seed, good] = [random.text(100), random.text(3000)];
  const options = { scoring, mode: 'extend' };

  test('crosses a poor stretch to reach a long good one, where X-drop would stop', () => {
    const [a, b] = ['A', 'C'].map((letter) => seed + letter.repeat(600) + good + letter.repeat(50));
    expect(align(a, b, options)).toMatchObject({ score: 200 - 1800 + 6000, cigar: '100=600X3000=' });
  });

  test('stops before it where the good one does not pay for it', () => {
    const [a, b] = ['A', 'C'].map((letter) => seed + letter.repeat(600) + good.slice(0, 900));
    expect(align(a, b, options)).toMatchObject({ score: 200, cigar: '100=' });
    expect(score('ACCC', 'TAAA', options)).toBe(0);
  });
});

describe('localAlignments', () => {
  const random = new Random(16);
  const domain = random.text(200);
  const copies = [0.02, 0, 0.1].map((rate) => random.text(3000) + random.editedText(domain, rate));
  const target = copies.join('');

  test('finds each copy of a repeat, best first, down to minScore and up to limit', () => {
    const hits = localAlignments(domain, target, { scoring, minScore: 100 });
    expect(hits.map(({ targetStart }) => Math.round(targetStart / 3200))).toEqual([2, 1, 3]);
    expect(localAlignments(domain, target, { scoring, minScore: hits[1].score })).toEqual(hits.slice(0, 2));
    expect(localAlignments(domain, target, { scoring, minScore: hits[1].score + 0.5 })).toEqual(hits.slice(0, 1));
    expect(localAlignments(domain, target, { scoring })).toHaveLength(10);
    expect(localAlignments(domain, target, { scoring, limit: 0 })).toEqual([]);
  });

  test('ranks both strands together', () => {
    const hits = localAlignments('AACCG', 'AACCTTCGGTT', { scoring, strand: 'both', limit: 2 });
    expect(hits.map(({ strand, score, targetStart }) => [strand, score, targetStart])).toEqual([
      ['-', 10, 6],
      ['+', 8, 0],
    ]);
  });

  test.each([
    [undefined, TypeError, /options.scoring must be given/],
    [{ scoring, limit: 1.5 }, RangeError, /limit must be a whole number/],
    [{ scoring, minScore: '3' }, TypeError, /minScore must be a number/],
    [{ scoring, mode: 'global' }, RangeError, /mode must be one of 'local'/],
    [{ scoring, minscore: 3 }, TypeError, /did you mean "minScore"/],
    [{ scoring, maxMemory: 1000 }, LimitError, /maxMemory is 1000/],
  ])('refuses %j', (options, type, message) => {
    expect(() => localAlignments(domain, target, options)).toThrow(type);
    expect(() => localAlignments(domain, target, options)).toThrow(message);
  });
});
