// Distances, scores, alignments, subsequences and search, against the reference.
import assert from 'node:assert/strict';
import { applyPatch } from 'diff';
import type { Alignment, Options, ScoreOptions, Sequence } from '../../src';
import { gapwise, reference } from './built';
import { drawCutoff, drawPair, drawSetting, type Pricing, type Setting } from './models';
import { replay } from './replay';
import { drawLength, drawLetters, drawRelative } from './sequences';
import { type Kind, range, type Trial, total } from './trial';

/** No options at all is a path of its own. */
const orNone = (options: Options): Options | undefined => (Object.keys(options).length > 0 ? options : undefined);

export function drawDistanceSetting(trial: Trial): Setting {
  const setting = drawSetting(trial, trial.pick(['unit', 'costs']));
  if (!setting.options.costs && trial.chance(0.25)) setting.options.transpositions = true;
  return setting;
}

function distance(trial: Trial): void {
  const setting = drawDistanceSetting(trial);
  const [query, target] = drawPair(trial, setting);
  const exact = reference.distance(query, target, setting.options);
  const options = { ...setting.options, ...trial.maybe(0.35, { maxDistance: drawCutoff(trial, exact) }) };
  const found = trial.limited((limits) =>
    trial.via(gapwise).distance(query, target, orNone({ ...options, ...limits })),
  );
  assert.equal(found, exact > (options.maxDistance ?? Infinity) ? Infinity : exact);
}

function similarity(trial: Trial): void {
  const setting = drawSetting(trial, 'unit');
  const options = { ...setting.options, ...trial.maybe(0.25, { transpositions: true }) };
  const [query, target] = drawPair(trial, setting, 600);
  const { ignoreCase, ignoreAccents } = options;
  const lengths = [query, target].map((each) =>
    reference.distance(each, each.slice(0, 0), { ignoreCase, ignoreAccents }),
  );
  const found = trial.limited((limits) => trial.via(gapwise).similarity(query, target, { ...options, ...limits }));
  assert.equal(found, 1 - reference.distance(query, target, options) / Math.max(...lengths, 1));
}

function score(trial: Trial): void {
  const setting = drawSetting(trial, 'scoring');
  const [[query, target], options] = [drawPair(trial, setting), setting.options as ScoreOptions];
  const found = trial.limited((limits) => trial.via(gapwise).score(query, target, { ...options, ...limits }));
  assert.equal(found, reference.score(query, target, options));
}

function checkShown(trial: Trial, alignment: Alignment, query: Sequence, target: Sequence, options: Options): void {
  const folding = { ignoreCase: options.ignoreCase, ignoreAccents: options.ignoreAccents };
  const [top, bottom] = trial.via(gapwise).gapped(alignment, query, target, folding);
  const width = trial.between(1, 80);
  const text = trial.via(gapwise).formatAlignment(alignment, query, target, { ...folding, width });
  assert.match(text, /^query /);
  if (typeof query !== 'string' || typeof target !== 'string' || !/^[A-Z]*$/i.test(query + target)) return;
  assert.equal(bottom.replaceAll('-', ''), target.slice(alignment.targetStart, alignment.targetEnd));
  if (alignment.strand === '+')
    assert.equal(top.replaceAll('-', ''), query.slice(alignment.queryStart, alignment.queryEnd));
  assert.equal(text.split('|').length - 1, alignment.matches);
}

function align(trial: Trial): void {
  const setting = drawSetting(trial, trial.pick<Pricing>(['unit', 'costs', 'scoring']));
  const [query, target] = drawPair(trial, setting);
  const exact = reference.align(query, target, setting.options) as Alignment;
  const maxDistance = exact.distance !== undefined && trial.chance(0.3) ? drawCutoff(trial, exact.distance) : undefined;
  const options = { ...setting.options, ...(maxDistance !== undefined && { maxDistance }) };
  const found = trial.limited((limits) => trial.via(gapwise).align(query, target, orNone({ ...options, ...limits })));
  assert.deepEqual(found, (exact.distance ?? 0) > (maxDistance ?? Infinity) ? null : exact);
  replay(exact, query, target, options);
  if (trial.chance(0.15)) checkShown(trial, exact, query, target, options);
}

/** Enough targets, now and then, to fill the lanes and leave some over. */
export function drawBatch(trial: Trial, { alphabet, write }: Setting): [Sequence, Sequence[]] {
  const letters = drawLetters(trial, alphabet, drawLength(trial, 300));
  const count = trial.below(trial.chance(0.2) ? 40 : 6);
  return [write(letters), range(count).map(() => write(drawRelative(trial, letters, alphabet)))];
}

function distances(trial: Trial): void {
  const setting = drawDistanceSetting(trial);
  const options = { ...setting.options, ...trial.maybe(0.3, { maxDistance: trial.below(20) }) };
  const [query, targets] = drawBatch(trial, setting);
  const found = trial.limited((limits) => trial.via(gapwise).distances(query, targets, { ...options, ...limits }));
  assert.deepEqual(
    found,
    Float64Array.from(targets, (target) => reference.distance(query, target, options)),
  );
}

