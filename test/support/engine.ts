// The public functions over a solver whose choice of kernel is forced, and a replay of their paths.
import { expect } from 'vitest';
import { alignerOf } from '../../src/align/align';
import { changes, commonLength } from '../../src/diff/subsequence';
import { distanceModel, measure, scoreModel } from '../../src/distance/measure';
import { referenceSolver } from '../../src/reference/solver';
import { findHits } from '../../src/search/hits';
import { solverForcing } from '../../src/solve';

function functionsOf(solver) {
  return {
    value: (a, b, options) => measure(solver, a, b, (options?.scoring ? scoreModel : distanceModel)(options)),
    align: alignerOf(solver),
    lcsLength: (a, b) => commonLength(solver, a, b),
    diff: (a, b) => changes(solver, a, b),
    search: (pattern, text, options, pieceLength) => findHits(solver, pattern, text, options, pieceLength),
  };
}

export const reference = functionsOf(referenceSolver);

export const forcing = (forced) => functionsOf(solverForcing(forced));

/** Walks an alignment's CIGAR over its ranges, checking each label, and returns its distance or score. */
export function replay(alignment, query, target, { costs = {}, scoring } = {}) {
  const a = [...query.slice(alignment.queryStart, alignment.queryEnd)];
  const b = [...target.slice(alignment.targetStart, alignment.targetEnd)];
  const { gap = 1, gapOpen = 0, mismatch = 1, match = 0, matrix = mismatch } = scoring ?? costs;
  const sign = scoring ? -1 : 1;
  const pairValue = (p, q) => {
    if (typeof matrix === 'number') return p === q ? match : sign * mismatch;
    return matrix.values[matrix.alphabet.indexOf(p)][matrix.alphabet.indexOf(q)];
  };
  let [i, j, total] = [0, 0, 0];
  for (const [, digits, operation] of alignment.cigar.matchAll(/(\d+)(\D)/g)) {
    const length = Number(digits);
    if (operation === 'I') i += length;
    if (operation === 'D') j += length;
    if ('ID'.includes(operation)) {
      total += sign * (gapOpen + length * (gap[operation === 'I' ? 'queryOnly' : 'targetOnly'] ?? gap));
      continue;
    }
    for (let k = 0; k < length; k++, i++, j++) {
      if ((a[i] === b[j]) !== (operation === '=')) expect.fail(`the CIGAR says ${operation} at ${i}, ${j}`);
      total += pairValue(a[i], b[j]);
    }
  }
  expect([i, j]).toEqual([a.length, b.length]);
  return Math.round(total * 1000) / 1000 + 0;
}
