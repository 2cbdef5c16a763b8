// What callers pass, and the symbol codes that it is read as.
import { typeName, wrongType } from '../base/check';
import type { Codes } from '../base/codes';
import { blamed, LimitError } from '../base/errors';

/** Text, code points or other whole numbers, or tokens. */
export type Sequence = string | Uint8Array | Uint16Array | Uint32Array | readonly (string | number)[];

export interface Symbols {
  readonly codes: Codes;
  /**
   * Where each symbol's character starts in the caller's sequence, then that sequence's length. Absent when the
   * two are indexed alike. Symbols folded from one character share a start.
   */
  readonly starts?: Uint32Array;
}

/** Longer than any human chromosome. */
export const MAX_LENGTH = 2 ** 28;

const TYPED_ARRAYS = ['Uint8Array', 'Uint16Array', 'Uint32Array'];

export function checkSequence(name: string, value: unknown): asserts value is Sequence {
  if (typeof value !== 'string' && !Array.isArray(value) && !TYPED_ARRAYS.includes(typeName(value))) {
    throw wrongType(name, `a string, a ${TYPED_ARRAYS.join(', ')} or an array of tokens`, value);
  }
  const { length } = value as Sequence;
  if (length <= MAX_LENGTH) return;
  throw blamed(new LimitError(`${name} has ${length} symbols, but the limit is ${MAX_LENGTH}`), name);
}

/** The caller's index for a range that starts at symbol `at`. */
export function startOf({ starts }: Symbols, at: number): number {
  return starts ? starts[at] : at;
}

/** Whether symbol `at` is the first that its character folds to, or is the end. */
export function startsCharacter({ starts }: Symbols, at: number): boolean {
  return !starts || at === 0 || starts[at] !== starts[at - 1];
}

/** The caller's index for a range that ends before symbol `at`. It takes in the whole of a character begun. */
export function endOf(symbols: Symbols, at: number): number {
  let next = at;
  while (!startsCharacter(symbols, next)) next++;
  return startOf(symbols, next);
}

/** The caller's range for the symbols from `start` to `end`. */
export function rangeOf(symbols: Symbols, start: number, end: number): [number, number] {
  if (symbols.codes.length === 0) return [0, startOf(symbols, 0)];
  const from = startOf(symbols, start);
  return [from, start === end ? from : endOf(symbols, end)];
}
