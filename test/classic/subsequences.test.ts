import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { lcsLength } from '../../src';
import { longestIncreasingSubsequence, longestPalindromicSubsequence } from '../../src/classic';
import { between, forAll, isSubsequence, subsets } from './support';

const longestOf = (lists) => Math.max(...lists.map(({ length }) => length));

describe('longestIncreasingSubsequence', () => {
  const rises = (list, strict) => list.slice(1).every((value, at) => (strict ? list[at] < value : list[at] <= value));

  test('the textbook case', () => {
    expect(longestIncreasingSubsequence([3, 6, 3, 1, 4, 3, 4])).toHaveLength(4);
    expect(longestIncreasingSubsequence([3, 6, 3, 1, 4, 3, 4], { strict: true })).toEqual([1, 3, 4]);
  });

  test('equals brute force', () => {
    const value = fc.oneof(between(-3, 3), fc.constantFrom(-Infinity, 0.5, Infinity));
    forAll(fc.array(value, { maxLength: 9 }), fc.boolean(), (values, strict) => {
      const found = longestIncreasingSubsequence(values, { strict });
      expect(rises(found, strict) && isSubsequence(found, values)).toBe(true);
      expect(found).toHaveLength(longestOf(subsets(values).filter((subset) => rises(subset, strict))));
    });
  });

  test('is as long as the LCS with the sorted values', () => {
    forAll(fc.array(between(0, 40), { maxLength: 150, size: 'max' }), fc.boolean(), (values, strict) => {
      const sorted = [...(strict ? new Set(values) : values)].sort((a, b) => a - b);
      expect(longestIncreasingSubsequence(values, { strict })).toHaveLength(lcsLength(values, sorted));
    });
  });

  test('takes a million values', () => {
    // A thousand rising blocks, each of which falls.
    const values = new Int32Array(1e6).map((_, at) => at - 2 * (at % 1000) + 1000 * Math.floor(at / 1000));
    expect(longestIncreasingSubsequence(values)).toHaveLength(1000);
    expect(longestIncreasingSubsequence(values.sort())).toHaveLength(1e6);
  });
});

describe('longestPalindromicSubsequence', () => {
  const isPalindrome = (list) => list.every((symbol, at) => symbol === list[list.length - 1 - at]);
  const expectLongest = (text, length) => {
    const found = [...longestPalindromicSubsequence(text)];
    expect(isPalindrome(found) && isSubsequence(found, text)).toBe(true);
    expect(found.length).toBe(length);
  };

  test('the textbook case', () => expectLongest('MAHDYNAMICPROGRAMZLETMESHOWYOUTHEM', 11));

  test('equals brute force, by code point', () => {
    forAll(fc.array(fc.constantFrom(...'abé😀😁'), { maxLength: 10, size: 'max' }), (letters) => {
      expectLongest(letters.join(''), longestOf(subsets(letters).filter(isPalindrome)));
    });
  });

  test("is as long as the LCS with the reverse, from the kernel's block edges to 10^5 letters", () => {
    const random = new Random(8);
    for (const length of [63, 64, 65, 127, 128, 129, 1000 + random.below(100), 100_000]) {
      const text = random.text(length);
      expectLongest(text, lcsLength(text, [...text].reverse().join('')));
    }
  });

  test('keeps the type of its input', () => {
    expect(longestPalindromicSubsequence(['to', 1, 'be', '1', 'to', 2])).toEqual(['to', expect.anything(), 'to']);
    expect(longestPalindromicSubsequence(Uint16Array.of(700, 1, 1, 5, 700))).toEqual(Uint16Array.of(700, 1, 1, 700));
  });
});
