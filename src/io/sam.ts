// The Sequence Alignment/Map format, version 1.6.
import { version } from '../../package.json';
import { checkFlag, checkKeys, describe, outOfRange } from '../base/check';
import type { Alignment } from '../compare/alignment';
import { basesOf, complement } from '../sequence/nucleotides';
import {
  checkAlignment,
  checkRecord,
  isMapped,
  NO_MAPPING_QUALITY,
  type Query,
  type RecordOptions,
  scoreTags,
  type Target,
} from './fields';

const UNMAPPED = 4;
const REVERSE = 16;
const SECONDARY = 256;
const MAX_NAME_LENGTH = 254;
const ANY_BASE = 15;
/** `String.fromCharCode` takes this many arguments on every engine's stack. */
const CHARACTERS_PER_CALL = 4096;

type Table = Uint8Array;
let tables: { same: Table; complements: Table; bases: Table } | undefined;

function tabulate(entry: (symbol: string) => number): Table {
  return new Uint8Array(128).map((_, code) => entry(String.fromCharCode(code)));
}

function lookUpTables(): NonNullable<typeof tables> {
  tables ??= {
    same: tabulate((symbol) => symbol.charCodeAt(0)),
    complements: tabulate((symbol) => complement(symbol).charCodeAt(0)),
    bases: tabulate((symbol) => basesOf(symbol) || ANY_BASE),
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

/**
 * NM as samtools counts it, which is not the count of X, I and D: case is ignored, N matches nothing, not even N,
 * and an ambiguity code matches only itself.
 */
function differences(alignment: Alignment, read: string, clipped: number, target: Target['sequence']): number {
  const { bases } = lookUpTables();
  const { cigar } = alignment;
  let count = alignment.insertions + alignment.deletions;
  for (let at = 0, length = 0, row = clipped, column = alignment.targetStart; at < cigar.length; at++) {
    const operation = cigar[at];
    if (operation <= '9') {
      length = length * 10 + cigar.charCodeAt(at) - 48;
      continue;
    }
    for (let k = 0; (operation === '=' || operation === 'X') && k < length; k++) {
      const base = bases[read.charCodeAt(row + k)];
      const place = column + k < target.length ? column + k : column + k - target.length;
      const code = typeof target === 'string' ? target.charCodeAt(place) : target[place];
      if (base === ANY_BASE || base !== bases[code]) count++;
    }
    if (operation !== 'D') row += length;
    if (operation !== 'I') column += length;
    length = 0;
  }
  return count;
}

/** A target's id with `_` for each character that the name of a reference may not have. */
export function referenceName(id: string): string {
  if (/^([*=]|$)/.test(id)) throw outOfRange("a target's id in SAM", 'a name not starting with * or =', id);
  return id.replace(/[^\w!#$%&*+./:;=?@^|~-]/g, '_');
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
  const ids = new Map<string, string>();
  let header = '@HD\tVN:1.6\tSO:unsorted\tGO:query\n';
  for (const target of targets) {
    checkRecord('each target', target);
    const name = referenceName(target.id);
    const earlier = ids.get(name);
    if (earlier === target.id)
      throw new RangeError(`SAM needs distinct target ids, but ${describe(earlier)} comes twice`);
    if (earlier !== undefined) {
      const both = `${describe(earlier)} and ${describe(target.id)}`;
      throw new RangeError(`SAM needs distinct target ids, but ${both} are both written ${describe(name)}: rename one`);
    }
    ids.set(name, target.id);
    // SAM has no empty references, and nothing maps to one.
    if (target.sequence.length > 0) header += `@SQ\tSN:${name}\tLN:${target.sequence.length}${topology}\n`;
  }
  return `${header}@PG\tID:gapwise\tPN:gapwise\tVN:${version}\n`;
}

/**
 * One line of SAM, with its newline. A null alignment gives an unmapped read, which needs no target.
 * @example formatSam(align(read.sequence, genome.sequence, { mode: 'infix', strand: 'both' }), read, genome)
 */
export function formatSam(alignment: Alignment | null, query: Query, target?: Target, options?: RecordOptions): string {
  if (alignment === null) checkRecord('query', query);
  else checkAlignment(alignment, query, target as Target);
  const name = query.id.slice(0, MAX_NAME_LENGTH).replace(/[^!-?A-~]/g, '_') || '*';
  let read = query.sequence.replace(/[^A-TV-Za-tv-z]/g, (other) => (other === 'U' ? 'T' : other === 'u' ? 't' : 'N'));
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
    quality = backwards(quality, lookUpTables().same);
  }
  const place = `${referenceName(target.id)}\t${alignment.targetStart + 1}\t${NO_MAPPING_QUALITY}`;
  const cigar = `${before ? `${before}S` : ''}${alignment.cigar}${after ? `${after}S` : ''}`;
  const tags = `NM:i:${differences(alignment, read, before, target.sequence)}\t${scoreTags(alignment)}`;
  return `${name}\t${flags}\t${place}\t${cigar}\t*\t0\t0\t${read}\t${quality}\t${tags}\n`;
}
