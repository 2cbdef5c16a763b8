// The symbols of one index, numbered densely so that small tables can be indexed by them.

import type { Codes } from '../base/codes';
import { foldString } from '../sequence/fold';

export class Alphabet {
  /** For each symbol, the code point of its letter without case or accents. Symbol 0 stands for all unknown ones. */
  readonly letters = [-1];
  readonly isVowel = [false];
  /** Whether the symbol is a space, punctuation or the like, after which a word starts. */
  readonly isBreak = [false];
  private readonly symbolByPoint = new Map<number, number>();

  /** The symbol for a code point of an entry, which may be a new one. */
  learn(point: number): number {
    return this.symbolByPoint.get(point) ?? this.meet(point);
  }

  /** The symbols of a query. */
  read(points: Codes): number[] {
    const symbols: number[] = [];
    for (let at = 0; at < points.length; at++) symbols.push(this.symbolByPoint.get(points[at]) ?? 0);
    return symbols;
  }

  private meet(point: number): number {
    const symbol = this.letters.length;
    const letter = letterOf(point);
    this.symbolByPoint.set(point, symbol);
    this.letters.push(letter);
    this.isVowel.push(/[aeiouyαεηιουωаеиоуыэюя]/.test(String.fromCodePoint(letter)));
    this.isBreak.push(!/[\p{L}\p{N}\p{M}]/u.test(String.fromCodePoint(point)));
    return symbol;
  }
}

function letterOf(point: number): number {
  return foldString(String.fromCodePoint(point), { ignoreCase: true, ignoreAccents: true }).codePointAt(0) ?? point;
}
