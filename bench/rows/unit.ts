// Unit costs: distance, alignment and LCS.
import { createRequire } from 'node:module';
import { type Pair, typos, words } from '../inputs';
import { peer, sum } from '../javascript';
import type { Contender, Row } from '../row';
import { gapwise, nativeOnPair, onPair, own, reference, type Use, when } from './library';
import { fillsWholeTable, isQuick, SAMPLES, type Sample, sample } from './pairs';

type Distance = (query: string, target: string) => number;

const NPM_DISTANCES = {
  'fastest-levenshtein': async () => (await import('fastest-levenshtein')).distance,
  'js-levenshtein': async () => (await import('js-levenshtein')).default,
  leven: async () => (await import('leven')).default,
  ukkonen: async () => (await import('ukkonen')).default,
} satisfies Record<string, () => Promise<Distance>>;
type NpmName = keyof typeof NPM_DISTANCES;

function overPairs(distance: Distance, pairs: readonly Pair[]): () => number {
  return () => sum(pairs, (pair) => distance(pair[0], pair[1]));
}

const npmDistance = (name: NpmName, pairs: () => Pair[]): Contender =>
  peer(name, async () => overPairs(await NPM_DISTANCES[name](), pairs()));

function shortRow(name: string, title: string, pairs: () => Pair[]): Row {
  const use: Use = (api) => overPairs(api.distance, pairs());
  const peers = Object.keys(NPM_DISTANCES).map((each) => npmDistance(each as NpmName, pairs));
  const contenders = [gapwise(use), reference(use), ...peers];
  return { id: `distance/${name}`, title, quick: true, contenders, own: own(['distance'], use) };
}

function unrelatedWords(): Pair[] {
  const picked = typos(words(), 10_001).map(([, word]) => word);
  return picked.slice(1).map((word, at) => [word, picked[at]]);
}

function distanceRow(from: Sample): Row {
  const { name, title, length, pair } = from;
  const use = onPair(pair, (api, query, target) => api.distance(query, target));
  const npm = (each: NpmName): Contender => npmDistance(each, () => [pair()]);
  return {
    id: `distance/${name}`,
    title,
    quick: isQuick(from),
    contenders: [
      gapwise(use),
      ...when(fillsWholeTable(from), reference(use)),
      nativeOnPair('edlib', ['value', 'global'], pair),
      nativeOnPair('WFA2', ['value', 'edit'], pair),
      ...when(length <= 1e5, npm('fastest-levenshtein')),
      ...when(fillsWholeTable(from), npm('js-levenshtein'), npm('leven')),
      ...when(length <= 1e5 && name !== 'random-100k-unrelated', npm('ukkonen')),
    ],
    own: own(['distance'], use),
  };
}

function firstCallRow({ name, title, pair }: Sample): Row {
  const warm = gapwise(onPair(pair, (api, query, target) => api.distance(query, target)));
  const first: Contender = {
    ...warm,
    name: 'first call',
    role: 'baseline',
    measure: (effort) => warm.measure({ ...effort, onceMs: 0 }),
  };
  return { id: `command/first-call-${name}`, title: `distance in a new process, ${title}`, contenders: [warm, first] };
}

function alignRow(from: Sample): Row {
  const { name, title, length, pair } = from;
  const use = onPair(pair, (api, query, target) => api.align(query, target).distance);
  return {
    id: `align/${name}`,
    title,
    quick: isQuick(from),
    contenders: [
      gapwise(use),
      ...when(length < 1e5, reference(use)),
      { ...nativeOnPair('edlib', ['path', 'global'], pair), patient: true },
      nativeOnPair('WFA2', ['path', 'edit'], pair),
    ],
    own: own(['align'], use),
  };
}

function diffSequences(pair: () => Pair): Contender {
  return peer('diff-sequences', () => {
    const diff: typeof import('diff-sequences').default = createRequire(import.meta.url)('diff-sequences').default;
    const [a, b] = pair();
    return () => {
      let common = 0;
      const count = (length: number): void => {
        common += length;
      };
      diff(a.length, b.length, (i, j) => a.charCodeAt(i) === b.charCodeAt(j), count);
      return common;
    };
  });
}

function lcsLengthRow(from: Sample): Row {
  const { name, title, pair } = from;
  const use = onPair(pair, (api, a, b) => api.lcsLength(a, b));
  return {
    id: `lcs/length-${name}`,
    title: `lcsLength, ${title}`,
    quick: isQuick(from),
    contenders: [
      gapwise(use),
      ...when(fillsWholeTable(from), reference(use)),
      nativeOnPair('WFA2', ['value', 'lcs'], pair),
    ],
    own: own(['lcsLength'], use),
  };
}

function lcsRow(from: Sample): Row {
  const { name, title, length, pair } = from;
  const use = onPair(pair, (api, a, b) => api.lcs(a, b).length);
  return {
    id: `lcs/path-${name}`,
    title: `lcs, ${title}`,
    quick: isQuick(from),
    contenders: [
      gapwise(use),
      ...when(length < 1e5, reference(use)),
      nativeOnPair('WFA2', ['path', 'lcs'], pair),
      diffSequences(pair),
    ],
    own: own(['lcs'], use),
  };
}

const LCS_SAMPLES = ['random-1k-10pct', 'random-10k-10pct', 'close-100k', 'diverged-100k', 'unrelated-100k'].map(
  sample,
);

export const UNIT_ROWS: Row[] = [
  shortRow('typos', '10⁴ words and their typos', () => typos(words(), 10_000)),
  shortRow('words', '10⁴ pairs of unrelated words', unrelatedWords),
  ...SAMPLES.map(distanceRow),
  ...SAMPLES.filter(({ name }) => !name.startsWith('random-100k')).map(alignRow),
  ...LCS_SAMPLES.map(lcsLengthRow),
  ...LCS_SAMPLES.map(lcsRow),
  firstCallRow(sample('unrelated-100k')),
];
