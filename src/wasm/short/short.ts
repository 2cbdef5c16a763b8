// A close pair of short ASCII strings, written straight into a memory of their own (assembly/short/wavefronts.ts).
// Nothing calls out between writing a pair and reading its answer, so all calls can share that memory.
import { Budget } from '../../base/budget';
import type { Prices } from '../../base/problem';
import type { RunList } from '../../base/runs';
import { shortBinary } from '../binaries/short';
import { moduleFor } from '../core/modules';
import { type Kernels, Workspace } from '../core/workspace';

/** Columns are 16 bits, and past this length the kernels for long pairs are no slower to start. */
export const SHORT_LENGTH = 4096;
/**
 * The fronts up to a cost s have at most s² / gap + 2s + 1 cells. Past this many of the first term, the vector fronts for
 * long pairs have made up for their slower start (timed on mutated DNA).
 */
export const MOST_CELLS = 900;
export const MOST_COST = 1024;
export const OVER_LIMIT = -1;
const TOO_FAR = -2;

export class ShortPair {
  private readonly path: RunList;
  private readonly kernels: Kernels<'lowerCase' | 'measureShort' | 'setShort' | 'traceShort'>;
  private readonly query: Uint8Array;
  private readonly target: Uint8Array;
  private readonly encoder = new TextEncoder();

  constructor() {
    const workspace = new Workspace<ShortPair['kernels']>(moduleFor(shortBinary), new Budget());
    // A front is read past its ends, and the values dropped, so the cells lie between other blocks.
    const sizes = [SHORT_LENGTH, SHORT_LENGTH, 8 * (MOST_COST + 1), 8 * (MOST_CELLS + 3 * MOST_COST), 8 * SHORT_LENGTH];
    const [query, target, fronts, cells, runs] = sizes.map((bytes) => workspace.allocate(bytes));
    this.kernels = workspace.kernels;
    this.kernels.setShort(query, target, fronts, cells);
    this.query = workspace.u8.subarray(query, query + SHORT_LENGTH);
    this.target = workspace.u8.subarray(target, target + SHORT_LENGTH);
    this.path = { runs: workspace.i32, from: 0, to: runs / 4 + 2 * SHORT_LENGTH };
  }

  /** False if either string is too long or not all ASCII. */
  write(query: string, target: string, ignoreCase: boolean): boolean {
    return this.writeOne(query, this.query, ignoreCase) && this.writeOne(target, this.target, ignoreCase);
  }

  private writeOne(text: string, room: Uint8Array, ignoreCase: boolean): boolean {
    const { read, written } = this.encoder.encodeInto(text, room);
    if (ignoreCase) this.kernels.lowerCase(room.byteOffset, written);
    return read === text.length && written === read;
  }

  /** The least cost under symmetric prices, or OVER_LIMIT. Undefined if it is over `stop`, or seems to be. */
  measure(m: number, n: number, prices: Prices, limit: number, stop: number): number | undefined {
    const cost = this.kernels.measureShort(m, n, prices.mismatch, prices.gapOpen, prices.queryGap, limit, stop);
    return cost === TOO_FAR ? undefined : cost;
  }

  /** The path of the pair last measured. */
  trace(m: number, n: number, prices: Prices, cost: number): RunList {
    const { kernels, path } = this;
    path.from = kernels.traceShort(m, n, prices.mismatch, prices.gapOpen, prices.queryGap, cost, 4 * path.to) >> 2;
    return path;
  }
}
