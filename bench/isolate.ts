// Runs a JavaScript contender in a process of its own, so that none inherits another's heap or compiled code.
import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { rootPath, scratchPath } from './paths';
import type { Effort, Outcome } from './row';

export interface Assignment {
  rowId: string;
  name: string;
  effort: Effort;
  /** The reader's module, where it is the one to measure. */
  file?: string;
}

/** Beside the first call, a child has this long for its set-up and its repeats. */
const GRACE_MS = 120_000;

let child: string | undefined;

/** The child is bundled so that it runs on plain Node, with no loader in its memory. */
function bundleChild(): string {
  const outfile = scratchPath('child.mjs');
  const entryPoints = [rootPath('bench/child.ts')];
  buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  return outfile;
}

export function measureInChild(assignment: Assignment): Outcome {
  child ??= bundleChild();
  const { output, error, signal } = spawnSync(process.execPath, ['--expose-gc', child, JSON.stringify(assignment)], {
    // The outcome has a pipe of its own, as a contender may print.
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: assignment.effort.capMs + GRACE_MS,
  });
  if (output?.[3]) return JSON.parse(output[3]);
  return {
    status: 'failed',
    reason: error?.message ?? /.*error.*/i.exec(output[2] ?? '')?.[0] ?? `ended by ${signal}`,
  };
}
