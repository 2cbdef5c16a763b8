// Native libraries, through small C++ drivers that are compiled at first use. Only the library's calls are timed.
import { spawnSync } from 'node:child_process';
import { rootPath, scratchPath } from '../paths';
import { type Contender, type Effort, FULL_EFFORT, type Outcome } from '../row';

const FLAGS = {
  edlib: ['-ledlib'],
  WFA2: ['-I/usr/include/wfa2lib', '-lwfa2cpp', '-lwfa2', '-fopenmp'],
  parasail: ['-lparasail'],
  SSW: ['-lssw'],
  ksw2: ['-lminimap2'],
  minimap2: ['-lminimap2', '-lz', '-lpthread'],
};

export type Library = keyof typeof FLAGS;
/** The arguments that the first lines of each driver describe. */
export type Job = readonly (string | number)[];
/** Each query meets every target, or under `paired` only the one at its own place. */
export type Sequences = [queries: readonly string[], targets: readonly string[], pairing?: 'cross' | 'paired'];

const drivers = new Map<Library, string | null>();

/** The driver's path, or null where the compiler or the library is not installed. */
function driverFor(library: Library): string | null {
  if (!drivers.has(library)) {
    const name = library.toLowerCase();
    const [source, binary] = [rootPath(`bench/native/${name}.cpp`), scratchPath(name)];
    const { status } = spawnSync(process.env.CXX ?? 'c++', [
      '-std=c++17',
      '-O2',
      source,
      '-o',
      binary,
      ...FLAGS[library],
    ]);
    drivers.set(library, status === 0 ? binary : null);
  }
  return drivers.get(library) ?? null;
}

/** Sequences are bytes: Latin-1 text with no line feed. */
function measureNative(library: Library, job: Job, sequences: Sequences, effort: Effort): Outcome {
  const [queries, targets, pairing = 'cross'] = sequences;
  const lines = [...queries, ...targets];
  if (lines.some((line) => /[\n\u0100-\uffff]/.test(line))) {
    return { status: 'missing', reason: `${library} takes only Latin-1 text with no line feed` };
  }
  const driver = driverFor(library);
  if (!driver) return { status: 'missing', reason: `bench/native/${library.toLowerCase()}.cpp does not compile here` };
  const line = [effort.sampleMs, effort.onceMs, effort.capMs, queries.length, pairing, ...job].map(String);
  const { status, signal, stdout, stderr } = spawnSync(driver, line, {
    input: Buffer.from(`${lines.join('\n')}\n`, 'latin1'),
  });
  if (signal === 'SIGALRM') return { status: 'capped', ms: effort.capMs };
  if (status !== 0) return { status: 'failed', reason: `${stderr}`.trim() || `ended by ${signal}` };
  return JSON.parse(`${stdout}`);
}

/**
 * Times edlib on one pair; its distance is the `answer`.
 * @example measureEdlib('FOOD', 'MONEY', { path: true }) // { status: 'measured', answer: 4, ms, … }
 */
export function measureEdlib(
  query: string,
  target: string,
  { path = false, effort = FULL_EFFORT }: { path?: boolean; effort?: Effort } = {},
): Outcome {
  return measureNative('edlib', [path ? 'path' : 'value', 'global'], [[query], [target]], effort);
}

export function native(library: Library, job: Job, input: () => Sequences, name: string = library): Contender {
  return { name, role: 'peer', measure: (effort) => measureNative(library, job, input(), effort) };
}
