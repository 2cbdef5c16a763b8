// Every cost in a band of diagonals (assembly/local/table.ts).
import { LOCAL, QUERY_START, TARGET_START } from '../../base/problem';
import type { ScoredPair } from './scores';

const FAR = 2 ** 31 - 1;
/** About a millisecond's worth. */
const CELLS_PER_TICK = 2 ** 18;

/** The least cost of reaching a cell, or more. */
export type CostAt = (row: number, column: number) => number;

/** `lowest` and `highest` are values of column - row. */
export function fillBand({ pair, problem: { free } }: ScoredPair, lowest: number, highest: number): CostAt {
  const { workspace, m, n } = pair;
  const { budget, kernels } = workspace;
  const width = Math.min(highest - lowest, n) + 1;
  const firstOf = (row: number): number => Math.max(0, row + lowest);
  const lastOf = (row: number): number => Math.min(n, row + highest);
  const [top, bottom] = [Math.max(0, -highest), Math.min(m, n - lowest)];
  const rows = bottom + 1 - top;
  budget.require(4 * rows * width + 12 * n, `a table of ${rows} × ${width} cells`);
  const [costs, downs] = [workspace.allocate(4 * (n + 1)), workspace.allocate(8 * (n + 1))];
  workspace.i32.fill(FAR, costs >> 2, workspace.top >> 2);

  // Rows are kept in batches, as no host need give one array of a gigabyte.
  const rowsPerBatch = Math.ceil(CELLS_PER_TICK / width);
  const batches: Int32Array[] = [];
  for (let row = top; row <= bottom; row++) {
    const index = (row - top) % rowsPerBatch;
    if (index === 0) {
      budget.tick((row - top) / rows);
      batches.push(new Int32Array(width * Math.min(rowsPerBatch, bottom + 1 - row)));
    }
    const startsAnywhere = free & LOCAL || (row === 0 && free & TARGET_START);
    const starts = startsAnywhere ? n + 1 : Number(row === 0 || (free & QUERY_START) > 0);
    kernels.fillRow(row, firstOf(row), lastOf(row), starts, costs, downs);
    const cells = workspace.i32.subarray((costs >> 2) + firstOf(row), (costs >> 2) + lastOf(row) + 1);
    batches[batches.length - 1].set(cells, index * width);
  }
  return (row, column) => {
    if (column < firstOf(row) || column > lastOf(row)) return Infinity;
    return batches[Math.floor((row - top) / rowsPerBatch)][
      ((row - top) % rowsPerBatch) * width + column - firstOf(row)
    ];
  };
}
