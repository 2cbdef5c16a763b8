// What the soak and the fuzzer read from their command lines.
import { InvalidArgumentError } from 'commander';

export function wholeNumber(text: string): number {
  if (!/^\d+(e\d)?$/.test(text) || Number(text) >= 2 ** 31)
    throw new InvalidArgumentError('Write a whole number below 2^31.');
  return Number(text);
}
