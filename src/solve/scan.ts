// Every end within the limit, from the kernels.
import type { Budget } from '../budget';
import { type Problem, samePrices, UNIT_PRICES } from '../model/problem';
import { scanLastRow } from '../reference/rows';
import { BitBand, UNIT_CELL } from '../wasm/bit-band';
import { withPairKernels } from '../wasm/pair';
import { scanEnds } from '../wasm/scan';
import { type Forced, prefersScan } from './choose';
import { hasKernel } from './measure';
import { simplified, taskOf } from './reduce';
import { Sweep } from './sweep';

type Report = (column: number, cost: number) => void;

export function scanPair(given: Problem, budget: Budget, report: Report, forced: Forced = {}): void {
  const plain = simplified(given);
  // Without a table the kernels assume unit costs, so one in which all symbols match must stay.
  const problem = samePrices(plain.prices, UNIT_PRICES) ? plain : given;
  const usable = hasKernel(problem) && problem.target.length > 0;
  // The bit band has no table, so the scan takes those whatever their length.
  if (usable && prefersScan(problem, problem.prices.table ? { kernel: 'scan' } : forced))
    scanEnds(problem, budget, report);
  else if (!usable || problem.prices.table) scanLastRow(problem, budget, report);
  else {
    withPairKernels(budget, (workspace) => {
      const task = taskOf(workspace, problem);
      const band = new BitBand(task.pair, task.free, UNIT_CELL);
      band.report = report;
      new Sweep(band, task).run(Math.min(problem.limit, task.pair.m));
    });
  }
}
