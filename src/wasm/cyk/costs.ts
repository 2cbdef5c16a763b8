// Lays out a repair task for assembly/cyk/repair.ts, and runs it.
import type { Budget } from '../../base/budget';
import { cykBinary } from '../binaries/cyk';
import { type Workspace, withWorkspace } from '../core/workspace';

/** Costs saturate here. */
export const TOO_FAR = 0xffff;

export interface CostTask {
  /** The number of symbols of the grammar, and of the input. */
  readonly size: number;
  readonly length: number;
  /** By symbol: the cost of an empty span. */
  readonly insertions: Uint16Array;
  /** By position, then symbol: the cost of matching or replacing the one symbol there. */
  readonly singles: Uint16Array;
  /** Three numbers a rule `A -> B C`. */
  readonly pairs: Int32Array;
  /** Three numbers a link: A covers whatever B does, at this extra cost. */
  readonly links: Int32Array;
}

/** The fewest edits that turn a span of the input into something that `symbol` derives. */
export type CostOf = (symbol: number, start: number, end: number) => number;

interface Kernels {
  cykRepairStart(job: number, start: number): void;
}

/** A vector may be loaded from the last cell of a row, so seven more follow it. */
const rowCells = (length: number): number => length + 8;

export const costBytes = (size: number, length: number): number => 2 * size * (length + 1) * rowCells(length);

/** Fills the table of costs and lends it to `read`. */
export function withFilledCosts<Result>(task: CostTask, budget: Budget, read: (costOf: CostOf) => Result): Result {
  return withWorkspace(cykBinary, budget, (workspace: Workspace<Kernels>) => {
    const { size, length, pairs, links } = task;
    const bytes = costBytes(size, length);
    const table = workspace.allocate(bytes);
    // The fields of the kernel's `Job`, in order.
    const job = workspace.place(
      Int32Array.of(
        size,
        length,
        2 * rowCells(length),
        table,
        workspace.place(task.insertions),
        workspace.place(task.singles),
        workspace.place(pairs),
        pairs.byteLength,
        workspace.place(links),
        links.byteLength,
        workspace.allocate(4 * size),
      ),
    );
    const cells = new Uint16Array(workspace.u8.buffer, table, bytes / 2).fill(TOO_FAR);
    for (let start = length; start >= 0; start--) {
      workspace.kernels.cykRepairStart(job, start);
      budget.tick((1 - start / (length + 1)) ** 3);
    }
    return read((symbol, start, end) => cells[(symbol * (length + 1) + start) * rowCells(length) + end]);
  });
}
