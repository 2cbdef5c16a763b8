// Distances, scores and alignments of one pair, against the reference.
import assert from 'node:assert/strict';
import type { Alignment, Options, ScoreOptions, Sequence } from '../../src';
import { gapwise, reference } from './built';
import {
  drawCutoffs,
  drawDistanceSetting,
  drawPair,
  drawSetting,
  foldingOf,
  folds,
  type Pricing,
  type Setting,
  within,
} from './models';
import { replay } from './replay';
import { drawLetters, symbolsOf } from './sequences';
import { type Kind, least, range, type Trial } from './trial';

type Pair = readonly [query: Sequence, target: Sequence];

/** No options at all is a path of its own. */
const orNone = (options: Options): Options | undefined => (Object.keys(options).length > 0 ? options : undefined);

/** With no cutoff, and then with one options object whose cutoff changes. */
export function checkDistance(trial: Trial, pair: Pair, options: Options, exact: number): void {
  trial.agree(trial.call(gapwise, 'distance', pair, orNone(options)), exact);
  const reused = { ...options, maxDistance: 0 };
  for (const cutoff of drawCutoffs(trial, exact)) {
    reused.maxDistance = cutoff;
    trial.agree(trial.call(gapwise, 'distance', pair, reused), within(exact, cutoff));
  }
}

/** One alignment by the reference checks `align`, and `distance` or `score`. */
export function checkAlignment(trial: Trial, pair: Pair, options: Options): Alignment | null {
  trial.note('reference.align', ...pair, options);
  const exact = reference.align(...pair, options);
  trial.agree(trial.call(gapwise, 'align', pair, orNone(options)), exact);
  if (options.scoring) {
    trial.agree(trial.call(gapwise, 'score', pair, options), exact?.score ?? -Infinity);
    return exact;
  }
  const distance = exact?.distance ?? Infinity;
  checkDistance(trial, pair, options, distance);
  for (const maxDistance of drawCutoffs(trial, distance)) {
    trial.agree(trial.call(gapwise, 'align', pair, { ...options, maxDistance }), distance > maxDistance ? null : exact);
  }
  return exact;
}

function distance(trial: Trial): void {
  const setting = drawDistanceSetting(trial);
  const [pair, { options }] = [drawPair(trial, setting), setting];
  const exact = reference.distance(...pair, options);
  checkDistance(trial, pair, options, exact);
  if (options.costs || options.gaps === false) return;
  const lengths = pair.map((each) => reference.distance(each, each.slice(0, 0), foldingOf(options)));
  trial.agree(trial.call(gapwise, 'similarity', pair, options), 1 - exact / Math.max(...lengths, 1));
}

function checkShown(trial: Trial, alignment: Alignment, query: Sequence, target: Sequence, options: Options): void {
  const folding = foldingOf(options);
  const [top, bottom] = trial.via(gapwise).gapped(alignment, query, target, folding);
  const width = trial.between(1, 80);
  const text = trial.via(gapwise).formatAlignment(alignment, query, target, { ...folding, width });
  assert.match(text, /^query /);
  if (typeof query !== 'string' || typeof target !== 'string' || !/^[A-Z]*$/i.test(query + target)) return;
  assert.equal(bottom.replaceAll('-', ''), (target + target).slice(alignment.targetStart, alignment.targetEnd));
  if (alignment.strand === '+')
    assert.equal(top.replaceAll('-', ''), query.slice(alignment.queryStart, alignment.queryEnd));
  assert.equal(text.split('|').length - 1, alignment.matches);
}

/** Each edit must be a run of the CIGAR, and where a position is a symbol, stand where that run does. */
function checkEdits(trial: Trial, alignment: Alignment, [query, target]: Pair, options: Options): void {
  const found = trial.via(gapwise).edits(alignment, query, target, trial.chance(0.5) ? foldingOf(options) : undefined);
  const step = alignment.strand === '-' ? -1 : 1;
  let [row, column] = [step < 0 ? alignment.queryEnd : alignment.queryStart, alignment.targetStart];
  const runs = [...alignment.cigar.matchAll(/(\d+)(.)/g)].flatMap(([, digits, operation]) => {
    const [down, across] = ['D', 'I'].map((other) => (operation === other ? 0 : Number(digits)));
    const queryStart = Math.min(row, row + step * down);
    const targetStart = alignment.targetEnd > target.length ? column % target.length : column;
    [row, column] = [row + step * down, column + across];
    const type = { X: 'mismatch', I: 'insertion', D: 'deletion' }[operation];
    return type ? { type, queryStart, queryEnd: queryStart + down, targetStart, targetEnd: targetStart + across } : [];
  });
  const isPlain = !folds(options) && [query, target].every((each) => symbolsOf(each).length === each.length);
  const compared = (list: { type: string }[]): unknown => (isPlain ? list : list.map(({ type }) => type));
  trial.agree(compared(found), compared(runs));
}

