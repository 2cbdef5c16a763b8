import { createReadStream } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Random } from '../../scripts/random';
import { FormatError, readSequences } from '../../src/io';
import * as host from '../../src/io/builtin';
import { examplePath, exampleReads } from '../support/examples';

async function read(source, options?) {
  const records = [];
  for await (const record of readSequences(source, options)) records.push(record);
  return records;
}

/** The records up to an error, and its message. */
async function outcome(chunks) {
  const records = [];
  try {
    for await (const record of readSequences(chunks)) records.push(record);
    return { records };
  } catch (error) {
    expect(error).toBeInstanceOf(FormatError);
    return { records, error: error.message };
  }
}

function bgzipBlock(bytes) {
  const body = deflateRawSync(bytes);
  const header = Buffer.from('1f8b08040000000000ff0600424302000000', 'hex');
  header.writeUInt16LE(body.length + 25, 16);
  return Buffer.concat([header, body, gzipSync(bytes).subarray(-8)]);
}

const bgzip = (bytes) => Buffer.concat([bytes.subarray(0, 9), bytes.subarray(9), Buffer.alloc(0)].map(bgzipBlock));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const singly = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));
const pretendBrowser = () => vi.spyOn(host, 'onNode').mockReturnValue(false);
afterEach(() => vi.restoreAllMocks());

const FASTA = '>one é 😀\nACGTAC\nGT\n>none\n>two\nMK*\n';
const FASTQ = '@one é 😀\nACGT\n+\n@+II\n@none\n\n+\n\n@two\nAC\nG\n+two\n+I\n@\n';
const RECORDS = {
  [FASTA]: [
    { id: 'one', description: 'é 😀', sequence: 'ACGTACGT' },
    { id: 'none', description: '', sequence: '' },
    { id: 'two', description: '', sequence: 'MK*' },
  ],
  [FASTQ]: [
    { id: 'one', description: 'é 😀', sequence: 'ACGT', quality: '@+II' },
    { id: 'none', description: '', sequence: '', quality: '' },
    { id: 'two', description: '', sequence: 'ACG', quality: '+I@' },
  ],
};

