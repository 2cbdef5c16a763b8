// Distances and scores, with whichever solver is given.
import type { Budget } from '../budget';
import { wrongType } from '../check';
import { type Model, modelOf, optionKeys } from '../model/model';
import type { DistanceOptions, ScoreOptions } from '../model/options';
import { withPosed } from '../model/pose';
import { scorePricing, valueFor } from '../model/pricing';
import type { End, Measurer, Problem } from '../model/problem';
import type { Sequence } from '../sequence/symbols';

export const DISTANCE_KEYS = /* @__PURE__ */ optionKeys(
  'mode',
  'freeEnds',
  'iupac',
  'strand',
  'costs',
  'maxDistance',
  'transpositions',
);
const SCORE_KEYS = /* @__PURE__ */ optionKeys('mode', 'freeEnds', 'iupac', 'strand', 'scoring');

export function distanceModel(options?: DistanceOptions): Model {
  return modelOf(options, DISTANCE_KEYS);
}

export function scoreModel(options: ScoreOptions): Model {
  if (options?.scoring === undefined) {
    throw wrongType('options.scoring', 'given, such as { match: 1, mismatch: 1, gap: 1 }', options?.scoring);
  }
  return modelOf(options, SCORE_KEYS, scorePricing);
}

/** The best end over the strands' problems, and the index of its strand. The forward strand wins a tie. */
export function bestStrand(solver: Measurer, problems: readonly Problem[], budget: Budget): [End, number] | null {
  if (problems.length === 1) {
    const end = solver.measure(problems[0], budget);
    return end && [end, 0];
  }
  // A good match on either strand makes short work of the other.
  const glanced = solver.glance?.(problems[1], budget);
  const first = glanced ? { ...problems[0], limit: glanced.cost } : problems[0];
  const forward = budget.stage(0, 0.5, () => solver.measure(first, budget));
  if (glanced !== undefined) return forward ? [forward, 0] : glanced && [glanced, 1];
  const rival = forward ? { ...problems[1], limit: forward.cost - 1 } : problems[1];
  const reverse = budget.stage(0.5, 1, () => solver.measure(rival, budget));
  return reverse ? [reverse, 1] : forward && [forward, 0];
}

export function measure(solver: Measurer, query: Sequence, target: Sequence, model: Model): number {
  return withPosed(query, target, model, ({ problems }) => {
    const best = bestStrand(solver, problems, model.budget);
    return best ? valueFor(model.pricing, best[0].cost) : Infinity;
  });
}
