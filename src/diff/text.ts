// Two texts as stretches that are equal, deleted or inserted.
import { LIMIT_KEYS } from '../base/budget';
import { checkChoice, checkKeys } from '../base/check';
import type { Tracer } from '../base/problem';
import { withScratch } from '../base/scratch';
import type { Prepared } from '../compare/prepare';
import { type Change, changesOfSymbols } from '../compare/subsequence';
import type { LcsOptions } from '../model/options';
import { FOLDING_KEYS } from '../sequence/fold';
import { readPair } from '../sequence/read';
import { type Symbols, startOf } from '../sequence/symbols';
import { editsOf } from './edits';
import { prepareChanges } from './prepare';
import { checkText, checkWhitespace, linesOf, type Whitespace, wordsOf } from './tokens';

export interface DiffTextOptions extends LcsOptions {
  /** Default: `line`. */
  by?: 'line' | 'word' | 'character';
  /** `change`: any run of white space equals any other, and none counts at the end. `all`: none counts anywhere. */
  ignoreWhitespace?: Whitespace;
}

export interface TextChange extends Change {
  /** From the new text for an insertion, and otherwise from the old. */
  text: string;
}

type Texts = readonly [older: string, newer: string];

function tokenChanges(prepared: Prepared<Tracer>, texts: Texts, byLine: boolean, whitespace?: Whitespace): Change[] {
  const [older, newer] = texts.map((text) => ({ text, ...(byLine ? linesOf : wordsOf)(text, whitespace) }));
  const list: Change[] = [];
  let [aStart, bStart] = [0, 0];
  const extendTo = (type: Change['type'], aEnd: number, bEnd: number): void => {
    if (aEnd > aStart || bEnd > bStart) list.push({ type, aStart, aEnd, bStart, bEnd });
    [aStart, bStart] = [aEnd, bEnd];
  };
  for (const { oldStart, oldEnd, newStart, newEnd } of editsOf(prepared, older, newer, byLine)) {
    extendTo('equal', older.starts[oldStart], newer.starts[newStart]);
    extendTo('delete', older.starts[oldEnd], bStart);
    extendTo('insert', aStart, newer.starts[newEnd]);
  }
  extendTo('equal', older.text.length, newer.text.length);
  return list;
}

/** The symbols without the white space that does not count, which then belongs to the symbol before it. */
function withoutSpace(text: string, symbols: Symbols, whitespace: Whitespace): Symbols {
  const SPACE = 2 ** 32 - 1;
  const codes: number[] = [];
  const starts: number[] = [];
  for (const [at, code] of symbols.codes.entries()) {
    const start = startOf(symbols, at);
    const isSpace = text[start].trim() === '';
    if (isSpace && (whitespace === 'all' || codes.at(-1) === SPACE)) continue;
    codes.push(isSpace ? SPACE : code);
    starts.push(start);
  }
  if (codes.at(-1) === SPACE) starts.length = --codes.length;
  return { codes: Uint32Array.from(codes), starts: Uint32Array.from([...starts, text.length]) };
}

function characterChanges(prepared: Prepared<Tracer>, texts: Texts, whitespace?: Whitespace): Change[] {
  const { folding, budget } = prepared.model;
  const pair = readPair(...texts, folding, ['oldText', 'newText'], budget);
  if (!whitespace) return changesOfSymbols(prepared, pair);
  const [query, target] = [pair.query, pair.target].map((symbols, at) => withoutSpace(texts[at], symbols, whitespace));
  return changesOfSymbols(prepared, { query, target });
}

/** How much of a text comes before its first word or character that counts. */
function ignoredStart(text: string, whitespace?: Whitespace): number {
  const { length } = text.trimStart();
  return whitespace === 'all' || (whitespace && length === 0) ? text.length - length : 0;
}

/**
 * The fewest deleted and inserted lines, words or characters, as stretches that cover both texts in order.
 * @example diffText('a red fox', 'a grey fox', { by: 'word' }).map(({ text }) => text) // ['a ', 'red', 'grey', ' fox']
 */
export function diffText(oldText: string, newText: string, options: DiffTextOptions = {}): TextChange[] {
  checkKeys('options', options, ['by', 'ignoreWhitespace', ...FOLDING_KEYS, ...LIMIT_KEYS]);
  const { by: given, ignoreWhitespace, ...others } = options;
  const by = checkChoice('by', given, ['line', 'word', 'character']);
  const whitespace = checkWhitespace(ignoreWhitespace);
  const prepared = prepareChanges(others);
  checkText('oldText', oldText);
  checkText('newText', newText);

  const [a, b] = [oldText, newText].map((text) => (by === 'line' ? 0 : ignoredStart(text, whitespace)));
  const texts = [oldText.slice(a), newText.slice(b)] as const;
  const changes = withScratch(() =>
    by === 'character'
      ? characterChanges(prepared, texts, whitespace)
      : tokenChanges(prepared, texts, by === 'line', whitespace),
  );
  if (a + b > 0 && changes[0]?.type !== 'equal')
    changes.unshift({ type: 'equal', aStart: 0, aEnd: 0, bStart: 0, bEnd: 0 });
  const stretches = changes.map(({ type, ...ranges }, at) => {
    const [aStart, aEnd] = [at && ranges.aStart + a, ranges.aEnd + a];
    const [bStart, bEnd] = [at && ranges.bStart + b, ranges.bEnd + b];
    const text = type === 'insert' ? newText.slice(bStart, bEnd) : oldText.slice(aStart, aEnd);
    return { type, text, aStart, aEnd, bStart, bEnd };
  });
  return prepared.model.budget.finish(stretches);
}
