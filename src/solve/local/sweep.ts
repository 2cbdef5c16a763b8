// Moves the edge down the table over the live cells alone, and keeps copies of it for the way back.
import { type Edge, type Strips, wholeGroups } from '../../wasm/local/strips';

/**
 * A strip does about its height in dead columns, and each column has a fixed cost, so the best height follows the
 * root of the live width (timed on nanopore reads and bacterial strains).
 */
const ROWS_PER_ROOT = 7;
const LEAST_ROWS = 128;
/** More than this for one sweep's edges costs more in page faults than it saves. */
const SAVED_BYTES = 12 * 2 ** 20;
/** What an edge takes beside its columns. */
const EDGE_OVERHEAD = 128;

export interface Course {
  /** The row to stop in, and the last column that may be needed. */
  readonly toRow: number;
  readonly last: number;
  readonly tallest: number;
  /** Where to keep the best cell, if that is sought. */
  readonly best?: number;
  /** Called at each edge after the first that has live cells. */
  readonly onEdge?: () => void;
}

/** The edge must be aimed at a goal. */
export function sweep(strips: Strips, { toRow, last, tallest, best, onEdge }: Course): void {
  for (let isFirst = true; strips.trim(); isFirst = false) {
    if (!isFirst) onEdge?.();
    const left = toRow - strips.row;
    if (left === 0) return;
    const width = (isFirst ? last : strips.hi) - strips.lo;
    const rows = wholeGroups(Math.min(tallest, Math.max(LEAST_ROWS, Math.floor(ROWS_PER_ROOT * Math.sqrt(width)))));
    const top = strips.row;
    strips.begin(left <= Math.min(1.25 * rows, tallest) ? left : rows);
    if (best) strips.report(top / toRow, strips.row / toRow);
    strips.advance(last, true, best);
  }
}

/**
 * A function to call at each edge down to `toRow`, which spreads the memory evenly over the rows. If it `mustDivide`,
 * it keeps the last edge and one by the middle whatever they take.
 */
export function saver(strips: Strips, edges: Edge[], toRow: number, mustDivide: boolean): () => void {
  const fromRow = strips.row;
  const perRow = Math.min(strips.workspace.available / 4, SAVED_BYTES) / (toRow - fromRow);
  const depth = edges.length;
  let spent = 0;
  return () => {
    const { row } = strips;
    const bytes = strips.edgeBytes() + EDGE_OVERHEAD;
    const isDue = mustDivide && (row === toRow || (edges.length === depth && 2 * row >= fromRow + toRow));
    if (!isDue && (row === toRow || spent + bytes > perRow * (row - fromRow))) return;
    spent += bytes;
    edges.push(strips.save());
  };
}
