// The public functions over a solver whose choice of kernel is forced, and a replay of their paths.
import { expect } from 'vitest';
import { alignerOf } from '../../src/compare/align';
import { hitsOf, searchPreparer } from '../../src/compare/hits';
import { measure } from '../../src/compare/measure';
import { alignModel, distanceModel, preparer, scoreModel } from '../../src/compare/prepare';
import { solverForcing } from '../../src/compare/solvers';
import { changes, commonLength, indelModel } from '../../src/compare/subsequence';
import { textbook } from '../../src/textbook';

function functionsOf(solver) {
  const [prepareDistance, prepareScore, prepareIndel] = [distanceModel, scoreModel, indelModel].map((model) =>
    preparer(model, solver),
  );
  return {
    value: (a, b, options) => measure((options?.scoring ? prepareScore : prepareDistance)(options), a, b),
    align: alignerOf(preparer(alignModel, solver)),
    lcsLength: (a, b) => commonLength(prepareIndel(), a, b),
    diff: (a, b) => changes(prepareIndel(), a, b),
    search: (pattern, text, options, pieceLength) =>
      hitsOf(searchPreparer(solver)(options), pattern, text, { pieceLength }),
  };
}

export const reference = functionsOf(textbook);

export const forcing = (forced) => functionsOf(solverForcing(forced));

/** Walks an alignment's CIGAR over its ranges, checking each label, and returns its distance or score. */
export function replay(alignment, query, target, { costs = {}, scoring } = {}) {
  const a = [...query.slice(alignment.queryStart, alignment.queryEnd)];
  const b = [
    ...(alignment.targetEnd > target.length ? target + target : target).slice(
      alignment.targetStart,
      alignment.targetEnd,
    ),
  ];
  const { gap = 1, gapOpen = 0, longGap, mismatch = 1, match = 0, matrix = mismatch } = scoring ?? costs;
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
      const costOf = (open, each) => open + length * (each[operation === 'I' ? 'queryOnly' : 'targetOnly'] ?? each);
      total += sign * Math.min(costOf(gapOpen, gap), longGap ? costOf(longGap.gapOpen ?? 0, longGap.gap) : Infinity);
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
