// Many problems that differ only in their targets.
import type { Budget } from '../../base/budget';
import { LOCAL, type Measurer, type Problem, pairCostRange, samePrices, UNIT_PRICES } from '../../base/problem';
import { fitsBatch, measureBatches } from '../../wasm/bulk/batch';
import { backend } from '../../wasm/core/modules';
import type { Forced } from '../forced';

// Up to how many cells a lane of a batch beats the kernel for one pair, which has a cost to start and can narrow its
// band. Timed on random DNA and proteins.
const UNIT_CELLS = 40_000;
const GLOBAL_CELLS = 2 ** 20;
const LOCAL_CELLS = 2 ** 24;
/** With fewer targets, most lanes would be empty. */
const LEAST_TARGETS = 4;

function batched(problems: readonly Problem[], forced: Forced): number[] {
  const [{ query, prices, free }] = problems;
  const cells = free & LOCAL ? LOCAL_CELLS : samePrices(prices, UNIT_PRICES) ? UNIT_CELLS : GLOBAL_CELLS;
  const longest = forced.kernel ? Infinity : cells / Math.max(query.length, 16);
  const bestPair = -pairCostRange(prices)[0];
  const chosen: number[] = [];
  for (const [at, problem] of problems.entries()) {
    if (problem.target.length <= longest && fitsBatch(problem, bestPair)) chosen.push(at);
  }
  return chosen.length >= (forced.kernel ? 1 : LEAST_TARGETS) ? chosen : [];
}

/** The least cost of each problem, or Infinity where it is over the limit. */
export function measureAll(
  others: Measurer,
  problems: readonly Problem[],
  budget: Budget,
  forced: Forced = {},
): Float64Array {
  const costs = new Float64Array(problems.length).fill(Number.NaN);
  const chosen = backend() === 'wasm' && (forced.kernel ?? 'batch') === 'batch' ? batched(problems, forced) : [];
  let done = chosen.length;
  if (done) budget.stage(0, done / problems.length, () => measureBatches(problems, chosen, costs, budget));
  for (const [at, problem] of problems.entries()) {
    if (!Number.isNaN(costs[at])) continue;
    const [from, to] = [done / problems.length, ++done / problems.length];
    budget.tick(from);
    costs[at] = budget.stage(from, to, () => others.measure(problem, budget))?.cost ?? Infinity;
  }
  return costs;
}
