// The word index.
import { typos, words } from '../inputs';
import { type Call, peer, sum } from '../javascript';
import type { Row } from '../row';
import { gapwise, unchecked } from './library';

const TYPO_COUNT = 50;

/** Builds a searcher over the word list, untimed, then adds up what it gives for each typo. */
function overTypos(build: (list: string[]) => (typo: string) => number): Call {
  const list = words();
  const [queries, nearest] = [typos(list, TYPO_COUNT), build(list)];
  return () => sum(queries, ([typo]) => nearest(typo));
}

/** Times the building of an index over the word list; the answer is its size. */
function building(build: (list: string[]) => number): Call {
  const list = words();
  return () => build(list);
}

async function symSpellBuilder() {
  const { SymSpell } = await import('mnemonist');
  return (list: string[]) => {
    // A lower verbosity keeps fewer entries, and then misses some of the nearest words.
    const index = new SymSpell({ maxDistance: 2, verbosity: 2 });
    for (const word of list) index.add(word);
    return index;
  };
}

const suggestRow: Row = {
  id: 'fuzzy/suggest',
  title: `FuzzyIndex, the five nearest words, ${TYPO_COUNT} typos`,
  quick: true,
  contenders: [
    gapwise(({ FuzzyIndex }) =>
      overTypos((list) => {
        const index = new FuzzyIndex(list);
        return (typo) => index.search(typo, { limit: 5, transpositions: false })[0].distance;
      }),
    ),
    peer('fastest-levenshtein, one word', async () => {
      const { closest, distance } = await import('fastest-levenshtein');
      return overTypos((list) => (typo) => distance(typo, closest(typo, list)));
    }),
    // Fuse.js ranks by a score of its own.
    unchecked(
      peer('Fuse.js', async () => {
        const { default: Fuse } = await import('fuse.js');
        return overTypos((list) => {
          const index = new Fuse(list);
          return (typo) => index.search(typo, { limit: 5 }).length;
        });
      }),
    ),
  ],
};

const nearRow: Row = {
  id: 'fuzzy/within-two',
  title: `FuzzyIndex, within two edits or swaps, ${TYPO_COUNT} typos`,
  contenders: [
    gapwise(({ FuzzyIndex }) =>
      overTypos((list) => {
        const index = new FuzzyIndex(list);
        return (typo) => index.search(typo, { limit: 5, maxDistance: 2, transpositions: true })[0]?.distance ?? 3;
      }),
    ),
    peer('SymSpell', async () => {
      const build = await symSpellBuilder();
      return overTypos((list) => {
        const index = build(list);
        return (typo) => Math.min(3, ...index.search(typo).map(({ distance }) => distance));
      });
    }),
  ],
};

const buildRow: Row = {
  id: 'fuzzy/build',
  title: 'FuzzyIndex, building it',
  contenders: [
    gapwise(({ FuzzyIndex }) =>
      building((list) => {
        // One search, so that no work that an index puts off goes uncounted.
        const index = new FuzzyIndex(list);
        index.search('word');
        return index.size;
      }),
    ),
    peer('Fuse.js', async () => {
      const { default: Fuse } = await import('fuse.js');
      return building((list) => new Fuse(list).getIndex().size());
    }),
    {
      ...peer('SymSpell', async () => {
        const build = await symSpellBuilder();
        return building((list) => build(list).size);
      }),
      patient: true,
    },
  ],
};

export const FUZZY_ROWS: Row[] = [suggestRow, nearRow, buildRow];
