// The calls that give several alignments of one pair, against the reference.
import assert from 'node:assert/strict';
import type { Alignment, LocalAlignmentsOptions } from '../../src';
import { gapwise, reference } from './built';
import { drawPair, drawPartner, drawSetting, folds, type Pricing } from './models';
import { replay } from './replay';
import { drawLength, drawLetters } from './sequences';
import { type Kind, range, type Trial } from './trial';

const MOST_TIES = 12;

function firstOf(alignments: Iterable<Alignment>, between?: () => void): Alignment[] {
  const taken: Alignment[] = [];
  for (const alignment of alignments) {
    if (taken.push(alignment) === MOST_TIES) break;
    between?.();
  }
  return taken;
}

function optimalAlignments(trial: Trial): void {
  const setting = drawSetting(trial, trial.pick<Pricing>(['unit', 'costs', 'scoring']));
  const { circular, ...options } = setting.options;
  const pair = drawPair(trial, setting, drawLength(trial, 200));
  const expected = firstOf(reference.optimalAlignments(...pair, options));
  const ties = trial.call(gapwise, 'optimalAlignments', pair, options);
  const between = trial.chance(0.15) ? () => trial.interrupt() : undefined;
  between?.();
  trial.agree(firstOf(ties, between), expected);
  trial.agree(trial.call(gapwise, 'align', pair, options), expected[0] ?? null);
  // Two ties that start within one folded character have the same range.
  if (!folds(options))
    assert.equal(new Set(expected.map((each) => JSON.stringify(each))).size, expected.length, 'each tie comes once');
  if (expected.length > 0) replay(trial.pick(expected), ...pair, options);
}

function localAlignments(trial: Trial): void {
  const setting = drawSetting(trial, 'scoring');
  const { mode, freeEnds, circular, ...shared } = setting.options;
  // Past 512 symbols the table has several blocks, of which an alignment changes only some.
  const isLong = trial.chance(0.004);
  const letters = drawLetters(trial, setting.alphabet, isLong ? trial.between(200, 400) : drawLength(trial, 60));
  const pair = range(2).map(() =>
    setting.write(range(trial.between(1, 3)).flatMap(() => drawPartner(trial, letters, setting))),
  );
  const options = { ...shared, limit: trial.pick([2, 4, letters.length < 8 ? Infinity : 5]) } as LocalAlignmentsOptions;
  trial.note('reference.localAlignments', ...pair, options);
  const all = reference.localAlignments(pair[0], pair[1], options);
  trial.agree(trial.call(gapwise, 'localAlignments', pair, options), all);
  if (all.length === 0) return;
  trial.agree(trial.call(gapwise, 'align', pair, { ...shared, mode: 'local' }), all[0]);
  const one = trial.pick(all);
  replay(one, pair[0], pair[1], shared);
  for (const minScore of [Math.max(0, one.score - 1), one.score, one.score + 1]) {
    const expected = all.filter(({ score }) => score >= minScore);
    trial.agree(trial.call(gapwise, 'localAlignments', pair, { ...options, minScore }), expected);
  }
}

export const SEVERAL_KINDS: Kind[] = [
  { name: 'optimalAlignments', weight: 20, run: optimalAlignments },
  { name: 'localAlignments', weight: 12, run: localAlignments },
];
