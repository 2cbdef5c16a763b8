// What a solver is asked, and what it answers. Every model is a cost to minimise, in whole numbers.
import type { Budget } from './budget';
import type { Codes } from './codes';

export type CostRange = readonly [least: number, greatest: number];

/** The cost of code `p` of the query against code `q` of the target is `costs[p * size + q]`. */
export interface PairTable {
  readonly size: number;
  readonly costs: Float64Array;
  /** As `pairCostRange` gives it. */
  readonly range: CostRange;
}

/** A gap of L symbols costs `gapOpen` + L × its side's price. */
export interface GapPrices {
  readonly gapOpen: number;
  /** For each symbol that is in the query only. */
  readonly queryGap: number;
  readonly targetGap: number;
}

/** A reward is a negative cost. Infinity forbids a pairing; on both sides' gaps, it forbids gaps. */
export interface Prices extends GapPrices {
  readonly match: number;
  readonly mismatch: number;
  /** Where there is a table, it replaces `match` and `mismatch`. */
  readonly table?: PairTable;
  /** A second price, dearer to open and no dearer to extend on either side. A gap costs the lesser of the two. */
  readonly longGap?: GapPrices;
}

export const UNIT_PRICES: Prices = { match: 0, mismatch: 1, gapOpen: 0, queryGap: 1, targetGap: 1 };
/** Insertions and deletions alone: the cost is m + n - 2 × LCS. */
export const INDEL_PRICES: Prices = { match: 0, mismatch: Infinity, gapOpen: 0, queryGap: 1, targetGap: 1 };

// The ends that may hang over unpaid, as bits. LOCAL comes with all four, and EXTEND with both ends.
export const QUERY_START = 1;
export const QUERY_END = 2;
export const TARGET_START = 4;
export const TARGET_END = 8;
/** May start and end in any cell. */
export const LOCAL = 16;
/** Starts in the first cell, and may end in any. */
export const EXTEND = 32;

export interface Problem {
  readonly query: Codes;
  readonly target: Codes;
  readonly prices: Prices;
  readonly free: number;
  readonly transpositions: boolean;
  /** Costs above this are of no interest. */
  readonly limit: number;
  /** Whether `limit` is known to be the least cost. */
  readonly costIsKnown: boolean;
}

/** A cell of the table: `row` symbols of the query and `column` symbols of the target are used. */
export interface End {
  cost: number;
  row: number;
  column: number;
}

/** A best alignment, from the cell (`row`, `column`) to the last cell of the table. */
export interface Path {
  cost: number;
  row: number;
  column: number;
  /** Packed as in runs.ts. */
  runs: number[];
}

/**
 * The reference and the kernels give the same answers down to the ties. Of equally good ends, the one in the first
 * column wins, then the first row. Going back from the end, a path pairs two symbols if it can, else takes a gap in
 * the query's symbols, else in the target's, and makes each gap as long as it can (so a long gap's price wins a tie).
 */
export interface Solver {
  /** The best end, or null if it costs more than the limit. */
  measure(problem: Problem, budget: Budget): End | null;
  /** As `measure` where that takes almost no time, and otherwise undefined. */
  measureIfCheap?(problem: Problem, budget: Budget): End | null | undefined;
  /** The best path to the last cell, or null if it costs more than the limit. Only starts may be free. */
  trace(problem: Problem, budget: Budget): Path | null;
  /** The best path of a LOCAL or EXTEND problem in one go, or null past the limit. Undefined where that is no faster. */
  traceLocal?(problem: Problem, budget: Budget): Path | null | undefined;
  /** Reports, in order, each column whose cell in the last row is within the limit. Starts are free in the target. */
  scan(problem: Problem, budget: Budget, report: (column: number, cost: number) => void): void;
}

export type Tracer = Pick<Solver, 'measure' | 'trace'>;
export type Measurer = Pick<Solver, 'measure' | 'measureIfCheap'>;

export function pairCost({ match, mismatch, table }: Prices, p: number, q: number): number {
  if (table) return table.costs[p * table.size + q];
  return p === q ? match : mismatch;
}

export function gapCost(prices: Prices, side: 'queryGap' | 'targetGap', length: number): number {
  if (length === 0) return 0;
  const cost = prices.gapOpen + length * prices[side];
  return prices.longGap ? Math.min(cost, prices.longGap.gapOpen + length * prices.longGap[side]) : cost;
}

export const isGapless = (prices: Prices): boolean => prices.queryGap === Infinity;

export function samePrices(prices: Prices, other: Prices): boolean {
  return (
    !prices.table &&
    !prices.longGap &&
    prices.match === other.match &&
    prices.mismatch === other.mismatch &&
    prices.gapOpen === other.gapOpen &&
    prices.queryGap === other.queryGap &&
    prices.targetGap === other.targetGap
  );
}

/** Whether every edit costs 1, although a table may let unequal symbols match. */
export function hasUnitEdits(prices: Prices): boolean {
  const { table } = prices;
  if (!table) return samePrices(prices, UNIT_PRICES);
  const isUnit = (cost: number, at: number): boolean => cost === 0 || (cost === 1 && at % (table.size + 1) !== 0);
  return samePrices({ ...prices, match: 0, mismatch: 1, table: undefined }, UNIT_PRICES) && table.costs.every(isUnit);
}

function rangeOf(costs: ArrayLike<number>): CostRange {
  let least = 0;
  let greatest = 0;
  for (let at = 0; at < costs.length; at++) {
    if (costs[at] < least) least = costs[at];
    if (costs[at] > greatest && costs[at] !== Infinity) greatest = costs[at];
  }
  return [least, greatest];
}

export function pairTable(size: number, costs: Float64Array): PairTable {
  return { size, costs, range: rangeOf(costs) };
}

/** The least and the greatest finite cost of a pair, with 0 counted among them. */
export function pairCostRange({ match, mismatch, table }: Prices): CostRange {
  return table ? table.range : rangeOf([match, mismatch]);
}
