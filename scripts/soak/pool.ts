// `gapwise/pool`, against the same calls on this thread.
import assert from 'node:assert/strict';
import { gapwise, grammars, pools } from './built';
import { drawList } from './bulk';
import { drawPair, drawSetting, type Pricing } from './models';
import { type Kind, range, type Trial } from './trial';

type Call = (...values: unknown[]) => unknown;

const PRICING_BY_CALL = {
  distance: 'costs',
  distances: 'costs',
  similarity: 'unit',
  score: 'scoring',
  scores: 'scoring',
  align: 'scoring',
  lcsLength: 'none',
  lcs: 'none',
  diff: 'none',
  closest: 'costs',
  crossDistances: 'unit',
  crossScores: 'scoring',
  jaroWinkler: 'none',
} satisfies Record<string, Pricing>;
const CALLS = Object.keys(PRICING_BY_CALL) as (keyof typeof PRICING_BY_CALL)[];
const BATCH_CALLS = ['distances', 'scores', 'closest'];

export const pool = pools.createPool({ workers: 2 });

async function twins(trial: Trial): Promise<void> {
  const jobs = range(trial.between(1, 3)).map(() => {
    const name = trial.pick(CALLS);
    const setting = drawSetting(trial, PRICING_BY_CALL[name]);
    if (name === 'similarity') delete setting.options.gaps;
    const inputs: unknown[] = drawPair(trial, setting);
    if (name.startsWith('cross')) inputs[0] = drawList(trial, setting, trial.below(6), 20);
    if (name.startsWith('cross') || BATCH_CALLS.includes(name))
      inputs[1] = drawList(trial, setting, trial.below(9), 20);
    trial.note(`pool.${name}`, ...inputs, setting.options);
    return { name, values: [...inputs, setting.options] };
  });
  const found = [];
  for await (const result of pool.map(jobs, ({ name, values }) => (pool[name] as Call)(...values))) found.push(result);
  for (const [at, { name, values }] of jobs.entries()) trial.agree(found[at], (gapwise[name] as Call)(...values));
}

async function textTwins(trial: Trial): Promise<void> {
  const [a, b] = range(2).map(() => trial.picks([...'()\n'], trial.below(12)).join(''));
  trial.note('the twins for text and grammars', a, b);
  const alignment = gapwise.align(a, b);
  trial.agree(await pool.unifiedDiff(a, b), gapwise.unifiedDiff(a, b));
  trial.agree(await pool.diffText(a, b), gapwise.diffText(a, b));
  trial.agree(await pool.edits(alignment, a, b), gapwise.edits(alignment, a, b));
  trial.agree(await pool.gapped(alignment, a, b), gapwise.gapped(alignment, a, b));
  trial.agree(await pool.formatAlignment(alignment, a, b), gapwise.formatAlignment(alignment, a, b));

  const text = "S -> S S | '(' S? ')'";
  const [pooled, local] = [await pool.compileGrammar(text), grammars.compileGrammar(text)];
  const method = trial.pick(['accepts', 'parse', 'count', 'logProbability', 'repair'] as const);
  trial.agree(await pooled[method](a), local[method](a));
}

/** Rare, because a cancelled job may cost a worker. */
async function cancelled(trial: Trial): Promise<void> {
  const controller = new AbortController();
  trial.note('pool.search, aborted, refused, and then as usual');
  const job = pool.search('ACGT', 'AACGTT', { maxDistance: 1, signal: controller.signal });
  controller.abort();
  await assert.rejects(job, { name: 'AbortError' });
  await assert.rejects(pool.search('ACGT', 'AACGTT', { maxDistance: -1 }), RangeError);
  const options = { maxDistance: 1 };
  trial.agree(await pool.search('ACGT', 'AACGTT', options), gapwise.search('ACGT', 'AACGTT', options));
}

export const POOL_KINDS: Kind[] = [
  { name: 'pool', weight: 3, run: twins },
  { name: 'poolText', weight: 1, run: textTwins },
  { name: 'cancelled', weight: 0.1, run: cancelled },
];
