// The Pairwise mApping Format, with minimap2's columns and tags.
import type { Alignment } from '../compare/alignment';
import {
  checkAlignment,
  isMapped,
  NO_MAPPING_QUALITY,
  nameField,
  type Query,
  type RecordOptions,
  scoreTags,
  type Target,
  tiesTag,
} from './fields';
import { splitAtOrigin } from './origin';

function lineOf(alignment: Alignment, query: Query, target: Target, options?: RecordOptions): string {
  if (!isMapped(alignment)) return '';
  const { queryStart, queryEnd, strand, targetStart, targetEnd, matches, cigar } = alignment;
  const edits = alignment.mismatches + alignment.insertions + alignment.deletions;
  return (
    `${nameField(query.id)}\t${query.sequence.length}\t${queryStart}\t${queryEnd}\t${strand}\t` +
    `${nameField(target.id)}\t${target.sequence.length}\t${targetStart}\t${targetEnd}\t` +
    `${matches}\t${matches + edits}\t${NO_MAPPING_QUALITY}\t` +
    `NM:i:${edits}\t${scoreTags(alignment)}\ttp:A:${options?.secondary ? 'S' : 'P'}\tcg:Z:${cigar}${tiesTag(options)}\n`
  );
}

/**
 * One line of PAF, with its newline. PAF leaves out unmapped queries, so a null alignment gives an empty string.
 * An alignment across the origin of a circular target takes a line for each side.
 * @example formatPaf(align(read.sequence, genome.sequence, { mode: 'infix' }), read, genome)
 */
export function formatPaf(alignment: Alignment | null, query: Query, target: Target, options?: RecordOptions): string {
  if (alignment === null) return '';
  checkAlignment(alignment, query, target);
  return splitAtOrigin(alignment, target.sequence.length)
    .map((part) => lineOf(part, query, target, options))
    .join('');
}
