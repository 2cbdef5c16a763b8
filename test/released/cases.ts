// Seeded calls of the public functions. What a release answered is in test/fixtures/released.json, so the draws here
// must never change: add new kinds of call at the end of `KINDS`.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { DNA, lettersFrom, Random } from '../../scripts/random';

const ALPHABETS = [DNA, DNA, [...'ACGTNRYacgt'], [...'abcdeABCDE '], [...'eéÉßsSøo😀👍'], lettersFrom(0x4e00, 400)];
const PROTEIN = [...'ARNDCQEGHILKMFPSTWYV'];
const ENDS = ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'];
const GRAMMARS = [
  ["S -> S S | '(' S ')' | ε", ['()', '(())', '(', ')'], ''],
  ["E -> E '+' E [0.3] | E '*' E [0.2] | 'n' [0.5]", ['n', 'n*n'], '+'],
  ["S -> A B [0.6] | B A [0.4]\nA -> 'a' [0.5] | A S [0.5]\nB -> 'b' [0.7] | A [0.2] | ε [0.1]", ['a', 'b', 'ab'], ''],
];

function pair(random, alphabet = random.pick(ALPHABETS)) {
  const first = random.text(random.below(random.pick([6, 12, 40, 160, 160, 700, 3000])), alphabet);
  const copy = random.editedText(first, random.pick([0.01, 0.03, 0.15, 0.6]), alphabet, random.pick([1, 1, 8]));
  const flank = () => random.text(random.chance(0.25) ? random.below(60) : 0, alphabet);
  return [first, flank() + copy + flank()];
}

function some(random, options) {
  return Object.fromEntries(Object.entries(options).filter(() => random.chance(0.25)));
}

const gaps = (random) => ({
  gap: random.pick([1, 2, 0.5, { queryOnly: 1, targetOnly: 3 }]),
  gapOpen: random.pick([0, 6]),
});
const folding = (random) => some(random, { ignoreCase: true, ignoreAccents: true });
const ends = (random, ...modes) =>
  random.chance(0.1)
    ? { freeEnds: ENDS.filter(() => random.chance(0.5)) }
    : { mode: random.pick(['global', 'global', 'global', 'prefix', 'infix', ...modes]) };
const letters = (random) => (random.chance(0.3) ? some(random, { iupac: true, strand: 'both' }) : {});

function costed(random) {
  const costs = { mismatch: random.pick([1, 4, 1.5, Infinity]), ...gaps(random) };
  const cutoff = some(random, { maxDistance: random.below(12) });
  return { ...ends(random), ...folding(random), ...letters(random), ...cutoff, ...(random.chance(0.4) && { costs }) };
}

function scored(random, pairs = { match: random.between(1, 3), mismatch: random.between(1, 4) }) {
  return { ...ends(random, 'overlap', 'local', 'local'), scoring: { ...pairs, ...gaps(random) } };
}

function list(random, alphabet = random.pick(ALPHABETS)) {
  const query = random.text(random.below(random.pick([9, 17, 40, 90])), alphabet);
  return [query, Array.from({ length: random.below(40) }, () => random.editedText(query, 0.3, alphabet, 3))];
}

function parsed(random, { compileGrammar }, use) {
  const [text, pieces, joint] = random.pick(GRAMMARS);
  return use(compileGrammar(text), random.picks(pieces, random.between(1, 6)).join(joint));
}

/** A tree without its probability, whose last digits follow the order of the products. */
const shapeOf = (tree) => tree && [tree.symbol, tree.start, tree.end, tree.children.map(shapeOf)];

