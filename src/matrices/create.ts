import { describe, typeName, wrongType } from '../base/check';
import type { Matrix } from '../model/matrix';
import { checkAlphabet, checkEntry } from './check';
import { frozenMatrix } from './freeze';

type Table = Readonly<Record<string, Readonly<Record<string, number>>>>;

function fromFunction(symbols: unknown, entryOf: unknown): Matrix {
  if (typeof symbols !== 'string' && !Array.isArray(symbols)) {
    throw wrongType('alphabet', 'a string or an array of tokens', symbols);
  }
  if (typeof entryOf !== 'function') throw wrongType('entryOf', 'a function from two symbols to a number', entryOf);
  const tokens: unknown[] = [...symbols];
  const alphabet = tokens.map((token, at) => {
    if (typeof token === 'string' || typeof token === 'number') return String(token);
    throw wrongType(`alphabet[${at}]`, 'a string or a number', token);
  });
  checkAlphabet('alphabet', alphabet);
  const values = tokens.map((p) => tokens.map((q) => checkEntry(`matrix[${p}][${q}]`, entryOf(p, q))));
  return frozenMatrix(alphabet, values, false);
}

function fromTable(table: Table): Matrix {
  if (typeName(table) !== 'Object') throw wrongType('table', 'an object of rows, such as { A: { A: 0 } }', table);
  const alphabet = Object.keys(table);
  checkAlphabet('table', alphabet);
  const values = alphabet.map((p) => {
    const row = table[p];
    if (typeName(row) !== 'Object') throw wrongType(`table[${p}]`, 'an object of numbers', row);
    const stray = Object.keys(row).find((q) => !Object.hasOwn(table, q));
    if (stray !== undefined) {
      throw new RangeError(`table[${p}] has a column ${describe(stray)}, but table has no such row: it must be square`);
    }
    return alphabet.map((q) => checkEntry(`table[${p}][${q}]`, Object.hasOwn(row, q) ? row[q] : undefined));
  });
  return frozenMatrix(alphabet, values, false);
}

/**
 * A matrix of costs or scores from `table[query symbol][target symbol]`, which must give every pair. Case matters.
 * @example createMatrix({ A: { A: 0, C: 2 }, C: { A: 3, C: 0 } })
 */
export function createMatrix(table: Table): Matrix;
/**
 * A matrix of costs or scores from a function of the query's symbol and the target's. Case matters.
 * @example createMatrix('ACGT', (p, q) => (p === q ? 0 : 1.5))
 */
export function createMatrix<Token extends string | number = string>(
  alphabet: string | readonly Token[],
  entryOf: (p: Token, q: Token) => number,
): Matrix;
export function createMatrix(source: unknown, entryOf?: unknown): Matrix {
  const isTable = entryOf === undefined && typeof source !== 'string' && !Array.isArray(source);
  return isTable ? fromTable(source as Table) : fromFunction(source, entryOf);
}
