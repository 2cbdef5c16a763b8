// Sequence files, read on the worker.
import { readSequences, type SequenceRecord } from 'gapwise/io';

export interface RecordFile {
  name: string;
  records: SequenceRecord[];
  /** Whether it has more records than the page holds. */
  isCut: boolean;
}

const MAX_RECORDS = 2000;
const MAX_LETTERS = 50_000_000;

/** `source` is a file, or the address of one. */
async function readFile(source: File | string): Promise<RecordFile> {
  const name = typeof source === 'string' ? 'the example' : source.name;
  const file: RecordFile = { name, records: [], isCut: false };
  let letters = 0;
  for await (const record of readSequences(typeof source === 'string' ? await fetch(source) : source, {
    keepCase: true,
  })) {
    file.isCut = file.records.length === MAX_RECORDS || (letters > MAX_LETTERS && file.records.length > 1);
    if (file.isCut) break;
    file.records.push(record);
    letters += record.sequence.length;
  }
  if (file.records.length === 0) throw new Error(`There is no sequence in ${name}.`);
  return file;
}

export const readFiles = (sources: (File | string)[]): Promise<RecordFile[]> => Promise.all(sources.map(readFile));

const hasHeader = (text: string): boolean => /^\s*[>@]/.test(text);

/** Pasted text is read as a file would be. What has no header and is no sequence either is plain text. */
export async function readPasted(text: string): Promise<RecordFile | string> {
  try {
    return await readFile(new File([text], 'the pasted text'));
  } catch (error) {
    if (hasHeader(text)) throw error;
    return text;
  }
}

/** Typed text keeps its spaces and digits, unless it has a header. */
export async function sequenceOf(text: string): Promise<string> {
  if (!text.trimStart().startsWith('>')) return text.replace(/[\r\n]/g, '');
  return (await readFile(new File([text], 'the FASTA text'))).records[0].sequence;
}
