// Code points, grouped into what a reader sees as one character.
import type { Budget } from '../base/budget';
import type { Codes } from '../base/codes';
import { isSurrogate } from '../base/words';
import { type Symbols, startOf } from './symbols';

/** V8's segmenter takes time in the length of its whole input for each segment, so it gets this much at a time. */
const WINDOW = 128;
const CARRIAGE_RETURN = 13;
const FIRST_MARK = 0x300;

let segmenter: Intl.Segmenter | undefined;

/** False where each code point is sure to be a grapheme. */
export function mayCluster(codes: Codes): boolean {
  return codes.some((code) => code >= FIRST_MARK || code === CARRIAGE_RETURN);
}

/** `codeOf` numbers each grapheme. A number that is no code point stands alone, and is passed as it is. */
export function asGraphemes(symbols: Symbols, codeOf: (token: string | number) => number, budget?: Budget): Symbols {
  segmenter ??= new Intl.Segmenter('en');
  const points = symbols.codes;
  const codes = new Uint32Array(points.length);
  const starts = new Uint32Array(points.length + 1);
  // Two lone surrogates must not meet as a pair.
  const standsAlone = (code: number): boolean => code > 0x10ffff || isSurrogate(code);
  let count = 0;
  for (let at = 0, size = WINDOW; at < points.length; budget?.tick()) {
    const [from, end] = [at, Math.min(at + size, points.length)];
    let text = '';
    for (let i = from; i < end; i++) text += String.fromCodePoint(standsAlone(points[i]) ? 0 : points[i]);
    for (const { segment } of segmenter.segment(text)) {
      const { length } = [...segment];
      // The last one may go on in the next window.
      if (at + length === end && end < points.length) break;
      starts[count] = startOf(symbols, at);
      codes[count++] = codeOf(
        points[at] > 0x10ffff ? points[at] : length > 1 ? segment : String.fromCodePoint(points[at]),
      );
      at += length;
    }
    size = at === from ? 2 * size : WINDOW;
  }
  starts[count] = startOf(symbols, points.length);
  return { codes: codes.subarray(0, count), starts: starts.subarray(0, count + 1) };
}
