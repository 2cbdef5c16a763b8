// Unit costs on one pair: distance, alignment and LCS.
import { createRequire } from 'node:module';
import { peer } from '../javascript';
import type { Contender, Row } from '../row';
import { gapwise, overPairs, own, reference, type Use, when } from './library';
import {
  CLOSE_1K,
  CLOSE_1M,
  CLOSE_10K,
  DIVERGED_1K,
  DIVERGED_100K,
  nativeOn,
  type Sample,
  UNRELATED_100K,
  wavefronts,
} from './pairs';
import { npmDistance } from './small';

function unitRow(id: Row['id'], called: string, from: Sample, use: Use, peers: Contender[]): Row {
  return {
    id,
    title: `${called}, ${from.title}`,
    quick: from.quick,
    contenders: [gapwise(use), ...when(from === DIVERGED_1K, reference(use)), ...peers],
    own: own([called], use),
  };
}

/** Their time is the square of the distance, which is many seconds on a long unrelated pair. */
const followsDiagonals = (from: Sample): boolean => from !== UNRELATED_100K;

const distanceRow = (from: Sample): Row =>
  unitRow(`distance/${from.name}`, 'distance', from, (api) => overPairs(from.pairs(), api.distance), [
    nativeOn(from, 'edlib', ['value', 'global']),
    ...when(followsDiagonals(from), wavefronts(from, false, 'edit')),
    ...when(from.length <= 1e5, npmDistance('fastest-levenshtein', from.pairs)),
    ...when(from.length <= 1e5 && followsDiagonals(from), npmDistance('ukkonen', from.pairs)),
  ]);

export function alignRow(from: Sample, id: Row['id'] = `align/${from.name}`): Row {
  const use: Use = ({ align }) => overPairs(from.pairs(), (query, target) => align(query, target).distance);
  return unitRow(id, 'align', from, use, [
    { ...nativeOn(from, 'edlib', ['path', 'global']), patient: true },
    ...when(followsDiagonals(from), wavefronts(from, true, 'edit')),
  ]);
}

function diffSequences(from: Sample): Contender {
  return peer('diff-sequences', () => {
    const diff: typeof import('diff-sequences').default = createRequire(import.meta.url)('diff-sequences').default;
    return overPairs(from.pairs(), (a, b) => {
      let common = 0;
      const count = (length: number): void => {
        common += length;
      };
      diff(a.length, b.length, (i, j) => a.charCodeAt(i) === b.charCodeAt(j), count);
      return common;
    });
  });
}

const lcsLengthRow = (from: Sample): Row =>
  unitRow(`lcs/length-${from.name}`, 'lcsLength', from, (api) => overPairs(from.pairs(), api.lcsLength), [
    wavefronts(from, false, 'lcs'),
  ]);

function lcsRow(from: Sample): Row {
  const use: Use = ({ lcs }) => overPairs(from.pairs(), (a, b) => lcs(a, b).length);
  return unitRow(`lcs/path-${from.name}`, 'lcs', from, use, [wavefronts(from, true, 'lcs'), diffSequences(from)]);
}

export const UNIT_ROWS: Row[] = [
  ...[CLOSE_1K, DIVERGED_1K, CLOSE_10K, DIVERGED_100K, UNRELATED_100K].map(distanceRow),
  ...[CLOSE_1K, DIVERGED_1K, DIVERGED_100K, CLOSE_1M].map((from) => alignRow(from)),
  lcsRow(DIVERGED_1K),
  lcsLengthRow(DIVERGED_100K),
];
