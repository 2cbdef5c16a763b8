// Many sequences as one run of 16-bit codes.
import type { Codes } from '../../base/codes';
import { withScratch } from '../../base/scratch';
import { SURROGATE } from '../../base/words';
import type { Sequence } from '../../sequence/symbols';
import type { Packed } from '../../wasm/bulk/tile';
import { type Alphabet, NONE } from './alphabet';

/** The lengths of interest. A string that is sure to have another stands as an empty one, and is not read. */
export type Window = readonly [shortest: number, longest: number];

const FIRST_SYMBOLS = 512;
const ANY_LENGTH: Window = [0, Infinity];

/** Reading this many code units from JavaScript takes as long as having the host copy them (timed on DNA). */
const COPY_PAYS_FROM = 40;

/** Node's `Buffer`, the one way to copy a string's code units in one go. */
interface Copier {
  write(text: string, offset: number, encoding: 'utf16le'): number;
}
type Host = { Buffer?: { from(buffer: ArrayBuffer): Copier } };

/** `byUnit` may be out of date, which costs only time. */
function numberOf(unit: number, byUnit: Uint16Array, alphabet: Alphabet): number {
  const known = unit < byUnit.length ? byUnit[unit] : 0;
  return known > 0 ? known - 1 : alphabet.meetUnit(unit);
}

export class Pack implements Packed {
  codes = new Uint16Array(FIRST_SYMBOLS);
  lengths = new Int32Array(16);
  count = 0;
  symbols = 0;
  longest = 0;
  /** A view of `codes`. */
  private copier: Copier | undefined;

  /** Sequences longer than `mostLength` are left out. */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly mostLength: number,
  ) {}

  /** Empties it, with room for `count` sequences and at least so many `symbols`. */
  clear(count: number, symbols = 0): void {
    if (symbols > this.codes.length) this.resize(symbols);
    if (count > this.lengths.length) this.lengths = new Int32Array(count);
    this.count = this.symbols = this.longest = 0;
  }

  /** Adds the sequences from `from` to `to`, or as many as bring it to `mostSymbols`. */
  read(sequences: readonly Sequence[], from: number, to: number, mostSymbols: number, window = ANY_LENGTH): void {
    const [shortest, longest] = window;
    this.makeRoom(sequences, from, to, mostSymbols);
    const readsUnits = !this.alphabet.isOfTokens;
    for (let at = from; at < to && this.symbols < mostSymbols; at++) {
      const sequence = sequences[at];
      if (typeof sequence !== 'string' || !readsUnits) this.addAny(sequence);
      else if (sequence.length < shortest || (sequence.length > longest && !SURROGATE.test(sequence))) this.add(0);
      else if (!(sequence.length < COPY_PAYS_FROM ? this.addUnits(sequence) : this.addCopy(sequence)))
        this.addAny(sequence);
    }
  }

  /** Adds folded code points; or, without them, a sequence that is left out. */
  addPoints(points: Codes | undefined): void {
    this.add(points ? this.write(points, (point) => this.alphabet.ofPoint(point)) : NONE);
  }

  /** Growing step by step would touch twice the memory. */
  private makeRoom(sequences: readonly Sequence[], from: number, to: number, mostSymbols: number): void {
    if (this.codes.length > FIRST_SYMBOLS) return;
    let symbols = this.symbols;
    for (let at = from; at < to && symbols < mostSymbols; at++)
      if (sequences[at].length <= this.mostLength) symbols += sequences[at].length;
    if (symbols > this.codes.length) this.resize(symbols);
  }

  private addUnits(text: string): boolean {
    const { length } = text;
    if (!this.hasRoomFor(length)) return false;
    const { alphabet, codes, symbols } = this;
    const { byUnit } = alphabet;
    for (let at = 0; at < length; at++) {
      const number = numberOf(text.charCodeAt(at), byUnit, alphabet);
      if (number === NONE) return false;
      codes[symbols + at] = number;
    }
    this.add(length);
    return true;
  }

  private addCopy(text: string): boolean {
    const { length } = text;
    if (!this.hasRoomFor(length)) return false;
    const { alphabet, codes, symbols } = this;
    this.copier ??= (globalThis as Host).Buffer?.from(codes.buffer);
    if (!this.copier) return this.addUnits(text);
    this.copier.write(text, 2 * symbols, 'utf16le');
    const { byUnit } = alphabet;
    for (let at = symbols; at < symbols + length; at++) {
      const number = numberOf(codes[at], byUnit, alphabet);
      if (number === NONE) return false;
      codes[at] = number;
    }
    this.add(length);
    return true;
  }

  private addAny(sequence: Sequence): void {
    const { alphabet } = this;
    if (sequence.length > this.mostLength) this.add(NONE);
    else if (alphabet.isOfTokens && Array.isArray(sequence))
      this.add(this.write(sequence, (token) => alphabet.ofToken(token)));
    else withScratch(() => this.addPoints(alphabet.pointsOf(sequence)));
  }

  /** Writes the symbols' numbers after the last sequence, and returns how many; NONE if one has no number. */
  private write<Item>(items: ArrayLike<Item>, numbering: (item: Item) => number): number {
    if (!this.hasRoomFor(items.length)) return NONE;
    const { codes, symbols } = this;
    for (let at = 0; at < items.length; at++) {
      const number = numbering(items[at]);
      if (number === NONE) return NONE;
      codes[symbols + at] = number;
    }
    return items.length;
  }

  /** Makes the room, if the length is allowed. */
  private hasRoomFor(length: number): boolean {
    if (length > this.mostLength) return false;
    if (this.symbols + length > this.codes.length) this.resize(2 * (this.symbols + length));
    return true;
  }

  private resize(size: number): void {
    this.alphabet.model.budget.require(2 * size);
    const larger = new Uint16Array(size);
    larger.set(this.codes);
    this.codes = larger;
    this.copier = undefined;
  }

  private add(length: number): void {
    this.lengths[this.count++] = length;
    if (length > 0) this.symbols += length;
    if (length > this.longest) this.longest = length;
  }
}
