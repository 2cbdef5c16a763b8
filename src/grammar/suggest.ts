import { describe } from '../check';
import { distanceModel, measure } from '../distance/measure';
import { referenceSolver } from '../reference/solver';

const LONGEST_NAME = 64;

/** "did you mean …?" for the nearest of `names`, if at most about a third of `name` has to change. */
export function suggestion(name: string, names: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  // The reference solver keeps the alignment kernels out of a bundle that only parses.
  const model = distanceModel({ transpositions: true, ignoreCase: true });
  let bound = Math.round(name.length / 3) + 1;
  let nearest: string | undefined;
  for (const candidate of names) {
    if (Math.abs(candidate.length - name.length) >= bound) continue;
    const edits = measure(referenceSolver, name, candidate, model);
    if (edits < bound) [nearest, bound] = [candidate, edits];
  }
  return nearest && `did you mean ${describe(nearest)}?`;
}
