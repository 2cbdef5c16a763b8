// An alignment as a list of its differences.
import { checkKeys } from '../base/check';
import { FOLDING_KEYS, type Folding } from '../sequence/fold';
import type { Sequence } from '../sequence/symbols';
import { columnsOf, type Placement, type Track } from './columns';

export interface Edit {
  /** An insertion is in the query only, and a deletion in the target only. The other range is then empty. */
  type: 'mismatch' | 'insertion' | 'deletion';
  queryStart: number;
  queryEnd: number;
  /** On a circular target it is below the length, and `targetEnd` may lie beyond. */
  targetStart: number;
  targetEnd: number;
}

const TYPES = { X: 'mismatch', I: 'insertion', D: 'deletion' } as const;

/** The caller's range for `count` symbols from `first` on. It takes in the whole of a character begun. */
function rangeOf(track: Track, first: number, count: number, falls: boolean): [number, number] {
  const [low, step] = falls ? [first + count, -1] : [first, 1];
  let high = low + step * count;
  while (count > 0 && track.edgeOf(high) === track.edgeOf(high - step)) high += step;
  return [track.edgeOf(low), track.edgeOf(high)];
}

/**
 * One edit for each run of `X`, `I` or `D`, in the CIGAR's order. Ranges index the sequences as they were passed, so
 * on the minus strand the query's fall. The folding is worked out from the alignment unless `options` states it.
 * @example edits(align('ACGA', 'ACTGA'), 'ACGA', 'ACTGA')
 * // [{ type: 'deletion', queryStart: 2, queryEnd: 2, targetStart: 2, targetEnd: 3 }]
 */
export function edits(alignment: Placement, query: Sequence, target: Sequence, options: Folding = {}): Edit[] {
  checkKeys('options', options, FOLDING_KEYS);
  const columns = columnsOf(alignment, query, target, options);
  const goesRound = alignment.targetEnd > target.length;
  const found: Edit[] = [];
  let [row, column] = [0, 0];
  for (const [run] of columns.operations.matchAll(/=+|X+|I+|D+/g)) {
    const operation = run[0] as '=' | keyof typeof TYPES;
    const down = operation === 'D' ? 0 : run.length;
    const across = operation === 'I' ? 0 : run.length;
    if (operation !== '=') {
      const [queryStart, queryEnd] = rangeOf(columns.query, row, down, alignment.strand === '-');
      const [start, end] = rangeOf(columns.target, column, across, false);
      const lap = goesRound && start >= target.length ? target.length : 0;
      found.push({ type: TYPES[operation], queryStart, queryEnd, targetStart: start - lap, targetEnd: end - lap });
    }
    row += down;
    column += across;
  }
  return found;
}
