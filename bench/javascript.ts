// Contenders that run inside Node.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { Bench } from 'tinybench';
import type { Contender, Effort, Measured, Outcome, Role } from './row';

/** The work that is timed. It returns one number that stands for its whole result. */
export type Call = () => number | undefined;
/** Untimed: loads a library, reads the input, and gives the call. */
export type Setup = () => Call | Promise<Call>;

/** Imports an entry of the built package, or a reader's module. The caller says which source describes it. */
export async function load<Module>(specifier: string): Promise<Module> {
  if (!/\.[cm]?ts$/.test(specifier)) return import(specifier);
  return (await import('tsx/esm/api')).tsImport(specifier, import.meta.url);
}

export const loadFile = <Module>(file: string): Promise<Module> => load(pathToFileURL(file).href);

/** Gives a function that tells how far resident memory has risen at its highest since now. Linux only. */
export function watchPeak(): () => number | undefined {
  const peak = (): number => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
  try {
    // Writing 5 resets the high-water mark, so that the set-up's garbage does not hide the call's peak.
    writeFileSync('/proc/self/clear_refs', '5');
    const before = peak();
    return () => Math.max(peak() - before, 0);
  } catch {
    return () => undefined;
  }
}

function firstCall(call: Call, capMs: number): Outcome {
  // A script's timeout is the one way to interrupt a synchronous loop.
  const timed = (): Measured => {
    const added = watchPeak();
    const start = performance.now();
    const answer = call();
    const ms = performance.now() - start;
    return { status: 'measured', answer, ms, firstMs: ms, samples: 1, bytes: added() };
  };
  try {
    Object.assign(globalThis, { timed });
    return runInThisContext('timed()', { timeout: capMs });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return { status: 'capped', ms: capMs };
  }
}

/** Repeats `call` with tinybench, unless its first run was slow. */
export function repeated(first: Outcome, call: () => unknown, { sampleMs, onceMs }: Effort): Outcome {
  if (first.status !== 'measured' || first.ms > onceMs) return first;
  const warmup = first.ms < sampleMs / 3;
  const bench = new Bench({ time: sampleMs, iterations: 3, warmup, warmupTime: sampleMs, warmupIterations: 1 });
  const [{ result }] = bench.add('', call, { async: false }).runSync();
  if (result.state === 'errored') throw result.error;
  if (result.state !== 'completed') throw new Error(`tinybench ended as ${result.state}`);
  return { ...first, ms: result.latency.p50, samples: result.latency.samplesCount };
}

export function javascript(name: string, role: Role, setup: Setup): Contender {
  return {
    name,
    role,
    isolate: true,
    async measure(effort) {
      const call = await setup();
      globalThis.gc?.();
      // The collector hands pages back on another thread.
      await new Promise((resolve) => setTimeout(resolve, 20));
      const first = firstCall(call, effort.capMs);
      const again = (): void => {
        if (call() !== (first as Measured).answer) throw new Error('a repeated call gave another answer');
      };
      return repeated(first, again, effort);
    },
  };
}

export const peer = (name: string, setup: Setup): Contender => javascript(name, 'peer', setup);

export function sum<Item>(items: Iterable<Item>, valueFor: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += valueFor(item);
  return total;
}
