// Every end within the limit, from the kernels.
import type { Budget } from '../../base/budget';
import { isGapless, type Problem, samePrices, UNIT_PRICES } from '../../base/problem';
import { BitBand, UNIT_CELL } from '../../wasm/pair/bit-band';
import { withPairKernels } from '../../wasm/pair/pair';
import { scanEnds } from '../../wasm/search/scan';
import type { Forced } from '../forced';
import { scanGapless } from '../gapless';
import { prefersScan } from '../pair/choose';
import { hasKernel } from '../pair/measure';
import { simplified, taskOf } from '../pair/reduce';
import { Sweep } from '../pair/sweep';

type Report = (column: number, cost: number) => void;

/** As `Solver.scan`. False, with nothing reported, where no kernel can take the problem. */
export function scanPair(given: Problem, budget: Budget, report: Report, forced: Forced = {}): boolean {
  if (isGapless(given.prices)) {
    scanGapless(given, budget, report, forced);
    return true;
  }
  const plain = simplified(given);
  // Without a table the kernels assume unit costs, so one in which all symbols match must stay.
  const problem = samePrices(plain.prices, UNIT_PRICES) ? plain : given;
  const usable = hasKernel(problem) && problem.target.length > 0;
  // The bit band has no table, so the scan takes those whatever their length.
  if (usable && prefersScan(problem, problem.prices.table ? { kernel: 'scan' } : forced))
    scanEnds(problem, budget, report);
  else if (!usable || problem.prices.table) return false;
  else {
    withPairKernels(budget, (workspace) => {
      const task = taskOf(workspace, problem);
      const band = new BitBand(task.pair, task.free, UNIT_CELL);
      band.report = report;
      new Sweep(band, task).run(Math.min(problem.limit, task.pair.m));
    });
  }
  return true;
}
