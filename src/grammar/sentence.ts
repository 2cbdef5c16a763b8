// The caller's input, as the symbols that a grammar reads.
import { wrongType } from '../base/check';
import type { Alphabet } from './binarize';
import type { Form } from './form';
import type { Rule } from './rules';

/** Text, read by code point, or tokens. A number stands for the token that spells it. */
export type Input = string | readonly (string | number)[];

export interface Sentence {
  readonly symbols: readonly string[];
  /** The terminal rules that match at each position. Equal symbols share one array. */
  readonly matches: readonly (readonly Rule[])[];
  /** The caller's index for each position, and for the end. */
  readonly offsets: readonly number[];
}

export function alphabetOf(input: Input): Alphabet {
  if (typeof input === 'string') return 'characters';
  if (Array.isArray(input)) return 'tokens';
  throw wrongType('input', 'a string or an array of tokens', input);
}

/** The number of symbols, found without allocating. */
export function lengthOf(input: Input): number {
  let { length } = input;
  if (typeof input !== 'string' || !/[\ud800-\udbff]/.test(input)) return length;
  for (let at = 0; at < input.length; at++) if ((input.codePointAt(at) as number) > 0xffff) length--;
  return length;
}

export function readSentence(form: Form, input: Input): Sentence {
  const symbols: string[] = [];
  const matches: Rule[][] = [];
  const offsets = [0];
  const known = new Map<string, Rule[]>();
  for (const token of input) {
    const at = symbols.length;
    if (typeof token !== 'string' && typeof token !== 'number') {
      throw wrongType(`input[${at}]`, 'a string or a number', token);
    }
    const symbol = String(token);
    if (!known.has(symbol)) known.set(symbol, form.rulesMatching(symbol));
    symbols.push(symbol);
    matches.push(known.get(symbol) as Rule[]);
    offsets.push(offsets[at] + (typeof input === 'string' ? symbol.length : 1));
  }
  return { symbols, matches, offsets };
}
