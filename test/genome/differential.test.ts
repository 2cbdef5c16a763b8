// The seeds against `align` and `search` on each target, and against the textbook loops for ties.
import { expect, test, vi } from 'vitest';
import { Random } from '../../scripts/random';
import { SequenceIndex } from '../../src';
import { Budget } from '../../src/base/budget';
import { foldedCopies, Genome, locatorOf } from '../../src/genome/genome';
import { placePreparer, preparePlace } from '../../src/genome/prepare';
import { textbook } from '../../src/textbook';
import { MUST_SCAN, privateMemory } from '../../src/wasm/genome/locator';
import { alignEach, genomeOf, optionsOf, readOf, searchEach } from './support';

const ROUNDS = Number(process.env.ROUNDS ?? 1);
const LENGTHS = [4, 8, 15, 16, 17, 23, 31, 32, 33, 48, 64, 100, 150];

function eachCase(seed, genomes, size, lengths, check) {
  for (let round = 0; round < genomes * ROUNDS; round++) {
    const random = new Random(seed, round);
    const targets = genomeOf(random, size);
    const checkRead = check(targets);
    for (let count = 0; count < 12; count++) {
      const read = readOf(random, targets, random.pick(lengths));
      const options = optionsOf(random, read.length);
      checkRead(read, options, `genome ${round}: ${read} ${JSON.stringify(options)}`, random);
    }
  }
}

function checkAlign(targets) {
  const index = new SequenceIndex(targets);
  return (read, options, label, random) => {
    if (random.chance(0.15)) options.maxDistance = random.pick([read.length, Infinity]);
    const [best] = alignEach(read, targets, options).sort((a, b) => a.distance - b.distance);
    expect(index.align(read, options), label).toEqual(best ? { ...best, ties: expect.any(Number) } : null);
  };
}

test('align gives the best of the targets', () => eachCase(1, 80, 400, LENGTHS, checkAlign));

test('long reads too', () => {
  eachCase(2, 6, 2500, [511, 512, 513, 1100], (targets) => {
    const check = checkAlign(targets);
    return (read, options, ...rest) => check(read, { ...options, gaps: true }, ...rest);
  });
});

test('search gives the hits of each target', () => {
  eachCase(3, 60, 400, LENGTHS, (targets) => {
    const index = new SequenceIndex(targets);
    return (pattern, options, label, random) => {
      options.hits = random.pick(['best', 'all']);
      expect(index.search(pattern, options), label).toEqual(searchEach(pattern, targets, options));
    };
  });
});

test('ties, and the best of each target, are those of the textbook loops', () => {
  const prepareTextbook = placePreparer(textbook);
  let [calls, scans, tied] = [0, 0, 0];
  eachCase(4, 40, 150, LENGTHS.slice(1, -1), (targets) => {
    const locator = locatorOf(targets, new Budget(), privateMemory);
    const locate = vi.spyOn(locator, 'locate');
    const [seeded, plain] = [new Genome(locator), new Genome(foldedCopies(targets, new Budget()))];
    return (read, options, label) => {
      // The limit that is passed stands in for the model's.
      const [fast, slow] = [preparePlace({ ...options, maxDistance: 1 }), prepareTextbook(options)];
      const best = seeded.best(fast, read, options.maxDistance, true);
      calls++;
      if (locate.mock.results.at(-1).value === MUST_SCAN) scans++;
      if (best?.ties) tied++;
      expect(best, label).toEqual(plain.best(slow, read, options.maxDistance, true));
      expect(seeded.each(fast, read, options.maxDistance, true), label).toEqual(
        plain.each(slow, read, options.maxDistance, true),
      );
    };
  });
  expect(scans).toBeLessThan(calls / 3);
  expect(tied).toBeGreaterThan(calls / 20);
});
