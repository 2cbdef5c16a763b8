// Pair costs as the gains that the scored kernels look up.
import { type Prices, pairCostRange } from '../../base/problem';
import type { Kernels } from '../core/workspace';
import type { Pair } from './pair';

const COMPARE = 0;
const SWIZZLE = 1;
const GATHER = 2;

/** A pair gains `base` less its cost, or nothing if that is negative: two gaps then do at least as well. */
export function placeGains(pair: Pair<Kernels<'setGains'>>, prices: Prices, base: number, laneBytes: number): void {
  const { workspace, m, n, shift } = pair;
  const { table } = prices;
  const gainOf = (cost: number): number => Math.max(base - cost, 0);
  let method = COMPARE;
  let address = 0;
  if (table) {
    method = table.size <= 16 && !shift && base - pairCostRange(prices)[0] < 256 ? SWIZZLE : GATHER;
    address = workspace.allocate(4 * table.costs.length);
    for (let at = 0; at < table.costs.length; at++) workspace.i32[(address >> 2) + at] = gainOf(table.costs[at]);
  }
  const buffer = workspace.allocate(laneBytes * Math.min(m, n));
  const [match, mismatch] = [gainOf(prices.match), gainOf(prices.mismatch)];
  workspace.kernels.setGains(method, match, mismatch, address, table?.size ?? 0, buffer);
}
