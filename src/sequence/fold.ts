// Folding of case, accents and forms. A character is folded together with its combining marks, so composed and decomposed
// input give the same symbols.

import type { Budget } from '../base/budget';
import { checkFlag } from '../base/check';
import { hangulLetters, plainForms } from './forms';
import { type Symbols, startOf } from './symbols';

export interface Folding {
  /** Compare by full Unicode case folding: `ß` equals `SS`. */
  ignoreCase?: boolean;
  /** Compare without accents: `é` equals `e`, and `ø` equals `o`. */
  ignoreAccents?: boolean;
  /** Compare without regard to width, ligatures, the two kana, Hangul's syllable blocks, or typographic punctuation. */
  ignoreForms?: boolean;
  /** A symbol is what a reader sees as one character, such as `👨‍👩‍👧`. */
  graphemes?: boolean;
}

export const FOLDING_KEYS = ['ignoreCase', 'ignoreAccents', 'ignoreForms', 'graphemes'] as const;

/** Combining marks, and the Hangul and Kirat Rai letters that compose with the letter before them. */
const JOINS_PREVIOUS = /[\p{M}\u1160-\u11ff\u{16d67}\u{16d68}]/u;
/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other marks, as in ≠, are meaning. */
const ACCENTS =
  /(?=\p{M})(?!\u0338)(?:[\u0300-\u036f\u064b-\u065f]|[\u0591-\u05c7]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff\ufe20-\ufe2f])/gu;
/** Letters whose stroke or missing dot Unicode does not decompose (ø, ł, đ, ħ, ŧ, ı), and their plain forms. */
const STROKED = [0xf8, 0xd8, 0x142, 0x141, 0x111, 0x110, 0x127, 0x126, 0x167, 0x166, 0x131];
const UNSTROKED = 'oOlLdDhHtTi';
/** Unicode's stream-safe limit; it also keeps a hostile run of marks from costing quadratic time. */
const MAX_MARKS = 30;
const MAX_CODE_POINT = 0x10ffff;
const GRAPHEMES = 8;
/** About a millisecond's worth. */
const SYMBOLS_PER_TICK = 2 ** 13;

export function checkFolding(options: Folding): Required<Folding> {
  return {
    ignoreCase: checkFlag('ignoreCase', options.ignoreCase),
    ignoreAccents: checkFlag('ignoreAccents', options.ignoreAccents),
    ignoreForms: checkFlag('ignoreForms', options.ignoreForms),
    graphemes: checkFlag('graphemes', options.graphemes),
  };
}

/** A small number that tells foldings apart; 0 where symbols are code points, as written. */
export function foldingBits({ ignoreCase, ignoreAccents, ignoreForms, graphemes }: Folding): number {
  return (ignoreCase ? 1 : 0) + (ignoreAccents ? 2 : 0) + (ignoreForms ? 4 : 0) + (graphemes ? GRAPHEMES : 0);
}

/** Whether any symbol is changed. */
export const folds = (folding: Folding): boolean => foldingBits(folding) % GRAPHEMES > 0;

/** Whether this code point is folded together with the one before it. Half-width voicing marks are, among forms. */
export function joinsPrevious(code: number, ignoreForms = true): boolean {
  if (code === 0xff9e || code === 0xff9f) return ignoreForms;
  return code >= 0x300 && code <= MAX_CODE_POINT && JOINS_PREVIOUS.test(String.fromCodePoint(code));
}

function foldPoint(point: string, { ignoreCase, ignoreAccents }: Folding): string {
  // Down, up and down again takes ẞ and ß to ss, and ς to σ. It would also take dotless ı to i, which is no case pair.
  const cased = ignoreCase && point.charCodeAt(0) !== 0x131 ? point.toLowerCase().toUpperCase().toLowerCase() : point;
  return (ignoreAccents && UNSTROKED[STROKED.indexOf(cased.charCodeAt(0))]) || cased;
}

export function foldString(text: string, folding: Folding): string {
  if (!folds(folding)) return text;
  if (!/[\x80-\uffff]/.test(text)) return folding.ignoreCase ? text.toLowerCase() : text;
  const decomposed = folding.ignoreForms ? plainForms(text) : text.normalize('NFD');
  let folded = '';
  for (const point of folding.ignoreAccents ? decomposed.replace(ACCENTS, '') : decomposed) {
    folded += foldPoint(point, folding);
  }
  // To a reader, a Hangul syllable is one character.
  return folding.ignoreForms && !folding.graphemes ? hangulLetters(folded.normalize('NFC')) : folded.normalize('NFC');
}

export function foldSymbols(symbols: Symbols, folding: Folding, budget?: Budget): Symbols {
  const { codes } = symbols;
  const foldAscii = (code: number): number => (folding.ignoreCase && code >= 65 && code <= 90 ? code + 32 : code);
  let ascii = 0;
  while (ascii < codes.length && codes[ascii] < 128) ascii++;
  if (ascii === codes.length) {
    const bytes = new Uint8Array(ascii);
    for (let i = 0; i < ascii; i++) bytes[i] = foldAscii(codes[i]);
    return { codes: bytes };
  }

  const known = new Map<string, number[]>();
  const foldCharacter = (from: number, to: number): number[] => {
    if (codes[from] > MAX_CODE_POINT) return [codes[from]];
    if (to === from + 1 && codes[from] < 128) return [foldAscii(codes[from])];
    let character = '';
    for (let i = from; i < to; i++) character += String.fromCodePoint(codes[i]);
    const points =
      known.get(character) ?? Array.from(foldString(character, folding), (point) => point.codePointAt(0) as number);
    known.set(character, points);
    return points;
  };

  let folded: Uint32Array = new Uint32Array(codes.length + 1);
  let starts: Uint32Array = new Uint32Array(codes.length + 1);
  let count = 0;
  for (let from = 0, to = 1, done = 1; from < codes.length; from = to++) {
    if (done++ % SYMBOLS_PER_TICK === 0) budget?.tick();
    while (
      codes[from] <= MAX_CODE_POINT &&
      to - from <= MAX_MARKS &&
      joinsPrevious(codes[to], folding.ignoreForms === true)
    )
      to++;
    // Accents with no letter before them vanish into the first symbol.
    const start = count === 0 ? 0 : startOf(symbols, from);
    for (const point of foldCharacter(from, to)) {
      if (count + 1 === folded.length) [folded, starts] = [doubled(folded), doubled(starts)];
      folded[count] = point;
      starts[count++] = start;
    }
  }
  starts[count] = startOf(symbols, codes.length);
  return { codes: folded.subarray(0, count), starts: starts.subarray(0, count + 1) };
}

function doubled(array: Uint32Array): Uint32Array {
  const larger = new Uint32Array(array.length * 2);
  larger.set(array);
  return larger;
}
