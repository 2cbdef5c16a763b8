// The edit distance of two short strings in plain JavaScript, which beats a copy into linear memory. It lies this low
// because the checks use it too, to name the option that was meant.
//
// After the common ends are trimmed, the first string is cut into strips of 32 rows. A strip's column is two
// masks: `up` marks rows one greater than the row above, `down` rows one less (Myers; Hyyrö). `table[c]` marks the
// rows that hold code unit c, and is all zeros between calls. Nothing is allocated after the first call.

/** The kernels win once both strings are longer than this (timed on random and on similar pairs). */
export const WORD_LENGTH = 192;

/** The one code unit that `unit` folds to wherever it stands, or -1 if there is none. */
export type FoldUnit = (unit: number) => number;

/** If the OR of some code units is below this, none is a surrogate. */
const SURROGATES = 0xd800;
export const isSurrogate = (code: number): boolean => code >>> 11 === SURROGATES >> 11;
export const SURROGATE = /[\ud800-\udfff]/;

// After the 2^16 masks, the table has the code units of a strip's rows, and the last row of the strip above: bit 0 for +1
// from its left neighbour, bit 1 for -1, and bit 2 where a swap may end below it.
const ROWS = 0x10000;
const CARRIES = ROWS + 32;
let shared: Int32Array | undefined;

/** What the functions below give where what is left of the strings is too long, or their code units are not their symbols. */
export const DECLINED = -1;

export interface WordModel {
  /** Whether a swap of neighbours is one edit. */
  readonly swaps: boolean;
  /** Whether the second string may hang over unpaid at its start, and at its end. */
  readonly freeStart: boolean;
  readonly freeEnd: boolean;
  readonly fold: FoldUnit | undefined;
}

/** For a model with no free ends. */
export function wordDistance(a: string, b: string, model: WordModel): number {
  const extra = b.length - a.length;
  // Reading a code unit is most of the work, so each is checked for surrogates as it goes by.
  let seen = 0;
  let end = a.length;
  const stop = -extra & (extra >> 31);
  for (; end > stop; end = (end - 1) | 0) {
    const p = a.charCodeAt((end - 1) | 0);
    const q = b.charCodeAt((end - 1 + extra) | 0);
    seen |= p;
    if (p === q) continue;
    seen |= q;
    break;
  }
  const shorter = end - stop;
  let start = 0;
  // Between equal lengths, the last pair that is left is known to differ.
  for (const last = shorter - Number(extra === 0); start < last; start = (start + 1) | 0) {
    const p = a.charCodeAt(start);
    const q = b.charCodeAt(start);
    seen |= p;
    if (p === q) continue;
    seen |= q;
    break;
  }

  // What is left differs at both ends. So if it is at most two long, no symbol of it can match.
  let edits = end + extra + stop - start;
  if (model.fold || (edits > 1 && (edits > 2 || start === shorter || model.swaps)))
    edits = partDistance(a, b, start, end, model);
  return seen < 128 || unitsAreSymbols(a, b, seen, model.fold) ? edits : DECLINED;
}

function unitsAreSymbols(a: string, b: string, seen: number, fold?: FoldUnit): boolean {
  if (!fold) return seen < SURROGATES || !(SURROGATE.test(a) || SURROGATE.test(b));
  for (let i = 0; i < a.length; i++) if (fold(a.charCodeAt(i)) < 0) return false;
  for (let j = 0; j < b.length; j++) if (fold(b.charCodeAt(j)) < 0) return false;
  return true;
}

/** Without the first `start` code units of both strings, nor as many of their last as `a` has after `end`. */
export function partDistance(a: string, b: string, start: number, end: number, model: WordModel): number {
  shared ??= new Int32Array(CARRIES + WORD_LENGTH);
  const table = shared;
  const { fold, swaps } = model;
  const m = end - start;
  const n = m + b.length - a.length;
  if (m > WORD_LENGTH || n > WORD_LENGTH) return DECLINED;
  const topRow = model.freeStart ? 0 : 1;
  let distance = 0;
  let least = 0;
  let seen = 0;
  let top = 0;
  do {
    const rows = Math.min(32, m - top);
    for (let i = 0; i < rows; i++) {
      const unit = fold ? fold(a.charCodeAt(start + top + i)) : a.charCodeAt(start + top + i);
      seen |= unit;
      table[ROWS + i] = unit & 0xffff;
      table[unit & 0xffff] |= 1 << i;
    }
    let up = -1;
    let down = 0;
    let same = 0;
    let equalBefore = 0;
    const last = rows - 1;
    const carriesOn = top + rows < m;
    distance = least = top + rows;
    for (let j = 0; j < n; j++) {
      const unit = fold ? fold(b.charCodeAt(start + j)) : b.charCodeAt(start + j);
      seen |= unit;
      const carry = top === 0 ? topRow : table[CARRIES + j];
      const equal = table[unit & 0xffff];
      const swappable = ~same & equal;
      const x = equal | ((carry >> 1) & 1);
      same = (((x & up) + up) ^ up) | x | down;
      if (swaps) same |= ((swappable << 1) | (carry >> 2)) & equalBefore;
      equalBefore = equal;
      const rise = down | ~(same | up);
      const fall = up & same;
      if (carriesOn) table[CARRIES + j] = (rise >>> 31) | ((fall >>> 31) << 1) | ((swappable >>> 31) << 2);
      distance = (distance + ((rise >> last) & 1) - ((fall >> last) & 1)) | 0;
      if (model.freeEnd && distance < least) least = distance;
      const riseBelow = (rise << 1) | (carry & 1);
      up = (fall << 1) | ((carry >> 1) & 1) | ~(same | riseBelow);
      down = riseBelow & same;
    }
    for (let i = 0; i < rows; i++) table[table[ROWS + i]] = 0;
    top += rows;
  } while (top < m);
  if (seen < 0 || !unitsAreSymbols(a, b, seen)) return DECLINED;
  return m === 0 ? (model.freeEnd ? 0 : topRow * n) : model.freeEnd ? least : distance;
}
