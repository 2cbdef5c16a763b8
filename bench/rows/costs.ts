// Cost tables, affine and two-piece gaps and local alignment, on one pair and on lists of pairs.
import type { Options } from '../../src';
import { load } from '../javascript';
import type { Job } from '../native';
import type { Contender, Row } from '../row';
import { type Api, gapwise, overPairs, own, type Use, when } from './library';
import {
  DIVERGED_1K,
  DIVERGED_100K,
  GLOBINS,
  isLong,
  LONG_READS,
  nativeOn,
  type Sample,
  SHORT_READS,
  UNRELATED_20K,
  wavefronts,
} from './pairs';
import { alignRow } from './unit';

const BASES = [...'ACGT'];
/** A transition (A and G, C and T) costs 1, a transversion 2. */
const pairCost = (p: string, q: string): number => (p === q ? 0 : 'AG'.includes(p) === 'AG'.includes(q) ? 1 : 2);
const TABLE_GAP = 2;
const AFFINE = { mismatch: 4, gapOpen: 6, gap: 2 };
const LONG_GAP = { gapOpen: 24, gap: 1 };
const LOCAL = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };
const PROTEIN_GAPS = { gapOpen: 11, gap: 1 };

const tableOf = (entry: (p: string, q: string) => number): Job => [
  BASES.join(''),
  ...BASES.flatMap((p) => BASES.map((q) => entry(p, q))),
];

interface CostModel {
  name: string;
  title: string;
  /** The function that gives the value without the path. */
  value: 'distance' | 'score';
  options(): Options | Promise<Options>;
  peers(from: Sample, path: boolean): Contender[];
}

/** Its lanes are the narrowest that hold the values. Its paths need the whole table, so a long pair gets none. */
function parasail(method: 'nw' | 'sw', prices: Job, from: Sample, path: boolean): Contender {
  const bits = isLong(from) ? 32 : from === UNRELATED_20K ? 8 : 16;
  const job = [`${method}${path && !isLong(from) ? '_trace' : ''}_striped_profile_${bits}`, ...prices];
  return { ...nativeOn(from, 'parasail', job, path && isLong(from) ? 'parasail, no path' : 'parasail'), patient: true };
}

const TABLE_MODEL: CostModel = {
  name: 'table',
  title: 'cost table',
  value: 'distance',
  async options() {
    const { createMatrix } = await load<Api>('gapwise');
    return { costs: { mismatch: createMatrix(BASES.join(''), pairCost), gap: TABLE_GAP } };
  },
  peers: (from, path) => [parasail('nw', [0, TABLE_GAP, 'cost', ...tableOf(pairCost)], from, path)],
};

function gapModel(name: string, longGap?: typeof LONG_GAP): CostModel {
  const prices = [...Object.values(AFFINE), ...Object.values(longGap ?? {})];
  return {
    name,
    title: `${name} gaps`,
    value: 'distance',
    options: () => ({ costs: { ...AFFINE, longGap } }),
    peers: (from, path) => [
      wavefronts(from, path, 'affine', ...prices),
      ...when(!isLong(from), nativeOn(from, 'ksw2', prices)),
    ],
  };
}

const [AFFINE_MODEL, TWO_PIECE_MODEL] = [gapModel('affine'), gapModel('two-piece', LONG_GAP)];

const LOCAL_MODEL: CostModel = {
  name: 'local',
  title: 'local',
  value: 'score',
  options: () => ({ mode: 'local', scoring: LOCAL }),
  peers(from, path) {
    const table = tableOf((p, q) => (p === q ? LOCAL.match : -LOCAL.mismatch));
    return [
      parasail('sw', [LOCAL.gapOpen, LOCAL.gap, 'score', ...table], from, path),
      ...when(path && !isLong(from), nativeOn(from, 'SSW', Object.values(LOCAL))),
    ];
  },
};

export const PROTEIN_PRICES: Job = [PROTEIN_GAPS.gapOpen, PROTEIN_GAPS.gap, 'score', 'blosum62'];

export async function proteinOptions() {
  const { BLOSUM62 } = await load<typeof import('../../src/matrices')>('gapwise/matrices');
  return { mode: 'local', scoring: { matrix: BLOSUM62, ...PROTEIN_GAPS } } as const;
}

const PROTEIN_MODEL: CostModel = {
  name: 'blosum',
  title: 'local, BLOSUM62',
  value: 'score',
  options: proteinOptions,
  peers: (from, path) => [parasail('sw', PROTEIN_PRICES, from, path)],
};

function modelRow(group: 'costs' | 'pairs', model: CostModel, from: Sample, path: boolean): Row {
  const called = path ? 'align' : model.value;
  const use: Use = async (api) => {
    const options = await model.options();
    const measure = api[model.value] as (query: string, target: string, options: Options) => number;
    return overPairs(from.pairs(), (query, target) =>
      path ? (api.align(query, target, options)?.[model.value] ?? Infinity) : measure(query, target, options),
    );
  };
  return {
    id: `${group}/${model.name}-${called}-${from.name}`,
    title: `${called}, ${model.title}, ${from.title}`,
    quick: from.quick,
    contenders: [gapwise(use), ...model.peers(from, path)],
    own: own([called, 'takesOptions'], use),
  };
}

export const COST_ROWS: Row[] = [
  modelRow('costs', TABLE_MODEL, DIVERGED_1K, true),
  modelRow('costs', TABLE_MODEL, DIVERGED_100K, false),
  modelRow('costs', AFFINE_MODEL, DIVERGED_100K, true),
  modelRow('costs', LOCAL_MODEL, DIVERGED_1K, false),
  modelRow('costs', LOCAL_MODEL, DIVERGED_1K, true),
  modelRow('costs', LOCAL_MODEL, UNRELATED_20K, false),
  modelRow('costs', LOCAL_MODEL, DIVERGED_100K, true),
];

export const PAIRS_ROWS: Row[] = [
  alignRow(SHORT_READS, 'pairs/align-short'),
  modelRow('pairs', AFFINE_MODEL, SHORT_READS, true),
  modelRow('pairs', LOCAL_MODEL, SHORT_READS, true),
  modelRow('pairs', TWO_PIECE_MODEL, LONG_READS, true),
  modelRow('pairs', PROTEIN_MODEL, GLOBINS, true),
];