/** Each kind's number of calls, and one call of it. `lib` has the exports of every entry. */
export const KINDS = {
  'distance, plain': [300, (random, lib) => lib.distance(...pair(random))],
  distance: [600, (random, lib) => lib.distance(...pair(random), costed(random))],
  transpositions: [
    200,
    (random, lib) => lib.distance(...pair(random), { transpositions: true, ...ends(random), ...folding(random) }),
  ],
  similarity: [200, (random, lib) => lib.similarity(...pair(random), { ...ends(random), ...folding(random) })],
  score: [300, (random, lib) => lib.score(...pair(random), scored(random))],
  'align, plain': [400, (random, lib) => lib.align(...pair(random))],
  'align, costs': [600, (random, lib) => lib.align(...pair(random), costed(random))],
  'align, scoring': [500, (random, lib) => lib.align(...pair(random), { ...scored(random), ...letters(random) })],
  'align, matrix': [
    200,
    (random, lib) => {
      const { score, cigar, queryStart, targetStart } = lib.align(
        ...pair(random, PROTEIN),
        scored(random, { matrix: lib.BLOSUM62 }),
      );
      return [score, cigar, queryStart, targetStart];
    },
  ],
  tokens: [100, (random, lib) => lib.align(...pair(random).map((text) => [...text]), folding(random))],
  distances: [200, (random, lib) => Array.from(lib.distances(...list(random), costed(random)), String)],
  scores: [100, (random, lib) => Array.from(lib.scores(...list(random), scored(random)))],
  closest: [100, (random, lib) => lib.closest(...list(random), random.chance(0.5) ? costed(random) : undefined)],
  lcs: [100, (random, lib) => lib.lcs(...pair(random), folding(random))],
  diff: [200, (random, lib) => lib.diff(...pair(random), folding(random))],
  // The release gave only the last of several exact hits that touch, so those are left out.
  search: [
    200,
    (random, lib) => {
      const pattern = random.text(random.between(4, 70));
      const text = random.text(300) + random.editedText(pattern, 0.1) + random.text(300);
      const options = { maxDistance: random.below(pattern.length / 3), ...some(random, { strand: 'both' }) };
      return lib.search(pattern, text, options).filter((hit) => hit.distance > 0);
    },
  ],
  FuzzyIndex: [
    100,
    (random, lib) => {
      const [query, words] = list(random);
      return new lib.FuzzyIndex(words, folding(random)).search(query, { limit: 4 });
    },
  ],
  formatAlignment: [
    50,
    (random, lib) => {
      const texts = pair(random);
      return lib.formatAlignment(lib.align(...texts), ...texts);
    },
  ],
  parse: [200, (random, lib) => parsed(random, lib, (grammar, input) => shapeOf(grammar.parse(input)))],
  count: [100, (random, lib) => parsed(random, lib, (grammar, input) => String(grammar.count(input)))],
  repair: [100, (random, lib) => parsed(random, lib, (grammar, input) => grammar.repair(input).distance)],
  palindrome: [50, (random, lib) => lib.longestPalindromicSubsequence(pair(random)[0])],
};

/** A short digest of each call's result. */
export function digestsOf(kind, lib) {
  const [count, call] = KINDS[kind];
  const seed = Object.keys(KINDS).indexOf(kind);
  return Array.from({ length: count }, (_, at) => {
    const result = call(new Random(seed, at), lib);
    const text = typeof result === 'number' ? String(result) : JSON.stringify(result);
    return createHash('sha256').update(text).digest('base64url').slice(0, 6);
  });
}

export const ENTRIES = ['index', 'reference', 'matrices', 'grammar', 'classic', 'io', 'pool-node'];
export const COMMANDS = ['align', 'search', 'suggest', 'diff', 'parse'];

/** The exports of each entry in `dist`, and those of all but the reference in one object. */
export async function load(dist) {
  const entries = {};
  for (const name of ENTRIES) entries[name] = await import(`${dist}/${name}.js`);
  return { entries, lib: { ...entries.index, ...entries.matrices, ...entries.grammar, ...entries.classic } };
}

/** Each flag in a command's help, with `=` after one that takes a value. */
export function flagsOf(dist, command) {
  const help = execFileSync(process.execPath, [`${dist}/cli.js`, command, '--help'], { encoding: 'utf8' });
  return Array.from(help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm), ([, short, long, value]) =>
    [short, long].filter(Boolean).map((flag) => flag + (value ? '=' : '')),
  ).flat();
}
