// The costs of some queries against some targets, in linear memory (assembly/bulk/tile.ts).
import type { Budget } from '../../base/budget';
import { EXTEND, LOCAL, type Prices } from '../../base/problem';
import { bulkBinary } from '../binaries/bulk';
import { type Kernels, type Workspace, withWorkspace } from '../core/workspace';

export type BulkWorkspace = Workspace<
  Kernels<
    | 'clearBitLanes'
    | 'finishTile'
    | 'linkBitLanes'
    | 'loadBitLanes'
    | 'measureBitLanes'
    | 'measureCellLanes'
    | 'mirrorTile'
    | 'setBitModel'
    | 'setCellModel'
    | 'setCellPairs'
    | 'sortEntries'
  >
>;

/** Strings as 16-bit codes, end to end. One that lanes cannot hold has no codes, and the length -1. */
export interface Packed {
  readonly codes: Uint16Array;
  readonly lengths: Int32Array;
  readonly count: number;
  /** The sum of the lengths. */
  readonly symbols: number;
  readonly longest: number;
}

export const ENTRY = 12;
const UNDONE = -(2 ** 31);
export const SATURATED = UNDONE + 1;
/** No cost in a lane is greater. */
export const MOST_COST = 2 ** 29;

/** One side's strings, shortest first. */
export class Side {
  constructor(
    private readonly workspace: BulkWorkspace,
    readonly entries: number,
    readonly count: number,
    readonly symbols: number,
  ) {}

  static of(workspace: BulkWorkspace, { codes, lengths, count, symbols, longest }: Packed, stride: number): Side {
    const entries = workspace.allocate(ENTRY * count);
    const codesAt = workspace.place(codes.subarray(0, symbols));
    const lengthsAt = workspace.place(lengths.subarray(0, count));
    const counts = workspace.zeroed(4 * (longest + 2));
    const listed = workspace.kernels.sortEntries(codesAt, lengthsAt, count, longest, stride, counts, entries);
    return new Side(workspace, entries, listed, symbols);
  }

  get longest(): number {
    return this.lengthAt(this.count - 1);
  }

  entryAt(rank: number): number {
    return this.entries + ENTRY * rank;
  }

  lengthAt(rank: number): number {
    return this.workspace.i32[(this.entryAt(rank) >> 2) + 1];
  }

  /** The string's part of a pair's address in the tile. */
  offsetAt(rank: number): number {
    return this.workspace.i32[(this.entryAt(rank) >> 2) + 2];
  }

  /** Where a run that starts at `from` should end, to have about `symbols` symbols. */
  endOfRun(from: number, symbols: number): number {
    if (this.symbols + this.count <= symbols) return this.count;
    let to = from;
    for (let sum = 0; to < this.count && sum < symbols; to++) sum += this.lengthAt(to) + 1;
    return to;
  }
}

/** What a kernel is asked. The codes are below `alphabet`. */
export interface LaneModel {
  readonly prices: Prices;
  readonly free: number;
  readonly swaps: boolean;
  readonly limit: number;
  readonly alphabet: number;
}

/** One strand of a tile. */
export interface Sheet {
  readonly workspace: BulkWorkspace;
  readonly queries: Side;
  readonly targets: Side;
  /** Whether the two sides hold the same strings under a symmetric model, so that either order of a pair will do. */
  readonly isHalf: boolean;
  readonly costs: number;
}

/** The free ends with the query and the target exchanged. */
export function exchanged(free: number): number {
  return (free & (LOCAL | EXTEND)) | ((free & 3) << 2) | ((free >> 2) & 3);
}

/** Holds the sheets of one tile, and merges them. */
export class Tile {
  private readonly cells: number;
  private readonly targets: Side;
  private readonly sheets: number[] = [];

  constructor(
    private readonly workspace: BulkWorkspace,
    rows: number,
    private readonly packed: Packed,
  ) {
    this.cells = rows * packed.count;
    this.targets = Side.of(workspace, packed, 4);
  }

  /** Has `kernel` fill a sheet, for one strand of the queries. */
  add(packed: Packed, isHalf: boolean, kernel: (sheet: Sheet) => void): void {
    const { workspace, targets, cells } = this;
    const costs = workspace.allocate(4 * cells);
    const { top } = workspace;
    const end = (costs >> 2) + cells;
    workspace.i32.fill(UNDONE, costs >> 2, end).fill(0, end, end + 3);
    const queries = Side.of(workspace, packed, 4 * this.packed.count);
    if (queries.count > 0 && targets.count > 0) kernel({ workspace, queries, targets, isHalf, costs });
    if (isHalf) workspace.kernels.mirrorTile(costs, packed.count);
    workspace.top = top;
    this.sheets.push(costs);
  }

  /** The least of the sheets' costs, by query: Infinity past `limit`, and NaN where no kernel took the pair. */
  finish(limit: number): { costs: Float64Array; hasHoles: boolean } {
    const { workspace, cells } = this;
    const [forward, reverse = forward] = this.sheets;
    const doubles = workspace.allocate(8 * cells);
    const hasHoles = workspace.kernels.finishTile(forward, reverse, cells, Math.min(limit, MOST_COST), doubles) !== 0;
    return { costs: workspace.f64.subarray(doubles >> 3, (doubles >> 3) + cells), hasHoles };
  }
}

/** Runs `job` on a tile of `rows` queries. The costs that it gives last until the job ends. */
export function withTile(rows: number, targets: Packed, budget: Budget, job: (tile: Tile) => void): void {
  withWorkspace(bulkBinary, budget, (workspace: BulkWorkspace) => job(new Tile(workspace, rows, targets)));
}
