// TextIndex and FuzzyIndex: building them, and searching them.
import { Random } from '../../scripts/random';
import { FuzzyIndex, TextIndex } from '../../src';
import { edges, excusing, type Family, family, type Neighbour, type Trial } from './family';
import { LATIN, SCRIPTS, SHAPES, type Strings, strings, symbolsIn } from './lists';

interface Titles extends Strings {
  count: number;
  /** In each title. */
  words: number;
  /** What each title is made into. */
  rewrite(title: string): string;
  /** What is typed, to find a title. */
  ask(title: string): string;
}

const QUERY_COUNT = 20;
const BYTES_PER_SYMBOL = 16;

/** The n-th commonest word is about 1/n as common as the first. */
function titlesOf(input: Titles): string[] {
  const [random, vocabulary] = [new Random(input.count), strings(input.count / 4, input).reverse()];
  const word = (): string => vocabulary[Math.floor(vocabulary.length ** random.fraction())];
  return Array.from({ length: input.count }, () => input.rewrite(Array.from({ length: input.words }, word).join(' ')));
}

function building(input: Titles): Trial {
  const titles = titlesOf(input);
  const symbols = symbolsIn(titles);
  return { run: () => new TextIndex(titles).size, work: () => symbols, bytes: () => BYTES_PER_SYMBOL * symbols };
}

/** The work is the items for each word of a query, as the commonest words are in a fixed share of them. */
function searching(input: Titles): Trial {
  const titles = titlesOf(input);
  const [index, queries] = [new TextIndex(titles), titles.slice(0, QUERY_COUNT).map(input.ask)];
  const run = (): number => queries.reduce((sum, query) => sum + index.search(query).length, 0);
  return { run, work: () => input.count * queries.join(' ').split(' ').length };
}

function suggesting(input: Strings & { count: number }): Trial {
  const [random, words] = [new Random(input.count), strings(input.count, input)];
  const index = new FuzzyIndex(words);
  const typos = words.slice(1, QUERY_COUNT).map((word) => random.editedText(word, 0.1, input.alphabet));
  const cells = symbolsIn(words) * symbolsIn(typos);
  return { run: () => typos.reduce((sum, typo) => sum + index.search(typo).length, 0), work: () => cells };
}

const firstWords = (count: number) => (title: string) => title.split(' ', count).join(' ');
const withThe = (title: string): string => ['the', title].join(' ');

const MANY_MATCH = 'time follows the items that match';

const USUAL: Titles = { alphabet: LATIN, length: 7, count: 20_000, words: 4, rewrite: String, ask: firstWords(2) };
const LISTS: Neighbour<Titles>[] = [
  ...edges([3, 7, 16, 32, 64], (length) => ({ length, count: 4000 })),
  ...excusing(SCRIPTS, 'each character is a word', 'Chinese', 'emoji'),
  ...SHAPES,
  { name: 'long texts', change: { count: 2000, words: 40 } },
  { name: 'equal items', change: { rewrite: () => 'one more title here' } },
  { name: 'ten times the items', change: { count: 10 * USUAL.count } },
];

export const TEXT_FAMILIES: Family[] = [
  family('text/build', USUAL, building, LISTS),
  family('text/search', USUAL, searching, [
    ...excusing(LISTS, MANY_MATCH, 'repeats', 'long texts', 'equal items'),
    { name: 'one letter', reason: MANY_MATCH, change: { ask: (title) => title[0] } },
    { name: 'two letters apart', reason: MANY_MATCH, change: { ask: (title) => `${title[0]} ${title[8]}` } },
    { name: 'all the words', change: { ask: String } },
    { name: 'a word in every item', reason: MANY_MATCH, change: { rewrite: withThe, ask: () => 'the' } },
    { name: 'that word twice', reason: MANY_MATCH, change: { count: 5000, rewrite: withThe, ask: () => 'the the' } },
    {
      name: 'that word 60 times',
      reason: MANY_MATCH,
      change: { count: 500, rewrite: withThe, ask: () => 'the '.repeat(60).trim() },
    },
  ]),
  family<Strings & { count: number }>('text/suggest', { alphabet: LATIN, length: 8, count: 20_000 }, suggesting, [
    ...edges([8, 16, 32, 64], (length) => ({ length, count: 5000 })),
    ...SCRIPTS,
    ...excusing(SHAPES, 'counts of symbols rule out little', 'repeats'),
    { name: 'ten times the words', change: { count: 200_000 } },
  ]),
];
