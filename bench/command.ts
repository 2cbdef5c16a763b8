// Contenders that are whole commands, timed from start to exit.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { repeated } from './javascript';
import { scratchPath } from './paths';
import type { Contender, Outcome, Role } from './row';

export interface Command {
  /** Untimed: writes the input files, and gives the program and its arguments. */
  prepare(): string[];
  answerIn?(output: string): number;
}

/** The exit status of GNU timeout when it stops its command. */
const TIMED_OUT = 124;

/** Whole processes vary more than calls, so they are repeated even when they are this many times as slow. */
const PATIENCE = 15;

const isInstalled = (program: string): boolean => !spawnSync(program, ['--version']).error;

function run([program, ...rest]: string[], outputPath: string, timeout?: number) {
  const output = openSync(outputPath, 'w');
  const start = performance.now();
  const ended = spawnSync(program, rest, { stdio: ['ignore', output, 'pipe'], encoding: 'utf8', timeout });
  const ms = performance.now() - start;
  closeSync(output);
  return { ...ended, ms };
}

function firstRun(line: string[], outputPath: string, capMs: number, { answerIn }: Command): Outcome {
  // Node cannot ask for a child's peak memory, so GNU time does where it is installed.
  const watched = process.platform === 'linux' && isInstalled('time');
  const { status, stderr, ms } = watched
    ? run(['time', '-f', '%M', 'timeout', '--foreground', `${capMs / 1000}`, ...line], outputPath)
    : run(line, outputPath, capMs);
  if (status === TIMED_OUT || ms > capMs) return { status: 'capped', ms: capMs };
  if (status !== 0) return { status: 'failed', reason: stderr.split('\n')[0] };
  const bytes = watched ? 1024 * Number(stderr.trimEnd().split('\n').at(-1)) : undefined;
  const answer = answerIn?.(readFileSync(outputPath, 'latin1'));
  return { status: 'measured', answer, ms, firstMs: ms, samples: 1, bytes };
}

export function command(name: string, role: Role, spec: Command): Contender {
  return {
    name,
    role,
    measure(effort) {
      const line = spec.prepare();
      if (!isInstalled(line[0])) return { status: 'missing', reason: `${line[0]} is not installed` };
      const outputPath = scratchPath('output');
      const first = firstRun(line, outputPath, effort.capMs, spec);
      const outcome = repeated(first, () => run(line, outputPath), { ...effort, onceMs: PATIENCE * effort.onceMs });
      rmSync(outputPath);
      return outcome;
    },
  };
}
