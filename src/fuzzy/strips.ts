// The table of a query against one entry in plain TypeScript: the scalar twin of assembly/fuzzy/scan.ts. It serves
// where there is no WebAssembly, and it traces the matches that results highlight.
//
// The query is cut into strips of 32 rows. An edge is the row between two strips, as three flags for each column.
import type { Query } from '../wasm/fuzzy/scan';

/** The cell is one more than its left neighbour, or one less; a swap with the row below may end in this column. */
const RISE = 1;
const FALL = 2;
const HALF_SWAP = 4;

/** For each symbol, the strip's rows that hold it. All zeros between calls. */
let masks: Int32Array | undefined;

/** The entry's symbols from `start` on. */
export interface Span {
  readonly words: Int32Array;
  readonly start: number;
}

function topEdge({ mode }: Query, columns: number): number[] {
  const edge: number[] = [];
  while (edge.length < columns) edge.push(mode === 'infix' ? 0 : RISE);
  return edge;
}

/** Moves `edge` down over the strip from row `top`. `kept` gets each column's `up`, `rise` and `same`. */
function runStrip(query: Query, { words, start }: Span, top: number, edge: number[], kept?: number[]): void {
  const { symbols, alphabetSize, transpositions } = query;
  if (!masks || masks.length < alphabetSize) masks = new Int32Array(2 * alphabetSize);
  const table = masks;
  const last = Math.min(symbols.length - top, 32) - 1;
  for (let row = 0; row <= last; row++) table[symbols[top + row]] |= 1 << row;
  let [up, down, same, equalBefore] = [-1, 0, 0, 0];
  for (let column = 0; column < edge.length; column++) {
    const equal = table[words[start + column]];
    const carry = edge[column];
    const fallIn = (carry & FALL) >> 1;
    const halfSwap = equal & ~same;
    const x = equal | fallIn;
    same = (((x & up) + up) ^ up) | x | down | (((halfSwap << 1) | (carry >> 2)) & equalBefore);
    if (transpositions) equalBefore = equal;
    const rise = down | ~(same | up);
    const fall = up & same;
    edge[column] = ((rise >>> last) & 1) * RISE + ((fall >>> last) & 1) * FALL + (halfSwap >>> 31) * HALF_SWAP;
    const riseBelow = (rise << 1) | (carry & RISE);
    up = (fall << 1) | fallIn | ~(same | riseBelow);
    down = riseBelow & same;
    kept?.push(up, rise, same);
  }
  for (let row = 0; row <= last; row++) table[symbols[top + row]] = 0;
}

/** The last row of the table, after its first cell: the distance of a match that ends with each symbol. */
export function lastRow(query: Query, span: Span, columns: number): number[] {
  const row = topEdge(query, columns);
  let distance = query.symbols.length;
  for (let top = 0; top < distance; top += 32) runStrip(query, span, top, row);
  for (let column = 0; column < columns; column++) {
    distance += (row[column] & RISE) - ((row[column] & FALL) >> 1);
    row[column] = distance;
  }
  return row;
}

/**
 * The columns that are matched or swapped on a best path to the last cell, from right to left. Only one strip's
 * cells are held at a time: the lower half of the strips is traced first, from an edge worked out for it.
 */
export function matchedColumns(query: Query, span: Span, columns: number): number[] {
  const { symbols } = query;
  const matched: number[] = [];
  let row = symbols.length - 1;
  let column = columns - 1;
  const trace = (top: number, strips: number, edge: number[]): void => {
    if (strips > 1) {
      const half = strips >> 1;
      const middle = edge.slice(0, column + 1);
      for (let strip = 0; strip < half; strip++) runStrip(query, span, top + 32 * strip, middle);
      trace(top + 32 * half, strips - half, middle);
      trace(top, half, edge.slice(0, column + 1));
      return;
    }
    const kept: number[] = [];
    runStrip(query, span, top, edge, kept);
    while (row >= top && column >= 0) {
      const bit = 1 << (row - top);
      if (symbols[row] === span.words[span.start + column]) {
        matched.push(column--);
        row--;
      } else if (kept[3 * column] & bit) row--;
      else if (kept[3 * column + 1] & bit) column--;
      else {
        // Unequal symbols that cost no more than the cell before them are the second half of a swap.
        const step = kept[3 * column + 2] & bit ? 2 : 1;
        if (step === 2) matched.push(column, column - 1);
        row -= step;
        column -= step;
      }
    }
  };
  trace(0, Math.ceil(symbols.length / 32), topEdge(query, columns));
  return matched;
}
