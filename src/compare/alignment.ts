// The result of `align`, made from a path.
import { type Path, pairCost } from '../base/problem';
import { addRun, DELETION, INSERTION, lengthOf, MATCH, MISMATCH, operationOf, type RunList } from '../base/runs';
import type { EncodedPair, Strand } from '../model/encode';
import { type Pricing, valueFor } from '../model/pricing';
import { rangeOf, startOf } from '../sequence/symbols';
import { cigarOf } from './cigar';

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
  /** With a score matrix: the pairs that score above 0. */
  positives?: number;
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

function blankWith(value: 'distance' | 'score'): Alignment {
  const ranges = { queryStart: 0, queryEnd: 0, targetStart: 0, targetEnd: 0, strand: '+', cigar: '' };
  return { [value]: 0, ...ranges, matches: 0, mismatches: 0, insertions: 0, deletions: 0, identity: 1 } as Alignment;
}

// Results are copies of these. Once V8 has seen a literal's objects kept, it makes them all in the old generation,
// whose fresh pages cost as much as aligning a short pair.
const BLANK_DISTANCE = /* @__PURE__ */ blankWith('distance');
const BLANK_SCORE = /* @__PURE__ */ blankWith('score');

/** The alignment of a path over two whole sequences, whose symbols are their elements. */
export function wholeAlignment(pricing: Pricing, cost: number, list: RunList): Alignment {
  const { runs, from, to } = list;
  let matches = 0;
  let mismatches = 0;
  let insertions = 0;
  let deletions = 0;
  for (let at = from; at < to; at++) {
    const operation = operationOf(runs[at]);
    const length = lengthOf(runs[at]);
    // A branch on the operation would be missed at every other run.
    matches += length & -Number(operation === MATCH);
    mismatches += length & -Number(operation === MISMATCH);
    insertions += length & -Number(operation === INSERTION);
    deletions += length & -Number(operation === DELETION);
  }
  const found = { ...(pricing.unit < 0 ? BLANK_SCORE : BLANK_DISTANCE) };
  if (pricing.unit < 0) found.score = valueFor(pricing, cost);
  else found.distance = valueFor(pricing, cost);
  found.queryEnd = matches + mismatches + insertions;
  found.targetEnd = matches + mismatches + deletions;
  found.cigar = cigarOf(list);
  found.matches = matches;
  found.mismatches = mismatches;
  found.insertions = insertions;
  found.deletions = deletions;
  found.identity = from === to ? 1 : matches / (found.queryEnd + deletions);
  return found;
}

/** Goes along a path: each pair by its codes, and each gap as a run. */
function eachPair(
  { problems }: EncodedPair,
  strand: number,
  { row, column, runs }: Path,
  onPair: (p: number, q: number) => void,
  onGap?: (operation: number, length: number) => void,
): void {
  const { query, target } = problems[strand];
  for (const run of runs) {
    const operation = operationOf(run);
    const length = lengthOf(run);
    if (operation > MISMATCH) onGap?.(operation, length);
    else for (let k = 0; k < length; k++) onPair(query[row + k], target[(column + k) % target.length]);
    if (operation !== DELETION) row += length;
    if (operation !== INSERTION) column += length;
  }
}

/** A solver calls a pair a match if its codes are equal. With IUPAC codes, others match too. */
function labelledRuns(pair: EncodedPair, strand: number, path: Path): readonly number[] {
  const { coder } = pair;
  if (!coder) return path.runs;
  const runs: number[] = [];
  const onPair = (p: number, q: number): void => addRun(runs, coder.matches(p, q) ? MATCH : MISMATCH, 1);
  eachPair(pair, strand, path, onPair, (operation, length) => addRun(runs, operation, length));
  return runs;
}

function positivesOf(pair: EncodedPair, strand: number, path: Path): number {
  const { prices } = pair.problems[strand];
  let count = 0;
  eachPair(pair, strand, path, (p, q) => {
    if (pairCost(prices, p, q) < 0) count++;
  });
  return count;
}

/** The alignment of any path. `strand` is 1 for the reverse strand. On a circular target it may run past the end. */
export function alignmentOf(pricing: Pricing, pair: EncodedPair, strand: number, path: Path): Alignment {
  const { query, target } = pair;
  const runs = labelledRuns(pair, strand, path);
  const found = wholeAlignment(pricing, path.cost, { runs, from: 0, to: runs.length });
  const [m, n] = [query.codes.length, target.codes.length];
  const firstRow = strand ? m - path.row - found.queryEnd : path.row;
  const lastColumn = path.column + found.targetEnd;
  [found.queryStart, found.queryEnd] = rangeOf(query, firstRow, firstRow + found.queryEnd);
  [found.targetStart, found.targetEnd] = rangeOf(target, path.column, Math.min(lastColumn, n));
  if (lastColumn > n) found.targetEnd = startOf(target, n) + rangeOf(target, 0, lastColumn - n)[1];
  if (strand) found.strand = '-';
  if (runs.length === 0 && m + n > 0) found.identity = 0;
  if (pricing.matrix && pricing.unit < 0) found.positives = positivesOf(pair, strand, path);
  return found;
}
