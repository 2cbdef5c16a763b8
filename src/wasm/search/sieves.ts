// The three ways to mark where in a tile a pattern may match (assembly/search/{mismatches,pieces,prefix}.ts).
import type { Budget } from '../../base/budget';
import { sieveBinary } from '../binaries/sieve';
import { type Workspace, withWorkspace } from '../core/workspace';
import { ANY_LETTER, type LetterSet, type SieveKernels, type Tile } from './tile';

/** Marks the tile as it now is. False if it gave up. */
export type Sieve = () => boolean;

/** The rows from `from` to `to` of a pattern. */
export type Rows = readonly [from: number, to: number];

/** A group's rows fit one word. */
export const GROUP_ROWS = 64;
/** A millisecond's worth, counting a row once for each 128 places. */
const ROWS_PER_TICK = 2 ** 21;

export function withSieveKernels<Result>(budget: Budget, job: (workspace: Workspace<SieveKernels>) => Result): Result {
  return withWorkspace(sieveBinary, budget, job);
}

/** Runs `work` on the `length` columns in multiples of 128, for as long as it returns true. */
function inSlices(
  tile: Tile,
  length: number,
  rowsPerColumn: number,
  work: (from: number, to: number) => unknown,
): boolean {
  const step = 128 * Math.ceil(ROWS_PER_TICK / 128 / rowsPerColumn);
  for (let from = 0; from < length; from += step) {
    if (work(from, Math.min(from + step, length)) === false) return false;
    tile.workspace.budget.tick((from + step) / length);
  }
  return true;
}

/** The addresses of the bits of those rows that some letter does not match. */
function bitsOf(tile: Tile, pattern: readonly LetterSet[], [from, to]: Rows): number[] {
  const addresses: number[] = [];
  for (let row = from; row < to; row++)
    if (pattern[row] !== ANY_LETTER) addresses.push(tile.planeOf(pattern[row]) + row);
  return addresses;
}

export function mismatchSieve(tile: Tile, pattern: readonly LetterSet[], limit: number): Sieve {
  const { workspace } = tile;
  const bits = bitsOf(tile, pattern, [0, pattern.length]);
  while (bits.length % 8 || bits.length === 0) bits.push(tile.planeOf(ANY_LETTER));
  const rows = workspace.place(Int32Array.from(bits));
  return () =>
    inSlices(tile, tile.stretch, bits.length / 16, (from, to) =>
      workspace.kernels.sieveByMismatches(from, to, rows, rows + 4 * bits.length, limit),
    );
}

export function prefixSieve(tile: Tile, prefix: readonly LetterSet[], limit: number): Sieve {
  const { workspace, planes, stride, sets } = tile;
  const { kernels } = workspace;
  const m = prefix.length;
  const numbers = workspace.place(Uint8Array.from(prefix, (set) => tile.numberOf(set)));
  const [rows, masks] = [workspace.allocate(48 * m), workspace.zeroed(256 * (sets.length + 1))];
  return () => {
    kernels.startColumns(numbers, m, rows, masks, limit);
    return inSlices(tile, tile.stretch / 16 + m + limit, m, (from, to) =>
      kernels.sieveByPrefix(from, to, planes, stride, sets.length, masks, m, limit),
    );
  };
}

/** For each of 32 letters, a word with a bit for each row that it matches. */
function matchMasks(rows: readonly LetterSet[]): Int32Array {
  const masks = new Int32Array(64);
  rows.forEach((set, row) => {
    for (let left = set; left; left &= left - 1) masks[2 * (31 - Math.clz32(left & -left)) + (row >> 5)] |= 1 << row;
  });
  return masks;
}

/** Each piece must have a row that some letter does not match. It gives up on a tile with over `allowance` places. */
export function pieceSieve(
  tile: Tile,
  pattern: readonly LetterSet[],
  groups: readonly (readonly Rows[])[],
  allowance: number,
): Sieve {
  const { workspace } = tile;
  const rows = workspace.allocate(4 * pattern.length);
  const records: number[] = [];
  let end = rows;
  for (const group of groups) {
    const first = group[0][0];
    const length = Math.min(group[group.length - 1][1] - first, GROUP_ROWS);
    const masks = workspace.place(matchMasks(pattern.slice(first, first + length)));
    for (const piece of group) {
      const bits = bitsOf(tile, pattern, piece);
      workspace.i32.set(bits, end / 4);
      end += 4 * bits.length;
      records.push(end, first, length, group.length - 1, masks);
    }
  }
  const pieces = workspace.place(Int32Array.from(records));
  return () => {
    let left = allowance;
    return inSlices(tile, tile.stretch, (end - rows) / 64, (from, to) => {
      left = workspace.kernels.sieveByPieces(from, to, rows, pieces, records.length / 5, left);
      return left >= 0;
    });
  };
}
