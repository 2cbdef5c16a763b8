// Digits in a sequence line. Positions are dropped. Any other digits are data, and dropping them would hide that.
import { describe } from '../base/check';
import { Flaw } from './error';

export const NUMBERS = /^-?\d+(\s+-?\d+)*$/;

const COLOUR_SPACE = 'this looks like SOLiD colour space, not bases: convert it first';

/** For a record that has `line`, of numbers alone, in place of letters. */
export function notLetters(line: string): string {
  if (/^[0-3]{4,}$/.test(line)) return COLOUR_SPACE;
  return 'these numbers look like quality values, as in a .qual file, not a sequence: give the FASTA or FASTQ file';
}

/** A line of numbers alone may be a ruler, whose positions rise. */
export function checkRuler(line: string): void {
  const numbers = line.split(/\s+/).map(Number);
  const rises = numbers.every((number, at) => number > (numbers[at - 1] ?? 0));
  if (!rises || /^0|\d{10}/.test(line)) throw new Flaw(notLetters(line));
}

/** A number that touches letters must be the position of the line's first or last, after `before` in the record. */
export function checkPositions(line: string, before: number, letters: number): void {
  if (/^[ACGTN][0-3.]{2,}$/i.test(line) && Number(line.slice(1)) !== before + 1) throw new Flaw(COLOUR_SPACE);
  for (const { 0: digits, index } of line.matchAll(/\d+/g)) {
    const [left, right] = [line[index - 1], line[index + digits.length]];
    if (!/[a-z]/i.test(`${left ?? ''}${right ?? ''}`)) continue;
    if ((!left && Number(digits) === before + 1) || (!right && Number(digits) === before + letters)) continue;
    throw new Flaw(
      `${describe(digits)} in column ${index + 1} is neither a letter nor a position: ` +
        'colour space and quality values are not sequences, and a name belongs on a line that starts with >',
    );
  }
}
