// Where a read lies, and how many other places are as good.
import { codesLike } from '../base/codes';
import { isGapless, type Problem, type Solver } from '../base/problem';
import type { DistanceAlignment } from '../compare/alignment';
import type { Hit } from '../compare/hits';
import type { Prepared } from '../compare/prepare';
import type { Model } from '../model/model';
import type { Text } from '../sequence/text';

export interface PlacedAlignment extends DistanceAlignment {
  /** Its index among the targets. */
  target: number;
  /** How many other places are as good and do not overlap this one. */
  ties: number;
}

export interface PlacedHit extends Hit {
  /** Its index among the targets. */
  target: number;
}

export function placed(alignment: DistanceAlignment, target: number, ties: number): PlacedAlignment {
  const found = alignment as PlacedAlignment;
  found.target = target;
  found.ties = ties;
  return found;
}

/**
 * Two alignments of one place, at a distance of d each, may end 2d columns apart. So an end is a new place only if it
 * lies further than this beyond the last one that was.
 */
export function placeWidth({ pricing }: Model, distance: number): number {
  return isGapless(pricing.prices) ? 0 : 2 * distance;
}

/** How many places are within the limit, on any of the strands that the problems are for. */
function placesFor({ solver, model }: Prepared<Solver>, problems: readonly Problem[]): number {
  const { budget } = model;
  const { target, limit } = problems[0];
  budget.require(target.length);
  const isEnd = new Uint8Array(target.length + 1);
  problems.forEach((problem, strand, { length }) => {
    budget.stage(strand / length, (strand + 1) / length, () =>
      solver.scan(problem, budget, (column) => {
        isEnd[column] = 1;
      }),
    );
  });
  let count = 0;
  for (let end = isEnd.indexOf(1, 1); end >= 0; end = isEnd.indexOf(1, end + placeWidth(model, limit) + 1)) count++;
  return count;
}

/** The places as good as `found` in what is left of its target without it, by a scan. Every edit must cost 1. */
export function tiesIn(prepared: Prepared<Solver>, read: Text, letters: Text, found: DistanceAlignment): number {
  const { encoder, model } = prepared;
  const { targetStart, targetEnd, distance } = found;
  return encoder.withPair(read, letters, ({ problems }) => {
    const { target } = problems[0];
    const before = target.subarray(Math.max(0, targetEnd - target.length), targetStart);
    const after = target.subarray(targetEnd);
    let parts = [before, after];
    if (model.circular) {
      parts = [codesLike(target, after.length + before.length)];
      parts[0].set(after);
      parts[0].set(before, after.length);
    }
    const placesIn = (part: Problem['target'], at: number): number =>
      model.budget.stage(at / parts.length, (at + 1) / parts.length, () =>
        placesFor(
          prepared,
          problems.map((problem) => ({ ...problem, target: part, limit: distance })),
        ),
      );
    return parts.map(placesIn).reduce((sum, count) => sum + count);
  });
}
