// The edit distance of two short strings in plain JavaScript, which beats a copy into linear memory. It lies this low
// because the checks use it too, to name the option that was meant.
//
// After the common ends are trimmed, the shorter string is cut into strips of 32 rows. A strip's column is two
// masks: `up` marks rows one greater than the row above, `down` rows one less (Myers; Hyyrö). `table[c]` marks the
// rows that hold code unit c, and is all zeros between calls. Nothing is allocated after the first call.

/** The kernels win once both strings are longer than this (timed on random and on similar pairs). */
export const WORD_LENGTH = 128;

/** The one code unit that `unit` folds to wherever it stands, or -1 if there is none. */
export type FoldUnit = (unit: number) => number;

/** If the OR of some code units is below this, none is a surrogate. */
const SURROGATES = 0xd800;
export const SURROGATE = /[\ud800-\udfff]/;

// After the 2^16 masks, the table has what is left of each string, and the last row of the strip above: bit 0 for +1
// from its left neighbour, bit 1 for -1, and bit 2 where a swap may end below it.
const ROWS = 0x10000;
const COLUMNS = ROWS + WORD_LENGTH;
const CARRIES = COLUMNS + WORD_LENGTH;
let shared: Int32Array | undefined;

/**
 * The least number of edits, or Infinity past `limit`. With `swaps`, a swap of neighbours is one. Undefined where the
 * strings are too long, or their code units are not their symbols.
 */
export function wordDistance(
  first: string,
  second: string,
  limit: number,
  swaps: boolean,
  fold?: FoldUnit,
): number | undefined {
  const inOrder = first.length <= second.length;
  const a = inOrder ? first : second;
  const b = inOrder ? second : first;
  if (b.length > WORD_LENGTH) return undefined;
  const extra = b.length - a.length;
  // Reading a code unit is most of the work, so each is checked for surrogates as it goes by.
  let seen = 0;
  let end = a.length;
  for (; end > 0; end--) {
    const p = a.charCodeAt(end - 1);
    const q = b.charCodeAt(end - 1 + extra);
    seen |= p | q;
    if (p !== q) break;
  }
  let start = 0;
  for (; start < end; start++) {
    const p = a.charCodeAt(start);
    const q = b.charCodeAt(start);
    seen |= p | q;
    if (p !== q) break;
  }

  // What is left differs at both ends. So if it is empty on one side or at most two long, no symbol of it can match.
  let edits: number | undefined = end + extra - start;
  if (start === end) for (let j = start; j < end + extra; j++) seen |= b.charCodeAt(j);
  else if (edits > 2 || fold || (swaps && edits > 1)) edits = middleDistance(a, b, start, end, limit, swaps, fold);
  if (edits === undefined || (seen >= (fold ? 128 : SURROGATES) && !unitsAreSymbols(a, b, fold))) return undefined;
  return edits > limit ? Infinity : edits;
}

function unitsAreSymbols(a: string, b: string, fold?: FoldUnit): boolean {
  if (!fold) return !SURROGATE.test(a) && !SURROGATE.test(b);
  for (let i = 0; i < a.length; i++) if (fold(a.charCodeAt(i)) < 0) return false;
  for (let j = 0; j < b.length; j++) if (fold(b.charCodeAt(j)) < 0) return false;
  return true;
}

/** Copies code units into the table, and returns their OR. */
function copy(text: string, start: number, count: number, table: Int32Array, to: number, fold?: FoldUnit): number {
  let seen = 0;
  for (let at = 0; at < count; at++) {
    const unit = text.charCodeAt(start + at);
    table[to + at] = fold ? fold(unit) : unit;
    seen |= table[to + at];
  }
  return seen;
}

/** For `a` from `start` to `end`, against what is left of `b`. Past the limit it gives a lower bound. */
function middleDistance(
  a: string,
  b: string,
  start: number,
  end: number,
  limit: number,
  swaps: boolean,
  fold?: FoldUnit,
): number | undefined {
  shared ??= new Int32Array(CARRIES + WORD_LENGTH);
  const m = end - start;
  const n = m + b.length - a.length;
  const seen = copy(a, start, m, shared, ROWS, fold) | copy(b, start, n, shared, COLUMNS, fold);
  if (seen < 0 || (seen >= SURROGATES && !unitsAreSymbols(a, b))) return undefined;
  return n - m > limit ? n - m : strips(shared, m, n, swaps ? -1 : 0);
}

function strips(table: Int32Array, m: number, n: number, swapMask: number): number {
  let distance = n;
  for (let top = 0; top < m; top += 32) {
    const bottom = Math.min(top + 32, m);
    for (let i = top; i < bottom; i++) table[table[ROWS + i]] |= 1 << (i - top);
    let up = -1;
    let down = 0;
    let same = 0;
    let equalBefore = 0;
    for (let j = 0; j < n; j++) {
      const carry = top === 0 ? 1 : table[CARRIES + j];
      const equal = table[table[COLUMNS + j]];
      const swappable = ~same & equal;
      const x = equal | ((carry >> 1) & 1);
      same = (((x & up) + up) ^ up) | x | down | (((swappable << 1) | (carry >> 2)) & equalBefore);
      equalBefore = equal & swapMask;
      const rise = down | ~(same | up);
      const fall = up & same;
      if (bottom < m) table[CARRIES + j] = (rise >>> 31) | ((fall >>> 31) << 1) | ((swappable >>> 31) << 2);
      const riseBelow = (rise << 1) | (carry & 1);
      up = (fall << 1) | ((carry >> 1) & 1) | ~(same | riseBelow);
      down = riseBelow & same;
    }
    for (let i = top; i < bottom; i++, up >>= 1, down >>= 1) {
      table[table[ROWS + i]] = 0;
      distance += (up & 1) - (down & 1);
    }
  }
  return distance;
}
