// Damerau and Levenshtein's distance, where symbols may be inserted or deleted between a swapped pair (Lowrance and
// Wagner). With unit costs a swap never needs both, so three rows are enough (Zhao and Sahni):
//
//   a[k] = b[j], a[i] = b[j - 1]:  H[i][j] ≤ H[k - 1][j - 2] + i - k
//   a[i] = b[l], a[i - 1] = b[j]:  H[i][j] ≤ H[i - 2][l - 1] + j - l
import type { Budget } from '../base/budget';
import type { Problem } from '../base/problem';

const FAR = 2 ** 30;

/** The global distance, given that it is at most `bound`. Only the diagonals that such a path can touch are filled. */
export function damerauDistance({ query, target }: Problem, bound: number, budget: Budget): number {
  const [m, n] = [query.length, target.length];
  budget.require(16 * (n + 2));
  // A swap is noted one diagonal away from its path.
  const spare = ((bound - Math.abs(n - m)) >> 1) + 1;
  let [twoAbove, above, row, swapDown] = [0, 0, 0, 0].map(() => new Int32Array(n + 2).fill(FAR));
  for (let j = 0; j <= n; j++) above[j] = j;
  for (let i = 1; i <= m; i++) {
    const first = Math.max(1, i + Math.min(0, n - m) - spare);
    const last = Math.min(n, i + Math.max(0, n - m) + spare);
    const symbol = query[i - 1];
    let swapAcross = FAR;
    row[first - 1] = first === 1 ? i : FAR;
    row[last + 1] = FAR;
    for (let j = first; j <= last; j++) {
      if (symbol === target[j - 1]) {
        row[j] = above[j - 1];
        if (j > 1) swapDown[j] = above[j - 2] - i;
        swapAcross = twoAbove[j - 1] - j;
        continue;
      }
      let cost = Math.min(above[j - 1], above[j], row[j - 1]) + 1;
      if (j > 1 && symbol === target[j - 2]) cost = Math.min(cost, swapDown[j] + i);
      if (i > 1 && query[i - 2] === target[j - 1]) cost = Math.min(cost, swapAcross + j);
      row[j] = cost;
    }
    [twoAbove, above, row] = [above, row, twoAbove];
    budget.tick(i / m);
  }
  return above[n];
}