function scores(trial: Trial): void {
  const setting = drawSetting(trial, 'scoring');
  const [[query, targets], options] = [drawBatch(trial, setting), setting.options as ScoreOptions];
  const found = trial.limited((limits) => trial.via(gapwise).scores(query, targets, { ...options, ...limits }));
  assert.deepEqual(
    found,
    Float64Array.from(targets, (target) => reference.score(query, target, options)),
  );
}

function subsequence(name: 'lcs' | 'lcsLength'): Kind['run'] {
  return (trial) => {
    const setting = drawSetting(trial, 'none');
    const [a, b] = drawPair(trial, setting);
    const found = trial.limited((limits) => trial.via(gapwise)[name](a, b, orNone({ ...setting.options, ...limits })));
    assert.deepEqual(found, reference[name](a, b, setting.options));
  };
}

function diff(trial: Trial): void {
  const setting = drawSetting(trial, 'none');
  const [a, b] = drawPair(trial, setting);
  const changes = trial.limited((limits) => trial.via(gapwise).diff(a, b, { ...setting.options, ...limits }));
  let reached = [0, 0];
  const kept: unknown[] = [];
  for (const { type, aStart, aEnd, bStart, bEnd } of changes) {
    assert.deepEqual(
      [aStart, bStart, aEnd > aStart, bEnd > bStart],
      [...reached, type !== 'insert', type !== 'delete'],
    );
    for (let at = aStart; type === 'equal' && at < aEnd; at++) kept.push(a[at]);
    reached = [aEnd, bEnd];
  }
  assert.deepEqual(reached, [a.length, b.length]);
  const common = reference.lcs(a, b, setting.options);
  assert.deepEqual(
    kept,
    range(common.length).map((at) => common[at]),
  );
}

function unifiedDiff(trial: Trial): void {
  const lines = ['\n', 'a\n', 'b\n', ' a\n', '-- a\n', '@@\n', ...range(trial.below(30)).map((at) => `line ${at}\n`)];
  const oldLines = drawLetters(trial, lines, drawLength(trial, 600));
  const both = [oldLines, drawRelative(trial, oldLines, lines)].map((each) =>
    trial.chance(0.2) ? [...each, 'end'] : each,
  );
  const [before, after] = both.map((each) => each.join(''));
  const context = trial.between(1, 4);
  const patch = trial.limited((limits) => trial.via(gapwise).unifiedDiff(before, after, { context, ...limits }));
  assert.equal(patch && applyPatch(before, patch), before === after ? '' : after);
  const changed = patch.split('\n').filter((line, at) => at > 1 && /^[-+]/.test(line)).length;
  assert.equal(changed, total(both.map(({ length }) => length)) - 2 * reference.lcsLength(both[0], both[1]));
}

function search(trial: Trial): void {
  const { options: drawn, alphabet, write } = drawSetting(trial, 'none', true);
  const letters = drawLetters(trial, alphabet, 1 + drawLength(trial, 300));
  const filler = (): string[] =>
    trial.picks(alphabet, trial.chance(0.001) ? trial.below(4e5 / (letters.length + 4)) : drawLength(trial));
  const pieces = range(trial.between(1, 3)).map(() => filler().concat(drawRelative(trial, letters, alphabet)));
  const [pattern, text] = [write(letters), write(pieces.flat())];
  const options = { ...drawn, maxDistance: trial.below(letters.length * trial.pick([0.1, 0.3, 1]) + 2) };
  // A pattern of accents alone folds to nothing, which is refused.
  if (reference.lcsLength(pattern, pattern, { ignoreAccents: options.ignoreAccents }) === 0) return;
  const found = trial.limited((limits) => trial.via(gapwise).search(pattern, text, { ...options, ...limits }));
  assert.deepEqual(found, reference.search(pattern, text, options));
}

function tables(trial: Trial): void {
  const setting = drawSetting(trial, 'none');
  const [[a, b], { options }] = [drawPair(trial, setting, 40), setting];
  assert.equal(trial.via(reference).editTable(a, b, options).at(-1)?.at(-1), gapwise.distance(a, b, options));
  assert.equal(trial.via(reference).lcsTable(a, b, options).at(-1)?.at(-1), gapwise.lcsLength(a, b, options));
}

export const PAIR_KINDS: Kind[] = [
  { name: 'distance', weight: 220, run: distance },
  { name: 'similarity', weight: 20, run: similarity },
  { name: 'score', weight: 100, run: score },
  { name: 'align', weight: 230, run: align },
  { name: 'distances', weight: 25, run: distances },
  { name: 'scores', weight: 25, run: scores },
  { name: 'lcsLength', weight: 50, run: subsequence('lcsLength') },
  { name: 'lcs', weight: 30, run: subsequence('lcs') },
  { name: 'diff', weight: 30, run: diff },
  { name: 'unifiedDiff', weight: 10, run: unifiedDiff },
  { name: 'search', weight: 30, run: search },
  { name: 'tables', weight: 5, run: tables },
];
