// Strings and typed arrays to code points.

import type { Budget } from '../base/budget';
import { newBytes } from '../base/scratch';
import { type Folding, foldSymbols, folds } from './fold';
import type { Symbols } from './symbols';

export type Text = string | Uint8Array | Uint16Array | Uint32Array;

/** Below this length a loop is faster than a call into the host's encoder (timed on ASCII words). */
const ENCODER_FROM = 48;

let encoder: TextEncoder | undefined;

/** The bytes of `text` if it is all ASCII. */
function asciiBytes(text: string): Uint8Array | undefined {
  const bytes = newBytes(text.length);
  if (text.length >= ENCODER_FROM && typeof TextEncoder !== 'undefined') {
    encoder ??= new TextEncoder();
    return encoder.encodeInto(text, bytes).read === text.length ? bytes : undefined;
  }
  let seen = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    seen |= unit;
    bytes[i] = unit;
  }
  return seen < 128 ? bytes : undefined;
}

export function codePoints(text: string): Symbols {
  const codes = new Uint32Array(text.length);
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at) as number;
    codes[count++] = point;
    if (point > 0xffff) at++;
  }
  if (count === text.length) return { codes };
  const starts = new Uint32Array(count + 1);
  for (let i = 0; i < count; i++) starts[i + 1] = starts[i] + (codes[i] > 0xffff ? 2 : 1);
  return { codes: codes.subarray(0, count), starts };
}

/** The code points of `text`, folded as asked. The codes may be the caller's own array: never write to them. */
export function readText(text: Text, folding: Folding, budget?: Budget): Symbols {
  let symbols: Symbols;
  if (typeof text === 'string') {
    const bytes = asciiBytes(text);
    if (bytes) return { codes: (folding.ignoreCase && asciiBytes(text.toLowerCase())) || bytes };
    symbols = codePoints(text);
  } else {
    symbols = { codes: text.BYTES_PER_ELEMENT === 2 ? new Uint32Array(text) : (text as Uint8Array | Uint32Array) };
  }
  return folds(folding) ? foldSymbols(symbols, folding, budget) : symbols;
}
