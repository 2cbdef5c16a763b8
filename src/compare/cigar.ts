// Runs as a CIGAR string. Adding strings run by run would leave a rope many times the CIGAR's size, so the characters
// are gathered first.
import { lengthOf, operationOf, type RunList } from '../base/runs';

const LETTERS = '=XID';
/** `String.fromCharCode` takes this many arguments on every engine's stack. */
const CHARACTERS_PER_CALL = 4096;
/** Ten digits and a letter. */
const LONGEST_RUN = 11;

const characters: number[] = [];

/** A call with a fixed number of arguments is several times as fast as a spread, and most CIGARs are this short. */
function textOf(c: readonly number[], count: number): string {
  if (count > 24) return String.fromCharCode(...c.slice(0, count));
  // biome-ignore format: one argument a line would hide the pattern
  const text = count <= 12
    ? String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11])
    : String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11],
        c[12], c[13], c[14], c[15], c[16], c[17], c[18], c[19], c[20], c[21], c[22], c[23]);
  return text.slice(0, count);
}

/** Writes a length's digits from `at`, and returns where they end. */
function writeLength(length: number, at: number): number {
  if (length < 100) {
    // Whether there are tens is too hard to predict for a branch.
    const tens = (length / 10) | 0;
    const ones = at + Number(tens > 0);
    characters[at] = 48 + tens;
    characters[ones] = 48 + length - 10 * tens;
    return ones + 1;
  }
  let end = at + 3;
  for (let power = 1000; power <= length; power *= 10) end++;
  for (let rest = length, digit = end - 1; digit >= at; rest = (rest / 10) | 0) characters[digit--] = 48 + (rest % 10);
  return end;
}

export function cigarOf({ runs, from, to }: RunList): string {
  while (characters.length < CHARACTERS_PER_CALL + LONGEST_RUN) characters.push(0);
  let cigar = '';
  let count = 0;
  for (let at = from; at < to; at++) {
    count = writeLength(lengthOf(runs[at]), count);
    characters[count++] = LETTERS.charCodeAt(operationOf(runs[at]));
    if (count < CHARACTERS_PER_CALL) continue;
    cigar += textOf(characters, count);
    count = 0;
  }
  return cigar + textOf(characters, count);
}
