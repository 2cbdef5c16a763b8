// The bulk calls. Their work is the cells of all tables, or for near pairs the symbols read and the pairs found.
import { DNA, Random } from '../../scripts/random';
import {
  closest,
  crossDistances,
  crossScores,
  type DistanceOptions,
  distances,
  nearPairs,
  type ScoreOptions,
} from '../../src';
import { BLOSUM62 } from '../../src/matrices';
import { edges, type Family, family, type Trial } from './family';
import { LATIN, SCRIPTS_IN_PLACE, SHAPES, type Strings, strings, symbolsIn } from './lists';

interface Table<Options> extends Strings {
  queries: number;
  targets: number;
  /** Where it is not that of the queries. */
  targetLength?: number;
  options: Options;
}

export const DNA_SCORING = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };
export const AMINO_ACIDS = [...'ARNDCQEGHILKMFPSTWYV'];
export const PROTEIN_SCORING = { matrix: BLOSUM62, gapOpen: 11, gap: 1 };

function table<Options>(call: (queries: string[], targets: string[], options: Options) => number) {
  return (input: Table<Options>): Trial => {
    // One outlier among the targets is a neighbour; a second among the queries would be most of the work.
    const queries = strings(input.queries, { ...input, shape: input.shape === 'outlier' ? undefined : input.shape });
    const targets = strings(input.targets, { ...input, length: input.targetLength ?? input.length });
    const cells = symbolsIn(queries) * symbolsIn(targets);
    return { run: () => call(queries, targets, input.options), work: () => cells, bytes: (values) => 8 * values };
  };
}

const distanceTable = table<DistanceOptions>((...all) => crossDistances(...all).length);
const scoreTable = table<ScoreOptions>((...all) => crossScores(...all).length);

/** As many targets as give about this many cells for each query. */
const sized = (cells: number) => (length: number) => ({
  length,
  targets: Math.max(16, Math.round(cells / length ** 2)),
});
const tenTimes = (targets: number) => ({ name: 'ten times the targets', change: { targets: 10 * targets } });

const WORDS: Table<DistanceOptions> = { alphabet: LATIN, length: 8, queries: 1, targets: 50_000, options: {} };
const BARCODES: Table<DistanceOptions> = {
  alphabet: DNA,
  length: 24,
  targetLength: 150,
  queries: 48,
  targets: 500,
  options: { mode: 'infix' },
};
const READS: Table<ScoreOptions> = {
  alphabet: DNA,
  length: 150,
  queries: 4,
  targets: 400,
  options: { mode: 'local', scoring: DNA_SCORING },
};

interface Near extends Strings {
  count: number;
  /** The same for every string, before the part that varies. */
  prefix: string;
  options: DistanceOptions & { maxDistance: number };
}

/** A pair that is found is an object, and counts as this many symbols. */
const PAIR_WORK = 10;

function near(input: Near): Trial {
  const [random, originals] = [new Random(input.count), strings(input.count / 2, input)];
  const copies = originals.map((text) => random.editedText(text, 1 / input.length, input.alphabet));
  const list = [...originals, ...copies].map((text) => [input.prefix, text].join(''));
  const symbols = symbolsIn(list);
  return {
    run: () => nearPairs(list, input.options).length,
    work: (pairs) => symbols + PAIR_WORK * pairs,
    bytes: (pairs) => 4 * symbols + 64 * pairs,
  };
}

const NEAR: Near = { alphabet: LATIN, length: 12, count: 20_000, prefix: '', options: { maxDistance: 1 } };

export const BULK_FAMILIES: Family[] = [
  family(
    'bulk/distances',
    WORDS,
    table<DistanceOptions>(([query], targets, options) => distances(query, targets, options).length),
    [
      ...edges([8, 16, 32, 64, 128], sized(3e6)),
      ...SCRIPTS_IN_PLACE,
      ...SHAPES,
      { name: 'ignoreCase', change: { options: { ignoreCase: true } } },
      tenTimes(WORDS.targets),
    ],
  ),
  family(
    'bulk/closest',
    WORDS,
    table<DistanceOptions>(([query], targets) => Number(closest(query, targets) !== null)),
    [...edges([32, 64], sized(3e6)), ...SCRIPTS_IN_PLACE, ...SHAPES, tenTimes(WORDS.targets)],
  ),
  family('bulk/crossDistances', { ...WORDS, queries: 64, targets: 5000 }, distanceTable, [
    ...edges([8, 16, 32, 64, 128, 256], sized(1e6)),
    ...edges([16_384], (length) => ({ length, queries: 2, targets: 4 })),
    ...SCRIPTS_IN_PLACE,
    ...SHAPES,
    { name: 'ignoreCase', change: { options: { ignoreCase: true } } },
    { name: 'transpositions', change: { options: { transpositions: true } } },
    { name: 'maxDistance', change: { options: { maxDistance: 2 } } },
    { name: 'few targets', change: { queries: 5000, targets: 64 } },
    tenTimes(5000),
  ]),
  family('bulk/barcodes', BARCODES, distanceTable, [
    ...edges([8, 16, 32, 64], (length) => ({ length })),
    ...SHAPES,
    { name: 'iupac', change: { options: { mode: 'infix', iupac: true } } },
    { name: 'both strands', change: { options: { mode: 'infix', strand: 'both' } } },
    { name: 'no gaps', change: { options: { mode: 'infix', gaps: false } } },
    tenTimes(BARCODES.targets),
  ]),
  family('bulk/crossScores', READS, scoreTable, [
    ...edges([16, 127, 255, 1024], sized(8e6)),
    ...SCRIPTS_IN_PLACE,
    ...SHAPES,
    { name: 'proteins', change: { alphabet: AMINO_ACIDS, options: { mode: 'local', scoring: PROTEIN_SCORING } } },
    { name: 'overlap', change: { options: { mode: 'overlap', scoring: DNA_SCORING } } },
    tenTimes(READS.targets),
  ]),
  family('bulk/nearPairs', NEAR, near, [
    ...edges([8, 16, 32, 64], (length) => ({ length })),
    ...SCRIPTS_IN_PLACE,
    ...SHAPES.filter(({ name }) => name !== 'repeats'),
    { name: 'repeats', change: { shape: 'repeats', count: 500 } },
    { name: 'a shared prefix', change: { prefix: 'https://example.org/' } },
    { name: 'DNA', change: { alphabet: DNA } },
    { name: 'two edits', change: { options: { maxDistance: 2 } } },
    { name: 'transpositions', change: { options: { maxDistance: 1, transpositions: true } } },
    { name: 'ten times the strings', change: { count: 10 * NEAR.count } },
  ]),
];
