// The order of entries that are equally far from a query. A lower penalty comes first.
import type { Query } from '../wasm/fuzzy/scan';
import { LENGTH, SYMBOLS } from '../wasm/fuzzy/store';
import type { Alphabet } from './alphabet';

// What each slip costs, from the likeliest. The order is what matters; the numbers are fitted to no data.
/** The right letter in another case or with another accent. */
const VARIANT = 2;
/** A letter doubled, or a double letter written once. */
const DOUBLING = 4;
const SWAP = 5;
/** Leaving a letter out can happen in one way; a given wrong letter is one of many. */
const OMISSION = 6;
const VOWEL_FOR_VOWEL = 9;
const INTRUSION = 10;
const SUBSTITUTION = 13;
/** Added where the first letters differ, as people seldom get that one wrong. */
const WRONG_START = 5;

/** Only this many symbols after the common start are weighed, so that a tie costs little however long it is. */
const WEIGHED = 24;

/** Completion penalties below this differ by length alone. */
export const LENGTHS = 2 ** 20;

let table: Int32Array | undefined;

/** The cost of the likeliest slips that turn an entry into the query: an edit distance with the weights above. */
export function slipPenalty(
  { symbols }: Query,
  words: Int32Array,
  entry: number,
  { letters, isVowel }: Alphabet,
): number {
  const first = entry + SYMBOLS;
  let rows = symbols.length;
  let columns = words[entry + LENGTH];
  let start = 0;
  while (start < columns && symbols[start] === words[first + start]) start++;
  while (rows > start && columns > start && symbols[rows - 1] === words[first + columns - 1]) {
    rows--;
    columns--;
  }
  rows = Math.min(rows - start, WEIGHED);
  columns = Math.min(columns - start, WEIGHED);

  const stride = WEIGHED + 1;
  table ??= new Int32Array(stride * (stride + 1));
  const costs = table;
  // The table's last row holds what it costs to leave out each of the entry's symbols.
  const omissions = stride * stride;
  const meant = first + start - 1;
  for (let j = 1; j <= columns; j++) {
    costs[omissions + j] = start + j > 1 && words[meant + j] === words[meant + j - 1] ? DOUBLING : OMISSION;
    costs[j] = costs[j - 1] + costs[omissions + j];
  }
  for (let i = 1; i <= rows; i++) {
    const typed = symbols[start + i - 1];
    const typedBefore = start + i > 1 ? symbols[start + i - 2] : -1;
    const intrusion = typed === typedBefore ? DOUBLING : INTRUSION;
    costs[i * stride] = costs[(i - 1) * stride] + intrusion;
    for (let j = 1, at = i * stride + 1; j <= columns; j++, at++) {
      const symbol = words[meant + j];
      let cost = costs[at - stride - 1];
      if (letters[typed] !== letters[symbol])
        cost += isVowel[typed] && isVowel[symbol] ? VOWEL_FOR_VOWEL : SUBSTITUTION;
      else if (typed !== symbol) cost += VARIANT;
      if (i > 1 && j > 1 && typedBefore === symbol && typed === words[meant + j - 1]) {
        cost = Math.min(cost, costs[at - 2 * stride - 2] + SWAP);
      }
      costs[at] = Math.min(cost, costs[at - stride] + intrusion, costs[at - 1] + costs[omissions + j]);
    }
  }
  const startsAlike = start > 0 || (rows > 0 && columns > 0 && letters[symbols[0]] === letters[words[first]]);
  return costs[rows * stride + columns] + (startsAlike ? 0 : WRONG_START);
}

/** Lower where more of the query's start begins the entry, or in infix mode one of its words; then where it is shorter. */
export function completionPenalty(
  { symbols, mode }: Query,
  words: Int32Array,
  entry: number,
  { isBreak }: Alphabet,
): number {
  const first = entry + SYMBOLS;
  const length = words[entry + LENGTH];
  const most = Math.min(symbols.length, WEIGHED);
  let longest = 0;
  for (let start = 0; start < (mode === 'infix' ? length : 1); start++) {
    if (start > 0 && !isBreak[words[first + start - 1]]) continue;
    let lead = 0;
    while (lead < most && start + lead < length && symbols[lead] === words[first + start + lead]) lead++;
    longest = Math.max(longest, lead);
  }
  return (most - longest) * LENGTHS + Math.min(length, LENGTHS - 1);
}

/** The `count` least of `keys`, in order. It sorts a few at a time, as a short query may tie with most entries. */
export function least(keys: number[], count: number): number[] {
  let kept: number[] = [];
  let bar = Infinity;
  const trimmed = (): number[] => kept.sort((a, b) => a - b).slice(0, count);
  for (const key of keys) {
    if (key > bar || kept.push(key) < 2 * count) continue;
    kept = trimmed();
    bar = kept[count - 1];
  }
  return trimmed();
}
