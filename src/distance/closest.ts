import { checkAmount, checkKeys, wrongType } from '../base/check';
import { SURROGATE, WORD_LENGTH } from '../base/words';
import { DISTANCE_KEYS } from '../compare/prepare';
import { checkKey, type Key, textOf } from '../model/key';
import type { DistanceOptions } from '../model/options';
import { checkSequence, type Sequence } from '../sequence/symbols';
import { distances } from './many';
import { distance } from './pair';

export interface ClosestOptions<Item> extends DistanceOptions {
  /** For candidates that are not sequences: the property that holds one's text, or a function that gives it. */
  key?: Key<Item>;
}

export interface ClosestResult<Item> {
  item: Item;
  index: number;
  distance: number;
}

const isWord = (text: unknown): text is string => typeof text === 'string' && text.length <= WORD_LENGTH;

/** The index and distance of the first nearest word. One whose length alone rules it out is not measured. */
function closestWord(query: string, words: readonly string[], maxDistance: number): [number, number] {
  const rows = [...query].length;
  let [index, least] = [-1, Math.floor(maxDistance) + 1];
  for (let at = 0; at < words.length && least > 0; at++) {
    const word = words[at];
    // A word has as many symbols as code units, or fewer if it has surrogates.
    if (rows - word.length >= least || (word.length - rows >= least && !SURROGATE.test(word))) continue;
    const edits = distance(query, word);
    if (edits < least) [index, least] = [at, edits];
  }
  return [index, least];
}

function closestSequence(query: Sequence, sequences: readonly Sequence[], options: DistanceOptions): [number, number] {
  const values = distances(query, sequences, options);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  return [least === Infinity ? -1 : values.indexOf(least), least];
}

/**
 * The candidate nearest to `query`, the first on a tie. Null if there is none, or none within `maxDistance`. For
 * many queries over one list, a `FuzzyIndex` is much faster.
 * @example closest('aple', ['lemon', 'apple']) // { item: 'apple', index: 1, distance: 1 }
 */
export function closest<Item>(
  query: Sequence,
  candidates: readonly Item[],
  options: ClosestOptions<Item> = {},
): ClosestResult<Item> | null {
  if (!Array.isArray(candidates)) throw wrongType('candidates', 'an array', candidates);
  checkKeys('options', options, ['key', ...DISTANCE_KEYS]);
  const { key, maxDistance, ...others } = options;
  const sequences = checkKey(key) ? candidates.map((item, at) => textOf(item, key, 'candidates', at)) : candidates;
  const firstOther = sequences.findIndex((sequence) => !isWord(sequence));
  for (let at = firstOther; at >= 0 && at < sequences.length; at++) checkSequence(`candidates[${at}]`, sequences[at]);

  const isPlain = isWord(query) && firstOther < 0 && Object.values(others).every((value) => value === undefined);
  const [index, least] = isPlain
    ? closestWord(query, sequences, checkAmount('maxDistance', maxDistance, Infinity))
    : closestSequence(query, sequences, { ...others, maxDistance });
  return index < 0 ? null : { item: candidates[index], index, distance: least };
}
