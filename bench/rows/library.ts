// gapwise, the reference and a reader's module have one interface, so one description of a job serves all three.
import { basename } from 'node:path';
import type * as Gapwise from '../../src';
import type { Pair } from '../inputs';
import { type Call, javascript, load, loadFile } from '../javascript';
import { type Job, type Library, native } from '../native';
import type { Contender, Row } from '../row';

export type Api = typeof Gapwise;
/** Untimed: reads the input, and gives the call. */
export type Use = (api: Api) => Call | Promise<Call>;

export const gapwise = (use: Use): Contender =>
  javascript('gapwise', 'subject', async () => use(await load('gapwise')));

export const reference = (use: Use): Contender => ({
  ...javascript('reference', 'reference', async () => use(await load('gapwise/reference'))),
  patient: true,
});

export const own = (needs: string[], use: Use): Row['own'] => ({
  needs,
  contender: (file) => javascript(basename(file), 'peer', async () => use(await loadFile(file))),
});

/** A job on one pair, which is read before the clock starts. */
export function onPair(pair: () => Pair, job: (api: Api, query: string, target: string) => number): Use {
  return (api) => {
    const [query, target] = pair();
    return () => job(api, query, target);
  };
}

export function nativeOnPair(library: Library, job: Job, pair: () => Pair, name?: string): Contender {
  const input = (): [string[], string[]] => {
    const [query, target] = pair();
    return [[query], [target]];
  };
  return native(library, job, input, name);
}

/** The contenders if `condition` holds, for spreading into a list. */
export const when = (condition: boolean | undefined, ...contenders: Contender[]): Contender[] =>
  condition ? contenders : [];