const SAVINGS = {
  clean: (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'lower case': (text) => text.replace(/^[ACGTMK*]+$/gm, (line) => line.toLowerCase()),
  'blank lines': (text) => `\n \n${text.replaceAll('\n', ' \n\n')}`,
  comments: (text) => `; about\n${text.replace('😀\n', '😀\n;more\n')}`,
  'spaces and positions': (text) => text.replace(/^AC/gm, '   1 A\tC '),
  'no final newline': (text) => text.trimEnd(),
  gzip: (text) => gzipSync(text),
  bgzip: (text) => bgzip(Buffer.from(text)),
  'gzip of UTF-16, twice': (text) => gzipSync(gzipSync(utf16(`\ufeff${text}`))),
};

describe.each(['Node', 'a browser'])('as on %s', (name) => {
  const asHost = () => name === 'Node' || pretendBrowser();

  it.each(Object.keys(SAVINGS))('a file with %s reads like a clean one, wherever it is cut', async (saving) => {
    asHost();
    for (const text of [FASTA, FASTQ]) {
      const bytes = Buffer.from(SAVINGS[saving](text));
      expect(await read(singly(bytes))).toEqual(RECORDS[text]);
      for (let at = 0; at <= bytes.length; at++) {
        expect(await read([bytes.subarray(0, at), bytes.subarray(at)])).toEqual(RECORDS[text]);
      }
    }
  });

  it('truncated gzip is an error', async () => {
    asHost();
    const plain = gzipSync(FASTA);
    for (let at = 2; at < plain.length; at++) expect((await outcome(plain.subarray(0, at))).error).toMatch(/gzip/);
    const blocks = bgzip(Buffer.from(FASTA));
    for (let at = 2; at < blocks.length; at++) expect((await outcome(blocks.subarray(0, at))).error).toMatch(/gzip/);
  });
});

describe('joined gzip files', () => {
  const [plain, blocks, zeros] = [gzipSync(FASTA), bgzip(Buffer.from(FASTA)), Buffer.alloc(40)];

  it.each([
    ['bgzip, then gzip', [blocks, plain]],
    ['gzip, then bgzip', [plain, blocks]],
    ['with zero padding', [plain, zeros, blocks, zeros]],
  ])('%s give every record, wherever they are cut', async (_, parts) => {
    const bytes = Buffer.concat(parts);
    for (let at = 0; at <= bytes.length; at++) {
      expect(await read([bytes.subarray(0, at), bytes.subarray(at)])).toEqual([...RECORDS[FASTA], ...RECORDS[FASTA]]);
    }
  });

  it('padding after a long member loses nothing', async () => {
    const long = gzipSync(`>a\n${new Random(1).text(600_000)}\n`);
    const records = await read(Buffer.concat([long, zeros, long, Buffer.alloc(100_000), long]));
    expect(records.map(({ sequence }) => sequence.length)).toEqual([600_000, 600_000, 600_000]);
  });

  it('what else follows a member is an error', async () => {
    await expect(read([plain, zeros, '>late\nACGT\n'])).rejects.toThrow('damaged');
    await expect(read([plain, blocks.subarray(0, -28)])).rejects.toThrow('end-of-file block is missing');
    pretendBrowser();
    expect(await read([blocks, plain])).toHaveLength(6);
    await expect(read([plain, zeros, plain])).rejects.toThrow('gzip');
  });
});

it('needs no global TextDecoder or TextEncoder on Node', async () => {
  vi.stubGlobal('TextDecoder', undefined).stubGlobal('TextEncoder', undefined);
  expect(await read([FASTA]).finally(vi.unstubAllGlobals)).toEqual(RECORDS[FASTA]);
});

it.each([
  '>a\n        1 acgt ac\n        7 gt',
  '>a\nacgt ac   6\ngt   8',
  '>a\n1ACGTAC6\n7GT8',
  '>a\n   4    8\nACGT ACGT',
  '>N1;size=3\nACGTACGT',
  '@a/1 note\nACGTACGT\n+a other\nIIII IIII',
])('%j has nothing ambiguous', async (text) => {
  expect(await read([text])).toMatchObject([{ sequence: 'ACGTACGT' }]);
});

it('removes gaps only from FASTA, and only when asked', async () => {
  const sequenceOf = async (text, removeGaps) => (await read([text], { removeGaps }))[0].sequence;
  expect(await sequenceOf('>a\nA-c.G', false)).toBe('A-C.G');
  expect(await sequenceOf('>a\nA-c.G', true)).toBe('ACG');
  expect(await sequenceOf('@a\nA.G\n+\nIII', true)).toBe('A.G');
});

it('a wrong checksum is an error', async () => {
  const bytes = gzipSync(FASTA);
  bytes[bytes.length - 6] ^= 1;
  await expect(read(bytes)).rejects.toThrow('the gzip data is damaged');
});

it('random records come back, however they are wrapped and cut', async () => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    const wrap = (text) => text.replace(new RegExp(`.{${1 + random.below(12)}}`, 'g'), '$&\n');
    const records = Array.from({ length: 1 + random.below(5) }, (_, at) => {
      const sequence = random.text(random.below(30));
      const quality = round % 2 ? random.text(sequence.length, [...'@+>;#I1']) : undefined;
      return { id: `r${at}`, description: random.text(random.below(4), [...'>@é']), sequence, quality };
    });
    const texts = records.map(({ id, description, sequence, quality }) => {
      const start = `${id} ${description}\n${wrap(sequence)}\n`;
      return quality === undefined ? `>${start}` : `@${start}+\n${wrap(quality)}\n`;
    });
    const bytes = Buffer.from(texts.join('').replaceAll('\n', random.pick(['\n', '\r', '\r\n'])));
    const at = random.below(bytes.length);
    expect(await read([bytes.subarray(0, at), ...singly(bytes.subarray(at))])).toEqual(records);
  }
});

it('a damaged file gives the same records and the same error, however it is cut', async () => {
  const random = new Random(2);
  let errors = 0;
  for (let round = 0; round < 400; round++) {
    const bytes = Buffer.from(SAVINGS[random.pick(['clean', 'CRLF', 'UTF-16'])](random.pick([FASTA, FASTQ])));
    bytes[random.below(bytes.length)] = random.pick([0, 10, 13, 43, 62, 64, random.below(256)]);
    const damaged = bytes.subarray(0, bytes.length - random.below(8));
    const whole = await outcome([damaged]);
    expect(await outcome(singly(damaged))).toEqual(whole);
    if (whole.error) errors++;
  }
  expect(errors).toBeGreaterThan(120);
});

