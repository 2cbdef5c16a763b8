// IUPAC nucleotide codes, in either case.
import { type Codes, codesLike } from '../base/codes';

/** Each code stands at the index whose bits are its bases: A 1, C 2, G 4, T 8. */
const BY_BASES = '-ACMGRSVTWYHKDBN';
const COMPLEMENTS = '-TGKCYSBAWRDMHVN';

/** The bases that a symbol stands for, one bit each; 0 if it is no nucleotide code. */
export function basesOf(symbol: string): number {
  if (!/^[a-z]$/i.test(symbol)) return 0;
  return Math.max(0, BY_BASES.indexOf(symbol.toUpperCase().replace('U', 'T')));
}

/** The complementary code in the same case. Other symbols are their own complement. */
export function complement(symbol: string, rna = false): string {
  const bases = basesOf(symbol);
  if (bases === 0) return symbol;
  const upper = rna && bases === 1 ? 'U' : COMPLEMENTS[bases];
  return symbol < 'a' ? upper : upper.toLowerCase();
}

let complementTables: Uint8Array[] | undefined;

/** Whether a sequence is RNA, by having U and no T. Undefined if it has neither. */
export function isRna(codes: Codes): boolean | undefined {
  const has = (upper: number): boolean => codes.includes(upper) || codes.includes(upper + 32);
  return has(84) ? false : has(85) || undefined;
}

/** The other strand of a sequence of code points. In RNA, A pairs with U. */
export function reverseComplement(codes: Codes, rna = isRna(codes) ?? false): Codes {
  complementTables ??= [false, true].map((withU) =>
    new Uint8Array(128).map((_, code) => complement(String.fromCharCode(code), withU).charCodeAt(0)),
  );
  const table = complementTables[Number(rna)];
  const other = codesLike(codes, codes.length);
  for (let i = 0, j = codes.length - 1; j >= 0; i++, j--) other[j] = codes[i] < 128 ? table[codes[i]] : codes[i];
  return other;
}
