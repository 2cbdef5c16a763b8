// Each kernel, forced, against the reference: values, whole alignments, and cutoffs around the distance.
import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { forcing, reference, replay } from '../support/engine';
import {
  ALPHABETS,
  edgeLength,
  forSeeds,
  randomEnds,
  randomModel,
  randomPair,
  randomTwoPieceModel,
} from '../support/pairs';

function agree(choices, a, b, options) {
  const expected = reference.align(a, b, options);
  const value = expected.distance ?? expected.score;
  expect(reference.value(a, b, options)).toBe(value);
  expect(replay(expected, a, b, options)).toBe(value);
  for (const forced of choices) {
    const ours = forcing(forced);
    const label = JSON.stringify(forced);
    expect(ours.value(a, b, options), label).toBe(value);
    expect(ours.align(a, b, options), label).toEqual(expected);
    for (const maxDistance of options.scoring ? [] : [value - 1, value, value + 1].filter((cutoff) => cutoff >= 0)) {
      expect(ours.value(a, b, { ...options, maxDistance }), label).toBe(maxDistance < value ? Infinity : value);
      expect(ours.align(a, b, { ...options, maxDistance }), label).toEqual(maxDistance < value ? null : expected);
    }
  }
}

const UNIT = [
  {},
  { kernel: 'bits' },
  { kernel: 'bits', guided: true },
  { kernel: 'bits', turned: true },
  { kernel: 'wavefront' },
  { kernel: 'scan' },
  { kernel: 'seeds' },
];
const PRICED = [
  {},
  { kernel: 'wavefront' },
  { kernel: 'differences', turned: true },
  { kernel: 'differences', guided: true },
  { kernel: 'differences', laneBytes: 2 },
  { kernel: 'differences', laneBytes: 4 },
];

const TWO_PIECES = { mismatch: 4, gapOpen: 6, gap: 2, longGap: { gapOpen: 24, gap: 1 } };

describe.each([
  [40, 400],
  [300, 150],
  [2200, 25],
])('up to %i symbols', (longest, runs) => {
  test('unit costs', () => {
    forSeeds(runs, (random) => agree(UNIT, ...randomPair(random, longest), randomEnds(random, false)));
  });

  test('transpositions', () => {
    forSeeds(runs, (random) => {
      const [a, b] = randomPair(random, longest);
      const options = { ...randomEnds(random, false), transpositions: true };
      const value = reference.value(a, b, options);
      for (const { value: ours } of [forcing({}), forcing({ guided: true }), forcing({ turned: true })]) {
        expect(ours(a, b, options)).toBe(value);
        expect(ours(a, b, { ...options, maxDistance: value })).toBe(value);
        if (value > 0) expect(ours(a, b, { ...options, maxDistance: value - 1 })).toBe(Infinity);
      }
    });
  });

  test('LCS', () => {
    forSeeds(runs, (random) => {
      const [a, b] = randomPair(random, longest);
      const [length, changes] = [reference.lcsLength(a, b), reference.diff(a, b)];
      for (const forced of [...UNIT, { kernel: 'differences' }]) {
        expect(forcing(forced).lcsLength(a, b)).toBe(length);
        expect(forcing(forced).diff(a, b)).toEqual(changes);
      }
    });
  });

  test.each(['costs', 'scoring'])('random %s', (kind) => {
    forSeeds(runs, (random) => {
      const alphabet = random.pick(ALPHABETS);
      const options = {
        ...randomModel(random, alphabet, kind === 'scoring'),
        ...randomEnds(random, kind === 'scoring'),
      };
      agree(PRICED, ...randomPair(random, longest, alphabet), options);
    });
  });

  test('two-piece gaps', () => {
    forSeeds(Math.ceil(runs / 2), (random) => {
      const [alphabet, scored] = [random.pick(ALPHABETS), random.chance(0.4)];
      const options = { ...randomTwoPieceModel(random, alphabet, scored), ...randomEnds(random, scored) };
      agree(PRICED, ...randomPair(random, longest, alphabet), options);
    });
  });
});

