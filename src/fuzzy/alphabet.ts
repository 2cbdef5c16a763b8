// The symbols of one index, numbered densely so that small tables can be indexed by them.

import type { Codes } from '../base/codes';
import { foldString } from '../sequence/fold';

/** Latin, Greek and Cyrillic. */
const VOWEL =
  /[aeiouy\u03b1\u03b5\u03b7\u03b9\u03bf\u03c5\u03c9\u0430\u0435\u0438\u043e\u0443\u044b\u044d\u044e\u044f]/;

/** A string here is all ASCII. */
const pointAt = (points: Codes | string, at: number): number =>
  typeof points === 'string' ? points.charCodeAt(at) : points[at];

export class Alphabet {
  /** For each symbol, the code point of its letter without case or accents. Symbol 0 stands for all unknown ones. */
  readonly letters = [-1];
  readonly isVowel = [false];
  /** Whether the symbol is a space, punctuation or the like, after which a word starts. */
  readonly isBreak = [false];
  private readonly symbolByPoint = new Map<number, number>();
  private readonly scratch = new Int32Array(256);

  /** The symbols of an entry. They last until the next call. */
  learn(points: Codes | string): Int32Array {
    const symbols = points.length > this.scratch.length ? new Int32Array(points.length) : this.scratch;
    for (let at = 0; at < points.length; at++) {
      const point = pointAt(points, at);
      symbols[at] = this.symbolByPoint.get(point) ?? this.meet(point);
    }
    return symbols;
  }

  /** The symbols of a query. */
  read(points: Codes | string): number[] {
    const symbols: number[] = [];
    for (let at = 0; at < points.length; at++) symbols.push(this.symbolByPoint.get(pointAt(points, at)) ?? 0);
    return symbols;
  }

  private meet(point: number): number {
    const symbol = this.letters.length;
    const letter = letterOf(point);
    this.symbolByPoint.set(point, symbol);
    this.letters.push(letter);
    this.isVowel.push(VOWEL.test(String.fromCodePoint(letter)));
    this.isBreak.push(!/[\p{L}\p{N}\p{M}]/u.test(String.fromCodePoint(point)));
    return symbol;
  }
}

function letterOf(point: number): number {
  return foldString(String.fromCodePoint(point), { ignoreCase: true, ignoreAccents: true }).codePointAt(0) ?? point;
}
