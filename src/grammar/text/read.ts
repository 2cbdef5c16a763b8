// Grammar text to the grammar as its author wrote it.
import { checkChoice, outOfRange, suggestion, wrongType } from '../../base/check';
import { faultAt, GrammarError } from '../error';
import { AbnfReader, looksLikeAbnf } from './abnf';
import { EbnfReader, likenessToEbnf } from './ebnf';
import { NativeReader } from './native';
import { GARBLED, type Reader } from './reader';
import { MAX_GRAMMAR_LENGTH, type WrittenGrammar } from './written';

/** `'abnf'` is that of RFC 5234, and `'ebnf'` the W3C's. `'auto'` tells them from the library's own. */
export type Notation = 'auto' | 'abnf' | 'ebnf';

type ReaderKind = new (text: string) => Reader;

/** The likeliest first. */
function readersFor(text: string, notation: Notation): ReaderKind[] {
  if (notation === 'ebnf') return [EbnfReader];
  if (notation === 'abnf' || looksLikeAbnf(text)) return [AbnfReader];
  const likeness = likenessToEbnf(text);
  if (likeness === 'sure') return [EbnfReader];
  if (likeness === 'likely') return [EbnfReader, NativeReader];
  return likeness === 'possible' ? [NativeReader, EbnfReader] : [NativeReader];
}

/** The first reading that has no fault, or else the fault of the first. */
function firstReading(text: string, kinds: ReaderKind[]): Reader {
  let fault: GrammarError | undefined;
  for (const Kind of kinds) {
    try {
      return new Kind(text).read();
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      fault ??= error;
    }
  }
  throw fault;
}

/** Reads and checks a grammar. The start symbol is `start`, or else the one after `%start`, or else the first. */
export function readGrammar(source: string, start?: string, notation?: Notation): WrittenGrammar {
  if (typeof source !== 'string') throw wrongType('grammar', 'a string', source);
  if (start !== undefined && typeof start !== 'string') throw wrongType('start', 'a string', start);
  const asked = checkChoice('notation', notation, ['auto', 'abnf', 'ebnf']);
  const text = source.replace(/^\ufeff/, '');
  if (text.length > MAX_GRAMMAR_LENGTH) {
    throw faultAt(text, MAX_GRAMMAR_LENGTH, `the grammar is longer than the limit of ${MAX_GRAMMAR_LENGTH} characters`);
  }
  if (text.includes('\0')) throw faultAt(text, text.indexOf('\0'), GARBLED);
  const reader = firstReading(text, readersFor(text, asked));
  const { rules, weighted } = reader;
  const chosen = reader.spelling(start?.replace(/^<(.*)>$/, '$1') ?? reader.start ?? rules.keys().next().value ?? '');
  if (!rules.has(chosen)) {
    const advice = suggestion(chosen, rules.keys());
    throw outOfRange('start', `the name of a rule${advice ? ` (${advice})` : ''}`, start);
  }
  return { start: chosen, rules, weighted };
}
