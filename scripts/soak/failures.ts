// Calls that must fail. The trials that follow them show that nothing was left behind.
import assert from 'node:assert/strict';
import type { Limits } from '../../src';
import { Random } from '../random';
import { classic, gapwise, grammars } from './built';
import { drawPair, drawSetting } from './models';
import { DNA } from './sequences';
import type { Kind, Trial } from './trial';

const CALLS = ['distance', 'similarity', 'align', 'lcsLength', 'lcs', 'diff'] as const;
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
];

function badInput(trial: Trial): void {
  const values: unknown[] = [...drawPair(trial, drawSetting(trial, 'none'), 140), {}];
  const at = trial.below(3);
  values[at] = trial.pick<unknown>(at < 2 ? BAD_SEQUENCES : BAD_OPTIONS);
  const name = trial.pick(CALLS);
  // The JavaScript engine's own TypeErrors ("Cannot read properties…") start with a capital, and name no argument.
  assert.throws(() => Reflect.apply(trial.via(gapwise)[name], undefined, values), {
    name: /^(Type|Range)Error$/,
    message: /^[a-z]/,
  });
}

function badGrammar(trial: Trial): void {
  const text = trial
    .edited([..."S -> 'a' S? [b-c]* | (T 'd')+\nT -> ε | S [0.5]"], 0.1, [...`'"()[]|<>-\\\nST`])
    .join('');
  try {
    trial.via(grammars).compileGrammar(text).accepts('ab');
  } catch (error) {
    if (!(error instanceof grammars.GrammarError)) throw error;
    assert.ok(error.line >= 1 && error.column >= 1);
  }
}

const [LONG_A, LONG_B] = [1, 2].map((seed) => new Random(seed).picks(DNA, 100_000).join(''));
const SCORING = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };

/** Each takes far more than a millisecond and a kilobyte. */
const LONG_JOBS: Record<string, (limits: Limits) => unknown> = {
  distance: (limits) => gapwise.distance(LONG_A, LONG_B, limits),
  affine: (limits) => gapwise.distance(LONG_A, LONG_B, { costs: { mismatch: 4, gapOpen: 6, gap: 2 }, ...limits }),
  align: (limits) => gapwise.align(LONG_A, LONG_B, limits),
  local: (limits) => gapwise.align(LONG_A, LONG_B, { mode: 'local', scoring: SCORING, ...limits }),
  scores: (limits) => gapwise.scores(LONG_A, [LONG_B, LONG_B], { scoring: SCORING, ...limits }),
  lcs: (limits) => gapwise.lcs(LONG_A, LONG_B, limits),
  search: (limits) => gapwise.search(LONG_A.slice(0, 50_000), LONG_B, { maxDistance: 20_000, ...limits }),
  accepts: (limits) => grammars.compileGrammar('S -> SS | a').accepts('a'.repeat(12_000), limits),
  palindrome: (limits) => classic.longestPalindromicSubsequence(LONG_A, limits),
};

function interrupted(trial: Trial): void {
  const name = trial.pick(Object.keys(LONG_JOBS));
  const stop = new Error('stopped from onProgress');
  const onProgress = (): never => {
    throw stop;
  };
  const limits: Limits = trial.pick([{ timeout: 0 }, { timeout: 1 }, { maxMemory: 1000 }, { onProgress, timeout: 5 }]);
  const isExpected = (error: unknown): boolean => error === stop || error instanceof gapwise.LimitError;
  assert.throws(() => trial.via(LONG_JOBS)[name](limits), isExpected);
}

export const FAILING_KINDS: Kind[] = [
  { name: 'badInput', weight: 30, run: badInput },
  { name: 'badGrammar', weight: 4, run: badGrammar },
  { name: 'interrupted', weight: 2, run: interrupted },
];
