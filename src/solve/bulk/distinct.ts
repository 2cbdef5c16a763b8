// Packed strings, with equal ones gathered.
import type { Budget } from '../../base/budget';
import type { Packed } from '../../wasm/bulk/tile';

export interface Strings {
  readonly codes: Uint16Array;
  readonly starts: Int32Array;
  /** A bit for each symbol and each repeat of it. An edit clears at most one bit, and sets at most one. */
  readonly signatures: Int32Array;
  /** The next string that is equal to each, or -1. */
  readonly nextEqual: Int32Array;
  /** The first of each set of equal strings, in order, by length. */
  readonly byLength: ReadonlyMap<number, Int32Array>;
}

/** About a millisecond's worth. */
const SYMBOLS_PER_TICK = 2 ** 17;

export const mixed = (hash: number, code: number): number => Math.imul(hash ^ (hash >>> 15) ^ code, 0x9e3779b1);

/** The size of a hash table for `count` keys, as the shift that leaves a hash's top bits. */
export const shiftFor = (count: number): number => Math.clz32(count) - 1;

function areEqual(codes: Uint16Array, a: number, b: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (codes[a + at] !== codes[b + at]) return false;
  return true;
}

/** `alphabet` is a bound on the codes. */
export function distinctStrings({ codes, lengths, count }: Packed, alphabet: number, budget: Budget): Strings {
  const [starts, signatures, nextEqual] = [0, 1, 2].map(() => new Int32Array(count));
  const shift = shiftFor(count);
  const firsts = new Int32Array(2 ** (32 - shift)).fill(-1);
  const distinct: number[][] = [];
  const repeat = alphabet < 32 ? alphabet : 13;
  for (let id = 0, start = 0, ticked = 0; id < count; id++) {
    const length = lengths[id];
    nextEqual[id] = -1;
    starts[id] = start;
    if (length < 0) continue;
    let hash = length + 1;
    for (let at = start; at < start + length; at++) hash = mixed(hash, codes[at]);
    let slot = mixed(hash, 0) >>> shift;
    let first = firsts[slot];
    while (first >= 0 && !(lengths[first] === length && areEqual(codes, starts[first], start, length))) {
      slot = (slot + 1) & (firsts.length - 1);
      first = firsts[slot];
    }
    if (first < 0) {
      firsts[slot] = id;
      signatures[id] = signatureOf(codes, start, start + length, repeat);
      distinct[length] ??= [];
      distinct[length].push(id);
    } else {
      nextEqual[id] = nextEqual[first];
      nextEqual[first] = id;
    }
    start += length;
    if (start + id < ticked + SYMBOLS_PER_TICK) continue;
    ticked = start + id;
    budget.tick();
  }
  const byLength = new Map(Object.entries(distinct).map(([length, ids]) => [Number(length), Int32Array.from(ids)]));
  return { codes, starts, signatures, nextEqual, byLength };
}

/** How often each of 32 classes of symbol has been met. */
let met: Int32Array | undefined;

function signatureOf(codes: Uint16Array, from: number, to: number, repeat: number): number {
  met ??= new Int32Array(32);
  let signature = 0;
  for (let at = from; at < to; at++) signature |= 1 << (codes[at] + repeat * met[codes[at] & 31]++);
  for (let at = from; at < to; at++) met[codes[at] & 31] = 0;
  return signature;
}
