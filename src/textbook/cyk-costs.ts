// The repair kernel in plain TypeScript, for hosts without WebAssembly. See assembly/cyk/repair.ts for the recurrence.
import type { Budget } from '../base/budget';
import { type CostOf, type CostTask, cellOf, LOSS, TOO_FAR } from '../wasm/cyk/costs';

export function fillCosts({ size, length, insertions, singles, pairs, links }: CostTask, budget: Budget): CostOf {
  const side = length + 1;
  const table = new Int32Array(cellOf(size, 0, 0, side)).fill(TOO_FAR);
  const costOf: CostOf = (symbol, start, end) => table[cellOf(size, symbol, start, end)];

  function offer(symbol: number, start: number, end: number, cost: number): boolean {
    if (cost >= costOf(symbol, start, end)) return false;
    table[cellOf(size, symbol, start, end)] = cost;
    return true;
  }

  function fillSpan(start: number, end: number): void {
    for (let symbol = 0; symbol < size; symbol++) {
      if (end - start === 1) offer(symbol, start, end, singles[start * size + symbol]);
      offer(symbol, start, end, Math.min(costOf(symbol, start + 1, end), costOf(symbol, start, end - 1)) + LOSS);
    }
    for (let at = 0; at < pairs.length; at += 4) {
      for (let split = start + 1; split < end; split++) {
        offer(pairs[at], start, end, costOf(pairs[at + 1], start, split) + costOf(pairs[at + 2], split, end));
      }
    }
    for (let changed = true; changed; ) {
      changed = false;
      for (let at = 0; at < links.length; at += 3) {
        if (offer(links[at], start, end, costOf(links[at + 1], start, end) + links[at + 2])) changed = true;
      }
    }
  }

  for (let start = length; start >= 0; start--) {
    for (let symbol = 0; symbol < size; symbol++) offer(symbol, start, start, insertions[symbol]);
    for (let end = start + 1; end <= length; end++) {
      fillSpan(start, end);
      budget.tick((1 - start / side) ** 3);
    }
  }
  return costOf;
}
