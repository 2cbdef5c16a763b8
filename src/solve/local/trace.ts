// The path of the best local alignment or extension, in little memory.
//
// Going back, the walk knows its cell and its score, so few cells between it and the last saved edge are live. A low
// strip of them is done again and recorded. A taller one is swept, saving edges of its own: divide and conquer.
import type { Budget } from '../../base/budget';
import type { Path, Problem } from '../../base/problem';
import { DELETION, stepBack } from '../../base/runs';
import { type Best, Bests } from '../../wasm/local/bests';
import { placeRest } from '../../wasm/local/rest';
import { withScoredPair } from '../../wasm/local/scores';
import { type Edge, ROW_GROUP, Strips, wholeGroups } from '../../wasm/local/strips';
import { Walk } from '../../wasm/local/walk';
import type { Forced } from '../forced';
import { closePath } from './close';
import {
  bestCell,
  emptyEnd,
  hasLocalKernel,
  longestSpan,
  measureLocal,
  neededScore,
  nothingGains,
  reduced,
  windowOf,
} from './end';
import { saver, sweep } from './sweep';

/** Past this many rows, dividing a strip is quicker than recording it whole (timed on nanopore reads). */
const RECORDED_ROWS = 384;
/** A table that takes no more than this is recorded in the first pass. */
const SMALL_TABLE_BYTES = 2 ** 18;
const WORDS_UP_TO = 2 ** 15;
const MOST_RECORD_BYTES = 8 * 2 ** 20;
/** The part of a job's progress that the first pass stands for. */
const PASS_SHARE = 0.9;

/** Takes the walk up to the first of `saved`, or until every best path has started. */
function walkBack(strips: Strips, walk: Walk, saved: readonly Edge[]): void {
  const { workspace } = strips;
  const { top } = workspace;
  const edges = [...saved];
  for (let { goal } = walk; goal.score > 0 && goal.row > edges[0].row; goal = walk.goal) {
    while (edges[edges.length - 1].row >= goal.row) workspace.top = Math.max(top, (edges.pop() as Edge).address);
    strips.restore(edges[edges.length - 1], goal);
    strips.trim();
    const { row } = strips;
    const rows = goal.row - row;
    const bytes = strips.recordBytes(rows, goal.last);
    const fits = bytes <= Math.min(workspace.available - 128, MOST_RECORD_BYTES);
    if (rows <= ROW_GROUP || (fits && rows <= Math.min(RECORDED_ROWS, strips.tallest))) {
      const record = workspace.allocate(bytes);
      strips.begin(rows, record, goal.last);
      strips.advance(goal.last, false);
      walk.cross(row);
      workspace.top = record;
    } else {
      const tallest = Math.min(strips.tallest, wholeGroups(rows >> 1));
      const toRow = row + wholeGroups(rows - Math.min(tallest, RECORDED_ROWS / 3));
      sweep(strips, { toRow, last: goal.last, tallest, onEdge: saver(strips, edges, toRow, true) });
    }
  }
}

function finish(walk: Walk, cost: number, firstColumn: number): Path {
  stepBack(walk, DELETION, walk.column - firstColumn);
  return { cost, row: walk.row, column: walk.column, runs: walk.runs.reverse() };
}

/** The path to `end` from the latest start, which is the best of all if that cell begins with a point more. */
function pathFromStart(strips: Strips, { startRow, startColumn }: Walk, end: Best): Path {
  strips.start(startRow, startColumn, 1);
  const edges = [strips.save()];
  const walk = new Walk(strips, { ...end, score: end.score + 1 }, false);
  walkBack(strips, walk, edges);
  return finish(walk, -end.score, startColumn);
}

/** Whether the walk has the start that the rule for ties asks for. An extension has only one. */
function isFinal({ scored }: Strips, walk: Walk): boolean {
  return scored.bonus > 0 || (walk.row === walk.startRow && walk.column === walk.startColumn);
}

function pathOf(strips: Strips, walk: Walk, end: Best): Path {
  const { bonus } = strips.scored;
  if (!isFinal(strips, walk)) return pathFromStart(strips, walk, end);
  return finish(walk, bonus - end.score, bonus ? 0 : walk.column);
}

/** The path to a best end, from edges above it of which the first is the table's. */
export function pathTo(strips: Strips, end: Best, edges: readonly Edge[]): Path {
  const { top } = strips.workspace;
  const walk = new Walk(strips, end, strips.scored.bonus === 0);
  walkBack(strips, walk, edges);
  strips.workspace.top = top;
  const path = pathOf(strips, walk, end);
  strips.workspace.top = top;
  return path;
}

function pathInOneStrip(strips: Strips): Path | undefined {
  const { scored, workspace } = strips;
  const { m, n } = scored.pair;
  const bests = new Bests(workspace);
  const record = workspace.allocate(strips.recordBytes(m, n));
  strips.start(0, 0, scored.bonus);
  strips.aim({ row: m, first: 0, last: n, score: neededScore(scored) });
  strips.begin(m, record, n);
  strips.advance(n, false, bests.place());
  const end = bests.greatest();
  if (!end.score) return undefined;
  const walk = new Walk(strips, end, scored.bonus === 0);
  walk.cross(0);
  workspace.top = record;
  if (!isFinal(strips, walk)) placeRest(scored, false);
  return pathOf(strips, walk, end);
}

function pathInManyStrips(strips: Strips, forced: Forced): Path | undefined {
  const { budget } = strips.workspace;
  const edges: Edge[] = [];
  const end = budget.stage(0, PASS_SHARE, () => bestCell(strips, forced, edges));
  strips.report(PASS_SHARE);
  return end.score ? pathTo(strips, end, edges) : undefined;
}

function emptyPath(problem: Problem): Path | null {
  const end = emptyEnd(problem);
  return end && { ...end, runs: [] };
}

/** For a target that is taken in windows: the end first, and then the columns that its path can cover. */
function pathInWindows(problem: Problem, budget: Budget, forced: Forced): Path | null {
  const end = budget.stage(0, PASS_SHARE, () => measureLocal(problem, budget, forced));
  if (!end) return null;
  const from = Math.max(0, end.column - longestSpan(problem));
  const part = { ...problem, target: problem.target.subarray(from, end.column), limit: end.cost, costIsKnown: true };
  const path = budget.stage(PASS_SHARE, 1, () => traceLocal(part, budget, forced)) as Path;
  return { ...path, column: from + path.column };
}

/** As `Solver.traceLocal`. */
export function traceLocal(given: Problem, budget: Budget, forced: Forced = {}): Path | null | undefined {
  if (nothingGains(given)) return emptyPath(given);
  const problem = reduced(given);
  const close = closePath(problem, budget, forced);
  if (close !== undefined || !hasLocalKernel(problem)) return close;
  if (problem.target.length > windowOf(problem, budget)) return pathInWindows(problem, budget, forced);
  return withScoredPair(problem, budget, (scored) => {
    const { m, n, workspace } = scored.pair;
    // In a small table, changing lanes costs more than bytes save.
    const strips = new Strips(scored, forced.laneBytes ?? (m * n <= WORDS_UP_TO ? 2 : 1));
    const room = Math.min(SMALL_TABLE_BYTES, workspace.available / 2);
    const isSmall = !forced.guided && m <= strips.tallest && strips.recordBytes(m, n) <= room;
    return (isSmall ? pathInOneStrip(strips) : pathInManyStrips(strips, forced)) ?? emptyPath(problem);
  });
}
