import { addRun, lengthOf, MATCH, operationOf } from '../model/runs';
import type { Band } from './band';

/** A path as it is walked back: the cell reached, and the runs so far, last first. */
export interface Trail {
  row: number;
  column: number;
  readonly runs: number[];
}

/** A walk's four fields and its runs: at most one run for each row and column of a tile (assembly/band/trail.ts). */
export const TRAIL_BYTES = 16 + 4 * 1024;

/** Walks `trail` back through the tile that `band` just recorded, by way of the `TRAIL_BYTES` at `address`. */
export function walkTile(band: Band, step: number, lo: number, trail: Trail, address: number): void {
  const { i32 } = band.pair.workspace;
  const at = address >> 2;
  i32[at] = trail.row;
  i32[at + 1] = trail.column;
  i32[at + 2] = operationOf(trail.runs.at(-1) ?? MATCH);
  i32[at + 3] = 0;
  band.walk(address, step, lo);
  trail.row = i32[at];
  trail.column = i32[at + 1];
  for (let run = at + 4, end = run + i32[at + 3]; run < end; run++)
    addRun(trail.runs, operationOf(i32[run]), lengthOf(i32[run]));
}
