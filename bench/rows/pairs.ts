// The pairs of sequences that several groups of rows share.
import { fasta, madePair, type Pair, readPairs, realPair } from '../inputs';
import { type Job, type Library, native, type Sequences } from '../native';
import type { Contender } from '../row';

export interface Sample {
  name: string;
  title: string;
  /** Of each sequence, roughly. */
  length: number;
  /** Small enough for `--quick`. */
  quick?: boolean;
  pairs(): Pair[];
}

const made = (name: string, size: string, length: number, percent: number): Sample => ({
  name: `random-${name}-${percent}pct`,
  title: `${size} letters, ${percent}% edits`,
  length,
  quick: length <= 1e3,
  pairs: () => [madePair(length, percent / 100)],
});

const real = (name: string, length: number): Sample => ({
  name,
  title: `${name}.fa`,
  length,
  pairs: () => [realPair(name)],
});

export const CLOSE_1K = made('1k', '10³', 1e3, 1);
export const DIVERGED_1K = made('1k', '10³', 1e3, 10);
export const CLOSE_10K = made('10k', '10⁴', 1e4, 1);
export const DIVERGED_100K = real('diverged-100k', 1e5);
export const UNRELATED_100K = real('unrelated-100k', 1e5);
export const CLOSE_1M = real('close-1m', 1e6);

export const UNRELATED_20K: Sample = {
  name: 'unrelated-20k',
  title: '2 × 10⁴ unrelated letters',
  length: 2e4,
  pairs: () => [realPair('unrelated-100k').map((letters) => letters.slice(0, 2e4)) as Pair],
};

export const SHORT_READS: Sample = {
  name: 'short',
  title: '5,000 pairs of 150 letters',
  length: 150,
  quick: true,
  pairs: () => readPairs(5000, 150, 0.015, 2),
};

export const LONG_READS: Sample = {
  name: 'long',
  title: '20 pairs of 5,000 letters',
  length: 5000,
  pairs: () => readPairs(20, 5000, 0.08, 3),
};

export const GLOBINS: Sample = {
  name: 'globins',
  title: '315 pairs of globins',
  length: 150,
  pairs: () => fasta('globins').map((globin, at, all) => [globin, all[(7 * at + 1) % all.length]]),
};

/** The whole table of such a pair, or all its wavefronts, would take gigabytes. */
export const isLong = ({ length }: Sample): boolean => length >= 1e5;

export function nativeOn(from: Sample, library: Library, job: Job, name?: string): Contender {
  const input = (): Sequences => {
    const pairs = from.pairs();
    return [pairs.map(([query]) => query), pairs.map(([, target]) => target), 'paired'];
  };
  return native(library, job, input, name);
}

export const wavefronts = (from: Sample, path: boolean, ...model: Job): Contender =>
  nativeOn(from, 'WFA2', [path ? (isLong(from) ? 'long-path' : 'path') : 'value', ...model]);
