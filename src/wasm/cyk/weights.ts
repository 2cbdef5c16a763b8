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
  cykWeighEnd(...numbers: number[]): number;
}

/** Words of the kernel's `Job` and `Run`, and the sizes of its records. */
const FREE = 4;
const LIMIT = 5;
const WANTED = 6;
const COLUMNS = 7;
const FREE_COLUMN = 8;
const BASE = 0;
const FROM = 1;
const TO = 2;
const GAP = 3;
const RUN_BYTES = 16;
const MEETING_BYTES = 28;
const CANDIDATE_BYTES = 16;
/** The rows grow by at least this much, so that few spans have to be done again. */
const BLOCK_BYTES = 2 ** 20;
/** Beyond this, touching new memory costs more than working out again the few columns that a tree needs. */
const KEPT_COLUMN_BYTES = 2 ** 25;

function placeTallies(workspace: Workspace<Kernels>, size: number): number {
  const cells = workspace.zeroed(16 * size);
  for (let symbol = 0; symbol < size; symbol++) workspace.f64[cells / 8 + 2 * symbol] = Infinity;
  return workspace.place(Int32Array.of(cells, workspace.allocate(4 * size), 0));
}

export class WeightTable {
  /** The start symbol's cell for the whole input, if it has one. */
  readonly root: { cost: number; factor: number } | undefined;
  private readonly size: number;
  private readonly rows: number;
  private readonly job: number;
  /** By position: where its terminal rules start and end. */
  private readonly letters: number[][];
  /** By end: where its columns go, after their index. Ends may share a place. */
  private readonly places: number[];
  /** By place: the end whose columns are there, and their first start. */
  private readonly held = new Map<number, { end: number; first: number }>();

  constructor(
    private readonly workspace: Workspace<Kernels>,
    task: WeightTask,
    arithmetic: Arithmetic,
  ) {
    const { length } = task.letters;
    const planes = arithmetic === 'sum' ? 2 : 1;
    this.size = task.roles.length;
    this.rows = workspace.zeroed(4 * this.size * length);
    const placed = new Map(Array.from(new Set(task.letters), (letter) => [letter, workspace.place(letter)]));
    this.letters = task.letters.map((letter) =>
      [0, letter.byteLength].map((at) => at + (placed.get(letter) as number)),
    );

    const longColumns = task.roles.reduce((count, role) => count + Number((role | LEFT) === (LEFT | RIGHT | LONG)), 0);
    const bytesFor = (end: number): number => this.size * (8 + RUN_BYTES + 8 * planes) + 8 * planes * longColumns * end;
    const keepsAll =
      arithmetic === 'best' && length * bytesFor(length / 2) <= Math.min(KEPT_COLUMN_BYTES, workspace.available / 4);
    const shared = keepsAll ? 0 : workspace.allocate(bytesFor(length));
    this.places = Array.from({ length: length + 1 }, (_, end) => shared || workspace.allocate(bytesFor(end)));

    this.job = this.placeJob(task, arithmetic, planes) / 4;
    workspace.i32.fill(workspace.top, this.job + FREE, this.job + LIMIT + 1);
    for (let end = 1; end <= length; end++) {
      this.fill(0, end, true);
      workspace.budget.tick((end / length) ** 3);
    }
    const { i32, f64 } = workspace;
    const run = i32[this.places[length] / 4] / 4;
    if (run === 0 || i32[run + FROM] > 0) return;
    this.root = { cost: f64[i32[run + BASE] / 8], factor: f64[(i32[run + BASE] + i32[run + GAP]) / 8] };
  }

  get bytes(): number {
    return this.workspace.top;
  }

  /** The fields of the kernel's `Job`, in order. */
  private placeJob(task: WeightTask, arithmetic: Arithmetic, planes: number): number {
    const { workspace, size } = this;
    const prime = typeof arithmetic === 'object' && arithmetic.prime;
    const arrays = [task.roles, task.firstPair, task.pairs, task.rules, task.firstRoute, task.routes];
    return workspace.place(
      Int32Array.of(
        ...new Int32Array(Float64Array.of(prime ? 0 : Infinity, prime || task.dearestRoute).buffer),
        ...[0, 0, 0, 0, 0],
        prime ? 2 : Number(arithmetic === 'sum'),
        size,
        task.letters.length,
        planes,
        ...arrays.map((array) => workspace.place(array)),
        this.rows,
        workspace.allocate(4 * size),
        0,
        workspace.allocate((MEETING_BYTES * task.pairs.length) / 2),
        workspace.allocate((CANDIDATE_BYTES * task.rules.length) / 3),
        placeTallies(workspace, size),
        placeTallies(workspace, size),
      ),
    );
  }

  /** Works out the spans to `end` that start at `first` or later. */
  private fill(first: number, end: number, keepsRows: boolean): void {
    const { workspace, job, size } = this;
    const place = this.places[end];
    this.held.set(place, { end, first });
    workspace.u8.fill(0, place, place + 4 * size);
    workspace.i32[job + COLUMNS] = place;
    workspace.i32[job + FREE_COLUMN] = place + 8 * Math.ceil(size / 2);
    for (let before = end; ; ) {
      before = workspace.kernels.cykWeighEnd(4 * job, end, first, before, ...this.letters[end - 1], Number(keepsRows));
      if (before === first) return;
      // Nothing else allocates meanwhile, so the new block continues the last.
      const spare = Math.min(Math.max(BLOCK_BYTES, workspace.top / 8), workspace.available / 2);
      workspace.allocate(Math.max(workspace.i32[job + WANTED] - workspace.top, spare));
      workspace.i32[job + LIMIT] = workspace.top;
    }
  }

  /** Makes `bestSplit` ready for the span, and for shorter ones with its end. */
  focus(start: number, end: number): void {
    const held = this.held.get(this.places[end]);
    if (held?.end !== end || held.first > start + 1) this.fill(start + 1, end, false);
  }

  /** The first split with the least `base + left + right`, if that is below `bound`. */
  bestSplit(left: number, right: number, start: number, end: number, base: number, bound: number) {
    const { i32, f64 } = this.workspace;
    const row = i32[this.rows / 4 + this.size * start + left] / 4;
    const column = row && i32[this.places[end] / 4 + right] / 4;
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
}

/** Fills the table for an input that is not empty, and lends it to `read`. */
export function withWeightTable<Result>(
  task: WeightTask,
  arithmetic: Arithmetic,
  budget: Budget,
  read: (table: WeightTable) => Result,
): Result {
  return withWorkspace(cykBinary, budget, (workspace: Workspace<Kernels>) =>
    read(new WeightTable(workspace, task, arithmetic)),
  );
}
