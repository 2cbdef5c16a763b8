// The pairs of the sweep: every shape at every length, over DNA, and a few shapes over larger alphabets.
import { lettersFrom, Random } from '../../scripts/random';

export interface SweepPair {
  name: string;
  length: number;
  make(): [string, string];
}

type Shape = (random: Random, length: number, alphabet: string[]) => [string[], string[]];

const LENGTHS = [10, 100, 1e3, 1e4, 1e5, 1e6];
const ALPHABETS = [[...'ACGT'], lettersFrom(65, 20), lettersFrom(27, 100), lettersFrom(0x4e00, 10_000)];

const edited =
  (rate: number): Shape =>
  (random, length, alphabet) => {
    const first = random.picks(alphabet, length);
    return [first, random.edited(first, rate, alphabet)];
  };

/** A tenth of the length is inserted, this far along, into a copy with a few edits. */
const inserted =
  (place: number): Shape =>
  (random, length, alphabet) => {
    const [first, copy] = edited(0.001)(random, length, alphabet);
    const cut = Math.floor(place * copy.length);
    return [first, copy.slice(0, cut).concat(random.picks(alphabet, length / 10), copy.slice(cut))];
  };

const unrelated =
  (ratio: number): Shape =>
  (random, length, alphabet) => [random.picks(alphabet, Math.ceil(length / ratio)), random.picks(alphabet, length)];

const repeated =
  (period: number): Shape =>
  (random, length, alphabet) => {
    const unit = random.picks(alphabet, period);
    const repeat = Array.from({ length }, (_, at) => unit[at % period]);
    return [random.edited(repeat, 0.005, alphabet), random.edited(repeat, 0.005, alphabet, 5)];
  };

const EVERY_ALPHABET: Record<string, Shape> = { '1%': edited(0.01), '10%': edited(0.1), unrelated: unrelated(1) };
const DNA_ONLY: Record<string, Shape> = {
  equal: edited(0),
  '0.1%': edited(0.001),
  '3%': edited(0.03),
  '30%': edited(0.3),
  '1:2': unrelated(2),
  '1:10': unrelated(10),
  '1:1000': unrelated(1000),
  'insert-start': inserted(0),
  'insert-middle': inserted(0.5),
  'insert-end': inserted(1),
  homopolymer: repeated(1),
  'repeat-7': repeated(7),
  'repeat-171': repeated(171),
};

export const SWEEP_PAIRS: SweepPair[] = LENGTHS.flatMap((length) =>
  ALPHABETS.flatMap((alphabet) =>
    Object.entries({ ...EVERY_ALPHABET, ...(alphabet.length === 4 && DNA_ONLY) }).map(([name, shape]) => ({
      name: `n=${length}/symbols=${alphabet.length}/${name}`,
      length,
      make() {
        const [query, target] = shape(new Random(length), length, alphabet);
        return [query.join(''), target.join('')];
      },
    })),
  ),
);
