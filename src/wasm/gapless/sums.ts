// The cost of every diagonal, a tile of the table at a time (assembly/gapless/sums.ts).
import type { Budget } from '../../base/budget';
import { LOCAL, type Problem, pairCost } from '../../base/problem';
import { gaplessBinary } from '../binaries/gapless';
import { type Kernels, type Workspace, withWorkspace } from '../core/workspace';

type SumKernels = Kernels<'addDiagonalRows' | 'fillCostProfile'>;

/** Sums are exact below this. */
export const EXACT_BELOW = 2 ** 24;
/** A tile's rows and diagonals. A protein's profile then stays in the second-level cache. */
const HEIGHT = 1024;
const WIDTH = 4096;
/** Enough for the profile of 256 symbols. */
export const KERNEL_BYTES = 2 ** 23;

/**
 * Shows the costs of the diagonals from `first` to `last`, in order and some at a time; in a local problem, the cost
 * of each one's best part. Both sequences must be bytes.
 */
export function sumDiagonals(
  { query, target, prices, free }: Problem,
  [first, last]: readonly [number, number],
  budget: Budget,
  visit: (diagonal: number, costs: Float32Array) => void,
): void {
  const [m, n] = [query.length, target.length];
  const symbols = [...new Set(query)];
  const size = Math.min(prices.table?.size ?? 256, 256);
  const lineBytes = 4 * (Math.min(m, HEIGHT) + Math.min(last - first + 1, WIDTH) + 16);
  withWorkspace(gaplessBinary, budget, (workspace: Workspace<SumKernels>) => {
    const sizes = [
      4 * size * symbols.length,
      lineBytes * symbols.length,
      HEIGHT + WIDTH,
      4 * HEIGHT,
      4 * WIDTH,
      4 * WIDTH,
    ];
    const [costs, profile, text, rows, sums, bests] = sizes.map((bytes) => workspace.allocate(bytes));
    const { kernels, u8, i32 } = workspace;
    const f32 = new Float32Array(u8.buffer);
    const lineOf: number[] = [];
    symbols.forEach((symbol, line) => {
      lineOf[symbol] = profile + line * lineBytes;
      for (let code = 0; code < size; code++) f32[costs / 4 + line * size + code] = pairCost(prices, symbol, code);
    });

    const addTile = (diagonal: number, width: number, row: number, height: number): void => {
      const column = row + diagonal;
      const [from, to] = [Math.max(column, 0), Math.min(column + height + width, n)];
      u8.set(target.subarray(from, to), text);
      symbols.forEach((symbol, line) => {
        const start = lineOf[symbol] + 4 * (from - column);
        u8.fill(0, lineOf[symbol], start).fill(0, start + 4 * (to - from), lineOf[symbol] + lineBytes);
        kernels.fillCostProfile(start, costs + 4 * line * size, text, to - from);
      });
      for (let i = 0; i < height; i++) i32[rows / 4 + i] = lineOf[query[row + i]] + 4 * i;
      kernels.addDiagonalRows(rows, height, width, column, n, sums, free & LOCAL && bests);
    };

    for (let diagonal = first; diagonal <= last; diagonal += WIDTH) {
      const width = Math.min(WIDTH, last - diagonal + 1);
      const [top, bottom] = [Math.max(0, -diagonal - width), Math.min(m, n - diagonal)];
      u8.fill(0, sums, sums + 4 * width).fill(0, bests, bests + 4 * width);
      for (let row = top; row < bottom; row += HEIGHT) {
        addTile(diagonal, width, row, Math.min(HEIGHT, bottom - row));
        budget.tick((diagonal - first + (width * (row - top)) / (bottom - top)) / (last - first + 1));
      }
      const found = (free & LOCAL ? bests : sums) / 4;
      visit(diagonal, f32.subarray(found, found + width));
    }
  });
}
