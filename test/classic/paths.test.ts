import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bestGridPath, countGridPaths, dynamicTimeWarp, minStartingHealth, safestGridPath } from '../../src/classic';
import { allPaths, between, forAll, RIGHT_OR_DOWN, sum, WITH_DIAGONAL } from './support';

const gridsOf = (cell) =>
  between(1, 5).chain((columns) =>
    fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), { minLength: 1, maxLength: 5 }),
  );
const pathsThrough = (grid, moves = RIGHT_OR_DOWN) => allPaths(grid.length, grid[0].length, moves);
const divided = (grid, divisor) => grid.map((row) => row.map((cell) => cell / divisor));
const divisors = fc.constantFrom(1, 10);

describe('countGridPaths', () => {
  test('known counts', () => {
    expect(countGridPaths(4, 6)).toBe(56n);
    expect(countGridPaths(0, 6)).toBe(0n);
    expect(countGridPaths(4, 4, { diagonal: true })).toBe(63n);
  });

  test('is exact far past 2^53', () => {
    const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));
    expect(countGridPaths(201, 301)).toBe(factorial(500n) / factorial(200n) / factorial(300n));
  });

  test('equals brute force', () => {
    forAll(gridsOf(between(0, 7)), fc.boolean(), (grid, diagonal) => {
      const isBlocked = (i, j) => grid[i][j] === 3;
      const cells = grid.flatMap((row, i) => row.map((_, j) => [i, j])).filter(([i, j]) => isBlocked(i, j));
      const paths = pathsThrough(grid, diagonal ? WITH_DIAGONAL : RIGHT_OR_DOWN);
      const open = paths.filter((path) => !path.some(([i, j]) => isBlocked(i, j)));
      for (const blocked of [cells, isBlocked]) {
        expect(countGridPaths(grid.length, grid[0].length, { blocked, diagonal })).toBe(BigInt(open.length));
      }
    });
  });
});

test('bestGridPath equals brute force', () => {
  forAll(gridsOf(between(-9, 9)), fc.constantFrom('min', 'max'), divisors, (grid, goal, divisor) => {
    const totalOf = (path) => sum(path.map(([i, j]) => grid[i][j])) / divisor;
    const paths = pathsThrough(grid);
    const { total, path } = bestGridPath(divided(grid, divisor), { goal });
    expect(total).toBe(Math[goal](...paths.map(totalOf)));
    expect(paths).toContainEqual(path);
    expect(totalOf(path)).toBe(total);
  });
});

test('minStartingHealth and safestGridPath equal brute force', () => {
  forAll(gridsOf(between(-9, 6)), divisors, (grid, divisor) => {
    const healthFor = (path) => {
      const gains = path.map((_, at) => sum(path.slice(0, at + 1).map(([i, j]) => grid[i][j])));
      return (divisor - Math.min(0, ...gains)) / divisor;
    };
    const paths = pathsThrough(grid);
    const least = Math.min(...paths.map(healthFor));
    const { health, path } = safestGridPath(divided(grid, divisor));
    expect([minStartingHealth(divided(grid, divisor)), health, healthFor(path)]).toEqual([least, least, least]);
    expect(paths).toContainEqual(path);
  });
});

describe('dynamicTimeWarp', () => {
  const series = fc.array(between(-9, 9), { minLength: 1, maxLength: 5 });

  test('equals brute force, for whole numbers, decimals and any other fractions', () => {
    const windows = fc.constantFrom(undefined, 0, 1, 2, 3, 9);
    forAll(series, series, windows, fc.constantFrom(1, 10, 7), (a, b, window, divisor) => {
      const costOf = (path) => sum(path.map(([i, j]) => Math.abs(a[i] - b[j]))) / divisor;
      const inside = (path) => path.every(([i, j]) => Math.abs(i - j) <= (window ?? Infinity));
      const paths = allPaths(a.length, b.length, WITH_DIAGONAL).filter(inside);
      const least = Math.min(...paths.map(costOf));
      const { distance, path } = dynamicTimeWarp(...divided([a, b], divisor), { window });
      if (divisor === 7) expect(distance).toBeCloseTo(least, 10);
      else expect(distance).toBe(least);
      expect(paths.length > 0 ? paths.filter((best) => costOf(best) === least) : [[]]).toContainEqual(path);
    });
  });

  test('an empty series pairs only with another', () => {
    expect(dynamicTimeWarp([], [])).toEqual({ distance: 0, path: [] });
    expect(dynamicTimeWarp([], [1])).toEqual({ distance: Infinity, path: [] });
  });

  test('a window keeps long series in little memory', () => {
    const ramp = new Float64Array(100_000).map((_, at) => at);
    const late = ramp.map((value) => Math.max(0, value - 3));
    expect(dynamicTimeWarp(ramp, late, { window: 5, maxMemory: 5e6 }).distance).toBe(1 + 2 + 3);
  });
});
