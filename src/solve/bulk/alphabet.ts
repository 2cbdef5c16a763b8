// The symbols of many sequences, numbered as they are met. Two symbols with one number are equal under the model.
import type { Codes } from '../../base/codes';
import type { Prices } from '../../base/problem';
import { type FoldUnit, isSurrogate } from '../../base/words';
import { Coder } from '../../model/coder';
import type { Model } from '../../model/model';
import { foldingBits, foldString } from '../../sequence/fold';
import { mayCluster } from '../../sequence/graphemes';
import type { Token } from '../../sequence/read';
import type { Sequence } from '../../sequence/symbols';
import { readText, type Text } from '../../sequence/text';
import { unitFolder } from '../../sequence/units';

/** For a symbol that has no number. Its sequence goes the way of a single pair, which also words any error. */
export const NONE = -1;

const MOST_SYMBOLS = 0xffff;
const BYTES = 256;
const UNITS = 0x10000;

/** `table` with `number` + 1 at `index`. Most text needs only its first few hundred places. */
function noting(table: Uint16Array, index: number, number: number): Uint16Array {
  let larger = table;
  if (index >= table.length) {
    larger = new Uint16Array(Math.min(UNITS, 2 * index));
    larger.set(table);
  }
  larger[index] = number + 1;
  return larger;
}

export class Alphabet {
  /** The numbers plus one, by code unit as written, and by code point once folded; 0 until it is met. */
  byUnit: Uint16Array = new Uint16Array(256);
  keepsBytes = false;
  private byPoint: Uint16Array = new Uint16Array(256);
  private readonly others = new Map<Token, number>();
  private readonly coder: Coder | undefined;
  private readonly fold: FoldUnit | undefined;
  private count = 0;

  /** It numbers either tokens or text, since a token may equal a letter but not that letter's code. */
  constructor(
    readonly model: Model,
    readonly isOfTokens: boolean,
  ) {
    this.coder = model.pricing.matrix || model.iupac ? new Coder(model) : undefined;
    this.fold = unitFolder(model.folding);
  }

  /** Lets each Latin-1 symbol be its own number, if the model reads text as it is written. Call it before any is met. */
  keepBytes(): void {
    const { folding, bothStrands } = this.model;
    if (this.coder || this.isOfTokens || bothStrands || foldingBits(folding) > 0) return;
    for (; this.count < BYTES; this.count++) this.byPoint[this.count] = this.count + 1;
    this.byUnit.set(this.byPoint);
    this.keepsBytes = true;
  }

  get size(): number {
    return this.coder?.size ?? this.count;
  }

  /** The prices for all that was met so far. */
  prices(): Prices {
    return this.coder?.prices() ?? this.model.pricing.prices;
  }

  hasMet(letter: string): boolean {
    return this.byPoint[letter.charCodeAt(0)] > 0;
  }

  /** The number of a code unit that `byUnit` lacks. NONE where it is no symbol by itself. */
  meetUnit(unit: number): number {
    const point = isSurrogate(unit) ? NONE : this.fold ? this.fold(unit) : unit;
    if (point < 0 || (this.model.folding.graphemes && mayCluster(Uint32Array.of(unit, point)))) return NONE;
    const number = this.ofPoint(point);
    if (number !== NONE) this.byUnit = noting(this.byUnit, unit, number);
    return number;
  }

  /** The folded code points of a text. Undefined for tokens, and for text whose symbols may be longer. */
  pointsOf(sequence: Sequence): Codes | undefined {
    if (this.isOfTokens || Array.isArray(sequence)) return undefined;
    const { folding, budget } = this.model;
    const { codes } = readText(sequence as Text, folding, budget);
    return folding.graphemes && mayCluster(codes) ? undefined : codes;
  }

  ofPoint(point: number): number {
    const known = point < this.byPoint.length ? this.byPoint[point] - 1 : point < UNITS ? NONE : this.others.get(point);
    if (known !== undefined && known !== NONE) return known;
    const number = this.coder ? rowOf(this.coder, point) : this.next();
    if (point < UNITS) this.byPoint = noting(this.byPoint, point, number);
    else if (number !== NONE) this.others.set(point, number);
    return number;
  }

  ofToken(token: unknown): number {
    const { folding, bothStrands } = this.model;
    if (this.coder || bothStrands || (typeof token !== 'string' && typeof token !== 'number')) return NONE;
    const folded = typeof token === 'string' ? foldString(token, folding) : token;
    const known = this.others.get(folded);
    if (known !== undefined) return known;
    const number = this.next();
    if (number !== NONE) this.others.set(folded, number);
    return number;
  }

  private next(): number {
    return this.count < MOST_SYMBOLS ? this.count++ : NONE;
  }
}

/** A table that serves many pairs stays small, as its pairs are priced again whenever it grows. */
const MOST_ROWS = 256;

function rowOf(coder: Coder, point: number): number {
  if (coder.size === MOST_ROWS) return NONE;
  try {
    return coder.encode('sequence', { codes: Uint32Array.of(point) })[0];
  } catch (error) {
    if (error instanceof RangeError) return NONE;
    throw error;
  }
}
