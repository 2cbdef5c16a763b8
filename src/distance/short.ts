// Levenshtein distance of two short strings in plain JavaScript, which beats a copy into linear memory.
//
// After the common ends are trimmed, the shorter string is cut into strips of 32 rows. A strip's column is two
// masks: `up` marks rows one greater than the row above, `down` rows one less (Myers; Hyyrö). `equal[c]` marks the
// rows that hold code unit c, and is all zeros between calls. Nothing is allocated after the first call.

/** The kernels win once both strings are longer than this (timed on random and on similar pairs). */
export const SHORT_LENGTH = 128;
/** For strings that this path does not take: those with a surrogate, where code units are not symbols. */
export const DECLINED = -1;

const SURROGATES = 0xd800;
const isSurrogate = (unit: number): boolean => (unit & 0xf800) === SURROGATES;

let table: Int32Array | undefined;
/** The last row of the strip above, after the 2^16 masks: bit 0 for +1 from its left neighbour, bit 1 for -1. */
const CARRIES = 0x10000;

export function shortDistance(a: string, b: string): number {
  let aEnd = a.length;
  let bEnd = b.length;
  while (aEnd > 0 && bEnd > 0 && a.charCodeAt(aEnd - 1) === b.charCodeAt(bEnd - 1)) {
    aEnd--;
    bEnd--;
  }
  let start = 0;
  while (start < aEnd && start < bEnd && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  return aEnd <= bEnd ? strips(a, b, start, aEnd, bEnd) : strips(b, a, start, bEnd, aEnd);
}

function strips(rows: string, columns: string, start: number, rowEnd: number, columnEnd: number): number {
  table ??= new Int32Array(CARRIES + SHORT_LENGTH);
  const equal = table;
  let distance = columnEnd - start;
  let seen = 0;
  let top = start;
  do {
    const bottom = Math.min(top + 32, rowEnd);
    for (let i = top; i < bottom; i++) equal[rows.charCodeAt(i)] |= 1 << (i - top);
    let up = -1;
    let down = 0;
    for (let j = start; j < columnEnd; j++) {
      const unit = columns.charCodeAt(j);
      seen |= unit;
      const carry = top === start ? 1 : equal[CARRIES + j];
      const x = equal[unit] | (carry >> 1);
      const same = (((x & up) + up) ^ up) | x | down;
      const rise = down | ~(same | up);
      const fall = up & same;
      if (bottom < rowEnd) equal[CARRIES + j] = (rise >>> 31) | ((fall >>> 31) << 1);
      const riseBelow = (rise << 1) | (carry & 1);
      up = (fall << 1) | (carry >> 1) | ~(same | riseBelow);
      down = riseBelow & same;
    }
    for (let i = top; i < bottom; i++, up >>>= 1, down >>>= 1) {
      const unit = rows.charCodeAt(i);
      seen |= unit;
      equal[unit] = 0;
      distance += (up & 1) - (down & 1);
    }
    top = bottom;
  } while (top < rowEnd);
  return seen >= SURROGATES && (hasSurrogate(rows) || hasSurrogate(columns)) ? DECLINED : distance;
}

function hasSurrogate(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (isSurrogate(text.charCodeAt(i))) return true;
  return false;
}
