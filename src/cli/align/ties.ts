// How many other places in one target are as good as a query's best, and do not overlap it.
import { align } from '../../align';
import { prepareAlign } from '../../align/prepare';
import type { Alignment } from '../../compare/alignment';
import { tiesIn } from '../../genome/places';
import { isMapped, type Target } from '../../io/fields';
import type { Options, ScoreOptions } from '../../model/options';
import { isInfix, placesByEdits } from './job';
import { measureOf } from './values';

/** Only where both ends of the target are free can a query lie elsewhere in it. Transpositions have no path. */
export const hasPlaces = (options: Options): boolean =>
  (isInfix(options) || options.mode === 'local') && !options.transpositions;

/** What is left of the target without the alignment. Of a circle, that is one piece. */
function partsAround(letters: Uint8Array, { targetStart, targetEnd }: Alignment, circular?: boolean): Uint8Array[] {
  const before = letters.subarray(Math.max(0, targetEnd - letters.length), targetStart);
  const after = letters.subarray(targetEnd);
  return circular ? [Buffer.concat([after, before])] : [before, after];
}

/** Under any prices: each place that is found is cut out, and what is left is searched again. */
function tiesByCutting(read: string, letters: Uint8Array, found: Alignment, given: Options): number {
  const value = found.score ?? found.distance;
  const options = {
    ...given,
    circular: undefined,
    onProgress: undefined,
    ...(!given.scoring && { maxDistance: value }),
  };
  const holdsTie = (part: Uint8Array): boolean => measureOf(options)(read, part, options as ScoreOptions) === value;
  const parts = partsAround(letters, found, given.circular);
  let ties = 0;
  for (let part = parts.pop(); part; part = parts.pop()) {
    // Once there is a tie there may be thousands, so the next is looked for close by first.
    let reach = ties === 0 ? part.length : 2 * (found.targetEnd - found.targetStart);
    while (reach < part.length && !holdsTie(part.subarray(0, reach))) reach *= 4;
    if (reach >= part.length && !holdsTie(part)) continue;
    const tie = align(read, part.subarray(0, reach), options) as Alignment;
    if (!isMapped(tie)) continue;
    ties++;
    parts.push(...partsAround(part, tie));
  }
  return ties;
}

export function placeTies(read: string, target: Target['sequence'], found: Alignment, options: Options): number {
  if (found.distance !== undefined && placesByEdits(options))
    return tiesIn(prepareAlign({ ...options, onProgress: undefined }), read, target, found);
  if (!isMapped(found)) return 0;
  return tiesByCutting(read, typeof target === 'string' ? Buffer.from(target, 'latin1') : target, found, options);
}