it.each([
  ['@a\nACGT\n+\nII', 4, 'the file is truncated: record "a" has 4 bases and 2 quality values'],
  ['@a\nACGT\n', 2, 'the file is truncated'],
  ['@a\nACGT\n+\nIII\n@bb\nA\n+\nI', 5, 'record "a" has 4 bases but 3 quality values'],
  ['@a\nAC\n+\nIII\n', 4, 'record "a" has 2 bases but 3 quality values'],
  ['@a\nAC\n@b\nAC\n', 3, 'record "a" has no + line'],
  ['@a\nA\n+\nI\n>b\nA', 5, 'after record "a" a header must start with @'],
  ['@a\nA\n+\né\n', 4, '"é" in record "a" is not a quality value'],
  ['>a\r\nACGT\r\nAC>b\r\nAC', 3, '">" in column 3 is not a sequence letter'],
  ['My genes\n>a\nACGT', 2, 'there is text above the first header'],
  ['>a\nAC\nG\0\0\0', 3, 'this is binary data'],
  ['12\n34\n', 2, 'this is not FASTA or FASTQ'],
  [Buffer.from('>caf\xe9\nA', 'latin1'), 1, 'the id "caf\ufffd" is not UTF-8'],
  ['\nLOCUS       NC_001416  48502 bp\n', 2, 'this looks like GenBank'],
  ['ID   HBA_HUMAN  Reviewed;\n', 1, 'this looks like EMBL'],
  ['>a\nT0123012\n>b\nT3333333', 2, 'this looks like SOLiD colour space'],
  ['@a\nT01.3\n+\nIIII', 2, 'this looks like SOLiD colour space'],
  ['>a\n0123012', 2, 'this looks like SOLiD colour space'],
  ['>a\n40 40 38\n>b\n40', 2, 'these numbers look like quality values'],
  ['>a\n10 20 30\n>b\n40', 2, 'these numbers look like quality values'],
  ['>a\n-1 20', 2, 'these numbers look like quality values'],
  ['>a\nAC1GT', 2, '"1" in column 3 is neither a letter nor a position'],
  ['@a\nACGTAC\n+\nIII II\n@\nA\n+\nI', 4, 'record "a" has a space in place of a quality value'],
  ['@a\nAC\n+\n9 7', 4, 'record "a" has its quality values as numbers'],
  ['@r1\nAC\n+r12\nII', 3, 'the + line of record "r1" names another read'],
  ['AS 1 2\n\nCO c 4 2 1 U\nACGT', 1, 'this looks like ACE'],
  ['>P1;CRAB\nA title\nMDIT*', 1, 'this looks like PIR'],
  ['CLUSTALW\n\na ACGT', 1, 'this looks like Clustal'],
  ['MUSCLE (3.8) multiple sequence alignment\n\na ACGT', 1, 'this looks like Clustal'],
  ['#STOCKHOLM 1.0\na ACGT\n//', 1, 'this looks like Stockholm'],
  [' 2 4 I\na ACGT\nb ACGT', 1, 'this looks like PHYLIP'],
  ['#nexus\nbegin data;', 1, 'this looks like NEXUS'],
  ['PileUp\n\nMSF: 4', 1, 'this looks like GCG or MSF'],
  ['Genetic Sequence Data Bank\nLOCUS  X', 2, 'this looks like GenBank'],
  ['@HD\tVN:1.6\n', 1, 'this looks like SAM'],
  ['chr1\t10\t20\n', 1, 'this looks like BED'],
  ['<!DOCTYPE html>', 1, 'this looks like HTML'],
  [bgzip(Buffer.from('BAM\x01\0\0\0\0\0\0\0\0')), 1, 'this is a BAM file'],
  ['BZh91AY&SY', 1, 'this is compressed with bzip2'],
])('%j is refused, with the line and the cause', async (content, line, cause) => {
  const error = await read([content], { name: 'x.fa' }).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'FormatError', file: 'x.fa', line });
  expect(error.message).toContain(`x.fa, line ${line}: ${cause}`);
});

it('reads a bare sequence, nothing at all, and case where it is wanted', async () => {
  expect(await read(['1 acgt ac\n7 gt'])).toEqual([{ id: 'sequence', description: '', sequence: 'ACGTACGT' }]);
  expect(await read([])).toEqual([]);
  expect((await read(['>a\nACgt'], { keepCase: true }))[0].sequence).toBe('ACgt');
});

describe('sources', () => {
  const path = examplePath('reads.fq');

  it.each([path, pathToFileURL(path), createReadStream(path)])('a file, way %#', async (source) => {
    expect((await read(source)).map((record) => record.sequence)).toEqual(exampleReads());
  });

  it.each(
    [
      new Blob([FASTA]),
      new Blob([FASTA]).stream(),
      new Response(FASTA),
      new TextEncoder().encode(FASTA).buffer,
      FASTA.split(''),
    ].map((source) => [source]),
  )('memory, way %#', async (source) => expect(await read(source)).toEqual(RECORDS[FASTA]));

  it.each([(text) => Buffer.from(text), gzipSync])('an endless one is read lazily, and closed', async (encode) => {
    const cancel = vi.fn();
    const chunk = encode('>a\nACGT\n'.repeat(1000));
    for await (const _ of readSequences(new ReadableStream({ pull: (stream) => stream.enqueue(chunk), cancel }))) break;
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled());
  });

  it('a wrong one is named', async () => {
    await expect(read(7)).rejects.toThrow(/source must be a path.*got 7/);
    await expect(read(FASTA)).rejects.toThrow('pass text as [text]');
    await expect(read([7])).rejects.toThrow('each chunk of source');
    await expect(read('missing.fa')).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(read(new Response('Gone', { status: 404 }))).rejects.toThrow('HTTP status 404');
    await expect(read([], { upper: true })).rejects.toThrow('unknown option "upper"');
  });
});
