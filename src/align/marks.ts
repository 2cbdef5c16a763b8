// The marks between an alignment's two rows.
import { wrongType } from '../base/check';
import type { Matrix } from '../model/matrix';
import { foldString } from '../sequence/fold';

export type Mark = (operation: string, above: string, below: string) => string;

const MARKS: Record<string, string> = { '=': '|', X: '.', I: ' ', D: ' ' };

/** Under a score matrix, unequal symbols that score above 0 have a `+`, as in BLAST. */
export function markerFor(matrix?: Matrix): Mark {
  if (matrix === undefined) return (operation) => MARKS[operation];
  const { alphabet, values } = Object(matrix) as Matrix;
  if (!Array.isArray(alphabet) || !Array.isArray(values)) {
    throw wrongType('matrix', 'a matrix from gapwise/matrices, createMatrix or parseMatrix', matrix);
  }
  const fold = (symbol: string): string => foldString(symbol, { ignoreCase: true });
  const rowOf = (symbol: string): number => {
    const own = alphabet.indexOf(symbol);
    return own >= 0 ? own : alphabet.findIndex((other) => fold(other) === fold(symbol));
  };
  const rows = new Map<string, number>();
  const rowOrWildcard = (symbol: string): number => {
    if (!rows.has(symbol)) rows.set(symbol, [symbol, 'X', 'N'].map(rowOf).find((row) => row >= 0) ?? -1);
    return rows.get(symbol) as number;
  };
  return (operation, above, below) =>
    operation === 'X' && values[rowOrWildcard(above)]?.[rowOrWildcard(below)] > 0 ? '+' : MARKS[operation];
}
