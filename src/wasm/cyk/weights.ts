// Lays out a weighted chart for assembly/cyk/weigh.ts, runs it, and reads the table that it leaves.
import type { Budget } from '../../base/budget';
import { cykBinary } from '../binaries/cyk';
import { type Workspace, withWorkspace } from '../core/workspace';

/** Bits of a symbol's role: it is a left child; a right child or the start; it can cover several symbols. */
export const LEFT = 1;
export const RIGHT = 2;
export const LONG = 4;

/** A rule or a route to `head`. In a sum it weighs `factor × 2^-cost`; for the best tree only `cost` counts. */
export interface Term {
  readonly head: number;
  readonly cost: number;
  readonly factor: number;
}

export function packTerms(terms: readonly Term[]): Float64Array {
  const packed = new Float64Array(3 * terms.length);
  const words = new Int32Array(packed.buffer);
  terms.forEach(({ head, cost, factor }, at) => {
    packed[3 * at] = cost;
    packed[3 * at + 1] = factor;
    words[6 * at + 4] = head;
  });
  return packed;
}

/** The part of a task that depends on the grammar alone. The kernel's `Job` describes the arrays. */
export interface WeightProgram {
  readonly roles: Uint8Array;
  readonly firstPair: Int32Array;
  readonly pairs: Int32Array;
  readonly rules: Float64Array;
  readonly firstRoute: Int32Array;
  readonly routes: Float64Array;
  readonly dearestRoute: number;
}

export interface WeightTask extends WeightProgram {
  /** By position: the terms of the terminal rules that match. Equal symbols share one array. */
  readonly letters: readonly Float64Array[];
}

/** The best tree's cost, the sum over all trees, or their number modulo a prime. */
export type Arithmetic = 'best' | 'sum' | { readonly prime: number };

interface Kernels {
  cykWeighEnd(job: number, end: number, before: number, rules: number, rulesEnd: number): number;
}

/** Words of the kernel's `Job` and `Run`, and the sizes of its other records. */
const FREE = 4;
const LIMIT = 5;
const WANTED = 6;
const BASE = 0;
const FROM = 1;
const TO = 2;
const GAP = 3;
const MEETING_BYTES = 28;
const CANDIDATE_BYTES = 16;
/** The table grows by at least this much, so that few spans have to be done again. */
const BLOCK_BYTES = 2 ** 20;

export class WeightTable {
  constructor(
    private readonly workspace: Workspace<Kernels>,
    private readonly size: number,
    private readonly rows: number,
    private readonly columns: number,
    private readonly length: number,
  ) {}

  get bytes(): number {
    return this.workspace.top;
  }

  /** The start symbol's cell for the whole input, if it has one. */
  get root(): { cost: number; factor: number } | undefined {
    const { i32, f64 } = this.workspace;
    const run = this.runOf(this.columns, 0, this.length);
    if (run === 0 || i32[run + FROM] > 0) return undefined;
    return { cost: f64[i32[run + BASE] / 8], factor: f64[(i32[run + BASE] + i32[run + GAP]) / 8] };
  }

  /** The first split with the least `base + left + right`, if that is below `bound`. */
  bestSplit(left: number, right: number, start: number, end: number, base: number, bound: number) {
    const { i32, f64 } = this.workspace;
    const row = this.runOf(this.rows, left, start);
    const column = row && this.runOf(this.columns, right, end);
    if (column === 0) return undefined;
    const lefts = i32[row + BASE] / 8;
    const rights = i32[column + BASE] / 8;
    const to = Math.min(i32[row + TO], i32[column + TO]);
    let cost = bound;
    let split = 0;
    for (let at = Math.max(i32[row + FROM], i32[column + FROM]); at < to; at++) {
      const sum = base + f64[lefts + at] + f64[rights + at];
      if (sum >= cost) continue;
      cost = sum;
      split = at;
    }
    return cost < bound ? { cost, split } : undefined;
  }

  private runOf(index: number, symbol: number, position: number): number {
    return this.workspace.i32[index / 4 + this.size * position + symbol] / 4;
  }
}

function placeTallies(workspace: Workspace<Kernels>, size: number): number {
  const cells = workspace.zeroed(16 * size);
  for (let symbol = 0; symbol < size; symbol++) workspace.f64[cells / 8 + 2 * symbol] = Infinity;
  return workspace.place(Int32Array.of(cells, workspace.allocate(4 * size), 0));
}

function fill(workspace: Workspace<Kernels>, task: WeightTask, arithmetic: Arithmetic): WeightTable {
  const size = task.roles.length;
  const { length } = task.letters;
  const prime = typeof arithmetic === 'object' && arithmetic.prime;
  const rows = workspace.zeroed(4 * size * length);
  const columns = workspace.zeroed(4 * size * (length + 1));
  const placed = new Map(Array.from(new Set(task.letters), (letter) => [letter, workspace.place(letter)]));
  // The fields of the kernel's `Job`, in order.
  const job = workspace.place(
    Int32Array.of(
      ...new Int32Array(Float64Array.of(prime ? 0 : Infinity, prime || task.dearestRoute).buffer),
      ...[0, 0, 0],
      prime ? 2 : Number(arithmetic === 'sum'),
      size,
      length,
      arithmetic === 'sum' ? 2 : 1,
      ...[task.roles, task.firstPair, task.pairs, task.rules, task.firstRoute, task.routes].map((array) =>
        workspace.place(array),
      ),
      rows,
      columns,
      workspace.allocate(4 * size),
      0,
      workspace.allocate((MEETING_BYTES * task.pairs.length) / 2),
      workspace.allocate((CANDIDATE_BYTES * task.rules.length) / 3),
      placeTallies(workspace, size),
      placeTallies(workspace, size),
    ),
  );
  workspace.i32.fill(workspace.top, job / 4 + FREE, job / 4 + LIMIT + 1);
  task.letters.forEach((letter, last) => {
    const rules = placed.get(letter) as number;
    for (let before = last + 1; ; ) {
      before = workspace.kernels.cykWeighEnd(job, last + 1, before, rules, rules + letter.byteLength);
      if (before === 0) break;
      // Nothing else allocates meanwhile, so the new block continues the last.
      const spare = Math.min(Math.max(BLOCK_BYTES, workspace.top / 8), workspace.available / 2);
      workspace.allocate(Math.max(workspace.i32[job / 4 + WANTED] - workspace.top, spare));
      workspace.i32[job / 4 + LIMIT] = workspace.top;
    }
    workspace.budget.tick(((last + 1) / length) ** 3);
  });
  return new WeightTable(workspace, size, rows, columns, length);
}

/** Fills the table for an input that is not empty, and lends it to `read`. */
export function withWeightTable<Result>(
  task: WeightTask,
  arithmetic: Arithmetic,
  budget: Budget,
  read: (table: WeightTable) => Result,
): Result {
  return withWorkspace(cykBinary, budget, (workspace: Workspace<Kernels>) => read(fill(workspace, task, arithmetic)));
}
