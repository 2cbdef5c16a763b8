// The Sequence Alignment/Map format, version 1.6.
import { version } from '../../package.json';
import { checkFlag, checkKeys, outOfRange } from '../base/check';
import type { Alignment } from '../compare/alignment';
import { complement } from '../sequence/nucleotides';
import { differences } from './differences';
import {
  checkAlignment,
  checkRecord,
  isMapped,
  NO_MAPPING_QUALITY,
  type Query,
  type RecordOptions,
  scoreTags,
  type Target,
  tiesTag,
} from './fields';
import { referenceName, referencesOf } from './references';

const UNMAPPED = 4;
const REVERSE = 16;
const SECONDARY = 256;
const MAX_NAME_LENGTH = 254;
/** `String.fromCharCode` takes this many arguments on every engine's stack. */
const CHARACTERS_PER_CALL = 4096;

type Table = Uint8Array;
let tables: { same: Table; complements: Table } | undefined;

function tabulate(entry: (symbol: string) => number): Table {
  return new Uint8Array(128).map((_, code) => entry(String.fromCharCode(code)));
}

function lookUpTables(): NonNullable<typeof tables> {
  tables ??= {
    same: tabulate((symbol) => symbol.charCodeAt(0)),
    complements: tabulate((symbol) => complement(symbol).charCodeAt(0)),
  };
  return tables;
}

function backwards(text: string, table: Table): string {
  let result = '';
  for (let end = text.length; end > 0; end -= CHARACTERS_PER_CALL) {
    const codes = new Array<number>(Math.min(end, CHARACTERS_PER_CALL));
    for (let i = 0; i < codes.length; i++) codes[i] = table[text.charCodeAt(end - 1 - i)];
    result += String.fromCharCode.apply(null, codes);
  }
  return result;
}

export interface HeaderOptions {
  /** The targets are circular, so that an alignment may run past the end of one. */
  circular?: boolean;
}

/**
 * The header of a SAM file of alignments to `targets`, with its final newline.
 * @example formatSamHeader([{ id: 'chr1', sequence: 'ACGT' }]) // '@HD\tVN:1.6…\n@SQ\tSN:chr1\tLN:4\n@PG…\n'
 */
export function formatSamHeader(targets: Iterable<Target>, options: HeaderOptions = {}): string {
  checkKeys('options', options, ['circular']);
  const topology = checkFlag('circular', options.circular) ? '\tTP:circular' : '';
  let header = '@HD\tVN:1.6\tSO:unsorted\tGO:query\n';
  for (const [name, length] of referencesOf(targets)) header += `@SQ\tSN:${name}\tLN:${length}${topology}\n`;
  return `${header}@PG\tID:gapwise\tPN:gapwise\tVN:${version}\n`;
}

export interface SamOptions extends RecordOptions {
  /** Adds the tag MD, which has the target's letters where they differ. */
  md?: boolean;
}

/** With `isLiteral`, a `=` is known to pair equal letters, as it does without ambiguity codes or a matrix. */
export function samLine(
  alignment: Alignment | null,
  query: Query,
  target?: Target,
  options?: SamOptions,
  isLiteral = false,
): string {
  const name = query.id.slice(0, MAX_NAME_LENGTH).replace(/[^!-?A-~]/g, '_') || '*';
  const isPlain = !/[^ACGT]/.test(query.sequence);
  let read = isPlain
    ? query.sequence
    : query.sequence.replace(/[^A-TV-Za-tv-z]/g, (other) => (other === 'U' ? 'T' : other === 'u' ? 't' : 'N'));
  let quality = query.quality || '*';
  if (query.quality && (quality.length !== read.length || /[^!-~]/.test(quality))) {
    throw outOfRange('query.quality', 'one character from ! to ~ for each base', quality);
  }
  if (!alignment || !target || !isMapped(alignment)) {
    return `${name}\t${UNMAPPED}\t*\t0\t0\t*\t*\t0\t0\t${read || '*'}\t${quality}\n`;
  }

  let flags = options?.secondary ? SECONDARY : 0;
  let before = alignment.queryStart;
  let after = read.length - alignment.queryEnd;
  if (alignment.strand === '-') {
    flags |= REVERSE;
    [before, after] = [after, before];
    read = backwards(read, lookUpTables().complements);
    if (query.quality) quality = backwards(quality, lookUpTables().same);
  }
  const place = `${referenceName(target.id)}\t${alignment.targetStart + 1}\t${NO_MAPPING_QUALITY}`;
  const cigar = `${before ? `${before}S` : ''}${alignment.cigar}${after ? `${after}S` : ''}`;
  const { count, md } = differences(alignment, read, before, target.sequence, {
    wantsMd: options?.md === true,
    trustsMatches: isLiteral && isPlain,
  });
  const tags = `NM:i:${count}\t${scoreTags(alignment)}${md && `\tMD:Z:${md}`}${tiesTag(options)}`;
  return `${name}\t${flags}\t${place}\t${cigar}\t*\t0\t0\t${read}\t${quality}\t${tags}\n`;
}

/**
 * One line of SAM, with its newline. A null alignment gives an unmapped read, which needs no target.
 * @example formatSam(align(read.sequence, genome.sequence, { mode: 'infix', strand: 'both' }), read, genome)
 */
export function formatSam(alignment: Alignment | null, query: Query, target?: Target, options?: SamOptions): string {
  if (alignment === null) checkRecord('query', query);
  else checkAlignment(alignment, query, target as Target);
  checkFlag('md', options?.md);
  return samLine(alignment, query, target, options);
}
