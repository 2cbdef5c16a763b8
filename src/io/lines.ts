// Bytes to lines of text, whatever the compression, the encoding and the line ends.
import { MAX_LENGTH } from '../sequence/symbols';
import { Flaw } from './error';
import { gunzip } from './gunzip';
import { type Chunks, peek } from './source';

const MAGIC_BYTES = 16;
const GZIP = '\x1f\x8b';
const BINARY_FORMATS = [
  ['BAM\x01', 'a BAM file: convert it with samtools fastq'],
  ['CRAM\x02', 'a CRAM file: convert it with samtools fastq'],
  ['CRAM\x03', 'a CRAM file: convert it with samtools fastq'],
  ['\x43\x27\x41\x1a', 'a 2bit file: convert it with twoBitToFa'],
  ['PK\x03\x04', 'a zip archive or an office document: unpack it, or save it as plain text'],
  ['\xfd7zXZ', 'compressed with xz: unpack it with xz -dc'],
  ['\x28\xb5\x2f\xfd', 'compressed with zstd: unpack it with zstd -dc'],
  ['%PDF-', 'a PDF document: save it as plain text'],
  ['{\\rtf', 'an RTF document: save it as plain text'],
  ['\xff\xfe\0\0', 'UTF-32 text: save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32 text: save it as UTF-8'],
];

/** What an undecodable byte becomes. */
export const UNDECODABLE = '\ufffd';

function refuseBinary(start: string): void {
  const format = BINARY_FORMATS.find(([magic]) => start.startsWith(magic));
  if (format) throw new Flaw(`this is ${format[1]}`);
  if (/^BZh\d1AY/.test(start)) throw new Flaw('this is compressed with bzip2: unpack it with bzip2 -dc');
}

/** Without a byte-order mark, UTF-16 shows by the zero halves of its first characters. */
function encodingOf(start: string): string {
  if (start.startsWith('\xff\xfe') || /^[^\0]\0[^\0]\0/.test(start)) return 'utf-16le';
  return start.startsWith('\xfe\xff') || /^\0[^\0]\0[^\0]/.test(start) ? 'utf-16be' : 'utf-8';
}

async function* decode(source: Chunks): AsyncGenerator<string> {
  try {
    let [start, chunks] = await peek(source, MAGIC_BYTES);
    while (start.startsWith(GZIP)) [start, chunks] = await peek(gunzip(start, chunks), MAGIC_BYTES);
    refuseBinary(start);
    const decoder = new TextDecoder(encodingOf(start));
    for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } finally {
    await source.return();
  }
}

/** The lines of `chunks` without their ends, some at a time. */
export async function* linesOf(chunks: Chunks): AsyncGenerator<string[]> {
  let unfinished = '';
  let afterReturn = false;
  for await (let text of decode(chunks)) {
    if (text === '') continue;
    if (afterReturn && text[0] === '\n') text = text.slice(1);
    afterReturn = text.endsWith('\r');
    const zero = text.indexOf('\0');
    if (zero >= 0) text = text.slice(0, zero);

    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    if (lines.length > 0) yield lines;
    if (zero >= 0) throw new Flaw('this is binary data, not text: it has a zero byte');
    if (unfinished.length > MAX_LENGTH) throw new Flaw(`the line is longer than the limit of ${MAX_LENGTH}`);
  }
  // Old DOS programs end a file with Ctrl-Z.
  if (unfinished.endsWith('\x1a')) unfinished = unfinished.slice(0, -1);
  if (unfinished !== '') yield [unfinished];
}
