// SAM's tags NM and MD as samtools makes them, which is not by the CIGAR's X: case is ignored, N matches nothing, not
// even N, and an ambiguity code matches only itself.
import type { Alignment } from '../compare/alignment';
import { basesOf } from '../sequence/nucleotides';
import type { Target } from './fields';

const ANY_BASE = 15;
const ZERO = 48;

interface Reading {
  readonly wantsMd: boolean;
  /** Whether every `=` is known to be a match by these rules too, which spares reading the target. */
  readonly trustsMatches: boolean;
}

let basesByCode: Uint8Array | undefined;

/** On a circular target the column may lie past the end. */
function codeAt(target: Target['sequence'], column: number): number {
  const place = column < target.length ? column : column - target.length;
  return typeof target === 'string' ? target.charCodeAt(place) : target[place];
}

function letterAt(target: Target['sequence'], column: number): string {
  const upper = codeAt(target, column) & ~32;
  return upper >= 65 && upper <= 90 ? String.fromCharCode(upper) : 'N';
}

/** `read` is as SAM has it, with `clipped` letters before the alignment. `md` is empty unless it is wanted. */
export function differences(
  { cigar, insertions, deletions, targetStart }: Alignment,
  read: string,
  clipped: number,
  target: Target['sequence'],
  { wantsMd, trustsMatches }: Reading,
): { count: number; md: string } {
  basesByCode ??= new Uint8Array(128).map((_, code) => basesOf(String.fromCharCode(code)) || ANY_BASE);
  const bases = basesByCode;
  let count = insertions + deletions;
  let md = '';
  let column = targetStart;
  /** The column after the last one that `md` names. */
  let named = column;
  for (let at = 0, length = 0, row = clipped; at < cigar.length; at++) {
    const operation = cigar[at];
    if (operation <= '9') {
      length = length * 10 + cigar.charCodeAt(at) - ZERO;
      continue;
    }
    if (operation === 'X' || (operation === '=' && !trustsMatches)) {
      for (let k = 0; k < length; k++) {
        const base = bases[read.charCodeAt(row + k)];
        if (base !== ANY_BASE && base === bases[codeAt(target, column + k)]) continue;
        count++;
        if (wantsMd) md += `${column + k - named}${letterAt(target, column + k)}`;
        named = column + k + 1;
      }
    } else if (operation === 'D' && wantsMd) {
      md += `${column - named}^`;
      for (named = column; named < column + length; named++) md += letterAt(target, named);
    }
    if (operation !== 'D') row += length;
    if (operation !== 'I') column += length;
    length = 0;
  }
  return { count, md: wantsMd ? `${md}${column - named}` : '' };
}
