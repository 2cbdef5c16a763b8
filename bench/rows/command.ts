// The command, end to end: start-up, threads, and memory against the number of reads.
import { writeFileSync } from 'node:fs';
import { command } from '../command';
import { fasta, madeReads } from '../inputs';
import { sum } from '../javascript';
import { manifest, rootPath, scratchPath } from '../paths';
import type { Contender, Role, Row } from '../row';

type Files = () => [queries: string, target: string];

function writeFasta(name: string, sequences: Iterable<string>): string {
  const path = scratchPath(name);
  writeFileSync(path, Array.from(sequences, (sequence, at) => `>s${at}\n${sequence}\n`).join(''));
  return path;
}

function readFiles(count: number, targetLength?: number): Files {
  return () => {
    const target = fasta('lambda')[0].slice(0, targetLength);
    return [writeFasta('reads.fa', madeReads(target, count)), writeFasta('target.fa', [target])];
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

function readsRow(name: string, size: string, count: number): Row {
  const files = readFiles(count);
  return {
    id: `command/reads-${name}`,
    title: `${size} reads against phage lambda`,
    quick: count <= 1e3,
    contenders: [
      align('gapwise, one thread', 'subject', files, '--threads', '1'),
      align('gapwise, two threads', 'baseline', files, '--threads', '2'),
      edlibAligner(files),
    ],
  };
}

/** A short target, because the number of reads is what is in question and the whole of lambda would take minutes. */
const memoryRow = (name: string, size: string, count: number): Row => ({
  id: `command/memory-${name}`,
  title: `${size} reads against 1,000 letters`,
  contenders: [align('gapwise, two threads', 'subject', readFiles(count, 1000), '--threads', '2')],
});

export const COMMAND_ROWS: Row[] = [
  {
    id: 'command/start-up',
    title: 'one read against 1,000 letters',
    quick: true,
    contenders: [
      align('gapwise', 'subject', readFiles(1, 1000)),
      command('bare node', 'baseline', { prepare: () => [process.execPath, '-e', ''] }),
    ],
  },
  readsRow('1k', '10³', 1e3),
  readsRow('100k', '10⁵', 1e5),
  memoryRow('100k', '10⁵', 1e5),
  memoryRow('1m', '10⁶', 1e6),
];
