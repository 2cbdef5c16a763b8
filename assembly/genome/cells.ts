// The cells of the last row that were found within the limit. Each is 64 bits, which sort as the caller wants them:
// from the top, the column in the whole text (32), the strand (16) and the cost (16).

/** In place of a strand, on a circular target's last column: a match may lie across that target's ends. */
export const SEAM = 2;

let cells: usize = 0;
let capacity = 0;
/** It runs on past the capacity, where nothing is stored. */
let count = 0;

export function setGenomeCells(at: usize, room: i32): void {
  cells = at;
  capacity = room;
}

export function clearCells(): void {
  count = 0;
}

export function cellsOverflow(): bool {
  return count > capacity;
}

export function addCell(column: i32, strand: i32, cost: i32): void {
  if (count < capacity) store<u64>(cells + 8 * count, (u64(column) << 32) | u64((strand << 16) | cost));
  count++;
}

/** Shell's sort: nearly every list is a few cells. */
function sortCells(): void {
  let gap = 1;
  while (3 * gap + 1 < count) gap = 3 * gap + 1;
  for (; gap > 0; gap /= 3) {
    for (let next = gap; next < count; next++) {
      const cell = load<u64>(cells + 8 * next);
      let at = next;
      for (; at >= gap && load<u64>(cells + 8 * (at - gap)) > cell; at -= gap) {
        store<u64>(cells + 8 * at, load<u64>(cells + 8 * (at - gap)));
      }
      store<u64>(cells + 8 * at, cell);
    }
  }
}

/** Leaves each cell within `limit` once, in order, at the least cost that any band gave it. Returns how many. */
export function settleCells(limit: i32): i32 {
  sortCells();
  let kept = 0;
  let last: u64 = 0;
  for (let at = cells; at < cells + 8 * count; at += 8) {
    const cell = load<u64>(at);
    if (cell >> 16 !== last && i32(cell & 0xffff) <= limit) store<u64>(cells + 8 * kept++, cell);
    last = cell >> 16;
  }
  return kept;
}
