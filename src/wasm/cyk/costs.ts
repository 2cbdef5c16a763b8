// Lays out a repair task for assembly/cyk/repair.ts, and runs it.
import type { Budget } from '../../base/budget';
import { cykBinary } from '../binaries/cyk';
import { type Workspace, withWorkspace } from '../core/workspace';

/** An insertion costs `EDIT`, and a deletion or a substitution one more, so that of equal repairs one keeps most. */
export const EDIT = 0x8000;
export const LOSS = 0x8001;
/** Costs saturate here, at 65,535 edits. */
export const TOO_FAR = 0x7fff8000;

/** Which splits of a rule can be the cheapest. */
export const EVERY_SPLIT = 0;
export const FIRST_SPLIT = 1;
export const LAST_SPLIT = 2;

export interface CostTask {
  /** The number of symbols of the grammar, and of the input. */
  readonly size: number;
  readonly length: number;
  /** By symbol: the cost of an empty span. */
  readonly insertions: Int32Array;
  /** By position, then symbol: the cost of matching or replacing the one symbol there. */
  readonly singles: Int32Array;
  /** Four numbers a rule `A -> B C`: its symbols, and which splits to try. */
  readonly pairs: Int32Array;
  /** Three numbers a link: A covers whatever B does, at this extra cost. */
  readonly links: Int32Array;
}

/** The least cost of edits that turn a span of the input into something that `symbol` derives. */
export type CostOf = (symbol: number, start: number, end: number) => number;

interface Kernels {
  cykRepairStart(job: number, start: number): void;
}

/** A vector may be loaded from the last cell of a row, so seven more follow it. */
const rowCells = (length: number): number => length + 8;

/** Where a cost is in the table. */
export const cellOf = (size: number, symbol: number, start: number, end: number): number =>
  ((size * end) / 2 + symbol) * (end + 1) + start;

/** An input too long for the 15 bits that count its lost symbols would also need more than the kernels address. */
export const costBytes = (size: number, length: number): number => 4 * (cellOf(size, 0, 0, length + 1) + 8);

/** Fills the table of costs and lends it to `read`. */
export function withFilledCosts<Result>(task: CostTask, budget: Budget, read: (costOf: CostOf) => Result): Result {
  return withWorkspace(cykBinary, budget, (workspace: Workspace<Kernels>) => {
    const { size, length, pairs, links } = task;
    const bytes = costBytes(size, length);
    const table = workspace.allocate(bytes);
    const rows = workspace.allocate(4 * size * rowCells(length));
    // The fields of the kernel's `Job`, in order.
    const job = workspace.place(
      Int32Array.of(
        size,
        length,
        4 * rowCells(length),
        rows,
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
    const cells = workspace.i32.subarray(table / 4, (table + bytes) / 4).fill(TOO_FAR);
    for (let start = length; start >= 0; start--) {
      workspace.i32.fill(TOO_FAR, rows / 4, rows / 4 + size * rowCells(length));
      workspace.kernels.cykRepairStart(job, start);
      budget.tick((1 - start / (length + 1)) ** 3);
    }
    return read((symbol, start, end) => cells[cellOf(size, symbol, start, end)]);
  });
}
