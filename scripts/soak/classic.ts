// `gapwise/classic`, against trying everything.
import assert from 'node:assert/strict';
import { classic } from './built';
import { isSubsequence, type Kind, range, subsets, type Trial, total } from './trial';

type Cell = [number, number];

const numbers = (trial: Trial, count: number, low = -6): number[] => range(count).map(() => trial.between(low, 9));
const longest = (lists: unknown[][]): number => Math.max(...lists.map(({ length }) => length));

/** Every path from corner to corner by steps right, down and, if asked, diagonal. */
function pathsAcross(rows: number, columns: number, diagonal: boolean, [i, j]: Cell = [0, 0]): Cell[][] {
  if (i >= rows || j >= columns) return [];
  if (i === rows - 1 && j === columns - 1) return [[[i, j]]];
  const steps: Cell[] = [
    [i + 1, j],
    [i, j + 1],
  ];
  if (diagonal) steps.push([i + 1, j + 1]);
  return steps.flatMap((next) => pathsAcross(rows, columns, diagonal, next)).map((path) => [[i, j], ...path]);
}

const isAmong = (path: readonly unknown[], paths: Cell[][]): boolean => paths.some((each) => `${each}` === `${path}`);

function increasing(trial: Trial): void {
  const [values, strict] = [numbers(trial, trial.below(8)), trial.chance(0.5)];
  const rises = (list: number[]): boolean => list.slice(1).every((value, at) => value - list[at] >= Number(strict));
  const found = trial.via(classic).longestIncreasingSubsequence(values, { strict });
  assert.ok(rises(found) && isSubsequence(found, values));
  assert.equal(found.length, longest(subsets(values).filter(rises)));
}

function palindrome(trial: Trial): void {
  const letters = trial.picks([...'abc😀'], trial.below(8));
  const mirrors = (list: string[]): boolean => list.every((letter, at) => letter === list.at(-1 - at));
  const found = [...trial.via(classic).longestPalindromicSubsequence(letters.join(''))];
  assert.ok(mirrors(found) && isSubsequence(found, letters));
  assert.equal(found.length, longest(subsets(letters).filter(mirrors)));
}

function segment(trial: Trial): void {
  const word = (most: number): string => trial.picks(['a', 'b'], trial.between(1, most)).join('');
  const [text, dictionary] = [word(9), [...new Set(range(6).map(() => word(3)))]];
  const sizes = (rest: string): number[] =>
    rest === ''
      ? [0]
      : dictionary
          .flatMap((each) => (rest.startsWith(each) ? sizes(rest.slice(each.length)) : []))
          .map((size) => size + 1);
  const options: { words?: number; maxWords?: number } = trial.pick([
    {},
    { words: trial.between(1, 6) },
    { maxWords: trial.between(1, 6) },
  ]);
  const allowed = sizes(text).filter((size) => size === (options.words ?? size) && size <= (options.maxWords ?? size));
  const found = trial.via(classic).segment(text, dictionary, options);
  assert.equal(found?.length ?? Infinity, Math.min(...allowed));
  if (found) assert.ok(found.join('') === text && found.every((each) => dictionary.includes(each)));
}

function independentSet(trial: Trial): void {
  const weights = numbers(trial, trial.below(8));
  const nodes = range(weights.length);
  const edges = nodes.filter((node) => node > 0 && trial.chance(0.85)).map((node): Cell => [trial.below(node), node]);
  const isFree = (set: number[]): boolean => !edges.some((edge) => edge.every((node) => set.includes(node)));
  const weigh = (set: number[]): number => total(set.map((node) => weights[node]));
  const found = trial.via(classic).maxWeightIndependentSet(weights, edges);
  const best = Math.max(...subsets(nodes).filter(isFree).map(weigh));
  assert.deepEqual([found.weight, weigh(found.nodes), isFree(found.nodes)], [best, best, true]);
}

function grids(trial: Trial): void {
  const [rows, columns, diagonal] = [trial.between(1, 4), trial.between(1, 4), trial.chance(0.5)];
  const blocked = range(trial.below(3)).map((): Cell => [trial.below(rows), trial.below(columns)]);
  const isOpen = (path: Cell[]): boolean =>
    !path.some(([i, j]) => blocked.some((cell) => cell[0] === i && cell[1] === j));
  const count = trial.via(classic).countGridPaths(rows, columns, { blocked, diagonal });
  assert.equal(count, BigInt(pathsAcross(rows, columns, diagonal).filter(isOpen).length));

  const [grid, paths] = [range(rows).map(() => numbers(trial, columns)), pathsAcross(rows, columns, false)];
  const sumAlong = (path: readonly (readonly number[])[]): number => total(path.map(([i, j]) => grid[i][j]));
  const goal = trial.pick(['min', 'max'] as const);
  const found = trial.via(classic).bestGridPath(grid, { goal });
  const best = Math[goal](...paths.map(sumAlong));
  assert.deepEqual([found.total, sumAlong(found.path), isAmong(found.path, paths)], [best, best, true]);

  const healthFor = (path: readonly (readonly number[])[]): number =>
    1 - Math.min(0, ...path.map((_, at) => sumAlong(path.slice(0, at + 1))));
  const health = Math.min(...paths.map(healthFor));
  assert.equal(trial.via(classic).minStartingHealth(grid), health);
  const safest = trial.via(classic).safestGridPath(grid);
  assert.deepEqual([safest.health, healthFor(safest.path), isAmong(safest.path, paths)], [health, health, true]);
}

function knapsack(trial: Trial): void {
  const items = numbers(trial, trial.below(8), 0).map((weight) => ({ weight, value: trial.below(20) }));
  const capacity = trial.below(25);
  const fits = (chosen: typeof items): boolean => total(chosen.map(({ weight }) => weight)) <= capacity;
  const worth = (chosen: typeof items): number => total(chosen.map(({ value }) => value));
  const found = trial.via(classic).knapsack(items, capacity);
  const [best, chosen] = [Math.max(...subsets(items).filter(fits).map(worth)), found.items];
  assert.deepEqual([found.value, worth(chosen), fits(chosen), isSubsequence(chosen, items)], [best, best, true, true]);
}

function timeWarp(trial: Trial): void {
  const [a, b] = range(2).map(() => numbers(trial, trial.between(1, 4)));
  const options = trial.maybe(0.5, { window: trial.below(3) });
  const isInside = (path: Cell[]): boolean => path.every(([i, j]) => Math.abs(i - j) <= (options.window ?? Infinity));
  const paths = pathsAcross(a.length, b.length, true).filter(isInside);
  const costOf = (path: Cell[]): number => total(path.map(([i, j]) => Math.abs(a[i] - b[j])));
  const { distance, path } = trial.via(classic).dynamicTimeWarp(a, b, options);
  assert.equal(distance, Math.min(...paths.map(costOf)));
  assert.ok(paths.length === 0 ? path.length === 0 : isAmong(path, paths) && costOf(path) === distance);
}

export const CLASSIC_KINDS: Kind[] = Object.entries({
  increasing,
  palindrome,
  segment,
  independentSet,
  grids,
  knapsack,
  timeWarp,
}).map(([name, run]) => ({ name, weight: 4, run }));
