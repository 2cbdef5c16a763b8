// Calls that must fail. The trials that follow them show that nothing was left behind.
import assert from 'node:assert/strict';
import type { Limits } from '../../src';
import { DNA, Random } from '../random';
import { classic, gapwise, grammars } from './built';
import { drawPair, drawSetting } from './models';
import { type Kind, range, type Trial } from './trial';

const CALLS = [
  'distance',
  'similarity',
  'jaroWinkler',
  'align',
  'optimalAlignments',
  'lcsLength',
  'lcs',
  'diff',
] as const;
const LIST_CALLS = ['distances', 'closest', 'crossDistances', 'nearPairs'] as const;
const BAD_SEQUENCES = [undefined, null, 7, {}, [null], ['a', {}], new Float64Array(2)];
const BAD_OPTIONS = [
  null,
  { unknown: 1 },
  { mode: 'sideways' },
  { mode: 'local' },
  { freeEnds: ['middle'] },
  { maxDistance: -1 },
  { maxMemory: Number.NaN },
  { timeout: '1' },
  { onProgress: 1 },
  { ignoreCase: 'yes' },
  { costs: { gap: -1 } },
  { costs: { mismatch: 0.0001 } },
  { costs: {}, scoring: { match: 1, mismatch: 1, gap: 1 } },
  { scoring: { match: 1 } },
  { costs: { longGap: { gapOpen: 1 } } },
  { costs: { longGap: { gap: 1 } }, gaps: false },
  { mode: 'extend' },
  { circular: true },
  { iupac: 'target' },
  { graphemes: true, iupac: true },
  { transpositions: 'unrestricted', mode: 'infix' },
];

function refuses(trial: Trial, name: keyof typeof gapwise, values: unknown[]): void {
  // The JavaScript engine's own TypeErrors ("Cannot read properties…") start with a capital, and name no argument.
  assert.throws(() => Reflect.apply(trial.via(gapwise)[name], undefined, values), {
    name: /^(Type|Range)Error$/,
    message: /^[a-z]/,
  });
  trial.counts.refused++;
}

function badInput(trial: Trial): void {
  const values: unknown[] = [...drawPair(trial, drawSetting(trial, 'none')), {}];
  const at = trial.below(3);
  values[at] = trial.pick<unknown>(at < 2 ? BAD_SEQUENCES : BAD_OPTIONS);
  refuses(trial, trial.pick(CALLS), values);
}

const OVER_DNA = { mismatch: gapwise.createMatrix([...DNA], (p, q) => Number(p !== q)) };

/** A symbol that the matrix lacks comes to light only when the call is well under way. */
function badItem(trial: Trial): void {
  const list: unknown[] = range(trial.between(2, 40)).map(() => trial.text(8));
  list[trial.below(list.length)] = trial.chance(0.5) ? 'ACGT?CGT' : trial.pick(BAD_SEQUENCES);
  const name = trial.pick(LIST_CALLS);
  const queries = name === 'nearPairs' ? [] : [name === 'crossDistances' ? ['ACCA', 'GATTACA'] : 'GATTACA'];
  refuses(trial, name, [...queries, list, { costs: OVER_DNA, maxDistance: 8 }]);
}

const [LONG_A, LONG_B] = [1, 2].map((seed) => new Random(seed).picks(DNA, 100_000).join(''));
const SCORING = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };
const READS = range(3000).map((at) => LONG_A.slice(30 * at, 30 * at + 100));
const GENOME = new gapwise.SequenceIndex([LONG_A]);
const PAIRS = grammars.compileGrammar('S -> SS [0.5] | a [0.5]');

/** Each takes far more than five milliseconds. */
const LONG_JOBS: Record<string, (limits: Limits) => unknown> = {
  distance: (limits) => gapwise.distance(LONG_A, LONG_B, limits),
  affine: (limits) => gapwise.distance(LONG_A, LONG_B, { costs: { mismatch: 4, gapOpen: 6, gap: 2 }, ...limits }),
  align: (limits) => gapwise.align(LONG_A, LONG_B, limits),
  local: (limits) => gapwise.align(LONG_A, LONG_B, { mode: 'local', scoring: SCORING, ...limits }),
  scores: (limits) => gapwise.scores(LONG_A, [LONG_B, LONG_B], { scoring: SCORING, ...limits }),
  lcs: (limits) => gapwise.lcs(LONG_A, LONG_B, limits),
  search: (limits) => gapwise.search(LONG_A.slice(0, 50_000), LONG_B, { maxDistance: 20_000, ...limits }),
  gapless: (limits) => gapwise.score(LONG_A, LONG_B, { mode: 'local', gaps: false, scoring: SCORING, ...limits }),
  localAlignments: (limits) => gapwise.localAlignments(LONG_A, LONG_B, { scoring: SCORING, ...limits }),
  optimalAlignments: (limits) => gapwise.optimalAlignments(LONG_A, LONG_B, limits),
  crossScores: (limits) => gapwise.crossScores(READS.slice(0, 300), READS, { scoring: SCORING, ...limits }),
  nearPairs: (limits) => gapwise.nearPairs(READS, { maxDistance: 50, ...limits }),
  genome: (limits) => GENOME.align(LONG_B, { maxDistance: Infinity, ...limits }),
  accepts: (limits) => PAIRS.accepts('a'.repeat(12_000), limits),
  logProbability: (limits) => PAIRS.logProbability('a'.repeat(1500), limits),
  repair: (limits) => PAIRS.repair('ab'.repeat(500), limits),
  palindrome: (limits) => classic.longestPalindromicSubsequence(LONG_A, limits),
};

function interrupted(trial: Trial): void {
  const name = trial.pick(Object.keys(LONG_JOBS));
  const stop = new Error('stopped from onProgress');
  const onProgress = (): never => {
    throw stop;
  };
  const limits: Limits = trial.pick([
    { timeout: 0 },
    { timeout: 1 },
    { maxMemory: 1000, timeout: 5 },
    { onProgress, timeout: 5 },
  ]);
  const isExpected = (error: unknown): boolean => error === stop || error instanceof gapwise.LimitError;
  assert.throws(() => trial.via(LONG_JOBS)[name](limits), isExpected);
  trial.counts.refused++;
}

export const FAILING_KINDS: Kind[] = [
  { name: 'badInput', weight: 30, run: badInput },
  { name: 'badItem', weight: 6, run: badItem },
  { name: 'interrupted', weight: 2, run: interrupted },
];
