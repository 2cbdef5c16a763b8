// The public calls: their tiles, their limits and their errors.
import { describe, expect, test } from 'vitest';
import { lettersFrom, Random } from '../../scripts/random';
import {
  closest,
  createMatrix,
  crossDistances,
  crossScores,
  distance,
  distances,
  LimitError,
  nearPairs,
  score,
} from '../../src';
import { reference } from '../support/engine';
import { forSeeds } from '../support/pairs';

const scoring = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };
const texts = (seed, count, longest, alphabet?) => {
  const random = new Random(seed);
  return Array.from({ length: count }, () => random.text(random.below(longest + 1), alphabet));
};

/** Checks a few thousand of the table's values, spread over all its tiles. */
function checkTable(queries, targets, options) {
  const [all, one] = options.scoring ? [crossScores, score] : [crossDistances, distance];
  const table = all(queries, targets, options);
  expect(table.length).toBe(queries.length * targets.length);
  expect(table.includes(Number.NaN)).toBe(false);
  const [found, expected] = [[], []];
  for (let at = table.length - 1; at >= 0; at -= 1 + 2 * Math.floor(table.length / 4000)) {
    found.push(table[at]);
    expected.push(one(queries[Math.floor(at / targets.length)], targets[at % targets.length], options));
  }
  expect(found).toEqual(expected);
}

const uneven = createMatrix([...'ACGT'], (p, q) => (p === q ? 0 : p < q ? 1 : 2));

test.each([
  {},
  { maxDistance: 2, maxMemory: 2 ** 22 },
  { mode: 'prefix' },
  { costs: { gap: 0.7 }, maxDistance: 3 },
  { costs: { mismatch: uneven } },
  { costs: { gap: { queryOnly: 1, targetOnly: 2 } } },
  { mode: 'local', scoring },
])('tables of several tiles, in every shape: %j', (options) => {
  const [few, some, many] = [texts(1, 3, 12), texts(2, 401, 12), texts(3, 9001, 12)];
  for (const [queries, targets] of [
    [few, many],
    [many, few],
    [some, some],
    [some, [...some]],
  ])
    checkTable(queries, targets, options);
});

test('a list with a few long sequences among short ones', () => {
  const mixed = [...texts(4, 30, 30), ...texts(5, 3, 1500), 'ACGT'.repeat(4100)];
  for (const options of [{}, { mode: 'local', scoring }]) checkTable(mixed.slice(0, 32), mixed, options);
});

test('more distinct symbols than a code can tell apart', () => {
  const letters = lettersFrom(0x10000, 70_000);
  const targets = Array.from({ length: 7000 }, (_, at) => letters.slice(10 * at, 10 * at + 10).join(''));
  checkTable([targets[0], targets[6999]], targets, {});
});

test('rows that the cutoff rules out by length, but for their surrogates', () => {
  const targets = Array(50).fill(['😀😀😀😀', '😀😀😀😀😀😀', 'abcdef', 'ab', '😀😀😀']).flat();
  for (const count of [1, 2]) checkTable(Array(count).fill('😀😀😀😀'), targets, { maxDistance: 1 });
});

test('one word against many strings, in any script', () => {
  forSeeds(300, (random) => {
    const alphabet = random.picks([...'aAbcßéÉ京😀\u0301'], 4);
    const query = random.text(random.pick([1, 2, 5, 9, 29, 30, 31]), alphabet);
    const near = () => random.text(random.pick([0, 0, 3]), alphabet) + random.editedText(query, 0.2, alphabet);
    const targets = Array.from({ length: 25 }, () => (random.chance(0.05) ? [...near()] : near()));
    const options = {
      maxDistance: random.pick([undefined, 0, 2, 5]),
      transpositions: random.chance(0.2),
      ignoreCase: random.chance(0.3),
    };
    expect([...distances(query, targets, options)]).toEqual(
      targets.map((target) => reference.value(query, target, options)),
    );
  });
});

test('closest gives the first of the nearest, from any tile', () => {
  const words = texts(6, 10_000, 14, lettersFrom(97, 6));
  for (const query of [words[9000], `${words[5000]}z`, 'abcdefabcdef', '']) {
    const all = distances(query, words);
    const least = Math.min(...all);
    expect(closest(query, words)).toMatchObject({ index: all.indexOf(least), distance: least });
  }
});

test('empty lists give empty results', () => {
  expect([crossDistances([], ['a']), crossScores(['a'], [], { scoring })]).toEqual([
    new Float64Array(0),
    new Float64Array(0),
  ]);
  expect(nearPairs([], { maxDistance: 1 })).toEqual([]);
});

test('errors name the sequence', () => {
  const blame = (option, index) => expect.objectContaining({ option, index });
  expect(() => crossDistances('ab', [])).toThrow(/^queries must be an array/);
  expect(() => crossDistances(['a', null], [])).toThrow(blame('queries', 1));
  expect(() => crossDistances([], new Array(2))).toThrow(blame('targets', 0));
  const good = Array(20).fill('ACGT');
  expect(() => crossDistances(good, [...good, 'AZ'], { costs: { mismatch: uneven } })).toThrow(
    /^targets\[20\] has "Z" at position 1/,
  );
  expect(() => crossDistances([...good, 'Z'], good, { costs: { mismatch: uneven } })).toThrow(blame('queries', 20));
  expect(() => crossDistances(Array(20).fill(['a']), [...Array(20).fill(['a']), [null]])).toThrow(
    /^targets\[20\]\[0\] must be/,
  );
});

test('a table too large is refused before any work, and a row never is', () => {
  const many = Array(100_000).fill('ACGT');
  expect(() => crossDistances(many, many)).toThrow(
    /^a result of 100000 × 100000 values needs at least 80000000000 bytes/,
  );
  expect(distances('ACT', many, { maxMemory: 1000 }).every((value) => value === 1)).toBe(true);
});

const reads = texts(7, 1500, 100);
describe.each([
  ['crossDistances', (limits) => crossDistances(reads, reads, limits)],
  ['crossScores', (limits) => crossScores(reads.slice(0, 40), reads, { mode: 'local', scoring, ...limits })],
  ['nearPairs', (limits) => Int32Array.from(nearPairs(reads, { maxDistance: 3, ...limits }), ({ a, b }) => a ^ b)],
])('%s', (_, job) => {
  const bytesOf = (limits) => Buffer.from(job(limits).buffer);

  test('stops at its timeout, and reports rising progress to a listener that may call the library', () => {
    const fresh = bytesOf({});
    expect(() => job({ timeout: 0 })).toThrow(LimitError);
    const seen = [];
    const onProgress = (fraction) => {
      seen.push(fraction);
      distances(reads[0], reads.slice(0, 200));
    };
    expect(bytesOf({ onProgress }).equals(fresh)).toBe(true);
    expect(seen).toEqual(seen.toSorted((p, q) => p - q));
    expect(seen.at(-1)).toBe(1);
  });
});
