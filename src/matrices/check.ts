// The checks that created and parsed matrices share.
import { describe, outOfRange, wrongType } from '../base/check';
import { LimitError } from '../base/errors';
import { MAX_MATRIX_SYMBOLS } from '../model/matrix';
import { thousandths } from '../model/pricing';

export function checkAlphabet(name: string, alphabet: readonly string[]): void {
  if (alphabet.length === 0) throw new RangeError(`${name} has no symbols`);
  if (alphabet.length > MAX_MATRIX_SYMBOLS) {
    throw new LimitError(`${name} has ${alphabet.length} symbols, but a matrix holds at most ${MAX_MATRIX_SYMBOLS}`);
  }
  const repeated = alphabet.find((symbol, at) => alphabet.indexOf(symbol) !== at);
  if (repeated !== undefined) throw new RangeError(`${name} has ${describe(repeated)} twice`);
}

/** Either sign passes here: only the call that uses a matrix says whether it holds costs or scores. */
export function checkEntry(name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (Number.isNaN(value)) throw outOfRange(name, 'a number such as 1', value);
  // Adding zero turns -0 into 0.
  return (Number.isInteger(value) ? value : thousandths(name, value) / 1000) + 0;
}
