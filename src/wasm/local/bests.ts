// What the strips find, and what they may not use.
import type { Workspace } from '../core/workspace';
import type { LocalKernels } from './scores';

export interface Best {
  readonly score: number;
  readonly row: number;
  readonly column: number;
}

const BEST_BYTES = 12;

/** Places in which `Strips.advance` keeps the best cell. A score of 0 is none. */
export class Bests {
  private readonly address: number;

  constructor(
    private readonly workspace: Workspace<LocalKernels>,
    readonly count = 1,
  ) {
    this.address = workspace.zeroed(BEST_BYTES * count);
  }

  place(index = 0): number {
    return this.address + BEST_BYTES * index;
  }

  score(index = 0): number {
    return this.workspace.i32[this.place(index) >> 2];
  }

  clear(index = 0): void {
    this.workspace.i32[this.place(index) >> 2] = 0;
  }

  /** The greatest of all: of equal ones the first column's, and there the first place's. */
  greatest(): Best {
    const { i32 } = this.workspace;
    let best = this.address >> 2;
    for (let at = best; at < this.place(this.count) >> 2; at += 3) {
      if (i32[at] > i32[best] || (i32[at] === i32[best] && i32[at + 2] < i32[best + 2])) best = at;
    }
    return { score: i32[best], row: i32[best + 1], column: i32[best + 2] };
  }
}

/** The cells that no pair may lead into. */
export class Barred {
  private readonly lists: number;

  constructor(
    private readonly workspace: Workspace<LocalKernels>,
    columns: number,
  ) {
    this.lists = workspace.zeroed(4 * (columns + 1));
    workspace.kernels.setBarred(this.lists);
  }

  /** Bars `length` cells down a diagonal from (`row`, `column`), for each of `diagonals`. */
  add(diagonals: readonly { row: number; column: number; length: number }[]): void {
    let entry = this.workspace.allocate(8 * diagonals.reduce((sum, { length }) => sum + length, 0));
    const { i32 } = this.workspace;
    for (const { row, column, length } of diagonals) {
      for (let k = 0, list = (this.lists >> 2) + column; k < length; k++, entry += 8) {
        i32[entry >> 2] = row + k;
        i32[(entry >> 2) + 1] = i32[list + k];
        i32[list + k] = entry;
      }
    }
  }
}