test('long pairs, whose bands are several groups wide and narrow as they go', () => {
  forSeeds(6, (random) => {
    const a = random.text(4000 + random.below(2000));
    const b = random.editedText(a, random.pick([0.01, 0.2, 0.6]), undefined, random.pick([1, 30]));
    agree([{}, { kernel: 'bits', guided: true }, { kernel: 'differences' }], a, b, randomEnds(random, false));
  });
});

test('a long gap straight down or across, from every offset in a tile', () => {
  const random = new Random(3);
  for (let offset = 0; offset < 260; offset += 3) {
    const [start, end] = [random.text(offset), random.text(40)];
    const pair = [`A${start}${random.text(600)}${end}A`, `C${start}${end}C`];
    for (const [a, b] of [pair, pair.toReversed()]) {
      const [alignment, changes] = [reference.align(a, b), reference.diff(a, b)];
      for (const kernel of ['bits', 'differences']) {
        expect(forcing({ kernel }).align(a, b)).toEqual(alignment);
        expect(forcing({ kernel }).diff(a, b)).toEqual(changes);
      }
    }
  }
});

test('several long gaps and moved blocks, which lead a band far from its diagonal and back', () => {
  forSeeds(12, (random) => {
    const alphabet = random.pick(ALPHABETS);
    const blocks = Array.from({ length: 2 + random.below(6) }, () => random.text(random.below(600), alphabet));
    const version = () => {
      const kept = blocks.map((block) => random.pick([block, block, block, '', random.pick(blocks)]));
      return random.editedText(kept.join(''), random.pick([0, 0.003, 0.05]), alphabet, 3);
    };
    const [a, b] = [version(), version()];
    const scored = random.chance(0.3);
    agree(UNIT, a, b, randomEnds(random, false));
    agree(PRICED.slice(0, 4), a, b, { ...randomModel(random, alphabet, scored), ...randomEnds(random, scored) });
    // 79 is the dearest opening that fits a byte.
    const longGap = { gapOpen: random.pick([24, 79, 80]), gap: 1 };
    agree(PRICED.slice(0, 4), a, b, { costs: { ...TWO_PIECES, longGap }, ...randomEnds(random, false) });
    expect(forcing({ kernel: 'bits', guided: true }).diff(a, b)).toEqual(reference.diff(a, b));
  });
});

test('reads with near copies all over a text, on both strands', () => {
  const complement = (text) => [...text].reduceRight((other, base) => other + 'TGCA'['ACGT'.indexOf(base)], '');
  forSeeds(150, (random) => {
    const read = random.text(20 + random.below(70));
    const copy = () => random.pick([String, complement])(random.editedText(read, random.pick([0, 0.02, 0.05, 0.15])));
    const parts = Array.from({ length: 1 + random.below(11) }, () => random.text(edgeLength(random, 70)) + copy());
    const text = parts.join('').slice(random.below(4));
    const options = {
      mode: 'infix',
      strand: random.pick(['forward', 'both']),
      maxDistance: random.pick([0, 2, 5, 99]),
    };
    const expected = reference.align(read, text, options);
    for (const kernel of ['seeds', 'scan']) expect(forcing({ kernel }).align(read, text, options)).toEqual(expected);
  });
});

test('a path in so little memory that the checkpoints must be divided', () => {
  forSeeds(6, (random) => {
    const [a, b] = [random.text(3000 + random.below(99)), random.text(2900)];
    const [costs, maxMemory] = random.pick([
      [undefined, 44_000],
      [{ mismatch: 4, gapOpen: 6, gap: 2 }, 130_000],
      [TWO_PIECES, 190_000],
    ]);
    expect(forcing({}).align(a, b, { costs, maxMemory })).toEqual(reference.align(a, b, { costs }));
  });
});
