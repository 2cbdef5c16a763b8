import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { LimitError } from '../../src';
import * as classic from '../../src/classic';

const { bestGridPath, countGridPaths, dynamicTimeWarp, knapsack, maxWeightIndependentSet, segment } = classic;
const { longestIncreasingSubsequence, longestPalindromicSubsequence, minStartingHealth } = classic;

const NUMBERS = Object.freeze(Array.from({ length: 300 }, (_, at) => (at * 37) % 101));
const GRID = Object.freeze(Array(20).fill(NUMBERS));
const ITEMS = Object.freeze(NUMBERS.map((weight) => Object.freeze({ weight, value: 1 })));
const ARGUMENTS = {
  bestGridPath: [GRID],
  countGridPaths: [30, 30],
  dynamicTimeWarp: [NUMBERS, NUMBERS],
  knapsack: [ITEMS, 500],
  longestIncreasingSubsequence: [NUMBERS],
  longestPalindromicSubsequence: [new Random(1).text(3000)],
  maxWeightIndependentSet: [NUMBERS, [[0, 1]]],
  minStartingHealth: [GRID],
  safestGridPath: [GRID],
  segment: ['ab'.repeat(100), ['a', 'b']],
};

describe.each(Object.entries(classic))('%s', (name, solve) => {
  const call = (options) => solve(...ARGUMENTS[name], options);

  test('refuses an unknown option', () => {
    expect(() => call({ fast: true })).toThrow(/unknown option "fast"/);
  });

  test('refuses a job past maxMemory, and then works as before', () => {
    const before = call();
    expect(() => call({ maxMemory: 64 })).toThrow(LimitError);
    expect(call()).toEqual(before);
  });

  test('reports rising progress that ends at 1', () => {
    const fractions = [];
    call({ onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });
});

const long = new Float64Array(100_000);
const heavy = [6e9 + 1, 6e9].map((weight) => ({ weight, value: 1 }));

test.each([
  [() => longestIncreasingSubsequence('123'), TypeError, 'values must be an array or a typed array, got "123"'],
  [() => longestIncreasingSubsequence([1, NaN]), RangeError, /values\[1\].*NaN/],
  [() => longestIncreasingSubsequence([1, '2']), TypeError, 'values[1] must be a number, got "2"'],
  [() => longestIncreasingSubsequence([], { strict: 1 }), TypeError, 'strict must be true or false'],
  [() => longestPalindromicSubsequence(121), TypeError, 'sequence must be a string'],
  [() => segment(null, []), TypeError, 'text must be a string'],
  [() => segment('a', 'a'), TypeError, 'dictionary must be a list of words or a function'],
  [() => segment('a', null), TypeError, 'dictionary must be a list of words or a function'],
  [() => segment('a', [1]), TypeError, 'each word of dictionary must be a string, got 1'],
  [() => segment('a', [], { words: 1, maxWords: 1 }), TypeError, 'both words and maxWords'],
  [() => segment('a', [], { words: 1.5 }), RangeError, 'words must be a whole number'],
  [() => segment('a'.repeat(2e5), ['a'], { words: 2e5 }), LimitError, 'maxMemory'],
  [() => maxWeightIndependentSet([NaN], []), RangeError, /weights\[0\].*NaN/],
  [
    () => maxWeightIndependentSet([1, 1], [[0, 2]]),
    RangeError,
    'edges[0][1] must be a whole number from 0 and below 2',
  ],
  [() => maxWeightIndependentSet([1, 1], [0, 1]), TypeError, 'edges[0] must be a pair'],
  [() => countGridPaths(-1, 2), RangeError, 'rows must be zero or more'],
  [() => countGridPaths(2, Infinity), RangeError, 'columns must be below 2^53'],
  [() => countGridPaths(2, 3, { blocked: [[2, 0]] }), RangeError, 'blocked[0][0]'],
  [() => countGridPaths(1e6, 1e6), LimitError, 'maxMemory'],
  [() => countGridPaths(1e4, 1e4, { timeout: 5 }), LimitError, 'timeout'],
  [() => bestGridPath([[1, 2], [3]]), RangeError, 'grid[1] has 1 cells, but grid[0] has 2'],
  [() => bestGridPath([[1, Infinity]]), RangeError, 'grid[0][1] must be a finite number'],
  [() => bestGridPath([[1]], { goal: 'best' }), RangeError, "goal must be one of 'min', 'max'"],
  [() => minStartingHealth([]), RangeError, 'at least one cell'],
  [() => minStartingHealth([1]), TypeError, 'grid[0] must be an array'],
  [() => knapsack([], -1), RangeError, 'capacity must be zero or more, got -1'],
  [() => knapsack([], NaN), RangeError, /capacity.*NaN/],
  [() => knapsack([{ weight: -1, value: 1 }], 1), RangeError, 'items[0].weight must be zero or more'],
  [() => knapsack([{ weight: 1 / 3, value: 1 }], 1), RangeError, 'at most three decimals'],
  [() => knapsack([{ weight: 1 }], 1), TypeError, 'items[0].value must be a number'],
  [() => knapsack(heavy, 1e10), LimitError, 'maxMemory'],
  [() => dynamicTimeWarp([1], [NaN]), RangeError, /b\[0\].*NaN/],
  [() => dynamicTimeWarp([1], [1], { window: -1 }), RangeError, 'window must be zero or more'],
  [() => dynamicTimeWarp(long, long), LimitError, 'maxMemory'],
])('bad input %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
