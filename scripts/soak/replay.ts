// Prices an alignment from its CIGAR alone. The engine and the reference share their reading of options and their
// writing of results, so their agreement says nothing about those.
import assert from 'node:assert/strict';
import type { Alignment, Options, Sequence } from '../../src';

function pairValue({ costs, scoring }: Options): (p: unknown, q: unknown) => number {
  const matrix = scoring && 'matrix' in scoring ? scoring.matrix : costs?.mismatch;
  if (typeof matrix === 'object') {
    return (p, q) => matrix.values[matrix.alphabet.indexOf(`${p}`)]?.[matrix.alphabet.indexOf(`${q}`)] ?? Number.NaN;
  }
  if (scoring && 'match' in scoring) return (p, q) => (p === q ? scoring.match : -scoring.mismatch);
  return (p, q) => (p === q ? 0 : (matrix ?? 1));
}

function symbolsOf(sequence: Sequence, start: number, end: number): unknown[] {
  const part = sequence.slice(start, end);
  return ArrayBuffer.isView(part) ? Array.from(part, (point) => String.fromCodePoint(point)) : [...part];
}

/** Does nothing where options make unequal symbols match. */
export function replay(alignment: Alignment, query: Sequence, target: Sequence, options: Options): void {
  const { costs, scoring, ignoreCase, ignoreAccents, iupac } = options;
  const foldsByMatrix = scoring && 'matrix' in scoring && scoring.matrix.ignoreCase;
  if (ignoreCase || ignoreAccents || iupac || foldsByMatrix || alignment.strand === '-') return;

  const rows = symbolsOf(query, alignment.queryStart, alignment.queryEnd);
  const columns = symbolsOf(target, alignment.targetStart, alignment.targetEnd);
  const { gap = 1, gapOpen = 0 } = scoring ?? costs ?? {};
  const { queryOnly, targetOnly } = typeof gap === 'number' ? { queryOnly: gap, targetOnly: gap } : gap;
  const valueFor = pairValue(options);
  let [row, column, value] = [0, 0, 0];
  for (const [, digits, operation] of alignment.cigar.matchAll(/(\d+)(.)/g)) {
    const length = Number(digits);
    if (operation === 'I' || operation === 'D') {
      value += (scoring ? -1 : 1) * (gapOpen + length * (operation === 'I' ? queryOnly : targetOnly));
      if (operation === 'I') row += length;
      else column += length;
      continue;
    }
    for (const end = row + length; row < end; row++, column++) {
      assert.equal(operation, rows[row] === columns[column] ? '=' : 'X', `the CIGAR at query symbol ${row}`);
      value += valueFor(rows[row], columns[column]);
    }
  }
  assert.deepEqual([row, column], [rows.length, columns.length], 'the CIGAR must cover the ranges');
  const reported = alignment.score ?? (alignment.distance as number);
  assert.ok(Math.abs(value - reported) < 5e-4, `the CIGAR is worth ${value}, not ${reported}`);
}
