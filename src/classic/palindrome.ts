// Longest palindromic subsequence.
//
//   length(i, j) = s[i] = s[j] ? 2 + length(i + 1, j - 1) : max(length(i + 1, j), length(i, j - 1))
//
// This is the length of an LCS of s and its reverse, but such an LCS need not be a palindrome. It pairs rising
// positions i with falling positions j of s. The pairs with i ≤ j spell a palindrome, out and back, and so do those
// with i ≥ j. The two average the LCS's length and neither can be longer, so both are longest. We take the first.
import { LIMIT_KEYS, type Limits } from '../base/budget';
import { checkKeys } from '../base/check';
import { reversed } from '../base/codes';
import { preparer } from '../compare/prepare';
import { tracer } from '../compare/solvers';
import { changes, indelModel, type Subsequence } from '../compare/subsequence';
import { readPair } from '../sequence/read';
import { type Sequence, startOf } from '../sequence/symbols';

const prepare = /* @__PURE__ */ preparer(indelModel, tracer);

/**
 * A longest subsequence that reads the same backwards, of the sequence's own type. Text is read by code point.
 * @example longestPalindromicSubsequence('character') // 'carac'
 */
export function longestPalindromicSubsequence<Of extends Sequence>(
  sequence: Of,
  options: Limits = {},
): Subsequence<Of> {
  checkKeys('options', options, LIMIT_KEYS);
  const symbols = readPair(sequence, '', {}, ['sequence', '']).query;
  const { codes } = symbols;

  const keep = new Uint8Array(codes.length);
  for (const { type, aStart, aEnd, bStart } of changes(prepare(options), codes, reversed(codes))) {
    if (type !== 'equal') continue;
    for (let i = aStart, j = codes.length - 1 - bStart; i < aEnd && i <= j; i++, j--) keep[i] = keep[j] = 1;
  }

  if (typeof sequence !== 'string') {
    return (sequence as readonly unknown[]).filter((_, at) => keep[at]) as Subsequence<Of>;
  }
  const characters: string[] = [];
  for (let at = 0; at < keep.length; at++) {
    if (keep[at]) characters.push(sequence.slice(startOf(symbols, at), startOf(symbols, at + 1)));
  }
  return characters.join('') as Subsequence<Of>;
}
