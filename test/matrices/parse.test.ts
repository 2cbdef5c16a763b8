import { expect, test } from 'vitest';
import { parseMatrix, score } from '../../src';

const FILE = '# Scores\n   A    C\nA  5   -4\nC -1.5  3\n';
const VALUES = [
  [5, -4],
  [-1.5, 3],
];

test.each([
  ['plain', FILE],
  ['CRLF', FILE.replaceAll('\n', '\r\n')],
  ['CR', FILE.replaceAll('\n', '\r')],
  ['a BOM before a comment', `\ufeff${FILE}`],
  ['a BOM before the symbols', `\ufeff${FILE.slice(9).trim()}`],
  ['tabs', FILE.replace(/ +/g, '\t')],
  ['blank lines and comments anywhere', FILE.replaceAll('\n', ' # note\n\n  # more\n \t\n')],
  ['rows in another order', 'A C\nC -1.5 3\nA 5 -4'],
  ['other spellings of the numbers', 'A C\nA +5.0000 −4.\nC -15e-1 03'],
])('reads %s', (_, text) => {
  expect(parseMatrix(text)).toEqual({ alphabet: ['A', 'C'], values: VALUES, ignoreCase: true });
});

test('reads infinite entries, and symbols that are digits or words', () => {
  const { alphabet, values } = parseMatrix('0 AAC\n0 inf -Infinity\nAAC -0 1');
  expect(alphabet).toEqual(['0', 'AAC']);
  expect(values.flat()).toEqual([Infinity, -Infinity, 0, 1]);
});

test('case matters only where the file has both cases of a letter', () => {
  expect(score('a', 'c', { scoring: { matrix: parseMatrix(FILE), gap: 9 } })).toBe(-4);
  const matrix = parseMatrix(FILE.replaceAll('C', 'a'));
  expect(matrix.ignoreCase).toBe(false);
  expect(score('a', 'A', { scoring: { matrix, gap: 9 } })).toBe(-1.5);
});

test('the matrix is deeply frozen', () => {
  const matrix = parseMatrix(FILE);
  expect([matrix, matrix.alphabet, matrix.values, ...matrix.values].every(Object.isFrozen)).toBe(true);
});

test.each([
  ['', 'text must hold a line of column symbols'],
  ['BLOSUM62', 'got "BLOSUM62"'],
  ['A A\nA 1 1', 'line 1 of the matrix has "A" twice'],
  ['# c\nA C\nA 1\nC 1 1', 'line 3 of the matrix has 1 values, but there are 2 columns'],
  ['A C\nA 1 1 1\nC 1 1', 'line 2 of the matrix has 3 values'],
  ['A C\nA 1 1\nG 1 1', 'line 3 of the matrix starts with "G"'],
  ['My scores\nA C\nA 1 1\nC 1 1', 'a title or a comment starts with #'],
  [',A,C\nA,1,1\nC,1,1', 'set apart by spaces or tabs'],
  ['A C\nA 1 1\nA 1 1', 'line 3 of the matrix is a second row for "A"'],
  ['A C\nA 1 1', 'a column for "C", but no row'],
  ['A C\nA 1 1,5\nC 1 1', 'column C on line 2 of the matrix must be a number such as -1.5, got "1,5"'],
  ['A\nA 0x10', 'got "0x10"'],
  ['A\nA 0.1234', 'at most three decimals'],
  [Buffer.from(FILE, 'utf16le').toString(), 'save it as UTF-8'],
])('refuses %j', (text, message) => {
  expect(() => parseMatrix(text)).toThrow(RangeError);
  expect(() => parseMatrix(text)).toThrow(message);
});

test('refuses bytes', () => {
  expect(() => parseMatrix(Buffer.from(FILE))).toThrow(TypeError);
});
