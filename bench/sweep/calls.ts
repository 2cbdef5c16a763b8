// Small calls, local alignment and search.
import { DNA, Random } from '../../scripts/random';
import { align, type DistanceOptions, distance, type Scoring, type SearchOptions, search } from '../../src';
import { genome } from '../inputs';
import { AMINO_ACIDS, DNA_SCORING, PROTEIN_SCORING } from './bulk';
import { edges, type Family, family, ladder, type Trial } from './family';
import { CYRILLIC, LATIN, SCRIPTS, SCRIPTS_IN_PLACE, type Strings, strings } from './lists';

interface Small extends Strings {
  options?: DistanceOptions;
}

function small(input: Small): Trial {
  const words = strings(1000, input);
  const run = (): number => {
    for (let at = 1; at < words.length; at++) distance(words[at - 1], words[at], input.options);
    return 0;
  };
  return { run, work: () => input.length };
}

interface Local extends Strings {
  rate: number;
  scoring: Scoring;
}

/** The work is the whole table, which only an unrelated pair needs. */
function local(input: Local): Trial {
  const [query] = strings(1, input);
  const target = new Random(1).editedText(query, input.rate, input.alphabet);
  const options = { mode: 'local', scoring: input.scoring } as const;
  return { run: () => align(query, target, options).score, work: () => input.length ** 2 };
}

interface Searching {
  length: number;
  textLength: number;
  /** What the text is made into, and the pattern with it. */
  rewrite(dna: string): string;
  options: SearchOptions;
}

/** A hit has a path, and counts as this many letters. */
const HIT_WORK = 10_000;

function searching({ length, textLength, rewrite, options }: Searching): Trial {
  const site = new Random(length).text(length);
  const [pattern, text] = [site, genome(textLength, site)].map(rewrite);
  return { run: () => search(pattern, text, options).length, work: (hits) => textLength + HIT_WORK * hits };
}

const NOT_SIEVED = 'a pattern beyond ASCII is not sieved';
const inCyrillic = (dna: string): string => Array.from(dna, (base) => CYRILLIC[DNA.indexOf(base)]).join('');

export const CALL_FAMILIES: Family[] = [
  family<Small>('calls/distance', { alphabet: LATIN, length: 8 }, small, [
    ...ladder([8, 12, 16, 24, 32, 48, 64, 96, 128, 192], (length) => ({ length })),
    ...SCRIPTS_IN_PLACE,
    { name: 'maxDistance', change: { options: { maxDistance: 2 } } },
    { name: 'transpositions', change: { options: { transpositions: true } } },
    { name: 'ignoreCase', change: { options: { ignoreCase: true } } },
    { name: 'ignoreCase, Cyrillic', change: { alphabet: CYRILLIC, options: { ignoreCase: true } } },
    { name: 'infix', change: { options: { mode: 'infix' } } },
  ]),
  family<Local>('calls/local', { alphabet: DNA, length: 1000, rate: 0.2, scoring: DNA_SCORING }, local, [
    ...edges([128, 256, 4096], (length) => ({ length, rate: 0.02 })),
    ...SCRIPTS,
    { name: 'twice the edits', change: { rate: 0.4 } },
    { name: 'repeats', change: { shape: 'repeats' } },
    { name: 'proteins', change: { alphabet: AMINO_ACIDS, scoring: PROTEIN_SCORING } },
    { name: 'ten times the length', change: { length: 10_000 } },
  ]),
  family<Searching>(
    'calls/search',
    { length: 24, textLength: 1e6, rewrite: String, options: { maxDistance: 2 } },
    searching,
    [
      ...edges([16, 23, 32, 64, 128], (length) => ({ length })),
      { name: 'three edits', change: { options: { maxDistance: 3 } } },
      { name: 'iupac', change: { options: { maxDistance: 2, iupac: true } } },
      { name: 'ignoreCase', change: { options: { maxDistance: 2, ignoreCase: true } } },
      { name: 'no gaps', change: { options: { maxDistance: 2, gaps: false } } },
      { name: 'Cyrillic', change: { rewrite: inCyrillic }, reason: NOT_SIEVED },
      { name: 'one accent', change: { rewrite: (dna) => dna.replace(/(?<=^.{1000})./, 'é') } },
      { name: 'two letters', change: { rewrite: (dna) => dna.replaceAll('C', 'A').replaceAll('G', 'T') } },
      { name: 'ten times the text', change: { textLength: 1e7 } },
    ],
  ),
];
