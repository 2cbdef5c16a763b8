// Levenshtein distance of two short strings in plain JavaScript, which beats a copy into linear memory.
//
// After the common ends are trimmed, the shorter string is cut into strips of 32 rows. A strip's column is two
// masks: `up` marks rows one greater than the row above, `down` rows one less (Myers; Hyyrö). `equal[c]` marks the
// rows that hold code unit c, and is all zeros between calls. Nothing is allocated after the first call.

/** The kernels win once both strings are longer than this (timed on random and on similar pairs). */
export const SHORT_LENGTH = 128;
/** For strings that this path does not take: those with a surrogate, where code units are not symbols. */
export const DECLINED = -1;

/** If the OR of some code units is below this, none is a surrogate. */
const SURROGATES = 0xd800;
export const SURROGATE = /[\ud800-\udfff]/;

let table: Int32Array | undefined;
/** The last row of the strip above, after the 2^16 masks: bit 0 for +1 from its left neighbour, bit 1 for -1. */
const CARRIES = 0x10000;

export function shortDistance(first: string, second: string): number {
  const inOrder = first.length <= second.length;
  const a = inOrder ? first : second;
  const b = inOrder ? second : first;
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
  let distance = end + extra - start;
  if (start === end) for (let j = start; j < end + extra; j++) seen |= b.charCodeAt(j);
  else if (distance > 2) distance = strips(a, b, start, end, end + extra);
  return seen >= SURROGATES && SURROGATE.test(a + b) ? DECLINED : distance;
}

function strips(rows: string, columns: string, start: number, rowEnd: number, columnEnd: number): number {
  table ??= new Int32Array(CARRIES + SHORT_LENGTH);
  const equal = table;
  let distance = columnEnd - start;
  let seen = 0;
  for (let top = start; top < rowEnd; top += 32) {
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
    for (let i = top; i < bottom; i++, up >>= 1, down >>= 1) {
      const unit = rows.charCodeAt(i);
      seen |= unit;
      equal[unit] = 0;
      distance += (up & 1) - (down & 1);
    }
  }
  return seen >= SURROGATES && SURROGATE.test(rows + columns) ? DECLINED : distance;
}