function checkReplayed(trial: Trial, pair: Pair, options: Options): void {
  const exact = checkAlignment(trial, pair, options);
  if (!exact) return;
  replay(exact, ...pair, options);
  if (trial.chance(0.1)) checkShown(trial, exact, ...pair, options);
  if (trial.chance(0.15)) checkEdits(trial, exact, pair, options);
}

const drawAnySetting = (trial: Trial): Setting =>
  drawSetting(trial, trial.pick<Pricing>(['unit', 'costs', 'scoring', 'scoring']));

function align(trial: Trial): void {
  const setting = drawAnySetting(trial);
  checkReplayed(trial, drawPair(trial, setting), setting.options);
}

/** A few edits in up to a few hundred letters, which wavefronts take. Local ones may have flanks. */
function close(trial: Trial): void {
  const { options, alphabet, write } = drawAnySetting(trial);
  delete options.freeEnds;
  delete options.circular;
  options.mode = options.scoring ? trial.pick(['global', 'local', 'local', 'extend']) : 'global';
  const letters = drawLetters(trial, alphabet, trial.between(16, trial.chance(0.1) ? 300 : 80));
  const flank = (): string[] => trial.picks(alphabet, trial.pick([0, 0, 0, 2, 9]));
  const copy = [...flank(), ...trial.edited(letters, trial.below(5) / letters.length, alphabet, 3), ...flank()];
  checkReplayed(trial, trial.chance(0.5) ? [write(letters), write(copy)] : [write(copy), write(letters)], options);
}

/** Long enough for guides, seeds, several strips and saved rows; a few pass the 4,096 of the kernels for short pairs. */
function long(trial: Trial): void {
  const setting = trial.chance(0.1) ? drawDistanceSetting(trial) : drawAnySetting(trial);
  const { options } = setting;
  delete options.circular;
  const [shortest, longest] = trial.chance(0.015) ? [4000, 4300] : trial.chance(0.1) ? [1000, 2200] : [250, 800];
  const pair = drawPair(trial, setting, trial.between(shortest, longest));
  if (options.transpositions) checkDistance(trial, pair, options, reference.distance(...pair, options));
  else checkReplayed(trial, pair, options);
}

/** A pair whose edits lie late, which is measured from its other end first. */
function lateEdits(trial: Trial): void {
  const options = trial.pick<Options>([
    { costs: { mismatch: 4, gapOpen: 6, gap: 2 } },
    { costs: { mismatch: 3, gap: 2 } },
  ]);
  const [start, end] = [trial.text(trial.between(2500, 3500)), trial.text(trial.between(600, 1200))];
  const other = trial.chance(0.5) ? trial.text(end.length) : trial.editedText(end, 0.4);
  checkReplayed(trial, [start + end, trial.editedText(start, 0.003) + other], options);
}

/** The reference goes round a circle as the library does, so here the answer is the best over all rotations. */
function circular(trial: Trial): void {
  const { options: drawn, ...others } = drawAnySetting(trial);
  const { costs, scoring, gaps, iupac, strand } = drawn;
  const straight: Options = {
    costs,
    scoring,
    gaps,
    iupac,
    strand,
    mode: scoring && trial.chance(0.6) ? 'local' : 'infix',
  };
  const options = { ...straight, circular: true };
  const pair = drawPair(trial, { ...others, options, write: (letters) => letters.join('') }, trial.below(12));
  const symbols = [...(pair[1] as string)];
  const rotations = range(symbols.length || 1).map((at) => [...symbols.slice(at), ...symbols.slice(0, at)].join(''));
  if (!scoring)
    checkDistance(trial, pair, options, least(rotations.map((each) => reference.distance(pair[0], each, straight))));
  else {
    const scores = rotations.map((each) => reference.score(pair[0], each, straight as ScoreOptions));
    trial.agree(trial.call(gapwise, 'score', pair, options), Math.max(...scores));
  }
  checkReplayed(trial, pair, options);
}

export const PAIR_KINDS: Kind[] = [
  { name: 'distance', weight: 250, run: distance },
  { name: 'align', weight: 300, run: align },
  { name: 'close', weight: 50, run: close },
  { name: 'long', weight: 2, run: long },
  { name: 'lateEdits', weight: 0.06, run: lateEdits },
  { name: 'circular', weight: 15, run: circular },
];
