// Random sequences: every alphabet, every type, and the shapes that decide which kernel runs.
import type { Sequence } from '../../src';
import { DNA, lettersFrom } from '../random';
import { range, type Trial } from './trial';

export const NUCLEOTIDES = [...'ACGTACGTACGTacgtUNRYKMSWBDHV'];
export const PROTEIN = [...'ARNDCQEGHILKMFPSTWYVXUw'];
/** Characters that folding joins, splits or lengthens, one that needs two code units, and half of one. */
const AWKWARD = [...'aAeEéÉsSßiIİıøoσςΣ 😀', '\u0301', '\ud83d'];
const FORMS = [..."aAＡeæœﬁfi'’-—²2ｶﾞガカかが서우울ㄹ"];
const GRAPHEMES = [...'ae\r\n👨👧🏽🇫🇷कि्한', '\u0301', '\u200d', '\u11ab'];
/** The last three mostly fold one code unit to one, which the kernels for words do themselves. */
export const FOLDABLE: readonly (readonly string[])[] = [
  AWKWARD,
  FORMS,
  GRAPHEMES,
  [...'aAbBzZ@[`{'],
  [...'aAeEéÉèñÑnÿŸµªºæ'],
  [...'еЕёЁиИйЙσΣςάα'],
];
export const ALPHABETS: readonly (readonly string[])[] = [
  ['A'],
  ['0', '1'],
  DNA,
  DNA,
  DNA,
  DNA,
  DNA,
  PROTEIN,
  ...FOLDABLE,
  lettersFrom(97, 26),
  lettersFrom(97, 26),
  lettersFrom(0, 256),
  lettersFrom(0x4e00, 3000),
  lettersFrom(0x1f600, 40),
];

/** Mostly short, because the reference is quadratic. */
export function drawLength(trial: Trial, longest = 600): number {
  const draw = trial.fraction();
  const bound = draw < 0.8 ? 24 : draw < 0.992 ? 140 : 600;
  const length = trial.below(Math.min(bound, longest) + 1);
  const blockEdge = 16 * Math.round(length / 16) + trial.between(-1, 1);
  return length > 24 && trial.chance(0.3) ? blockEdge : length;
}

export function drawLetters(trial: Trial, alphabet: readonly string[], length: number): string[] {
  if (trial.chance(0.85)) return trial.picks(alphabet, length);
  const unit = trial.picks(alphabet, trial.between(1, 6));
  return range(length).map((at) => unit[at % unit.length]);
}

/** Something to compare `letters` with: unrelated, or an edited copy that may gain or lose a long stretch. */
export function drawRelative(trial: Trial, letters: readonly string[], alphabet: readonly string[]): string[] {
  const { length } = letters;
  if (trial.chance(0.2)) return drawLetters(trial, alphabet, trial.below(1.5 * length + 8));
  const rate = trial.pick([0.001, 0.01, 0.05, 0.15, 0.4]) + 1 / (length + 2);
  const copy = trial.edited(letters, rate, alphabet, trial.pick([1, 1, 3, 12]));
  while (trial.chance(0.3)) {
    const [at, span] = [trial.pick([0, trial.below(copy.length), copy.length]), trial.below(length / 2 + 4)];
    if (trial.chance(0.6)) copy.splice(at, 0, ...trial.picks(alphabet, span));
    else copy.splice(Math.min(at, Math.max(copy.length - span, 0)), span);
  }
  return copy;
}

/** A view that does not start its buffer, of any width that holds the text. */
function asTypedArray(trial: Trial, text: string): Sequence {
  const points = Array.from(text, (letter) => letter.codePointAt(0) as number);
  const greatest = points.reduce((most, point) => Math.max(most, point), 0);
  const types = [Uint8Array, Uint16Array, Uint32Array].filter((type) => greatest < 256 ** type.BYTES_PER_ELEMENT);
  return new (trial.pick(types))([0, ...points]).subarray(1);
}

export type Form = 'text' | 'tokens' | 'any';

/** Chooses how one trial writes its sequences. `text` leaves out tokens, and `tokens` leaves out renamed ones. */
export function drawWriter(trial: Trial, form: Form): (letters: readonly string[]) => Sequence {
  const draw = trial.fraction();
  if (draw < 0.55) return (letters) => letters.join('');
  if (draw < 0.8 || form === 'text') {
    return (letters) => (trial.chance(0.3) ? letters.join('') : asTypedArray(trial, letters.join('')));
  }
  if (draw < 0.88 || form === 'tokens') return (letters) => [...letters];
  if (draw < 0.94) return (letters) => letters.map((letter) => `word ${letter}`);
  return (letters) => letters.map((letter) => (letter.codePointAt(0) as number) * -1.5 + 0.25);
}

export function symbolsOf(sequence: Sequence): unknown[] {
  return ArrayBuffer.isView(sequence) ? Array.from(sequence, (point) => String.fromCodePoint(point)) : [...sequence];
}
