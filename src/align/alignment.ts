// The result of `align`, made from a path.
import type { Posed, Strand } from '../model/pose';
import type { Path } from '../model/problem';
import { addRun, DELETION, INSERTION, lengthOf, MATCH, MISMATCH, operationOf } from '../model/runs';
import { rangeOf } from '../sequence/symbols';

interface AlignedRanges {
  queryStart: number;
  queryEnd: number;
  targetStart: number;
  targetEnd: number;
  /** On `-` the CIGAR reads along the target and the query's reverse complement, as in SAM. */
  strand: Strand;
  /** Runs of `=`, `X`, `I` (in the query only) and `D` (in the target only), over the two ranges. */
  cigar: string;
  matches: number;
  mismatches: number;
  insertions: number;
  deletions: number;
  /** Matches over all columns of the alignment; 1 for two empty sequences, 0 if nothing else aligned. */
  identity: number;
}

export interface DistanceAlignment extends AlignedRanges {
  distance: number;
  score?: undefined;
}

export interface ScoreAlignment extends AlignedRanges {
  score: number;
  distance?: undefined;
}

export type Alignment = DistanceAlignment | ScoreAlignment;

const CIGAR_LETTERS = '=XID';

/** `String.fromCharCode` takes this many arguments on every engine's stack. */
const CHARACTERS_PER_CALL = 4096;

/** Built from character codes: adding strings run by run would leave a rope many times the CIGAR's size. */
function cigarOf(runs: readonly number[]): string {
  let cigar = '';
  let characters: number[] = [];
  for (const run of runs) {
    const length = lengthOf(run);
    let power = 1;
    while (power * 10 <= length) power *= 10;
    for (; power >= 1; power = (power / 10) | 0) characters.push(48 + (((length / power) | 0) % 10));
    characters.push(CIGAR_LETTERS.charCodeAt(operationOf(run)));
    if (characters.length < CHARACTERS_PER_CALL) continue;
    cigar += String.fromCharCode(...characters);
    characters = [];
  }
  return cigar + String.fromCharCode(...characters);
}

/** A solver calls a pair a match if its codes are equal. With IUPAC codes, others match too. */
function labelledRuns({ coder, problems }: Posed, strand: number, { row, column, runs }: Path): readonly number[] {
  if (!coder) return runs;
  const { query, target } = problems[strand];
  const labelled: number[] = [];
  for (const run of runs) {
    const [operation, length] = [operationOf(run), lengthOf(run)];
    if (operation !== MISMATCH) addRun(labelled, operation, length);
    for (let k = 0; operation === MISMATCH && k < length; k++) {
      addRun(labelled, coder.matches(query[row + k], target[column + k]) ? MATCH : MISMATCH, 1);
    }
    if (operation !== DELETION) row += length;
    if (operation !== INSERTION) column += length;
  }
  return labelled;
}

/** Everything in an alignment but its value. `strand` is 1 for the reverse strand. */
export function describePath(posed: Posed, strand: number, path: Path): AlignedRanges {
  const runs = labelledRuns(posed, strand, path);
  const counts = [0, 0, 0, 0];
  for (const run of runs) counts[operationOf(run)] += lengthOf(run);
  const [matches, mismatches, insertions, deletions] = counts;
  const rows = matches + mismatches + insertions;
  const columns = matches + mismatches + deletions;

  const queryLength = posed.query.codes.length;
  const firstRow = strand ? queryLength - path.row - rows : path.row;
  const [queryStart, queryEnd] = rangeOf(posed.query, firstRow, firstRow + rows);
  const [targetStart, targetEnd] = rangeOf(posed.target, path.column, path.column + columns);
  const bothEmpty = queryLength + posed.target.codes.length === 0;
  return {
    queryStart,
    queryEnd,
    targetStart,
    targetEnd,
    strand: strand ? '-' : '+',
    cigar: cigarOf(runs),
    matches,
    mismatches,
    insertions,
    deletions,
    identity: bothEmpty ? 1 : matches / Math.max(rows + deletions, 1),
  };
}
