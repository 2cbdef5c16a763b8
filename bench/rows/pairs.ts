// The pairs of DNA sequences that several groups of rows share.
import { madePair, type Pair, realPair } from '../inputs';

export interface Sample {
  name: string;
  title: string;
  length: number;
  pair(): Pair;
}

const SIZES = { '1k': [1e3, '10³'], '10k': [1e4, '10⁴'], '100k': [1e5, '10⁵'] } as const;

const made = (size: keyof typeof SIZES, percent?: number): Sample => ({
  name: `random-${size}-${percent ? `${percent}pct` : 'unrelated'}`,
  title: `${SIZES[size][1]} letters, ${percent ? `${percent}% edits` : 'unrelated'}`,
  length: SIZES[size][0],
  pair: () => madePair(SIZES[size][0], percent && percent / 100),
});

const real = (name: string, length: number): Sample => ({
  name,
  title: `${name}.fa`,
  length,
  pair: () => realPair(name),
});

export const SAMPLES: readonly Sample[] = [
  ...(['1k', '10k', '100k'] as const).flatMap((size) => [made(size, 1), made(size, 10), made(size)]),
  real('mitochondria', 16_500),
  real('close-100k', 1e5),
  real('diverged-100k', 1e5),
  real('unrelated-100k', 1e5),
  real('close-1m', 1e6),
];

export function sample(name: string): Sample {
  const found = SAMPLES.find((each) => each.name === name);
  if (!found) throw new RangeError(`there is no sample named ${name}`);
  return found;
}

export const isQuick = ({ length }: Sample): boolean => length <= 1e3;

/** Code that fills the whole table takes the same time on any pair of one size, so one long pair is enough. */
export const fillsWholeTable = ({ name, length }: Sample): boolean => length < 1e5 || name === 'unrelated-100k';
