// A short pattern against 128 stretches of a long text at once (assembly/search/scan.ts).
import type { Budget } from '../../base/budget';
import type { End, Problem } from '../../base/problem';
import { newBytes } from '../../base/scratch';
import type { Workspace } from '../core/workspace';
import { type PairKernels, withPairKernels } from '../pair/pair';

export const STRETCHES = 128;
/** The text is taken this much at a time, which keeps it in the cache. */
const PIECE = 2 ** 18;
/** For a long pattern it is more, so that the stretches are several times as long as their overlap. */
const PIECE_PER_ROW = 1024;
/** A third of a millisecond's worth, at sixteen columns a row. */
const ROWS_PER_TICK = 2 ** 15;

const wholeVectors = (count: number): number => Math.ceil(count / 16) * 16;

/** Places the pattern, and returns a byte that matches none of its symbols. */
function placePattern(workspace: Workspace<PairKernels>, { query, prices: { table } }: Problem): number {
  const symbols = newBytes(256);
  const numbers = newBytes(256).fill(0);
  const pattern = newBytes(query.length);
  let count = 0;
  for (let i = 0; i < query.length; i++) {
    if (numbers[query[i]] === 0) {
      symbols[count] = query[i];
      numbers[query[i]] = ++count;
    }
    pattern[i] = numbers[query[i]] - 1;
  }
  const setBytes = table ? wholeVectors(table.size) : 0;
  const sets = table ? workspace.zeroed(count * setBytes) : workspace.place(symbols);
  for (let symbol = 0; table && symbol < count; symbol++) {
    for (let code = 0; code < table.size; code++) {
      if (table.costs[symbols[symbol] * table.size + code] === 0) workspace.u8[sets + symbol * setBytes + code] = 255;
    }
  }
  const [rows, masks] = [workspace.allocate(48 * query.length), workspace.allocate(256 * count)];
  workspace.kernels.setPattern(workspace.place(pattern), query.length, rows, sets, count, setBytes, masks);
  return numbers.lastIndexOf(0);
}

/** Calls `report` in order for the ends within the limit, or with `bestOnly` for each that beats all before it. */
function scan(
  problem: Problem,
  budget: Budget,
  bestOnly: boolean,
  report: (column: number, cost: number) => void,
): void {
  const { query, target } = problem;
  const m = query.length;
  let limit = Math.min(problem.limit, m);
  if (limit === m) report(0, m);
  if (limit === m && bestOnly) limit--;
  withPairKernels(budget, (workspace) => {
    const { kernels } = workspace;
    const filler = placePattern(workspace, problem);
    const { top } = workspace;
    const piece = Math.max(16 * m, Math.min(Math.max(PIECE, PIECE_PER_ROW * m), Math.floor(workspace.available / 16)));
    for (let done = 0; done < target.length && limit >= 0; ) {
      // No match within the limit is longer than this.
      const overlap = wholeVectors(m + limit);
      const from = Math.max(0, done - overlap);
      const length = Math.min(done + piece, target.length) - from;
      let stretch = wholeVectors(length / STRETCHES);
      // Such a stride would crowd the stretches into a few of the cache's sets.
      if (stretch % 256 === 0) stretch += 16;
      workspace.top = top;
      const text = workspace.allocate(STRETCHES * stretch + overlap);
      const found = workspace.allocate(bestOnly ? 8 : 8 * (STRETCHES * stretch + overlap));
      workspace.u8.set(target.subarray(from, from + length), text);
      workspace.u8.fill(filler, text + length, found);

      kernels.startScan(text, stretch, overlap, limit, Number(bestOnly), found);
      let columns = Math.min(stretch + overlap, length);
      let count = 0;
      for (let column = 0, rows = 0; column < columns; column += 16, rows += m) {
        count = kernels.scanColumns(column);
        // Each stretch need only finish the matches that start in it, and that are as good as the best so far.
        if (bestOnly && count) columns = Math.min(columns, stretch + m + workspace.i32[found >> 2]);
        if (rows % ROWS_PER_TICK < m) budget.tick((from + (length * column) / columns) / target.length);
      }

      // Each end is 64 bits, with its column in the upper half.
      if (count > 1) new BigUint64Array(workspace.u8.buffer, found, count).sort();
      for (let at = found >> 2; count > 0; count--, at += 2) {
        const [cost, column] = [workspace.i32[at], from + workspace.i32[at + 1]];
        if (column <= done || column > from + length) continue;
        report(column, cost);
        if (bestOnly) limit = cost - 1;
      }
      done = from + length;
    }
  });
}

export function scanEnds(problem: Problem, budget: Budget, report: (column: number, cost: number) => void): void {
  scan(problem, budget, false, report);
}

export function scanBest(problem: Problem, budget: Budget): End | null {
  let best: End | null = null;
  scan(problem, budget, true, (column, cost) => {
    best = { cost, row: problem.query.length, column };
  });
  return best;
}
