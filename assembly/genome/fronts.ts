// Verification and the walk back, by furthest-reaching diagonals (Landau and Vishkin) at unit costs.
//
// front[e][g] is the last row that e edits reach on diagonal g: the greatest of front[e-1][g] + 1, front[e-1][g+1] + 1
// and front[e-1][g-1], slid along matching letters. Every diagonal that starts in the target starts free. Costs never
// fall along a diagonal, so a cell costs at most e exactly if front[e] reaches it. A front is addressed by its origin,
// where diagonal 0 would lie. A band keeps two fronts. A walk back keeps all, each one diagonal narrower on both sides
// than the one before, as no other cell can still reach the end.
import { addCell } from './cells';
import { startOfTarget, targetAt } from './letters';
import { GAPS, m, options, slide, slideBack, strand, takeStrand } from './read';

const MISSING = -0x40000000;

// The operations of src/base/runs.ts.
const MATCH = 0;
const MISMATCH = 1;
const INSERTION = 2;
const DELETION = 3;

let fronts: usize = 0;
let runsEnd: usize = 0;
/** The columns that a path may use. */
let firstColumn = 0;
let lastColumn = 0;
/** The end that the kept fronts lead to. */
let endCost = 0;
let endDiagonal = 0;
let pathStart = 0;
/** How many cells of fronts were made. The caller counts its own work here too. */
export let work: i64 = 0;

export function setGenomeFronts(at: usize, runsEndAt: usize): void {
  fronts = at;
  runsEnd = runsEndAt;
}

export function spend(amount: i64): void {
  work += amount;
}

export function keepWithin(first: i32, last: i32): void {
  firstColumn = first;
  lastColumn = last;
}

function begin(origin: usize, low: i32, high: i32): i32 {
  let furthest = MISSING;
  for (let g = low; g <= high; g++) {
    const row = g < firstColumn || g > lastColumn ? MISSING : inline.always(slide(0, g, min(m, lastColumn - g)));
    store<i32>(origin + 4 * g, row);
    furthest = max(furthest, row);
  }
  return furthest;
}

/** Makes a front from the one before, which has a cell more on each side. Returns its furthest row. */
function advance(before: usize, origin: usize, low: i32, high: i32): i32 {
  let furthest = MISSING;
  for (let g = low; g <= high; g++) {
    const above = before + 4 * g - 4;
    const last = min(m, lastColumn - g);
    let row = min(max(load<i32>(above), max(load<i32>(above, 4), load<i32>(above, 8)) + 1), last);
    row = row < 0 ? MISSING : inline.always(slide(row, g, last));
    store<i32>(origin + 4 * g, row);
    furthest = max(furthest, row);
  }
  work += high - low + 1;
  return furthest;
}

/**
 * Adds the ends within `limit` of the paths that keep between two diagonals: all of them, or only the cheapest.
 * Returns the least cost, which is over `limit` if there is none.
 */
export function searchBand(low: i32, high: i32, limit: i32, all: bool): i32 {
  let origin = fronts + 4 * (1 - low);
  let before = origin + 4 * (high - low + 2);
  store<i32>(fronts, MISSING);
  store<i32>(origin + 4 * (high + 1), MISSING);
  store<i32>(before + 4 * (high + 1), MISSING);
  let least = limit + 1;
  let furthest = begin(origin, low, high);
  for (let cost = 0; ; cost++) {
    if (furthest === m) {
      for (let g = low; g <= high; g++) {
        if (load<i32>(origin + 4 * g) === m && (!cost || load<i32>(before + 4 * g) < m)) addCell(g + m, strand, cost);
      }
      least = min(least, cost);
      if (!all) break;
    }
    if (cost === limit) break;
    const next = before;
    before = origin;
    origin = next;
    furthest = advance(before, origin, low, high);
  }
  return least;
}

/** The most edits that `extend` takes. Few chance seeds outlive the second. */
export const DEEPEST = 3;
const EXTENSION_BYTES = 4 * (2 * DEEPEST + 3);

/** The furthest row that `edits` reach from a cell. Call it for 1, 2 and so on in turn. */
export function extend(row: i32, diagonal: i32, edits: i32): i32 {
  const origin = fronts + EXTENSION_BYTES * edits + 4 * (DEEPEST + 1 - diagonal);
  const before = origin - EXTENSION_BYTES;
  if (edits === 1) store<i32>(before + 4 * diagonal, row);
  const twoMissing = u64(u32(MISSING)) * 0x100000001;
  store<u64>(before + 4 * (diagonal - edits - 1), twoMissing);
  store<u64>(before + 4 * (diagonal + edits), twoMissing);
  return inline.always(advance(before, origin, diagonal - edits, diagonal + edits));
}

function keptOrigin(cost: i32): usize {
  return fronts + 4 * (cost * (2 * endCost + 1 - cost) + endCost - endDiagonal);
}

function reaches(cost: i32, row: i32, column: i32): bool {
  return cost >= 0 && row >= 0 && column >= firstColumn && load<i32>(keptOrigin(cost) + 4 * (column - row)) >= row;
}

/** Whether a path of `cost` that starts at or after the column `first` ends at `column`. It keeps the fronts. */
export function endsFrom(first: i32, column: i32, onStrand: i32, cost: i32): bool {
  takeStrand(onStrand);
  keepWithin(first, column);
  if (!(options & GAPS)) return column - m >= first;
  endCost = cost;
  endDiagonal = column - m;
  begin(keptOrigin(0), endDiagonal - cost, endDiagonal + cost);
  for (let e = 1; e <= cost; e++) {
    advance(keptOrigin(e - 1), keptOrigin(e), endDiagonal - cost + e, endDiagonal + cost - e);
  }
  return reaches(cost, m, column);
}

/**
 * Writes the path to a cell that was found, by the solvers' rule for ties, and returns the address of its first run.
 * `pairsLastGap` is as in src/compare/path.ts.
 */
export function traceEnd(column: i32, onStrand: i32, cost: i32, pairsLastGap: bool): usize {
  const target = targetAt(column - 1);
  endsFrom(startOfTarget(target), column, onStrand, cost);
  let run = runsEnd;
  for (let row = m; row > 0; ) {
    let operation = MATCH;
    let length = cost ? row - slideBack(row, column - row, max(0, row - column + firstColumn)) : row;
    if (!length) {
      operation = MISMATCH;
      if (!(options & GAPS) || reaches(cost - 1, row - 1, column - 1)) length = 1;
      else {
        while (reaches(cost - length - 1, row - length - 1, column)) length++;
        operation = length ? INSERTION : DELETION;
        if (!length) while (reaches(cost - length - 1, row, column - length - 1)) length++;
      }
      cost -= length;
    }
    if (operation !== DELETION) row -= length;
    if (operation !== INSERTION) column -= length;
    else if (pairsLastGap && run === runsEnd && column + length <= startOfTarget(target + 1)) operation = MISMATCH;
    if (run === runsEnd || (load<i32>(run) & 3) !== operation) {
      run -= 4;
      store<i32>(run, operation);
    }
    store<i32>(run, load<i32>(run) + 4 * length);
  }
  pathStart = column;
  return run;
}

/** The column where the path last traced starts. */
export function tracedStart(): i32 {
  return pathStart;
}
