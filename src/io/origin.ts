// An alignment that runs past the end of a circular target, for formats whose ranges must lie within the target.
import type { Alignment } from '../compare/alignment';

const COUNTS = { '=': 'matches', X: 'mismatches', I: 'insertions', D: 'deletions' } as const;

/** The parts before and after the origin, each with the whole's distance or score; or the alignment, if it fits. */
export function splitAtOrigin(alignment: Alignment, length: number): Alignment[] {
  const { queryStart, queryEnd, targetStart, targetEnd, strand } = alignment;
  if (targetEnd <= length) return [alignment];
  const empty = { ...alignment, cigar: '', matches: 0, mismatches: 0, insertions: 0, deletions: 0 };
  const before = { ...empty, targetEnd: length };
  const after = { ...empty, targetStart: 0, targetEnd: targetEnd - length };
  const add = (part: Alignment, count: number, operation: keyof typeof COUNTS): void => {
    if (count > 0) part.cigar += `${count}${operation}`;
    part[COUNTS[operation]] += count;
  };
  let room = length - targetStart;
  for (const [, digits, operation] of alignment.cigar.matchAll(/(\d+)(\D)/g)) {
    const count = Number(digits);
    const fits = operation === 'I' && room > 0 ? count : Math.min(count, room);
    if (operation !== 'I') room -= fits;
    add(before, fits, operation as keyof typeof COUNTS);
    add(after, count - fits, operation as keyof typeof COUNTS);
  }
  const rows = before.matches + before.mismatches + before.insertions;
  if (strand === '-') before.queryStart = after.queryEnd = queryEnd - rows;
  else before.queryEnd = after.queryStart = queryStart + rows;
  return [before, after];
}
