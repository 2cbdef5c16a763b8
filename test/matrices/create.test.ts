import { expect, test } from 'vitest';
import { lettersFrom } from '../../scripts/random';
import { createMatrix, distance, LimitError } from '../../src';

test('rows are the query and columns the target, whatever the order of the keys', () => {
  const mismatch = createMatrix({ A: { C: 2, A: 0 }, C: { A: 3, C: 0.5 } });
  expect(mismatch.alphabet).toEqual(['A', 'C']);
  const costs = { mismatch, gap: 9 };
  expect(['AC', 'CA', 'CC'].map(([p, q]) => distance(p, q, { costs }))).toEqual([2, 3, 0.5]);
});

test('an alphabet is split by code point, and case matters', () => {
  const mismatch = createMatrix('aA😀', (p, q) => (p === q ? 0 : 0.1 + 0.2));
  expect(mismatch).toMatchObject({ alphabet: ['a', 'A', '😀'], ignoreCase: false });
  expect(distance('a😀', 'Aa', { costs: { mismatch } })).toBe(0.6);
});

test('tokens reach the function as they were given', () => {
  const mismatch = createMatrix([10, 20, 40], (p, q) => p + q);
  expect(distance([10], [40], { costs: { mismatch, gap: 99 } })).toBe(50);
});

test('Infinity forbids a pairing', () => {
  const mismatch = createMatrix('ADER', (p, q) => (p === q ? 1 : Infinity));
  expect(distance('DREAD', 'DEED', { costs: { mismatch } })).toBe(6);
});

test("the matrix is deeply frozen, and the caller's alphabet is not", () => {
  const alphabet = ['cat', 'dog'];
  const matrix = createMatrix(alphabet, () => 1);
  expect([matrix, matrix.alphabet, matrix.values, ...matrix.values].every(Object.isFrozen)).toBe(true);
  expect(Object.isFrozen(alphabet)).toBe(false);
  expect(structuredClone(matrix)).toEqual(matrix);
});

test.each([
  [[null], TypeError, 'table must be an object of rows'],
  [[{}], RangeError, 'table has no symbols'],
  [[{ A: [0] }], TypeError, 'table[A] must be an object of numbers, got an array'],
  [[{ A: { A: 0 }, C: { A: 1, C: 0 } }], TypeError, 'table[A][C] must be a number, got undefined'],
  [[{ A: { A: 0, C: 1 } }], RangeError, 'table[A] has a column "C"'],
  [[{ A: { A: '0' } }], TypeError, 'table[A][A] must be a number, got "0"'],
  [['AC'], TypeError, 'entryOf must be a function'],
  [[5, () => 0], TypeError, 'alphabet must be a string or an array'],
  [[['A', null], () => 0], TypeError, 'alphabet[1] must be a string or a number'],
  [['ACA', () => 0], RangeError, 'alphabet has "A" twice'],
  [['AC', () => NaN], RangeError, 'matrix[A][A] must be a number such as 1, got NaN'],
  [['AC', () => 1 / 3], RangeError, 'at most three decimals'],
  [[lettersFrom(0x4e00, 1025), () => 0], LimitError, 'at most 1024'],
])('bad input %#', (input, kind, message) => {
  expect(() => createMatrix(...input)).toThrow(kind);
  expect(() => createMatrix(...input)).toThrow(message);
});
