// The command, end to end: start-up, threads, and memory against the number of reads.
import { writeFileSync } from 'node:fs';
import { command } from '../command';
import { exampleReads, fasta, madeReads } from '../inputs';
import { sum } from '../javascript';
import { manifest, rootPath, scratchPath } from '../paths';
import type { Contender, Role, Row } from '../row';

type Files = () => [queries: string, target: string];

function writeFasta(name: string, sequences: Iterable<string>): string {
  const path = scratchPath(name);
  writeFileSync(path, Array.from(sequences, (sequence, at) => `>s${at}\n${sequence}\n`).join(''));
  return path;
}

type Reads = (target: string, count: number) => Iterable<string>;

const repeatedExamples: Reads = (_, count) => {
  const reads = exampleReads();
  return Array.from({ length: count }, (_, at) => reads[at % reads.length]);
};

function readFiles(reads: Reads, count: number, targetLength?: number): Files {
  return () => {
    const target = fasta('lambda')[0].slice(0, targetLength);
    return [writeFasta('reads.fa', reads(target, count)), writeFasta('target.fa', [target])];
  };
}

const sumOf = (pattern: RegExp) => (output: string) => sum(output.matchAll(pattern), ([, value]) => Number(value));

function align(name: string, role: Role, files: Files, ...flags: string[]): Contender {
  const prepare = (): string[] => {
    const program = [process.execPath, rootPath(manifest.bin.gapwise)];
    return [...program, 'align', ...files(), '--mode', 'infix', '--format', 'json', ...flags];
  };
  return { ...command(name, role, { prepare, answerIn: sumOf(/"distance":(\d+)/g) }), patient: true };
}

function edlibAligner(files: Files): Contender {
  const prepare = (): string[] => ['edlib-aligner', '-m', 'HW', '-p', '-f', 'CIG_EXT', ...files()];
  return { ...command('edlib-aligner', 'peer', { prepare, answerIn: sumOf(/score = (\d+)/g) }), patient: true };
}

function readsRow(name: string, title: string, reads: Reads, count: number): Row {
  const files = readFiles(reads, count);
  return {
    id: `command/${name}`,
    title,
    quick: count <= 1e3,
    contenders: [
      align('gapwise, one thread', 'subject', files, '--threads', '1'),
      align('gapwise, two threads', 'baseline', files, '--threads', '2'),
      edlibAligner(files),
    ],
  };
}

export const COMMAND_ROWS: Row[] = [
  {
    id: 'command/start-up',
    title: 'one read against 1,000 letters',
    quick: true,
    contenders: [
      align('gapwise', 'subject', readFiles(madeReads, 1, 1000)),
      command('bare node', 'baseline', { prepare: () => [process.execPath, '-e', ''] }),
    ],
  },
  readsRow('reads-1k', '10³ example reads', repeatedExamples, 1e3),
  readsRow('reads-100k', '10⁵ example reads', repeatedExamples, 1e5),
  readsRow('clean-100k', '10⁵ clean reads', madeReads, 1e5),
  {
    id: 'command/clean-1m',
    title: '10⁶ clean reads',
    contenders: [align('gapwise, two threads', 'subject', readFiles(madeReads, 1e6), '--threads', '2')],
  },
];
