// Symbols to the rows of a cost table, for a matrix or for IUPAC codes.
import { describe } from '../base/check';
import type { Codes } from '../base/codes';
import { blamed } from '../base/errors';
import { type Prices, pairCost, pairTable } from '../base/problem';
import { newBytes } from '../base/scratch';
import { type Folding, foldingBits, foldString } from '../sequence/fold';
import { basesOf } from '../sequence/nucleotides';
import type { Token } from '../sequence/read';
import { type Symbols, startOf } from '../sequence/symbols';
import { MAX_MATRIX_SYMBOLS, type Matrix } from './matrix';
import type { Model } from './model';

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
  const slot = foldingBits(folding);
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

/** Numbers symbols in the order it meets them, and prices every pair of those. */
export class Coder {
  private readonly rows: Row[] = [];
  private readonly rowByIdentity = new Map<string | number, number>();
  private readonly rowByCode = new Map<number, number>();
  /** `rowByCode` plus one, where both fit a byte. */
  private readonly rowByByte = new Uint8Array(256);
  private readonly folding: Folding;
  private priced?: Prices;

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

  /** How many distinct symbols it has met. */
  get size(): number {
    return this.rows.length;
  }

  /** Whether a CIGAR says `=` for this pair of rows. */
  matches(p: number, q: number): boolean {
    const shared = this.rows[p].bases & this.rows[q].bases;
    return p === q || (shared !== 0 && (this.model.iupac !== 'query' || shared === this.rows[q].bases));
  }

  /** The prices for all that was encoded so far. */
  prices(): Prices {
    const { size } = this;
    if (this.priced?.table?.size === size) return this.priced;
    const costs = new Float64Array(size * size).map((_, at) => this.cost(Math.floor(at / size), at % size));
    this.priced = { ...this.model.pricing.prices, table: pairTable(size, costs) };
    return this.priced;
  }

  /** A code that the matrix lacks takes the best value of its bases; in a target under `iupac: 'query'`, the worst. */
  private cost(p: number, q: number): number {
    const { prices } = this.model.pricing;
    if (!prices.table) return this.matches(p, q) ? prices.match : prices.mismatch;
    const [choose, none] = this.model.iupac === 'query' ? [Math.max, -Infinity] : [Math.min, Infinity];
    let cost = none;
    for (const j of this.rows[q].matrixRows) {
      let least = Infinity;
      for (const i of this.rows[p].matrixRows) least = Math.min(least, pairCost(prices, i, j));
      cost = choose(cost, least);
    }
    return cost;
  }

  private meet(code: number, name: string, position: number): number {
    const written = this.tokens ? String(this.tokens[code]) : code > 0x10ffff ? `${code}` : String.fromCodePoint(code);
    const symbol = code < 128 && !this.tokens && this.folding.ignoreCase ? written.toLowerCase() : this.fold(written);
    const bases = this.model.iupac ? basesOf(symbol) : 0;
    let row = this.rowByIdentity.get(bases || symbol);
    if (row === undefined) {
      const matrixRows = this.matrixRows(symbol, bases);
      if (!matrixRows) {
        const actual = describe(written);
        const message = `${name} has ${actual} at position ${position}, which the matrix lacks, and the matrix has no X or N to stand for it`;
        throw blamed(new RangeError(message), name, { position, actual });
      }
      if (this.rows.length === MAX_MATRIX_SYMBOLS) {
        const message = `${name} brings the distinct symbols past ${MAX_MATRIX_SYMBOLS}, a cost table's limit`;
        throw blamed(new RangeError(message), name, { position });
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
