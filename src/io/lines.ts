// Bytes to lines of text, whatever the compression, the encoding and the line ends.
import { MAX_LENGTH } from '../sequence/symbols';
import { textCodecs } from './builtin';
import { Flaw } from './error';
import { refuseBinary } from './foreign';
import { gunzip, isGzip } from './gunzip';
import { type Chunks, peek } from './source';

const MAGIC_BYTES = 16;

/** What an undecodable byte becomes. */
export const UNDECODABLE = /\ufffd/;

/** Without a byte-order mark, UTF-16 shows by the zero halves of its first characters. */
function encodingOf(start: string): string {
  if (/^\xff\xfe|^[^\0]\0[^\0]\0/.test(start)) return 'utf-16le';
  return /^\xfe\xff|^\0[^\0]\0[^\0]/.test(start) ? 'utf-16be' : 'utf-8';
}

async function* decode(source: Chunks): AsyncGenerator<string> {
  try {
    let [start, chunks] = await peek(source, MAGIC_BYTES);
    while (isGzip(start)) [start, chunks] = await peek(gunzip(chunks), MAGIC_BYTES);
    refuseBinary(start);
    const { TextDecoder } = await textCodecs();
    const encoding = encodingOf(start);
    const decoder = new TextDecoder(encoding);
    // A decoder that has never streamed is several times as fast, and serves where no character is cut in two.
    const atOnce = new TextDecoder('utf-8', { ignoreBOM: true });
    let startsWhole = false;
    for await (const chunk of chunks) {
      const endsWhole = encoding === 'utf-8' && chunk[chunk.length - 1] < 128;
      yield startsWhole && endsWhole ? atOnce.decode(chunk) : decoder.decode(chunk, { stream: true });
      startsWhole = endsWhole;
    }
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
