// Whole tables, for teaching and for drawing.
import { wrongType } from '../base/check';
import { A_AND_B, indelModel } from '../compare/subsequence';
import { type EncodedPair, Encoder } from '../model/encode';
import { type Model, modelOf, optionKeys } from '../model/model';
import type { LcsOptions, Options } from '../model/options';
import { scorePricing, valueFor } from '../model/pricing';
import type { Sequence } from '../sequence/symbols';
import { eachRow } from '../textbook/rows';

export type TableOptions = Omit<Options, 'maxDistance' | 'strand' | 'circular'>;

const KEYS = /* @__PURE__ */ optionKeys('mode', 'freeEnds', 'costs', 'scoring', 'gaps', 'transpositions', 'iupac');

function tableOf(a: Sequence, b: Sequence, model: Model, entry: (cost: number, used: number) => number): number[][] {
  const fill = ({ problems: [problem] }: EncodedPair): number[][] => {
    model.budget.require((problem.query.length + 1) * (problem.target.length + 1) * 8);
    const table: number[][] = [];
    eachRow(problem, model.budget, (row, i) => table.push(Array.from(row, (cost, j) => entry(cost, i + j))));
    return table;
  };
  return model.budget.finish(new Encoder(model).withPair(a, b, fill, A_AND_B));
}

/**
 * Entry `[i][j]` is the distance, or with `scoring` the score, of the first i symbols of `a` and the first j of `b`.
 * @example editTable('DEED', 'DREAD').at(-1) // [4, 3, 3, 2, 2, 2]
 */
export function editTable(a: Sequence, b: Sequence, options?: TableOptions): number[][] {
  const model = modelOf(options, KEYS, scorePricing);
  if (model.transpositions === 'unrestricted')
    throw wrongType('transpositions', 'true or false', options?.transpositions);
  return tableOf(a, b, model, (cost) => valueFor(model.pricing, cost));
}

/**
 * Entry `[i][j]` is the LCS length of the first i symbols of `a` and the first j of `b`.
 * @example lcsTable('AB', 'B') // [[0, 0], [0, 0], [0, 1]]
 */
export function lcsTable(a: Sequence, b: Sequence, options?: LcsOptions): number[][] {
  return tableOf(a, b, indelModel(options), (cost, used) => (used - cost) / 2);
}
