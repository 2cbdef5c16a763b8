// Splitting a text into dictionary words. Over every `start` at which text[start, end) is a word:
//
//   fewest(end) = 1 + min fewest(start)                     for any number of words, or at most k
//   counts(end) = ⋃ { count + 1 : count in counts(start) }  for exactly k
//
// A set of counts is a row of k + 1 bits, so adding one to them all is a shift. Only starts that some split reaches
// are tried, and only with the lengths that a word can have.
import type { Budget, Limits } from '../base/budget';
import { checkCount, wrongType } from '../base/check';
import { budgetOf } from './input';

/** The words, as an array, a Set or any other iterable; or a function that says whether a string is a word. */
export type Dictionary = (Iterable<string> & object) | ((word: string) => boolean);

export interface SegmentOptions extends Limits {
  /** Exactly this many words. */
  words?: number;
  /** At most this many words. */
  maxWords?: number;
  /** Try no word whose `length` is greater. Without it, a predicate is asked about stretches of every length. */
  maxWordLength?: number;
}

interface Lexicon {
  /** The lengths worth trying, in rising order. */
  readonly lengths: readonly number[];
  readonly isWord: (start: number, end: number) => boolean;
}

function wordSetOf(dictionary: Iterable<string>): Set<string> {
  if (typeof dictionary !== 'object' || typeof dictionary?.[Symbol.iterator] !== 'function') {
    throw wrongType('dictionary', 'a list of words or a function', dictionary);
  }
  const words = new Set(dictionary);
  for (const word of words) if (typeof word !== 'string') throw wrongType('each word of dictionary', 'a string', word);
  return words;
}

function lexiconOf(text: string, dictionary: Dictionary, longest: number): Lexicon {
  const splitsCharacter = (at: number): boolean => (text.codePointAt(at - 1) as number) > 0xffff;
  const over = (lengths: number[], has: (word: string) => boolean): Lexicon => ({
    lengths,
    isWord: (start, end) => !splitsCharacter(end) && has(text.slice(start, end)),
  });
  if (typeof dictionary === 'function') {
    const everyLength = Array.from({ length: longest }, (_, at) => at + 1);
    return over(everyLength, dictionary);
  }
  const words = wordSetOf(dictionary);
  const lengths = [...new Set(Array.from(words, (word) => word.length))].sort((a, b) => a - b);
  const usable = lengths.filter((length) => length > 0 && length <= longest);
  return over(usable, (word) => words.has(word));
}

function fewestWords(text: string, { lengths, isWord }: Lexicon, most: number, budget: Budget): string[] | null {
  const fewest = new Float64Array(text.length + 1).fill(Infinity, 1);
  const lastStart = new Uint32Array(text.length + 1);
  for (let start = 0; start < text.length; start++) {
    if (fewest[start] >= most) continue;
    budget.tick(start / text.length);
    for (const length of lengths) {
      const end = start + length;
      if (end > text.length) break;
      if (fewest[end] <= fewest[start] + 1 || !isWord(start, end)) continue;
      fewest[end] = fewest[start] + 1;
      lastStart[end] = start;
    }
  }
  if (fewest[text.length] === Infinity) return null;

  const words: string[] = [];
  for (let end = text.length; end > 0; end = lastStart[end]) words.push(text.slice(lastStart[end], end));
  return words.reverse();
}

function exactWords(text: string, { lengths, isWord }: Lexicon, wanted: number, budget: Budget): string[] | null {
  if (wanted > text.length) return null;
  const width = (wanted >>> 5) + 1;
  budget.require(4 * width * (text.length + 1));
  const counts = new Uint32Array(width * (text.length + 1));
  const reaches = (end: number, count: number): boolean => ((counts[end * width + (count >>> 5)] >>> count) & 1) === 1;

  counts[0] = 1;
  for (let start = 0; start < text.length; start++) {
    const row = counts.subarray(start * width, (start + 1) * width);
    if (!row.some(Boolean)) continue;
    budget.tick(start / text.length);
    for (const length of lengths) {
      const end = start + length;
      if (end > text.length) break;
      if (!isWord(start, end)) continue;
      for (let at = 0, carry = 0; at < width; carry = row[at++] >>> 31) {
        counts[end * width + at] |= (row[at] << 1) | carry;
      }
    }
  }
  if (!reaches(text.length, wanted)) return null;

  const words: string[] = [];
  for (let end = text.length, left = wanted - 1; end > 0; left--) {
    const length = lengths.find((length) => length <= end && reaches(end - length, left) && isWord(end - length, end));
    if (length === undefined) throw new TypeError('dictionary must give the same answer each time it is asked');
    words.push(text.slice(end - length, end));
    end -= length;
  }
  return words.reverse();
}

/**
 * Splits `text` into words of `dictionary`: as few as possible, or exactly `words`. Null if there is no such split.
 * @example segment('catsand', ['cat', 'sand', 'an']) // ['cat', 'sand']
 */
export function segment(text: string, dictionary: Dictionary, options: SegmentOptions = {}): string[] | null {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  const budget = budgetOf(options, 'words', 'maxWords', 'maxWordLength');
  const { words, maxWords, maxWordLength } = options;
  if (words !== undefined && maxWords !== undefined) {
    throw new TypeError('options has both words and maxWords: write only one of them');
  }
  const longest = Math.min(checkCount('maxWordLength', maxWordLength, Infinity), text.length);
  // The tables of `fewestWords`, and the list of lengths.
  budget.require(20 * text.length);
  const lexicon = lexiconOf(text, dictionary, longest);
  if (words !== undefined) return budget.finish(exactWords(text, lexicon, checkCount('words', words), budget));
  return budget.finish(fewestWords(text, lexicon, checkCount('maxWords', maxWords, Infinity), budget));
}
