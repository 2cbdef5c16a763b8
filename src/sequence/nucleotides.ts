// IUPAC nucleotide codes, in either case.
import { type Codes, codesLike } from './symbols';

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

/** The other strand of a sequence of code points. One with U and no T is RNA, whose A pairs with U. */
export function reverseComplement(codes: Codes): Codes {
  complementTables ??= [false, true].map((rna) =>
    new Uint8Array(128).map((_, code) => complement(String.fromCharCode(code), rna).charCodeAt(0)),
  );
  const has = (upper: number): boolean => codes.includes(upper) || codes.includes(upper + 32);
  const table = complementTables[Number(!has(84) && has(85))];
  const other = codesLike(codes, codes.length);
  for (let i = 0, j = codes.length - 1; j >= 0; i++, j--) other[j] = codes[i] < 128 ? table[codes[i]] : codes[i];
  return other;
}
