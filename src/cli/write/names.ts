// What the name of an output asks for.
import type { BigIntStats } from 'node:fs';
import { load } from '../load';

const GZIP = /\.(gz|bgz|bgzf)$/i;
const SYNONYMS = new Map(Object.entries({ jsonl: 'json', ndjson: 'json', tab: 'tsv', phy: 'phylip' }));
/** Names that promise a format. Under any other, such as .txt or .out, a command writes its default. */
const PROMISES =
  /^(tsv|csv|json|[sb]am|cram|paf|bed|[vb]cf|maf|g[ft]f3?|psl|xlsx?|ods|parquet|html?|xml|pdf|fa|fasta|fq|fastq)$/;
const COMPRESSORS = new Map(Object.entries({ bz2: 'bzip2', xz: 'xz', zst: 'zstd', lz4: 'lz4', zip: 'zip' }));

const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';

export function wantsCompression(output: string): boolean {
  const compressor = COMPRESSORS.get(extensionOf(output));
  if (compressor)
    throw new Error(`${output}: only .gz is compressed: end the name so, or pipe the output to ${compressor}`);
  return GZIP.test(output);
}

function wayTo(extension: string, output: string, formats: readonly string[]): string {
  if (/^(b|cr)am$/.test(extension) && formats.includes('sam')) {
    const reference = extension === 'cram' ? ' --reference TARGETS' : '';
    return `write --format sam | samtools sort${reference} -o ${output}`;
  }
  if (/^(xlsx?|ods)$/.test(extension) && formats.includes('csv')) return 'name the file .csv, which spreadsheets open';
  return `choose another name, or a --format of ${formats.join(', ')}`;
}

/** The format asked for, or else the one that the output's name ends in, or else the first. */
export function formatOf<Format extends string>(
  { format, output = '' }: { format?: Format; output?: string },
  formats: readonly Format[],
): Format {
  if (format) return format;
  const extension = extensionOf(output.replace(GZIP, ''));
  const wanted = SYNONYMS.get(extension) ?? extension;
  const named = formats.find((name) => name === wanted);
  if (named || !PROMISES.test(wanted)) return named ?? formats[0];
  throw new Error(`${output}: this command cannot write ${wanted.toUpperCase()}: ${wayTo(wanted, output, formats)}`);
}

/** The regular file at `path`, or behind the standard `stream` where `path` is `-`. */
function fileAt(path: string, stream: number): BigIntStats | undefined {
  const fs = load('node:fs');
  try {
    const stats = path === '-' ? fs.fstatSync(stream, { bigint: true }) : fs.statSync(path, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    // An argument may be no path at all, and one that cannot be read is reported when it is opened.
    return undefined;
  }
}

/** Under any of its names, or as a standard stream. */
export function checkNotAnInput(inputs: readonly string[], output = '-'): void {
  const written = fileAt(output, 1);
  if (!written) return;
  for (const input of [...inputs, '-']) {
    const read = fileAt(input, 0);
    // Standard input and output may be one open file, which is then no input of the user's.
    if (input === '-' && output === '-' && !inputs.includes('-')) return;
    if (read?.dev !== written.dev || read.ino !== written.ino) continue;
    const name = input === '-' ? 'standard input' : input;
    throw new Error(`${name} is both an input and the output, which would destroy it: write to another file`);
  }
}
