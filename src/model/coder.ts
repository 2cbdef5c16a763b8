// Symbols to the rows of a cost table, for a matrix or for IUPAC codes.
import { describe } from '../check';
import { type Folding, foldString } from '../sequence/fold';
import { basesOf } from '../sequence/nucleotides';
import type { Token } from '../sequence/read';
import { newBytes } from '../sequence/scratch';
import { type Codes, type Symbols, startOf } from '../sequence/symbols';
import { MAX_MATRIX_SYMBOLS, type Matrix } from './matrix';
import type { Model } from './model';
import { type Prices, pairCost } from './problem';

/** What a row stands for: the bases it may be, and its rows in the matrix if there is one. */
interface Row {
  readonly bases: number;
  readonly matrixRows: readonly number[];
}

const rowsByMatrix = /* @__PURE__ */ new WeakMap<Matrix, Map<string, number>[]>();

/** The matrix's rows by folded symbol. Where two fold alike, the first serves. */
function rowsBySymbol(matrix: Matrix, folding: Folding): Map<string, number> {
  const cached = rowsByMatrix.get(matrix) ?? [];
  if (Object.isFrozen(matrix)) rowsByMatrix.set(matrix, cached);
  const slot = (folding.ignoreCase ? 1 : 0) + (folding.ignoreAccents ? 2 : 0);
  cached[slot] ??= new Map(matrix.alphabet.map((symbol, row) => [foldString(symbol, folding), row] as const).reverse());
  return cached[slot];
}

/** Encodes from `from` for as long as `rowByByte` knows the codes, and returns where it stopped. */
function copyKnown(codes: Codes, encoded: Codes, from: number, rowByByte: Uint8Array): number {
  let at = from;
  for (const { length } = codes; at < length && codes[at] < 256; at++) {
    const row = rowByByte[codes[at]] - 1;
    if (row < 0) break;
    encoded[at] = row;
  }
  return at;
}

/** Numbers the symbols of one call in the order it meets them, and prices every pair of those. */
export class Coder {
  private readonly rows: Row[] = [];
  private readonly rowByIdentity = new Map<string | number, number>();
  private readonly rowByCode = new Map<number, number>();
  /** `rowByCode` plus one, where both fit a byte. */
  private readonly rowByByte = newBytes(256).fill(0);
  private readonly folding: Folding;

  constructor(
    private readonly model: Model,
    private readonly tokens?: readonly Token[],
  ) {
    const { folding, pricing } = model;
    this.folding = { ...folding, ignoreCase: folding.ignoreCase || pricing.matrix?.ignoreCase };
  }

  encode(name: string, symbols: Symbols): Codes {
    const { codes } = symbols;
    let encoded: Codes = newBytes(codes.length);
    for (let at = 0; at < codes.length; at++) {
      if (encoded.BYTES_PER_ELEMENT === 1) at = copyKnown(codes, encoded, at, this.rowByByte);
      if (at === codes.length) break;
      const row = this.rowByCode.get(codes[at]) ?? this.meet(codes[at], name, startOf(symbols, at));
      if (row > 255 && encoded.BYTES_PER_ELEMENT === 1) encoded = Uint32Array.from(encoded);
      encoded[at] = row;
    }
    return encoded;
  }

  /** Whether a CIGAR says `=` for this pair of rows. */
  matches(p: number, q: number): boolean {
    return p === q || (this.rows[p].bases & this.rows[q].bases) !== 0;
  }

  /** The prices for all that was encoded so far. */
  prices(): Prices {
    const { prices } = this.model.pricing;
    const { rows } = this;
    const size = rows.length;
    const costs = new Float64Array(size * size).fill(Infinity);
    for (let p = 0, at = 0; p < size; p++) {
      for (let q = 0; q < size; q++, at++) {
        if (!prices.table) costs[at] = this.matches(p, q) ? prices.match : prices.mismatch;
        for (const i of rows[p].matrixRows) {
          for (const j of rows[q].matrixRows) costs[at] = Math.min(costs[at], pairCost(prices, i, j));
        }
      }
    }
    return { ...prices, table: { size, costs } };
  }

  private meet(code: number, name: string, position: number): number {
    const written = this.tokens ? String(this.tokens[code]) : code > 0x10ffff ? `${code}` : String.fromCodePoint(code);
    const symbol = code < 128 && !this.tokens && this.folding.ignoreCase ? written.toLowerCase() : this.fold(written);
    const bases = this.model.iupac ? basesOf(symbol) : 0;
    let row = this.rowByIdentity.get(bases || symbol);
    if (row === undefined) {
      const matrixRows = this.matrixRows(symbol, bases);
      if (!matrixRows) {
        throw new RangeError(
          `${name} has ${describe(written)} at position ${position}, which the matrix lacks, ` +
            'and the matrix has no X or N to stand for it',
        );
      }
      if (this.rows.length === MAX_MATRIX_SYMBOLS) {
        throw new RangeError(`${name} brings the distinct symbols past ${MAX_MATRIX_SYMBOLS}, a cost table's limit`);
      }
      row = this.rows.push({ bases, matrixRows }) - 1;
      this.rowByIdentity.set(bases || symbol, row);
    }
    if (code < 256 && row < 255) this.rowByByte[code] = row + 1;
    this.rowByCode.set(code, row);
    return row;
  }

  private fold(symbol: string): string {
    return foldString(symbol, this.folding);
  }

  /** A symbol's own row; else, for a nucleotide code, the rows of its bases; else the wildcard's. */
  private matrixRows(symbol: string, bases: number): number[] | undefined {
    const { matrix } = this.model.pricing;
    if (!matrix) return [];
    const rows = rowsBySymbol(matrix, this.folding);
    if (bases) {
      const rowOf = (set: number): number => matrix.alphabet.findIndex((letter) => basesOf(letter) === set);
      const found = rowOf(bases) >= 0 ? [rowOf(bases)] : [1, 2, 4, 8].filter((base) => bases & base).map(rowOf);
      if (!found.includes(-1)) return found;
    }
    const row = rows.get(symbol) ?? rows.get(this.fold('X')) ?? rows.get(this.fold('N'));
    return row === undefined ? undefined : [row];
  }
}
