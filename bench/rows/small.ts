// One call for each of many pairs of words. The options are a new literal in every call, as people write them.
import { type Pair, typos, words } from '../inputs';
import { peer } from '../javascript';
import type { Contender, Row } from '../row';
import { type Api, gapwise, overPairs, own, reference, type Use } from './library';

type Measure = (query: string, target: string) => number;

const PAIR_COUNT = 10_000;

export const NPM_DISTANCES = {
  'fastest-levenshtein': async () => (await import('fastest-levenshtein')).distance,
  'js-levenshtein': async () => (await import('js-levenshtein')).default,
  leven: async () => (await import('leven')).default,
  ukkonen: async () => (await import('ukkonen')).default,
} satisfies Record<string, () => Promise<Measure>>;
export type NpmName = keyof typeof NPM_DISTANCES;

export const npmDistance = (name: NpmName, pairs: () => Pair[], adapt = (distance: Measure) => distance): Contender =>
  peer(name, async () => overPairs(pairs(), adapt(await NPM_DISTANCES[name]())));

const typoPairs = (): Pair[] => typos(words(), PAIR_COUNT);

function unrelatedWords(): Pair[] {
  const picked = typos(words(), PAIR_COUNT + 1).map(([, word]) => word);
  return picked.slice(1).map((word, at) => [word, picked[at]]);
}

function plainRow(name: string, title: string, pairs: () => Pair[]): Row {
  const use: Use = (api) => overPairs(pairs(), api.distance);
  const peers = Object.keys(NPM_DISTANCES).map((each) => npmDistance(each as NpmName, pairs));
  return { id: `small/${name}`, title, quick: true, contenders: [gapwise(use), ...peers], own: own(['distance'], use) };
}

/** With no peer that does the job, the reference stands in. */
function optionRow(
  name: string,
  called: string,
  title: string,
  ours: (api: Api) => Measure,
  ...peers: Contender[]
): Row {
  const use: Use = (api) => overPairs(typoPairs(), ours(api));
  return {
    id: `small/${name}`,
    title: `${title}, 10⁴ typos`,
    quick: true,
    contenders: [gapwise(use), ...(peers.length > 0 ? peers : [reference(use)])],
    own: own([called, 'takesOptions'], use),
  };
}

const fastest = (adapt: (distance: Measure) => Measure): Contender =>
  npmDistance('fastest-levenshtein', typoPairs, adapt);

export const SMALL_ROWS: Row[] = [
  plainRow('typos', 'distance, 10⁴ words and their typos', typoPairs),
  plainRow('words', 'distance, 10⁴ pairs of unrelated words', unrelatedWords),
  optionRow(
    'max-distance',
    'distance',
    'distance, maxDistance 2',
    ({ distance }) =>
      (a, b) =>
        Math.min(2, distance(a, b, { maxDistance: 2 })),
    fastest((distance) => (a, b) => Math.min(2, distance(a, b))),
    peer('leven', async () => {
      const leven = await NPM_DISTANCES.leven();
      return overPairs(typoPairs(), (a, b) => leven(a, b, { maxDistance: 2 }));
    }),
  ),
  optionRow(
    'ignore-case',
    'distance',
    'distance, ignoreCase',
    ({ distance }) =>
      (a, b) =>
        distance(a, b, { ignoreCase: true }),
    fastest((distance) => (a, b) => distance(a.toLowerCase(), b.toLowerCase())),
  ),
  optionRow(
    'transpositions',
    'distance',
    'distance, transpositions',
    ({ distance }) =>
      (a, b) =>
        distance(a, b, { transpositions: true }),
  ),
  optionRow(
    'similarity',
    'similarity',
    'similarity',
    ({ similarity }) =>
      (a, b) =>
        similarity(a, b),
    fastest((distance) => (a, b) => 1 - distance(a, b) / Math.max(a.length, b.length)),
  ),
];
