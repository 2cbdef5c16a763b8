// Whole tables, for teaching and for drawing.
import { poseIndels } from '../diff/subsequence';
import { type Model, modelOf, optionKeys } from '../model/model';
import type { LcsOptions, Options } from '../model/options';
import { type Posed, pose } from '../model/pose';
import { valueFor } from '../model/pricing';
import type { Sequence } from '../sequence/symbols';
import { eachRow } from './rows';

export type TableOptions = Omit<Options, 'maxDistance' | 'strand'>;

const KEYS = /* @__PURE__ */ optionKeys('mode', 'freeEnds', 'costs', 'scoring', 'transpositions', 'iupac');

function tableOf({ problems }: Posed, { budget }: Model, entry: (cost: number, used: number) => number): number[][] {
  const [problem] = problems;
  budget.require((problem.query.length + 1) * (problem.target.length + 1) * 8);
  const table: number[][] = [];
  eachRow(problem, budget, (row, i) => table.push(Array.from(row, (cost, j) => entry(cost, i + j))));
  return budget.finish(table);
}

/**
 * Entry `[i][j]` is the distance, or with `scoring` the score, of the first i symbols of `a` and the first j of `b`.
 * @example editTable('DEED', 'DREAD').at(-1) // [4, 3, 3, 2, 2, 2]
 */
export function editTable(a: Sequence, b: Sequence, options?: TableOptions): number[][] {
  const model = modelOf(options, KEYS);
  return tableOf(pose(a, b, model, ['a', 'b']), model, (cost) => valueFor(model.pricing, cost));
}

/**
 * Entry `[i][j]` is the LCS length of the first i symbols of `a` and the first j of `b`.
 * @example lcsTable('AB', 'B') // [[0, 0], [0, 0], [0, 1]]
 */
export function lcsTable(a: Sequence, b: Sequence, options?: LcsOptions): number[][] {
  return tableOf(...poseIndels(a, b, options), (cost, used) => (used - cost) / 2);
}
