// Seeded lists of strings for the families, and the ways in which each is varied.
import { lettersFrom, Random } from '../../scripts/random';
import { excusing, type Neighbour } from './family';

export interface Strings {
  alphabet: readonly string[];
  length: number;
  /** `mixed`: from a quarter of the length to four times it. `outlier`: the first is a hundred times as long. */
  shape?: 'mixed' | 'outlier' | 'repeats' | 'one emoji';
}

export const LATIN = lettersFrom(0x61, 26);
export const CYRILLIC = lettersFrom(0x430, 32);
const CHINESE = lettersFrom(0x4e00, 3000);
const EMOJI = lettersFrom(0x1f600, 64);

/** Flat, as text that is read from a file is. */
export function strings(count: number, { alphabet, length, shape }: Strings): string[] {
  const random = new Random(count, length);
  return Array.from({ length: count }, (_, at) => {
    if (shape === 'mixed') return random.text(Math.ceil(length * 4 ** (2 * random.fraction() - 1)), alphabet);
    if (shape === 'repeats') return random.edited(Array(length).fill(alphabet[0]), 0.1, alphabet).join('');
    if (shape === 'one emoji' && at === 0) return [EMOJI[0], ...random.picks(alphabet, length - 1)].join('');
    return random.text(shape === 'outlier' && at === 0 ? 100 * length : length, alphabet);
  });
}

export function symbolsIn(list: readonly string[]): number {
  let count = 0;
  for (const text of list) for (const _ of text) count++;
  return count;
}

export const SCRIPTS: Neighbour<Strings>[] = [
  { name: 'Cyrillic', change: { alphabet: CYRILLIC } },
  { name: 'Chinese', change: { alphabet: CHINESE } },
  { name: 'emoji', change: { alphabet: EMOJI } },
  { name: 'one emoji', change: { shape: 'one emoji' } },
];

/** For the calls that otherwise read strings as they are. */
export const SCRIPTS_IN_PLACE = excusing(SCRIPTS, 'surrogate pairs are first read into code points', 'emoji');

export const SHAPES: Neighbour<Strings>[] = [
  { name: 'mixed lengths', change: { shape: 'mixed' } },
  { name: 'one long string', change: { shape: 'outlier' } },
  { name: 'repeats', change: { shape: 'repeats' } },
];
