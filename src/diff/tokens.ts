// A text as the lines or words that are compared.
import { checkChoice, wrongType } from '../base/check';

/** `change`: any run of white space equals any other, and none counts at the end. `all`: none counts anywhere. */
export type Whitespace = 'change' | 'all';

export interface Tokens {
  /** What is compared. */
  readonly keys: string[];
  /** Where each token starts, then the text's length. */
  readonly starts: number[];
}

export function checkWhitespace(value: unknown): Whitespace | undefined {
  return value === undefined ? undefined : checkChoice<Whitespace>('ignoreWhitespace', value, ['change', 'all']);
}

export function checkText(name: string, text: unknown): void {
  if (typeof text !== 'string') throw wrongType(name, 'a string', text);
}

/** As in GNU diff and git, a line's white space is ASCII. */
const LINE_SPACE = /[ \t-\r]+/g;

/** Lines keep their line feed, so a last line without one differs from the same line with one. */
export function linesOf(text: string, whitespace?: Whitespace): Tokens {
  const keys: string[] = [];
  const starts = [0];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end);
    keys.push(whitespace ? line.replace(LINE_SPACE, whitespace === 'all' ? '' : ' ').replace(/ $/, '') : line);
    starts.push(end);
  }
  return { keys, starts };
}

/**
 * A run of white space; a run of letters and digits, in a script that has spaces; or else one character, with what
 * modifies it or is joined to it.
 */
const WORD =
  /\s+|[^\P{ID_Continue}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+|\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200d\S)*/gsu;

/** White space that does not count belongs to the word before it, so the text must start with none. */
export function wordsOf(text: string, whitespace?: Whitespace): Tokens {
  const keys: string[] = [];
  const starts: number[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const isIgnored = whitespace && word.trim() === '';
    if (isIgnored && (whitespace === 'all' || index + word.length === text.length)) continue;
    keys.push(isIgnored ? ' ' : word);
    starts.push(index);
  }
  starts.push(text.length);
  return { keys, starts };
}
