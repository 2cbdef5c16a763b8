// A close pair of short sequences, in a memory of their own (assembly/local/close.ts). Nothing calls out between
// writing a pair and reading its answer, so all calls can share that memory.
import { Budget } from '../../base/budget';
import type { Prices } from '../../base/problem';
import type { RunList } from '../../base/runs';
import { closeBinary } from '../binaries/close';
import { moduleFor } from '../core/modules';
import { type Kernels, Workspace } from '../core/workspace';

export const CLOSE_LENGTH = 4096;
export const CLOSE_BYTES = 2 ** 19;
/** One cell of a front takes as long as this many of a table (timed on mutated DNA). */
const TABLE_CELLS_PER_CELL = 6;
const MOST_CELLS = 2 ** 15;
const MOST_LOSS = 1024;
/** A front has at most this many diagonals beside those that the lengths and the loss call for. */
const PADDING = 16;

/** Whether matches are the best pairs, and no edit is free. */
export function suitsFronts({ table, match, mismatch, targetGap }: Prices): boolean {
  return !table && match < 0 && match >= -MOST_LOSS && mismatch > match && targetGap > 0;
}

export class ClosePair {
  /** The end once a pair is measured, and the start once it is traced. */
  row = 0;
  column = 0;
  /** Where to write the pair. */
  readonly query: Uint8Array;
  readonly target: Uint8Array;
  private readonly kernels: Kernels<'measureClose' | 'setClose' | 'setLosses' | 'traceClose'>;
  private readonly path: RunList;
  private prices?: Prices;

  constructor() {
    const workspace = new Workspace<ClosePair['kernels']>(moduleFor(closeBinary), new Budget());
    const room = CLOSE_LENGTH + 16;
    const sizes = [room, room, 2 * room, 6 * MOST_CELLS, 8 * MOST_LOSS + 64];
    const [query, target, backwards, fronts, runs] = sizes.map((bytes) => workspace.allocate(bytes));
    const out = runs + 8 * MOST_LOSS + 32;
    this.kernels = workspace.kernels;
    this.kernels.setClose(query, target, backwards, room, fronts, out);
    this.query = workspace.u8.subarray(query, query + CLOSE_LENGTH);
    this.target = workspace.u8.subarray(target, target + CLOSE_LENGTH);
    this.path = { runs: workspace.i32, from: 0, to: out / 4 };
  }

  /** The best score of the `m` and `n` bytes that were written, or 0 if they are not close. */
  measure(m: number, n: number, prices: Prices, isLocal: boolean): number {
    const most = mostLoss(m, n, prices);
    if (most < 0) return 0;
    if (prices !== this.prices) this.setPrices(prices);
    const score = this.kernels.measureClose(m, n, most, Number(isLocal));
    this.readCell();
    return score;
  }

  /** The path of the pair last measured, until the next call. Undefined where the rule for ties needs the table. */
  trace(isLocal: boolean): RunList | undefined {
    this.path.from = this.kernels.traceClose(Number(isLocal)) >> 2;
    this.readCell();
    return this.path.from ? this.path : undefined;
  }

  private readCell(): void {
    this.row = this.path.runs[this.path.to];
    this.column = this.path.runs[this.path.to + 1];
  }

  private setPrices(prices: Prices): void {
    const { match, mismatch, gapOpen, queryGap, targetGap } = prices;
    const losses = [-match, mismatch - match, gapOpen, queryGap - match, targetGap];
    this.kernels.setLosses(...losses.map((loss) => Math.min(loss, MOST_LOSS + 1)));
    this.prices = prices;
  }
}

/** The greatest loss whose fronts fit, are quicker than the table, and leave a score above 0 and no long gap. */
function mostLoss(m: number, n: number, { match, targetGap, longGap }: Prices): number {
  const cells = Math.min((m * n) / TABLE_CELLS_PER_CELL + 8 * PADDING, MOST_CELLS - 16);
  // With fronts = loss + 2, there are fronts × (perLoss × fronts + fixed) cells at most.
  const perLoss = -1 / match + 1 / Math.min(-match, targetGap);
  const fixed = Math.max(0, n - m) + PADDING;
  const fronts = (Math.sqrt(fixed * fixed + 4 * perLoss * cells) - fixed) / (2 * perLoss);
  return Math.floor(Math.min(fronts - 2, MOST_LOSS, -match * m - 1, longGap ? longGap.gapOpen : Infinity));
}
