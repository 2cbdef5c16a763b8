// The command, end to end: beside other aligners, on one thread and two, and starting cold.
import { writeFileSync } from 'node:fs';
import { command } from '../command';
import { exampleReads, fasta, strainReads } from '../inputs';
import { sum } from '../javascript';
import { manifest, rootPath, scratchPath } from '../paths';
import type { Contender, Row } from '../row';
import { READ_CUTOFF } from './genome';
import { gapwise, overPairs } from './library';
import { UNRELATED_100K } from './pairs';

type Files = () => [queries: string, target: string];

function writeFasta(name: string, sequences: string[]): string {
  const path = scratchPath(name);
  writeFileSync(path, sequences.map((sequence, at) => `>s${at}\n${sequence}\n`).join(''));
  return path;
}

function filesOf(input: () => [reads: string[], targets: string[]]): Files {
  return () => {
    const [reads, targets] = input();
    return [writeFasta('reads.fa', reads), writeFasta('target.fa', targets)];
  };
}

const lambdaFiles = (count: number, targetLength?: number): Files =>
  filesOf(() => {
    const reads = exampleReads();
    return [
      Array.from({ length: count }, (_, at) => reads[at % reads.length]),
      [fasta('lambda')[0].slice(0, targetLength)],
    ];
  });

const sumOf = (pattern: RegExp) => (output: string) => sum(output.matchAll(pattern), ([, value]) => Number(value));

function align(files: Files, threads: 1 | 2, flags = ''): Contender {
  const line = `--mode infix --format sam --threads ${threads} ${flags}`.trim().split(' ');
  const prepare = (): string[] => [process.execPath, rootPath(manifest.bin.gapwise), 'align', ...files(), ...line];
  const spec = { prepare, answerIn: sumOf(/\tNM:i:(\d+)/g) };
  return threads === 1
    ? command('gapwise', 'subject', spec)
    : { ...command('two threads', 'baseline', spec), patient: true };
}

function mappingRow(): Row {
  const files = filesOf(() => strainReads(50_000));
  const flags = `--strand both --max-distance ${READ_CUTOFF}`;
  const prepare = (): string[] => ['minimap2', '-t', '1', '-a', '-x', 'sr', ...files().reverse()];
  return {
    id: 'command/mapping',
    title: 'The command, 50,000 reads in 10⁶ letters',
    contenders: [align(files, 1, flags), align(files, 2, flags), command('minimap2 (heuristic)', 'peer', { prepare })],
  };
}

function edlibAligner(files: Files): Contender {
  const prepare = (): string[] => ['edlib-aligner', '-m', 'HW', '-p', '-f', 'CIG_EXT', ...files()];
  return command('edlib-aligner', 'peer', { prepare, answerIn: sumOf(/score = (\d+)/g) });
}

function firstCallRow(): Row {
  const warm = gapwise(({ distance }) => overPairs(UNRELATED_100K.pairs(), distance));
  return {
    id: 'command/first-call',
    title: `The first distance of a process, ${UNRELATED_100K.title}`,
    contenders: [
      { ...warm, measure: (effort) => warm.measure({ ...effort, onceMs: 0 }) },
      { ...warm, name: 'later calls', role: 'baseline' },
    ],
  };
}

export const COMMAND_ROWS: Row[] = [
  mappingRow(),
  {
    id: 'command/reads-1k',
    title: 'The command, 1,000 reads in phage lambda',
    quick: true,
    contenders: [align(lambdaFiles(1000), 1), align(lambdaFiles(1000), 2), edlibAligner(lambdaFiles(1000))],
  },
  {
    id: 'command/threads',
    title: 'The command, those reads 30 times',
    contenders: [align(lambdaFiles(30_000), 1), align(lambdaFiles(30_000), 2)],
  },
  {
    id: 'command/start-up',
    title: 'The command, one read in 1,000 letters',
    quick: true,
    contenders: [
      align(lambdaFiles(1, 1000), 1),
      edlibAligner(lambdaFiles(1, 1000)),
      command('bare node', 'baseline', { prepare: () => [process.execPath, '-e', ''] }),
    ],
  },
  firstCallRow(),
];
