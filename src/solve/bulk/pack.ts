// Many sequences as one run of 16-bit codes.
import type { Codes } from '../../base/codes';
import { withScratch } from '../../base/scratch';
import { SURROGATE } from '../../base/words';
import type { Sequence } from '../../sequence/symbols';
import type { Packed } from '../../wasm/bulk/tile';
import { type Alphabet, NONE } from './alphabet';

/** The lengths of interest. A string that is sure to have another stands as an empty one, and is not read. */
export type Window = readonly [shortest: number, longest: number];

const BEYOND_BYTES = /[\u0100-\uffff]/;
const FIRST_SYMBOLS = 512;
const ANY_LENGTH: Window = [0, Infinity];

/** Joining strings and having the host copy them is faster than reading them from JavaScript, while the run stays small. */
const RUN_STRINGS = 1024;
const RUN_UNITS = 2 ** 14;

/** Node's `Buffer`, the one way to copy a string's code units in one go. */
interface Copier {
  write(text: string, offset: number, encoding: 'utf16le'): number;
}
type Host = { Buffer?: { from(buffer: ArrayBuffer): Copier } };

function isOutside(text: string, window: Window): boolean {
  return text.length < window[0] || (text.length > window[1] && !SURROGATE.test(text));
}

/** Turns code units into their numbers for as long as they are known, and returns where it stopped. */
function renumber(codes: Uint16Array, from: number, to: number, byUnit: Uint16Array): number {
  for (let at = from; at < to; at++) {
    const unit = codes[at];
    if (unit >= byUnit.length || byUnit[unit] === 0) return at;
    codes[at] = byUnit[unit] - 1;
  }
  return to;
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
    this.makeRoom(sequences, from, to, mostSymbols);
    for (let at = from; at < to && this.symbols < mostSymbols; ) {
      const end = Math.min(to, at + RUN_STRINGS);
      const copied = this.addRun(sequences, at, end, window);
      if (copied > 0) at += copied;
      else while (at < end && this.symbols < mostSymbols) this.addOne(sequences[at++], window);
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
      const unit = text.charCodeAt(at);
      const number = unit < byUnit.length && byUnit[unit] > 0 ? byUnit[unit] - 1 : alphabet.meetUnit(unit);
      if (number === NONE) return false;
      codes[symbols + at] = number;
    }
    this.add(length);
    return true;
  }

  /** Adds a run of strings by one copy, and returns how many; 0 if the host cannot, or they are not all plain. */
  private addRun(sequences: readonly Sequence[], from: number, to: number, window: Window): number {
    const { alphabet, lengths, count, symbols, mostLength } = this;
    const { Buffer } = globalThis as Host;
    if (!Buffer || alphabet.isOfTokens || to - from < 2) return 0;
    const keepsAll = window === ANY_LENGTH;
    let run = '';
    let at = from;
    let { longest } = this;
    for (; at < to && run.length < RUN_UNITS; at++) {
      const sequence = sequences[at];
      if (typeof sequence !== 'string' || sequence.length > mostLength) return 0;
      const text = !keepsAll && isOutside(sequence, window) ? '' : sequence;
      run += text;
      lengths[count + at - from] = text.length;
      if (text.length > longest) longest = text.length;
    }
    this.reserve(run.length);
    this.copier ??= Buffer.from(this.codes.buffer);
    this.copier.write(run, 2 * symbols, 'utf16le');
    const end = symbols + run.length;
    for (let next = alphabet.keepsBytes && !BEYOND_BYTES.test(run) ? end : symbols; next < end; ) {
      next = renumber(this.codes, next, end, alphabet.byUnit);
      if (next < end && alphabet.meetUnit(this.codes[next]) === NONE) return 0;
    }
    [this.count, this.symbols, this.longest] = [count + at - from, end, longest];
    return at - from;
  }

  private addOne(sequence: Sequence, window: Window): void {
    if (typeof sequence !== 'string' || this.alphabet.isOfTokens) this.addAny(sequence);
    else if (isOutside(sequence, window)) this.add(0);
    else if (!this.addUnits(sequence)) this.addAny(sequence);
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
    this.reserve(length);
    return true;
  }

  private reserve(length: number): void {
    if (this.symbols + length > this.codes.length) this.resize(Math.ceil(1.5 * (this.symbols + length)));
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
