// Lays out a recognition task for assembly/cyk/recognize.ts, and runs it.
import type { Budget } from '../../base/budget';
import { cykBinary } from '../binaries/cyk';
import { type Workspace, withWorkspace } from '../core/workspace';
import { Chart, type ChartTask, HEADER_WORDS, type Letter } from './chart';

interface Kernels {
  cykFillStart(job: number, start: number, heads: number, headCount: number, allowed: number, free: number): number;
}

/** Rows are stored in blocks of at least this size, so that few calls have to allocate. */
const BLOCK_BYTES = 2 ** 18;
const STARTS_PER_TICK = 4;

function fill(workspace: Workspace<Kernels>, task: ChartTask): Chart {
  const { size, letters } = task;
  const { length } = letters;
  const rowBytes = 16 * ((length >> 7) + 1);
  const index = workspace.zeroed(4 * size * length);
  // The fields of the kernel's `Job`, in order.
  const job = workspace.place(
    Int32Array.of(
      length,
      rowBytes,
      workspace.place(task.firstUse),
      workspace.place(task.uses),
      index,
      workspace.zeroed(size * rowBytes),
      workspace.zeroed(size * rowBytes),
      workspace.zeroed(size * rowBytes),
      workspace.zeroed(size * rowBytes),
      workspace.allocate(rowBytes),
      workspace.zeroed(16 * size),
      workspace.allocate(4 * size),
      0,
      workspace.allocate(4 * size),
      0,
    ),
  );
  const opening = workspace.place(task.opening);
  const placed = new Map<Letter, { heads: number; followers: number }>();
  for (const letter of new Set(letters)) {
    placed.set(letter, { heads: workspace.place(letter.heads), followers: workspace.place(letter.followers) });
  }

  const mostPerStart = size * (4 * HEADER_WORDS + rowBytes);
  let free = 0;
  let blockEnd = 0;
  for (let start = length - 1; start >= 0; start--) {
    if (free + mostPerStart > blockEnd) {
      const bytes = Math.max(mostPerStart, Math.min(4 * mostPerStart + BLOCK_BYTES, workspace.available >> 1));
      free = workspace.allocate(bytes);
      blockEnd = free + bytes;
    }
    const letter = letters[start];
    const heads = placed.get(letter)?.heads as number;
    const allowed = placed.get(letters[start - 1])?.followers ?? opening;
    free = workspace.kernels.cykFillStart(job, start, heads, letter.heads.length, allowed, free);
    if (start % STARTS_PER_TICK === 0) workspace.budget.tick((1 - start / length) ** 2);
  }
  return new Chart(workspace.i32.subarray(0, workspace.top / 4), index / 4, length);
}

/** Fills the chart and lends it to `read`, which must copy it to keep it. */
export function withFilledChart<Result>(task: ChartTask, budget: Budget, read: (chart: Chart) => Result): Result {
  return withWorkspace(cykBinary, budget, (workspace: Workspace<Kernels>) => read(fill(workspace, task)));
}
