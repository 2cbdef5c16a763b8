// What SAM and PAF have in common.

import { fitsCircle } from '../align/circle';
import { checkCount, typeName, wrongType } from '../base/check';
import type { Alignment } from '../compare/alignment';

/** A record from `readSequences` will do. */
export interface Query {
  readonly id: string;
  readonly sequence: string;
  readonly quality?: string;
}

export interface Target {
  readonly id: string;
  readonly sequence: string | Uint8Array;
}

export interface RecordOptions {
  /** The query has a better alignment elsewhere. */
  secondary?: boolean;
  /** How many other targets or places are as good, for the tag ZT. */
  ties?: number;
}

/** Both formats' mapping quality for "not estimated". */
export const NO_MAPPING_QUALITY = 255;

export function checkRecord(name: string, record: Target): void {
  const { id, sequence } = Object(record);
  if (typeof id !== 'string' || (typeof sequence !== 'string' && typeName(sequence) !== 'Uint8Array')) {
    throw wrongType(name, 'a record with an id and a sequence', record);
  }
}

/** Checks that `alignment` can be one of these two, as it is easy to swap them. */
export function checkAlignment(alignment: Alignment, query: Query, target: Target): void {
  if (typeof alignment?.cigar !== 'string') throw wrongType('alignment', 'a result of align, or null', alignment);
  checkRecord('query', query);
  checkRecord('target', target);
  if (
    alignment.queryEnd > query.sequence.length ||
    !fitsCircle(alignment.targetStart, alignment.targetEnd, target.sequence)
  ) {
    throw new RangeError('alignment reaches past the end of query or target: pass the records that were aligned');
  }
}

/** An id that can neither break out of its column nor command a terminal. */
export function nameField(id: string): string {
  return id.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '_') || '*';
}

/** Whether any symbol of the query stands against one of the target. */
export function isMapped(alignment: Alignment): boolean {
  return alignment.matches + alignment.mismatches > 0;
}

/** AS must rise with quality, so a distance is negated. What a 32-bit integer cannot hold is repeated exactly in ZS. */
export function scoreTags(alignment: Alignment): string {
  const score = alignment.score ?? -(alignment.distance as number);
  const nearest = Math.min(Math.max(Math.round(score), -(2 ** 31)), 2 ** 31 - 1);
  return nearest === score ? `AS:i:${score}` : `AS:i:${nearest}\tZS:f:${score}`;
}

/** With the tab before it, or nothing. */
export function tiesTag(options?: RecordOptions): string {
  return options?.ties === undefined ? '' : `\tZT:i:${checkCount('ties', options.ties)}`;
}
