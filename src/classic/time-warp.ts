// Dynamic time warping.
//
//   cost(i, j) = |a[i] - b[j]| + min(cost(i - 1, j - 1), cost(i - 1, j), cost(i, j - 1))    where |i - j| ≤ window
//
// One row rolls, and each cell inside the window (Sakoe and Chiba's band) keeps a byte that says where it came from.
import type { Limits } from '../base/budget';
import { checkCount } from '../base/check';
import { budgetOf, checkNumbers, STEPS_PER_TICK, scaledCopy, scaleOf } from './input';

export interface WarpOptions extends Limits {
  /** `a[i]` may pair with `b[j]` only where `|i - j|` is at most this. Default: no limit. */
  window?: number;
}

// Which of the two series a step moves along, as bits.
const ALONG_A = 1;
const ALONG_B = 2;

/**
 * The least sum of `|a[i] - b[j]|` over a path of pairs `[i, j]` that takes in both series, in order. Where there is
 * no path, as when the lengths differ by more than `window`, the distance is Infinity and the path is empty.
 * @example dynamicTimeWarp([1, 3], [1, 1, 4]) // { distance: 1, path: [[0, 0], [0, 1], [1, 2]] }
 */
export function dynamicTimeWarp(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  options: WarpOptions = {},
): { distance: number; path: [number, number][] } {
  const budget = budgetOf(options, 'window');
  const reach = checkCount('window', options.window, Infinity);
  checkNumbers('a', a);
  checkNumbers('b', b);
  const [m, n] = [a.length, b.length];
  if (m === 0 || n === 0 || Math.abs(m - n) > reach) {
    return budget.finish({ distance: m === n ? 0 : Infinity, path: [] });
  }

  const width = Math.min(n, 2 * reach + 1);
  const firstColumn = (i: number): number => Math.max(0, i - reach);
  budget.require(m * width + 16 * (m + n));
  const scale = scaleOf([a, b]);
  const [first, second] = [scaledCopy(a, scale), scaledCopy(b, scale)];
  const steps = new Uint8Array(m * width);
  const costs = new Float64Array(n).fill(Infinity);

  for (let i = 0; i < m; i++) {
    budget.tick(i / m);
    const [from, to] = [firstColumn(i), Math.min(n - 1, i + reach)];
    let left = Infinity;
    let aboveLeft = i === 0 ? 0 : from === 0 ? Infinity : costs[from - 1];
    for (let j = from, at = i * width; j <= to; j++, at++) {
      if ((j + 1) % STEPS_PER_TICK === 0) budget.tick(i / m);
      const above = costs[j];
      const least = Math.min(aboveLeft, above, left);
      steps[at] = least === aboveLeft ? ALONG_A | ALONG_B : least === above ? ALONG_A : ALONG_B;
      left = costs[j] = least + Math.abs(first[i] - second[j]);
      aboveLeft = above;
    }
  }

  const path: [number, number][] = [];
  for (let i = m - 1, j = n - 1; i >= 0; ) {
    path.push([i, j]);
    const step = steps[i * width + j - firstColumn(i)];
    if (step & ALONG_A) i--;
    if (step & ALONG_B) j--;
  }
  return budget.finish({ distance: costs[n - 1] / scale, path: path.reverse() });
}
