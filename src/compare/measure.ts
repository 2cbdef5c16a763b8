// The second half of a call that gives a number.
import type { Budget } from '../base/budget';
import type { End, Measurer, Problem } from '../base/problem';
import type { EncodedPair } from '../model/encode';
import { valueFor } from '../model/pricing';
import type { PairNames } from '../sequence/read';
import type { Sequence } from '../sequence/symbols';
import { damerauDistance } from '../textbook/damerau';
import { bestWindow } from './circular';
import type { Prepared } from './prepare';

/** The best end over the strands' problems, and the index of its strand. The forward strand wins a tie. */
export function bestStrand(solver: Measurer, problems: readonly Problem[], budget: Budget): [End, number] | null {
  if (problems.length === 1) {
    const end = solver.measure(problems[0], budget);
    return end && [end, 0];
  }
  // A good match on either strand makes short work of the other.
  const cheap = solver.measureIfCheap?.(problems[1], budget);
  const first = cheap ? { ...problems[0], limit: cheap.cost } : problems[0];
  const forward = budget.stage(0, 0.5, () => solver.measure(first, budget));
  if (cheap !== undefined) return forward ? [forward, 0] : cheap && [cheap, 1];
  const rival = forward ? { ...problems[1], limit: forward.cost - 1 } : problems[1];
  const reverse = budget.stage(0.5, 1, () => solver.measure(rival, budget));
  return reverse ? [reverse, 1] : forward && [forward, 0];
}

/** Edits between a swapped pair save one in three at most, so the kernels' distance with plain swaps bounds it closely. */
function unrestrictedCost(solver: Measurer, problem: Problem, budget: Budget): number {
  const bound = budget.stage(0, 0, () =>
    solver.measure({ ...problem, limit: Math.floor(1.5 * problem.limit) }, budget),
  );
  const cost = !bound ? Infinity : bound.cost <= 2 ? bound.cost : damerauDistance(problem, bound.cost, budget);
  return cost > problem.limit ? Infinity : cost;
}

/** Infinity past the limit. */
export function costOfEncoded({ model, solver }: Prepared, { problems }: EncodedPair): number {
  const { transpositions, circular, budget } = model;
  if (transpositions === 'unrestricted')
    return Math.min(...problems.map((one) => unrestrictedCost(solver, one, budget)));
  return (
    (circular ? bestWindow(solver, problems, budget) : bestStrand(solver, problems, budget)?.[0])?.cost ?? Infinity
  );
}

/** The least cost if a kernel takes the pair as it is, in which case its symbols are its code units. */
export function costOfStrings({ strings }: Prepared, query: Sequence, target: Sequence): number | undefined {
  return typeof query === 'string' && typeof target === 'string' ? strings?.measure(query, target) : undefined;
}

function costOfAny(prepared: Prepared, query: Sequence, target: Sequence, names?: PairNames): number {
  return prepared.encoder.withPair(query, target, (pair) => costOfEncoded(prepared, pair), names);
}

/** The least cost, in the model's whole numbers; Infinity past the limit. It does not report the end of the call. */
export function leastCost(prepared: Prepared, query: Sequence, target: Sequence, names?: PairNames): number {
  return costOfStrings(prepared, query, target) ?? costOfAny(prepared, query, target, names);
}

/** A whole call of `distance` or `score`. */
export function measure(prepared: Prepared, query: Sequence, target: Sequence): number {
  // `leastCost`, written out: each further call on the way to a word's distance costs a fiftieth of its time.
  const areStrings = typeof query === 'string' && typeof target === 'string';
  const cost =
    (areStrings ? prepared.strings?.measure(query, target) : undefined) ?? costOfAny(prepared, query, target);
  return prepared.endsAtCost ? cost : prepared.model.budget.finish(valueFor(prepared.model.pricing, cost));
}
