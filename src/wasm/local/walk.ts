// A path, as it is walked back through recorded strips (assembly/local/walk.ts).
import { addRun, lengthOf, operationOf, type Trail } from '../../base/runs';
import type { Best } from './bests';
import type { Goal, Strips } from './strips';

const MARK_BYTES = 12;
/** The numbers that `walkStrip` writes before its runs. */
const FIELDS = 7;

export class Walk implements Trail {
  row: number;
  column: number;
  readonly runs: number[] = [];
  /** The cells to go on from. Their score is 0 once every best path has reached its start. */
  goal: Goal;
  /** The latest start of a best path, if the walk looks for it. */
  startRow = -1;
  startColumn = -1;
  private readonly out: number;

  constructor(
    private readonly strips: Strips,
    { score, row, column }: Best,
    findsStart: boolean,
  ) {
    const { workspace } = strips;
    this.row = row;
    this.column = column;
    this.goal = { row, first: column, last: column, score };
    // Each row has at most a pair or a gap up, and a gap to the left.
    this.out = workspace.allocate(4 * (FIELDS + 2 * strips.tallest + 4));
    workspace.kernels.beginWalk(row, column, score, findsStart ? workspace.allocate(MARK_BYTES * (column + 1)) : 0);
  }

  /** Crosses the strip under `top`, which is the last that was recorded. */
  cross(top: number): void {
    const { kernels, i32 } = this.strips.workspace;
    const end = kernels.walkStrip(this.out) >> 2;
    const at = this.out >> 2;
    this.row = i32[at];
    this.column = i32[at + 1];
    this.goal = { row: top, first: i32[at + 2], last: i32[at + 3], score: i32[at + 4] };
    this.startRow = i32[at + 5];
    this.startColumn = i32[at + 6];
    for (let run = at + FIELDS; run < end; run++) addRun(this.runs, operationOf(i32[run]), lengthOf(i32[run]));
  }
}
