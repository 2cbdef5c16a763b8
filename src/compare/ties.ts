// `optimalAlignments`: the alignment that `align` gives, then every other that is as good.
import type { Budget } from '../base/budget';
import { EXTEND, LOCAL, type Path, type Problem, type Solver } from '../base/problem';
import { type EncodedPair, Encoder } from '../model/encode';
import { type Model, modelOf } from '../model/model';
import type { AlignOptions, ScoreOptions } from '../model/options';
import { type Pricing, scorePricing } from '../model/pricing';
import type { Sequence } from '../sequence/symbols';
import { type Table, tiedPaths } from '../textbook/ties';
import { type Alignment, alignmentOf, type DistanceAlignment, type ScoreAlignment } from './alignment';
import { bestPath } from './path';
import { ALIGN_KEYS } from './prepare';

export type OptimalAlignmentsOptions = Omit<AlignOptions, 'circular'>;

/** The options decide whether the alignments have a score or a distance. */
export interface OptimalAlignments {
  (
    query: Sequence,
    target: Sequence,
    options: OptimalAlignmentsOptions & Pick<ScoreOptions, 'scoring'>,
  ): IterableIterator<ScoreAlignment>;
  (
    query: Sequence,
    target: Sequence,
    options?: OptimalAlignmentsOptions & { scoring?: undefined },
  ): IterableIterator<DistanceAlignment>;
  (query: Sequence, target: Sequence, options?: OptimalAlignmentsOptions): IterableIterator<Alignment>;
}

/** A table that is exact on every path within the problem's limit. */
export type FillTable = (problem: Problem, budget: Budget) => Table;

/** The model with a mismatch that equals two gaps allowed again. */
function withEveryTie(model: Model): Model {
  const { pricing } = model;
  if (!pricing.hidesTies) return model;
  const mismatch = pricing.prices.queryGap + pricing.prices.targetGap;
  return { ...model, pricing: { ...pricing, prices: { ...pricing.prices, mismatch } } };
}

/** The pair with codes of its own, which outlast the call and any change to the caller's arrays. */
function kept(pair: EncodedPair, limit: number): EncodedPair {
  const target = pair.problems[0].target.slice();
  const problems = pair.problems.map((problem) => ({ ...problem, query: problem.query.slice(), target, limit }));
  return { ...pair, problems };
}

function isSamePath(path: Path, { row, column, runs }: Path): boolean {
  return path.row === row && path.column === column && String(path.runs) === String(runs);
}

function* listTies(pricing: Pricing, pair: EncodedPair, tables: Table[], best: [Path, number]): Generator<Alignment> {
  const [first, firstStrand] = best;
  yield alignmentOf(pricing, pair, firstStrand, first);
  for (const [strand, table] of tables.entries()) {
    for (const path of tiedPaths(table, first.cost)) {
      if (strand !== firstStrand || !isSamePath(path, first)) yield alignmentOf(pricing, pair, strand, path);
    }
  }
}

export function optimalAlignmentsOf(solver: Solver, fillTable: FillTable): OptimalAlignments {
  return function optimalAlignments(query: Sequence, target: Sequence, options?: OptimalAlignmentsOptions) {
    const keys = ALIGN_KEYS.filter((key) => key !== 'circular');
    const model = modelOf(options, keys, scorePricing);
    const { pricing, budget } = model;
    const best = new Encoder(model).withPair(query, target, ({ problems }) =>
      budget.stage(0, 0.1, () => bestPath(solver, problems, budget)),
    );
    if (!best) return budget.finish([].values());

    const pair = new Encoder(withEveryTie(model)).withPair(query, target, (encoded) => kept(encoded, best[0].cost));
    // Where nothing gains, the empty alignment is one answer, wherever it is put.
    const isEmpty = model.free & (LOCAL | EXTEND) && best[0].cost === 0;
    const share = 0.9 / pair.problems.length;
    const tables = (isEmpty ? [] : pair.problems).map((problem, strand) =>
      budget.stage(0.1 + strand * share, 0.1 + (strand + 1) * share, () => fillTable(problem, budget)),
    );
    return budget.finish(listTies(pricing, pair, tables, best));
  } as OptimalAlignments;
}
