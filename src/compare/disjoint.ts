// `localAlignments`: the best local alignment, then the best that shares no pair with it, and so on.
import type { Budget } from '../base/budget';
import { checkAmount, checkChoice, checkCount, checkKeys } from '../base/check';
import type { Path, Problem } from '../base/problem';
import { Encoder } from '../model/encode';
import { optionKeys } from '../model/model';
import type { Options, ScoreOptions } from '../model/options';
import { type Pricing, valueFor } from '../model/pricing';
import type { Sequence } from '../sequence/symbols';
import { alignmentOf, type ScoreAlignment } from './alignment';
import { scoreModel } from './prepare';

export type LocalAlignmentsOptions = Omit<ScoreOptions, 'mode' | 'freeEnds' | 'circular'> & {
  mode?: 'local';
  /** The most alignments to give. Default: 10. */
  limit?: number;
  /** The least score to give. By default, any above 0. */
  minScore?: number;
};

export type LocalAlignments = (query: Sequence, target: Sequence, options: LocalAlignmentsOptions) => ScoreAlignment[];

/** At most `count` paths within the problem's limit, which is below 0, best first. */
export type DisjointPaths = (problem: Problem, count: number, budget: Budget) => Path[];

const DEFAULT_LIMIT = 10;

/** The greatest cost whose score is above 0 and at least `minScore`. */
function costFor(pricing: Pricing, minScore: number): number {
  const nearest = Math.round((minScore * 1000) / pricing.unit);
  return Math.min(-1, valueFor(pricing, nearest) < minScore ? nearest - 1 : nearest);
}

export function localAlignmentsOf(disjointPaths: DisjointPaths): LocalAlignments {
  return function localAlignments(query, target, options = {} as LocalAlignmentsOptions) {
    checkKeys('options', options, optionKeys('scoring', 'limit', 'minScore', 'gaps', 'iupac', 'strand', 'mode'));
    const { limit, minScore, ...shared }: Options & Partial<LocalAlignmentsOptions> = options;
    const count = checkCount('limit', limit, DEFAULT_LIMIT);
    const model = scoreModel({ ...shared, mode: checkChoice('mode', shared.mode, ['local']) } as ScoreOptions);
    const { pricing, budget } = model;
    let worst = costFor(pricing, checkAmount('minScore', minScore, 0));

    const found = new Encoder(model).withPair(query, target, (pair) =>
      pair.problems.flatMap((problem, strand, { length }) => {
        const search = (): Path[] => disjointPaths({ ...problem, limit: worst }, count, budget);
        const paths = count === 0 ? [] : budget.stage(strand / length, (strand + 1) / length, search);
        if (paths.length === count && count > 0) worst = paths[count - 1].cost - 1;
        return paths.map((path) => alignmentOf(pricing, pair, strand, path) as ScoreAlignment);
      }),
    );
    return budget.finish(found.sort((one, other) => other.score - one.score).slice(0, count));
  };
}
