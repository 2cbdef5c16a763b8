// The alignments of one pair: the best, or several where they are asked for.
import { align, type LocalAlignmentsOptions, localAlignments, optimalAlignments } from '../../align';
import type { Alignment } from '../../compare/alignment';
import type { Query } from '../../io/fields';
import type { Options } from '../../model/options';
import type { AlignJob } from './job';
import { against, type Side } from './values';

function firstOf(alignments: Iterable<Alignment>, count: number): Alignment[] {
  const first: Alignment[] = [];
  for (const alignment of alignments) if (first.push(alignment) === count) break;
  return first;
}

/** Best first. Empty if the pair has none within the cutoff. */
export function pathsOf(job: AlignJob, query: Query, side: Side, at: number, options: Options): Alignment[] {
  const [read, target] = [query.sequence, side.sequences[at]];
  try {
    if (job.optimalAlignments) return firstOf(optimalAlignments(read, target, options), job.optimalAlignments);
    if (job.localAlignments) {
      const minScore = Math.max(0, job.filters.minScore ?? 0);
      return localAlignments(read, target, {
        ...options,
        limit: job.localAlignments,
        minScore,
      } as LocalAlignmentsOptions);
    }
    const found = align(read, target, options);
    return found ? [found] : [];
  } catch (cause) {
    throw against(query, side.targets[at], cause);
  }
}
