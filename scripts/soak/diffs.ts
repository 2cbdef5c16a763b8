// Common subsequences and diffs, against the reference and by applying them.
import assert from 'node:assert/strict';
import { applyPatch } from 'diff';
import type { Change, Sequence } from '../../src';
import { gapwise, reference } from './built';
import { drawPair, drawSetting } from './models';
import { drawLength, drawLetters, drawRelative } from './sequences';
import { type Kind, range, type Trial, total } from './trial';

function checkCover(changes: readonly Change[], a: Sequence, b: Sequence): void {
  let [aDone, bDone] = [0, 0];
  for (const { type, aStart, aEnd, bStart, bEnd } of changes) {
    assert.ok(aStart === aDone && bStart === bDone && aEnd >= aStart && bEnd >= bStart, 'stretches must follow on');
    assert.ok(aEnd + bEnd > aStart + bStart, 'no stretch is empty');
    assert.ok(type === 'equal' || (type === 'insert' ? aEnd === aStart : bEnd === bStart));
    [aDone, bDone] = [aEnd, bEnd];
  }
  assert.deepEqual([aDone, bDone], [a.length, b.length]);
}

function subsequence(trial: Trial): void {
  const setting = drawSetting(trial, 'none');
  const [a, b] = drawPair(trial, setting, trial.chance(0.002) ? trial.between(500, 2000) : undefined);
  const { options } = setting;
  const [common, length] = [reference.lcs(a, b, options), reference.lcsLength(a, b, options)];
  trial.agree(trial.call(gapwise, 'lcsLength', [a, b], options), length);
  trial.agree(trial.call(gapwise, 'lcsLength', [b, a], options), length);
  trial.agree(trial.call(gapwise, 'lcs', [a, b], options), common);

  const changes = trial.call(gapwise, 'diff', [a, b], options);
  checkCover(changes, a, b);
  const kept = changes.flatMap(({ type, aStart, aEnd }) =>
    type === 'equal' ? range(aEnd - aStart).map((at) => a[aStart + at]) : [],
  );
  trial.agree(
    kept,
    range(common.length).map((at) => common[at]),
  );
}

function unifiedDiff(trial: Trial): void {
  const lines = ['\n', 'a\n', 'b\n', ' a\n', '-- a\n', '@@\n', ...range(trial.below(30)).map((at) => `line ${at}\n`)];
  const oldLines = drawLetters(trial, lines, drawLength(trial));
  const both = [oldLines, drawRelative(trial, oldLines, lines)].map((each) =>
    trial.chance(0.2) ? [...each, 'end'] : each,
  );
  const [before, after] = both.map((each) => each.join(''));
  const context = trial.between(1, 4);
  const patch = trial.call(gapwise, 'unifiedDiff', [before, after], { context });
  assert.equal(patch && applyPatch(before, patch), before === after ? '' : after);
  const changed = patch.split('\n').filter((line, at) => at > 1 && /^[-+]/.test(line)).length;
  trial.agree(changed, total(both.map(({ length }) => length)) - 2 * reference.lcsLength(both[0], both[1]));
}

const PIECES = [...'ab  \n\n\t,é京😀', 'word', 'Word', '\r\n', '  '];

/** The units of a text over `PIECES` that count, as they are compared. */
function unitsOf(text: string, by: string, whitespace?: string): string[] {
  const space = whitespace === 'all' ? '' : ' ';
  const squeezed = (part: string): string => (whitespace ? part.trimEnd().replace(/\s+/g, space) : part);
  if (by === 'line') return (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map(squeezed);
  const units = text.match(by === 'word' ? /[a-zé]+|\s+|./giu : whitespace ? /\s+|./gu : /./gsu) ?? [];
  if (!whitespace) return units;
  const isSpace = (unit: string): boolean => unit.trim() === '';
  const counts = (unit: string, at: number): boolean => !isSpace(unit) || (space !== '' && at < units.length - 1);
  return units.filter(counts).map((unit) => (isSpace(unit) ? space : unit));
}

function diffText(trial: Trial): void {
  const pieces = drawLetters(trial, PIECES, drawLength(trial));
  const texts = [pieces, drawRelative(trial, pieces, PIECES)].map((each) => each.join(''));
  const by = trial.pick(['line', 'word', 'character']);
  const [ignoreWhitespace, ignoreCase] = [trial.pick([undefined, undefined, 'change', 'all']), trial.chance(0.3)];
  const changes = trial.call(gapwise, 'diffText', texts, { by, ignoreWhitespace, ignoreCase });
  checkCover(changes, texts[0], texts[1]);

  // A dot keeps white space at the end of a stretch from passing for that at the end of the text.
  const count = (text: string): number =>
    by === 'line' ? unitsOf(text, by).length : unitsOf(`${text}.`, by, ignoreWhitespace).length - 1;
  const unitsIn = (side: number, start: number, end: number): number =>
    end === texts[side].length
      ? unitsOf(texts[side].slice(start), by, ignoreWhitespace).length
      : count(texts[side].slice(start, end));
  const edited = changes.map(({ type, text, aStart, aEnd, bStart, bEnd }) => {
    assert.equal(text, type === 'insert' ? texts[1].slice(bStart, bEnd) : texts[0].slice(aStart, aEnd));
    return type === 'equal' ? 0 : unitsIn(0, aStart, aEnd) + unitsIn(1, bStart, bEnd);
  });
  const [a, b] = texts.map((text) => unitsOf(ignoreCase ? text.toLowerCase() : text, by, ignoreWhitespace));
  trial.agree(total(edited), a.length + b.length - 2 * reference.lcsLength(a, b));
}

function tables(trial: Trial): void {
  const setting = drawSetting(trial, 'none');
  const [[a, b], { options }] = [drawPair(trial, setting, trial.below(24)), setting];
  trial.agree(gapwise.distance(a, b, options), trial.via(reference).editTable(a, b, options).at(-1)?.at(-1));
  trial.agree(gapwise.lcsLength(a, b, options), trial.via(reference).lcsTable(a, b, options).at(-1)?.at(-1));
}

export const DIFF_KINDS: Kind[] = [
  { name: 'lcs', weight: 40, run: subsequence },
  { name: 'unifiedDiff', weight: 6, run: unifiedDiff },
  { name: 'diffText', weight: 15, run: diffText },
  { name: 'tables', weight: 3, run: tables },
];
