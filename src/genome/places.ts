// Where a read lies, and how many other places are as good.
import { isGapless } from '../base/problem';
import type { DistanceAlignment } from '../compare/alignment';
import type { Hit } from '../compare/hits';
import type { Model } from '../model/model';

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
