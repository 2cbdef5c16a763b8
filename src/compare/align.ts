// The second half of a call that gives an alignment.
import type { Path, Solver } from '../base/problem';
import type { EncodedPair } from '../model/encode';
import type { AlignOptions, ScoreOptions } from '../model/options';
import type { PairNames } from '../sequence/read';
import type { Sequence } from '../sequence/symbols';
import { type Alignment, alignmentOf, type DistanceAlignment, type ScoreAlignment, wholeAlignment } from './alignment';
import { bestWindow } from './circular';
import { bestPath } from './path';
import type { Prepare, Prepared } from './prepare';

type Scored = { scoring: ScoreOptions['scoring'] };
type Unscored = { scoring?: undefined };
/** Options under which every pair has an alignment. */
type Always = { maxDistance?: undefined; gaps?: true };

/** The options decide the result's type: a score or a distance, and null only with `maxDistance` or without gaps. */
export interface Align {
  (query: Sequence, target: Sequence, options: AlignOptions & Scored & { gaps?: true }): ScoreAlignment;
  (query: Sequence, target: Sequence, options: AlignOptions & Scored): ScoreAlignment | null;
  (query: Sequence, target: Sequence, options?: AlignOptions & Unscored & Always): DistanceAlignment;
  (query: Sequence, target: Sequence, options: AlignOptions & Unscored): DistanceAlignment | null;
  (query: Sequence, target: Sequence, options: AlignOptions & { maxDistance?: undefined }): Alignment;
  (query: Sequence, target: Sequence, options?: AlignOptions): Alignment | null;
}

function pathAround({ model: { budget }, solver }: Prepared<Solver>, { problems }: EncodedPair): [Path, number] | null {
  const window = budget.stage(0, 0.5, () => bestWindow(solver, problems, budget));
  if (!window) return null;
  const [path] = budget.stage(0.5, 1, () => bestPath(solver, [window.problem], budget)) as [Path, number];
  path.column = (path.column + window.offset) % problems[0].target.length || 0;
  return [path, window.strand];
}

function alignAny(prepared: Prepared<Solver>, query: Sequence, target: Sequence, names?: PairNames): Alignment | null {
  const { model, encoder, solver } = prepared;
  const alignEncoded = (pair: EncodedPair): Alignment | null => {
    const best = model.circular ? pathAround(prepared, pair) : bestPath(solver, pair.problems, model.budget);
    return best && alignmentOf(model.pricing, pair, best[1], best[0]);
  };
  return encoder.withPair(query, target, alignEncoded, names);
}

/** Null past the limit. It does not report the end of the call. */
export function bestAlignment(
  prepared: Prepared<Solver>,
  query: Sequence,
  target: Sequence,
  names?: PairNames,
): Alignment | null {
  const { model, strings } = prepared;
  const cost =
    typeof query === 'string' && typeof target === 'string' ? strings?.measureClose(query, target) : undefined;
  if (!strings || cost === undefined) return alignAny(prepared, query, target, names);
  return cost === Infinity ? null : wholeAlignment(model.pricing, cost, strings.trace(query.length, target.length));
}

export function alignerOf(prepare: Prepare<AlignOptions, Solver>): Align {
  return function align(query: Sequence, target: Sequence, options?: AlignOptions): Alignment | null {
    const prepared = prepare(options);
    return prepared.model.budget.finish(bestAlignment(prepared, query, target));
  } as Align;
}
