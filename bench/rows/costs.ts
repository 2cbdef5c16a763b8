// Cost tables, affine gaps, score matrices and local alignment.
import type { Options } from '../../src';
import { fasta } from '../inputs';
import { load, sum } from '../javascript';
import { type Job, native } from '../native';
import type { Contender, Row } from '../row';
import { gapwise, nativeOnPair, onPair, own, reference, type Use, when } from './library';
import { isQuick, type Sample, sample } from './pairs';

const BASES = [...'ACGT'];
/** A transition (A and G, C and T) costs 1, a transversion 2. */
const pairCost = (p: string, q: string): number => (p === q ? 0 : 'AG'.includes(p) === 'AG'.includes(q) ? 1 : 2);
const TABLE_GAP = 2;
const AFFINE = { mismatch: 4, gapOpen: 6, gap: 2 };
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
  peer(from: Sample, path: boolean): Contender;
}

/** parasail's paths need the whole table, 10 GB for a 10^5 pair, so it only ever computes the value. */
const parasail = (job: Job, { pair }: Sample, path: boolean): Contender => ({
  ...nativeOnPair('parasail', job, pair, path ? 'parasail, no path' : 'parasail'),
  patient: true,
});

/** The narrowest lanes that hold every value of these models. */
const laneBits = ({ length }: Sample): number => (length <= 1e3 ? 16 : 32);

const TABLE_MODEL: CostModel = {
  name: 'table',
  title: 'cost table',
  value: 'distance',
  async options() {
    const { createMatrix } = await load<typeof import('../../src')>('gapwise');
    return { costs: { mismatch: createMatrix(BASES.join(''), pairCost), gap: TABLE_GAP } };
  },
  peer: (from, path) =>
    parasail([`nw_striped_profile_${laneBits(from)}`, 0, TABLE_GAP, 'cost', ...tableOf(pairCost)], from, path),
};

const AFFINE_MODEL: CostModel = {
  name: 'affine',
  title: 'affine gaps',
  value: 'distance',
  options: () => ({ costs: AFFINE }),
  peer: ({ pair }, path) =>
    nativeOnPair('WFA2', [path ? 'path' : 'value', 'affine', AFFINE.mismatch, AFFINE.gapOpen, AFFINE.gap], pair),
};

const LOCAL_MODEL: CostModel = {
  name: 'local',
  title: 'local',
  value: 'score',
  options: () => ({ mode: 'local', scoring: LOCAL }),
  peer(from, path) {
    const table = tableOf((p, q) => (p === q ? LOCAL.match : -LOCAL.mismatch));
    return parasail([`sw_striped_profile_${laneBits(from)}`, LOCAL.gapOpen, LOCAL.gap, 'score', ...table], from, path);
  },
};

function modelRow(model: CostModel, from: Sample, path: boolean): Row {
  const called = path ? 'align' : model.value;
  const use: Use = async (api) => {
    const options = await model.options();
    const measure = api[model.value] as (query: string, target: string, options: Options) => number;
    return onPair(from.pair, (_, query, target) =>
      path ? (api.align(query, target, options)?.[model.value] ?? Infinity) : measure(query, target, options),
    )(api);
  };
  return {
    id: `costs/${model.name}-${called}-${from.name}`,
    title: `${called}, ${model.title}, ${from.title}`,
    quick: isQuick(from),
    contenders: [gapwise(use), ...when(from.length < 1e5 && !path, reference(use)), model.peer(from, path)],
    own: own([called, 'takesOptions'], use),
  };
}

const modelRows = (model: CostModel, ...names: string[]): Row[] =>
  names.flatMap((name) => [false, true].map((path) => modelRow(model, sample(name), path)));

function proteinRow(): Row {
  const input = (): [string[], string[]] => [fasta('globins').slice(0, 30), fasta('globins')];
  const use: Use = async (api) => {
    const { BLOSUM62 } = await load<typeof import('../../src/matrices')>('gapwise/matrices');
    const options = { mode: 'local', scoring: { matrix: BLOSUM62, ...PROTEIN_GAPS } } as const;
    const [queries, targets] = input();
    return () => sum(queries, (query) => sum(api.scores(query, targets, options), Number));
  };
  const job = ['sw_striped_profile_16', PROTEIN_GAPS.gapOpen, PROTEIN_GAPS.gap, 'score', 'blosum62'];
  return {
    id: 'costs/proteins',
    title: 'scores, local, BLOSUM62, 30 × 315 globins',
    quick: true,
    contenders: [gapwise(use), native('parasail', job, input)],
    own: own(['scores', 'takesOptions'], use),
  };
}

export const COST_ROWS: Row[] = [
  ...modelRows(TABLE_MODEL, 'random-1k-10pct', 'diverged-100k'),
  ...modelRows(AFFINE_MODEL, 'random-1k-10pct', 'close-100k', 'diverged-100k'),
  ...modelRows(LOCAL_MODEL, 'random-1k-10pct', 'diverged-100k'),
  proteinRow(),
];
