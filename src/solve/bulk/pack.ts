// Many sequences as one run of 16-bit codes.
import type { Codes } from '../../base/codes';
import { withScratch } from '../../base/scratch';
import { SURROGATE } from '../../base/words';
import type { Sequence } from '../../sequence/symbols';
import type { Packed } from '../../wasm/bulk/tile';
import { type Alphabet, NONE } from './alphabet';

/** The lengths of interest. A string that is sure to have another stands as an empty one, and is not read. */
export type Window = readonly [shortest: number, longest: number];

const ANY_LENGTH: Window = [0, Infinity];

export class Pack implements Packed {
  codes = new Uint16Array(512);
  lengths = new Int32Array(16);
  count = 0;
  symbols = 0;
  longest = 0;

  /** Sequences longer than `mostLength` are left out. */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly mostLength: number,
  ) {}

  /** Empties it, with room for `count` sequences and at least so many `symbols`. */
  clear(count: number, symbols = 0): void {
    if (symbols > this.codes.length) this.codes = new Uint16Array(symbols);
    if (count > this.lengths.length) this.lengths = new Int32Array(count);
    this.count = this.symbols = this.longest = 0;
  }

  /** Adds the sequences from `from` to `to`, or as many as bring it to `mostSymbols`. */
  read(sequences: readonly Sequence[], from: number, to: number, mostSymbols: number, window = ANY_LENGTH): void {
    const [shortest, longest] = window;
    const readsUnits = !this.alphabet.isOfTokens;
    for (let at = from; at < to && this.symbols < mostSymbols; at++) {
      const sequence = sequences[at];
      if (typeof sequence !== 'string' || !readsUnits) this.addAny(sequence);
      else if (sequence.length < shortest || (sequence.length > longest && !SURROGATE.test(sequence))) this.add(0);
      else if (!this.addUnits(sequence)) this.addAny(sequence);
    }
  }

  /** Adds folded code points; or, without them, a sequence that is left out. */
  addPoints(points: Codes | undefined): void {
    this.add(points ? this.write(points, (point) => this.alphabet.ofPoint(point)) : NONE);
  }

  private addUnits(text: string): boolean {
    const { length } = text;
    if (!this.hasRoomFor(length)) return false;
    const { alphabet, codes, symbols } = this;
    const { byUnit } = alphabet;
    for (let at = 0; at < length; at++) {
      const unit = text.charCodeAt(at);
      let number = unit < byUnit.length ? byUnit[unit] - 1 : NONE;
      if (number === NONE) number = alphabet.meetUnit(unit);
      if (number === NONE) return false;
      codes[symbols + at] = number;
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
  private write<Item>(items: ArrayLike<Item>, numberOf: (item: Item) => number): number {
    if (!this.hasRoomFor(items.length)) return NONE;
    const { codes, symbols } = this;
    for (let at = 0; at < items.length; at++) {
      const number = numberOf(items[at]);
      if (number === NONE) return NONE;
      codes[symbols + at] = number;
    }
    return items.length;
  }

  /** Makes the room, if the length is allowed. */
  private hasRoomFor(length: number): boolean {
    if (length > this.mostLength) return false;
    if (this.symbols + length > this.codes.length) {
      const size = 2 * (this.symbols + length);
      this.alphabet.model.budget.require(2 * size);
      const larger = new Uint16Array(size);
      larger.set(this.codes);
      this.codes = larger;
    }
    return true;
  }

  private add(length: number): void {
    this.lengths[this.count++] = length;
    if (length > 0) this.symbols += length;
    if (length > this.longest) this.longest = length;
  }
}
