// One query against many targets, sixteen at a time (assembly/bulk/batch.ts).
import type { Budget } from '../../base/budget';
import { isBytes } from '../../base/codes';
import {
  EXTEND,
  gapCost,
  LOCAL,
  type Problem,
  pairCost,
  QUERY_END,
  QUERY_START,
  TARGET_END,
  TARGET_START,
} from '../../base/problem';
import { newBytes } from '../../base/scratch';
import { bulkBinary } from '../binaries/bulk';
import { type Kernels, type Workspace, withWorkspace } from '../core/workspace';

type BulkKernels = Kernels<'advanceBatch' | 'batchScore' | 'fillLane' | 'setBatch' | 'startBatch'>;

const BATCH_LANES = 16;
const LEAST = -32768;
/** The profile takes time for each class of symbol, and one code must stay free for "past the end". */
const MAX_CLASSES = 128;

/** Whether every score of this problem fits a 16-bit lane, and its codes a byte. */
export function fitsBatch({ query, target, prices, free, transpositions }: Problem, bestPair: number): boolean {
  if (prices.longGap || free & EXTEND) return false;
  const twoGaps = 2 * prices.gapOpen + prices.queryGap + prices.targetGap;
  const greatest = bestPair * Math.min(query.length, target.length);
  const least = gapCost(prices, 'queryGap', query.length) + gapCost(prices, 'targetGap', target.length);
  const inRange = free & LOCAL ? greatest <= 65535 : Math.max(greatest, least + 2 * twoGaps) < -LEAST;
  const small = Math.max(twoGaps + 1, bestPair) < -LEAST;
  return inRange && small && !transpositions && isBytes(query) && isBytes(target) && query.length * target.length > 0;
}

/** Places the query and its scores. Returns the address of the map from a target's byte to its class, if it has few. */
function placeQuery(workspace: Workspace<BulkKernels>, { query, prices }: Problem): number | undefined {
  const { table, gapOpen, queryGap, targetGap } = prices;
  const symbols = [...new Set(query)];
  // Without a table, the classes are the query's symbols, and one more for all others.
  const classes = table ? Array.from({ length: table.size }, (_, code) => code) : [...symbols, -1];
  if (classes.length > MAX_CLASSES) return undefined;
  const classOf = newBytes(256).fill(classes.length - 1);
  for (const [at, code] of classes.entries()) if (code >= 0) classOf[code] = at;

  const classBytes = Math.ceil(classes.length / 16) * 16;
  const scores = workspace.zeroed(2 * classBytes * symbols.length);
  const numbers = newBytes(256);
  let wide = 0;
  for (const [number, symbol] of symbols.entries()) {
    numbers[symbol] = number;
    for (let at = 0; at < classes.length; at++) {
      const score = -Math.min(pairCost(prices, symbol, classes[at]), 2 * gapOpen + queryGap + targetGap + 1);
      workspace.u8[scores + 2 * number * classBytes + at] = score;
      workspace.u8[scores + (2 * number + 1) * classBytes + at] = score >> 8;
      if (Math.abs(score) > 127) wide = 1;
    }
  }
  const numbered = workspace.place(query.map((symbol) => numbers[symbol]));
  const [rows, profile] = [workspace.allocate(80 * query.length), workspace.allocate(32 * symbols.length)];
  const gaps = [gapOpen, queryGap, targetGap];
  workspace.kernels.setBatch(numbered, query.length, rows, scores, symbols.length, classBytes, wide, profile, ...gaps);
  return workspace.place(classOf);
}

/** The costs of at most sixteen problems, in rising order of their targets' lengths. */
function runBatch(workspace: Workspace<BulkKernels>, batch: readonly Problem[], classOf: number): number[] {
  const { kernels, top } = workspace;
  const [{ query, prices, free }] = batch;
  const local = free & LOCAL ? 1 : 0;
  const zero = local ? LEAST : 0;
  const topRow = (column: number): number => zero - (free & TARGET_START ? 0 : gapCost(prices, 'targetGap', column));
  const leftColumn = (row: number): number => zero - (free & QUERY_START ? 0 : gapCost(prices, 'queryGap', row));

  const width = batch[batch.length - 1].target.length;
  const [columns, target, best] = [16 * width, width, 32].map((bytes) => workspace.allocate(bytes));
  for (const [lane, problem] of batch.entries()) {
    workspace.u8.set(problem.target, target);
    kernels.fillLane(columns + lane, width, target, problem.target.length, classOf);
  }
  const bestByLane = new Int16Array(workspace.u8.buffer, best, BATCH_LANES).fill(leftColumn(query.length));
  kernels.startBatch(leftColumn(1), leftColumn(1) - leftColumn(2));

  let done = 0;
  const costs = batch.map(({ target: { length } }, lane) => {
    const step = topRow(1) - topRow(2);
    kernels.advanceBatch(columns + 16 * done, length - done, topRow(done), topRow(done + 1), step, local, best);
    done = length;
    if (local) return zero - bestByLane[lane];
    const inColumn = Math.max(
      kernels.batchScore(lane, free & QUERY_END ? 1 : 0),
      free & QUERY_END ? topRow(length) : LEAST,
    );
    return 0 - Math.max(inColumn, free & TARGET_END ? bestByLane[lane] : LEAST);
  });
  workspace.top = top;
  return costs;
}

/** Writes the cost of each problem that `order` names. Writes none if the query has too many distinct symbols. */
export function measureBatches(
  problems: readonly Problem[],
  order: number[],
  costs: Float64Array,
  budget: Budget,
): void {
  withWorkspace(bulkBinary, budget, (workspace: Workspace<BulkKernels>) => {
    const classOf = placeQuery(workspace, problems[order[0]]);
    if (classOf === undefined) return;
    order.sort((a, b) => problems[a].target.length - problems[b].target.length);
    // The batch that is not full takes the shortest targets.
    for (let to = order.length; to > 0; to -= BATCH_LANES) {
      const indexes = order.slice(Math.max(0, to - BATCH_LANES), to);
      const batch = indexes.map((index) => problems[index]);
      for (const [lane, cost] of runBatch(workspace, batch, classOf).entries()) {
        costs[indexes[lane]] = cost <= batch[lane].limit ? cost : Infinity;
      }
      budget.tick(1 - to / order.length);
    }
  });
}
