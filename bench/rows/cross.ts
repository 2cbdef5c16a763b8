// The bulk calls: tables of distances and scores, and near pairs.
import { madeProteins, readPairs, typos, words } from '../inputs';
import { type Call, peer, sum } from '../javascript';
import { native } from '../native';
import type { Row } from '../row';
import { PROTEIN_PRICES, proteinOptions } from './costs';
import { gapwise, own, type Use } from './library';
import { NPM_DISTANCES } from './small';

type Lists = [queries: string[], targets: string[]];

/** A plain loop, as an iterator over a million values would take longer than computing them. */
function total(values: Float64Array): number {
  let result = 0;
  for (let at = 0; at < values.length; at++) result += values[at];
  return result;
}

function overTable([queries, targets]: Lists, table: (...lists: Lists) => Float64Array): Call {
  return () => total(table(queries, targets));
}

function wordsRow(name: string, title: string, typoCount: number, wordCount?: number): Row {
  const input = (): Lists => [typos(words(), typoCount).map(([typo]) => typo), words().slice(0, wordCount)];
  const use: Use = ({ crossDistances }) => overTable(input(), crossDistances);
  const loop = peer('fastest-levenshtein', async () => {
    const [distance, [queries, targets]] = [await NPM_DISTANCES['fastest-levenshtein'](), input()];
    return () => sum(queries, (query) => sum(targets, (target) => distance(query, target)));
  });
  return {
    id: `cross/${name}`,
    title,
    quick: typoCount === 1,
    contenders: [gapwise(use), loop],
    own: own(['crossDistances'], use),
  };
}

function barcodesRow(): Row {
  const input = (): Lists => {
    const reads = readPairs(2000, 150, 0.02, 1).map(([read]) => read);
    return [reads.slice(0, 96).map((read) => read.slice(10, 34)), reads];
  };
  const use: Use = ({ crossDistances }) =>
    overTable(input(), (barcodes, reads) => crossDistances(barcodes, reads, { mode: 'infix' }));
  return {
    id: 'cross/barcodes',
    title: 'crossDistances, infix, 96 barcodes × 2,000 reads',
    contenders: [gapwise(use), native('edlib', ['value', 'infix'], input)],
    own: own(['crossDistances', 'takesOptions'], use),
  };
}

function proteinsRow(): Row {
  const input = (): Lists => {
    const proteins = madeProteins(2000);
    return [proteins.slice(0, 8), proteins];
  };
  const use: Use = async ({ crossScores }) => {
    const options = await proteinOptions();
    return overTable(input(), (queries, targets) => crossScores(queries, targets, options));
  };
  return {
    id: 'cross/proteins',
    title: 'crossScores, local, BLOSUM62, 8 × 2,000 proteins',
    contenders: [gapwise(use), native('parasail', ['sw_striped_profile_sat', ...PROTEIN_PRICES], input)],
    own: own(['crossScores', 'takesOptions'], use),
  };
}

const nearPairsRow: Row = {
  id: 'cross/near-pairs',
  title: 'nearPairs, all words one edit apart',
  contenders: [
    gapwise(({ nearPairs }) => {
      const list = words();
      return () => nearPairs(list, { maxDistance: 1 }).length;
    }),
    peer('PassJoin', async () => {
      const { PassjoinIndex } = await import('mnemonist');
      const [distance, list] = [await NPM_DISTANCES['fastest-levenshtein'](), words()];
      return () => {
        const index = new PassjoinIndex(distance, 1);
        return sum(list, (word) => {
          const earlier = index.search(word).size;
          index.add(word);
          return earlier;
        });
      };
    }),
  ],
};

export const CROSS_ROWS: Row[] = [
  wordsRow('one-word', 'crossDistances, one typo × all words', 1),
  wordsRow('words', 'crossDistances, 100 typos × 20,000 words', 100, 20_000),
  barcodesRow(),
  proteinsRow(),
  nearPairsRow,
];
