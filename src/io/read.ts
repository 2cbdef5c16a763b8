import { checkFlag, checkKeys, wrongType } from '../base/check';
import { Flaw, FormatError } from './error';
import { linesOf } from './lines';
import { SequenceParser, type SequenceRecord } from './parser';
import { chunksOf, nameOf, type Source } from './source';

export interface ReadOptions {
  /** Keep lower case, as in a soft-masked genome. By default sequences come in upper case. */
  keepCase?: boolean;
  /** What errors call the source. Default: its path, name or address. */
  name?: string;
}

/** The records of `source` as many at a time as a chunk holds, which spares a promise for each. */
export async function* readGroups(source: Source, options: ReadOptions = {}): AsyncGenerator<SequenceRecord[], void> {
  checkKeys('options', options, ['keepCase', 'name']);
  const { name = nameOf(source) } = options;
  if (typeof name !== 'string') throw wrongType('name', 'a string', name);
  const parser = new SequenceParser(checkFlag('keepCase', options.keepCase));
  let lineNumber = 1;
  try {
    for await (const lines of linesOf(chunksOf(source))) {
      for (let at = 0; at < lines.length; at++, lineNumber++) parser.add(lines[at]);
      if (parser.records.length > 0) yield parser.records.splice(0);
    }
    lineNumber--;
    parser.end();
    if (parser.records.length > 0) yield parser.records;
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    if (parser.records.length > 0) yield parser.records;
    throw new FormatError(name, lineNumber, error.message);
  }
}

/**
 * The records of a FASTA or FASTQ source, plain, gzip or bgzip. It reads no further ahead than it must.
 * @example for await (const { id, sequence } of readSequences('reads.fq.gz')) console.log(id, sequence.length);
 */
export async function* readSequences(source: Source, options?: ReadOptions): AsyncGenerator<SequenceRecord, void> {
  for await (const records of readGroups(source, options)) yield* records;
}
