// Prices an alignment from its CIGAR alone. The engine and the reference share their reading of options and their
// writing of results, so their agreement says nothing about those.
import assert from 'node:assert/strict';
import type { Alignment, Costs, Options, Sequence } from '../../src';
import { folds } from './models';
import { symbolsOf } from './sequences';

function pairValue({ costs, scoring }: Options): (p: unknown, q: unknown) => number {
  const matrix = scoring && 'matrix' in scoring ? scoring.matrix : costs?.mismatch;
  if (typeof matrix === 'object') {
    return (p, q) => matrix.values[matrix.alphabet.indexOf(`${p}`)]?.[matrix.alphabet.indexOf(`${q}`)] ?? Number.NaN;
  }
  if (scoring && 'match' in scoring) return (p, q) => (p === q ? scoring.match : -scoring.mismatch);
  return (p, q) => (p === q ? 0 : (matrix ?? 1));
}

function priceOf({ gap = 1, gapOpen = 0, longGap }: Costs, operation: string, length: number): number {
  const each = typeof gap === 'number' ? gap : operation === 'I' ? gap.queryOnly : gap.targetOnly;
  return Math.min(gapOpen + length * each, longGap ? priceOf(longGap, operation, length) : Infinity);
}

/** It goes on from the start where the range passes the end. */
function symbolsAt(sequence: Sequence, start: number, end: number): unknown[] {
  assert.ok(end - start <= sequence.length, 'a range goes round once at most');
  const beyond = sequence.slice(0, Math.max(0, end - sequence.length));
  return symbolsOf(sequence.slice(start, end)).concat(symbolsOf(beyond));
}

/** Does nothing where options make unequal symbols match. */
export function replay(alignment: Alignment, query: Sequence, target: Sequence, options: Options): void {
  const { costs, scoring, iupac } = options;
  const foldsByMatrix = scoring && 'matrix' in scoring && scoring.matrix.ignoreCase;
  if (folds(options) || iupac || foldsByMatrix || alignment.strand === '-') return;

  const rows = symbolsAt(query, alignment.queryStart, alignment.queryEnd);
  const columns = symbolsAt(target, alignment.targetStart, alignment.targetEnd);
  const valueFor = pairValue(options);
  let [row, column, value, positives] = [0, 0, 0, 0];
  for (const [, digits, operation] of alignment.cigar.matchAll(/(\d+)(.)/g)) {
    const length = Number(digits);
    if (operation === 'I' || operation === 'D') {
      assert.ok(options.gaps !== false, 'gaps are forbidden');
      value += (scoring ? -1 : 1) * priceOf(scoring ?? costs ?? {}, operation, length);
      if (operation === 'I') row += length;
      else column += length;
      continue;
    }
    for (const end = row + length; row < end; row++, column++) {
      assert.equal(operation, rows[row] === columns[column] ? '=' : 'X');
      const pair = valueFor(rows[row], columns[column]);
      value += pair;
      if (pair > 0) positives++;
    }
  }
  assert.ok(row === rows.length && column === columns.length, 'the CIGAR must cover the ranges');
  assert.equal(alignment.positives, scoring && 'matrix' in scoring ? positives : undefined);
  const reported = alignment.score ?? (alignment.distance as number);
  assert.ok(Math.abs(value - reported) < 5e-4, `the CIGAR is worth ${value}, not ${reported}`);
}
