// The word index, search inside long text, and line diffs.
import { exampleReads, fasta, genome, madeFiles, type Pair, typos, words } from '../inputs';
import { type Call, peer, sum } from '../javascript';
import { native } from '../native';
import type { Row } from '../row';
import { gapwise, nativeOnPair, onPair, own, type Use } from './library';

const TYPO_COUNT = 50;
const PRIMER = 'AGAGTTTGATCCTGGCTCAG';
/** The primer with one substitution. */
const PRIMER_SITE = 'AGAGTTTGATCATGGCTCAG';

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
  title: `the five nearest words, ${TYPO_COUNT} typos`,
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
    peer('Fuse.js', async () => {
      const { default: Fuse } = await import('fuse.js');
      const call = overTypos((list) => {
        const index = new Fuse(list);
        return (typo) => index.search(typo, { limit: 5 }).length;
      });
      // Fuse.js ranks by a score of its own, so there is no distance to compare.
      return () => void call();
    }),
  ],
};

const nearRow: Row = {
  id: 'fuzzy/within-two',
  title: `words within two edits or swaps, ${TYPO_COUNT} typos`,
  contenders: [
    gapwise(({ FuzzyIndex }) =>
      overTypos((list) => {
        const index = new FuzzyIndex(list);
        return (typo) => index.search(typo, { limit: 5, maxDistance: 2, transpositions: true })[0]?.distance ?? 3;
      }),
    ),
    peer('SymSpell (mnemonist)', async () => {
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
  title: 'building the word index',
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
      ...peer('SymSpell (mnemonist)', async () => {
        const build = await symSpellBuilder();
        return building((list) => build(list).size);
      }),
      patient: true,
    },
  ],
};

function readsRow(path: boolean): Row {
  const input = (): [string[], string[]] => [exampleReads(), fasta('lambda')];
  const called = path ? 'align' : 'distance';
  const use: Use = ({ align, distance }) => {
    const [reads, [lambda]] = input();
    const options = { mode: 'infix' } as const;
    return () => sum(reads, (read) => (path ? align(read, lambda, options).distance : distance(read, lambda, options)));
  };
  return {
    id: `fuzzy/reads-${called}`,
    title: `${called}, infix, 1,000 reads in phage lambda`,
    contenders: [gapwise(use), native('edlib', [path ? 'path' : 'value', 'infix'], input)],
    own: own([called, 'takesOptions'], use),
  };
}

function primerRow(name: string, size: string, length: number): Row {
  const pair = (): Pair => [PRIMER, genome(length, PRIMER_SITE)];
  const use = onPair(pair, ({ search }, primer, text) =>
    Math.min(...search(primer, text, { maxDistance: 2 }).map(({ distance }) => distance)),
  );
  return {
    id: `fuzzy/primer-${name}`,
    title: `search, a 20-letter primer in ${size} letters`,
    quick: length <= 1e6,
    contenders: [gapwise(use), nativeOnPair('edlib', ['value', 'infix', 2], pair, 'edlib, best hit')],
    own: own(['search', 'takesOptions'], use),
  };
}

const changedLines = (patch: string): number => patch.match(/^[-+][a-z]/gm)?.length ?? 0;

function diffRow(name: string, title: string, lineCount: number, rate: number): Row {
  const pair = (): Pair => madeFiles(lineCount, rate);
  return {
    id: `fuzzy/diff-${name}`,
    title: `unifiedDiff, ${title}`,
    quick: lineCount <= 1e3,
    contenders: [
      gapwise(onPair(pair, ({ unifiedDiff }, before, after) => changedLines(unifiedDiff(before, after)))),
      peer('jsdiff', async () => {
        const { createPatch } = await import('diff');
        const [before, after] = pair();
        return () => changedLines(createPatch('file', before, after, undefined, undefined, { context: 3 }));
      }),
    ],
  };
}

export const FUZZY_ROWS: Row[] = [
  suggestRow,
  nearRow,
  buildRow,
  readsRow(false),
  readsRow(true),
  primerRow('1m', '10⁶', 1e6),
  primerRow('100m', '10⁸', 1e8),
  diffRow('1k', '10³ lines, 5% changed', 1e3, 0.05),
  diffRow('100k-few', '10⁵ lines, 0.1% changed', 1e5, 0.001),
  diffRow('100k-all', '10⁵ lines, all changed', 1e5, 1),
];
