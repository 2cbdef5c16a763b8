import { checkFlag, checkKeys, wrongType } from '../base/check';
import { Flaw, FormatError } from './error';
import { linesOf } from './lines';
import { SequenceParser, type SequenceRecord } from './parser';
import { chunksOf, nameOf, type Source } from './source';

export interface ReadOptions {
  /** Keep lower case, as in a soft-masked genome. By default sequences come in upper case. */
  keepCase?: boolean;
  /** Drop the `-` and `.` of an aligned FASTA file. */
  removeGaps?: boolean;
  /** What errors call the source. Default: its path, name or address. */
  name?: string;
}

/** The records in `lines`, as many at a time as a chunk holds, which spares a promise for each. */
export async function* groupsOf(
  lines: AsyncIterable<string[]>,
  parser: SequenceParser,
  name: string,
): AsyncGenerator<SequenceRecord[], void> {
  try {
    for await (const some of lines) {
      for (const line of some) parser.add(line);
      if (parser.records.length > 0) yield parser.records.splice(0);
    }
    parser.end();
    if (parser.records.length > 0) yield parser.records;
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    if (parser.records.length > 0) yield parser.records;
    throw new FormatError(name, parser.lineNumber, error.message);
  }
}

/**
 * The records of a FASTA or FASTQ source, plain, gzip or bgzip. It reads no further ahead than it must.
 * @example for await (const { id, sequence } of readSequences('reads.fq.gz')) console.log(id, sequence.length);
 */
export async function* readSequences(source: Source, options: ReadOptions = {}): AsyncGenerator<SequenceRecord, void> {
  checkKeys('options', options, ['keepCase', 'removeGaps', 'name']);
  const { name = nameOf(source), keepCase, removeGaps } = options;
  if (typeof name !== 'string') throw wrongType('name', 'a string', name);
  const parser = new SequenceParser(checkFlag('keepCase', keepCase), checkFlag('removeGaps', removeGaps));
  for await (const records of groupsOf(linesOf(chunksOf(source)), parser, name)) yield* records;
}
