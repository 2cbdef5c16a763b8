// SequenceIndex: building it, placing reads and finding primers.
import { Random } from '../../scripts/random';
import { type SearchOptions, SequenceIndex } from '../../src';
import { genome } from '../inputs';
import { edges, excusing, type Family, family, type Neighbour, type Trial } from './family';

interface Genome {
  letters: number;
  targets: number;
  rewrite(dna: string): string;
}

interface Reads extends Genome {
  length: number;
  rate: number;
  /** What is done to each read after its edits. */
  spoil(read: string): string;
  options: SearchOptions;
}

const READ_COUNT = 200;
const BYTES_PER_LETTER = 3;

function targetsOf({ letters, targets, rewrite }: Genome): string[] {
  const [whole, each] = [rewrite(genome(letters, '')), letters / targets];
  return Array.from({ length: targets }, (_, at) => whole.slice(at * each, (at + 1) * each));
}

/** Overwrites the start of every 10,000 letters. */
const stamping = (stamp: string) => (dna: string) =>
  dna.replace(/.{10000}/g, (block) => stamp + block.slice(stamp.length));

const USUAL: Genome = { letters: 1e6, targets: 1, rewrite: String };
const GENOMES: Neighbour<Genome>[] = [
  { name: '1,000 targets', change: { targets: 1000 } },
  { name: 'lower case', change: { rewrite: (dna) => dna.toLowerCase() } },
  { name: 'RNA', change: { rewrite: (dna) => dna.replaceAll('T', 'U') } },
  { name: 'runs of N', change: { rewrite: stamping('N'.repeat(100)) } },
  { name: 'a repeat in 100 copies', change: { rewrite: stamping(new Random(1).text(1000)) } },
  { name: 'runs of AC', change: { rewrite: stamping('AC'.repeat(100)) } },
  { name: 'ten times the genome', change: { letters: 1e7 } },
];

function building(input: Genome): Trial {
  const targets = targetsOf(input);
  const run = (): number => Number(new SequenceIndex(targets) !== undefined);
  return { run, work: () => input.letters, bytes: () => BYTES_PER_LETTER * input.letters };
}

/** The work is the reads' letters, and as much again for each further place that is found. */
function reading(placesOf: (index: SequenceIndex, read: string, options: SearchOptions) => number) {
  return (input: Reads): Trial => {
    const [random, targets] = [new Random(input.length), targetsOf(input)];
    const index = new SequenceIndex(targets);
    const alphabet = [...input.rewrite('ACGT')];
    const reads = Array.from({ length: READ_COUNT }, () => {
      const target = random.pick(targets);
      const start = random.below(target.length - input.length);
      return input.spoil(random.editedText(target.slice(start, start + input.length), input.rate, alphabet));
    });
    const run = (): number => reads.reduce((sum, read) => sum + Math.max(1, placesOf(index, read, input.options)), 0);
    return { run, work: (places) => places * input.length };
  };
}

const withCodes =
  (code: string, ...places: number[]) =>
  (read: string) =>
    Array.from(read, (base, at) => (places.includes(at) ? code : base)).join('');

const BY_CHANCE = 'pieces that are short for their genome occur by chance';

const READS: Reads = { ...USUAL, length: 150, rate: 0.01, spoil: String, options: { maxDistance: 8, strand: 'both' } };
const PRIMERS: Reads = { ...READS, length: 24, options: { maxDistance: 2, strand: 'both' } };

export const GENOME_FAMILIES: Family[] = [
  family('genome/build', USUAL, building, GENOMES),
  family(
    'genome/align',
    READS,
    reading((index, read, options) => 1 + (index.align(read, options)?.ties ?? 0)),
    [
      ...edges([64, 128, 256], (length) => ({ length })),
      ...GENOMES,
      { name: 'three times the edits', change: { rate: 0.03 } },
      { name: 'reads from elsewhere', change: { rate: 1 } },
      { name: 'an N in each read', change: { spoil: withCodes('N', 70) } },
      { name: 'no cutoff', change: { options: { ...READS.options, maxDistance: Infinity } } },
      { name: 'iupac', change: { options: { ...READS.options, iupac: 'query' } } },
      { name: 'circular', change: { options: { ...READS.options, circular: true } } },
      { name: 'ten times the length', change: { length: 1500, options: { ...READS.options, maxDistance: 80 } } },
    ],
  ),
  family(
    'genome/search',
    PRIMERS,
    reading((index, primer, options) => index.search(primer, options).length),
    [
      ...edges([17, 20, 23, 32, 64], (length) => ({ length })),
      ...excusing(GENOMES, BY_CHANCE, 'ten times the genome'),
      { name: 'three edits', reason: BY_CHANCE, change: { options: { ...PRIMERS.options, maxDistance: 3 } } },
      { name: 'four edits', reason: BY_CHANCE, change: { options: { ...PRIMERS.options, maxDistance: 4 } } },
      { name: 'no gaps', change: { options: { ...PRIMERS.options, gaps: false } } },
      {
        name: 'one code',
        reason: 'pieces hold no codes, and so are shorter',
        change: { spoil: withCodes('N', 12), options: { ...PRIMERS.options, iupac: 'query' } },
      },
      {
        name: 'three codes',
        reason: 'pieces hold no codes, and so are shorter',
        change: { spoil: withCodes('N', 4, 12, 20), options: { ...PRIMERS.options, iupac: 'query' } },
      },
    ],
  ),
];
