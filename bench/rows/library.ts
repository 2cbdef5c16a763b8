// gapwise, the reference and a reader's module have one interface, so one description of a job serves all three.
import { basename } from 'node:path';
import type * as Gapwise from '../../src';
import type { Pair } from '../inputs';
import { type Call, javascript, load, loadFile, sum } from '../javascript';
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

/** Adds up a value for each pair. The pairs are made before the clock starts. */
export function overPairs(pairs: readonly Pair[], valueFor: (query: string, target: string) => number): Call {
  return () => sum(pairs, (pair) => valueFor(pair[0], pair[1]));
}

/** For a contender that answers another question, so that there is nothing to compare. */
export const unchecked = (contender: Contender): Contender => ({
  ...contender,
  async measure(effort) {
    const outcome = await contender.measure(effort);
    return outcome.status === 'measured' ? { ...outcome, answer: undefined } : outcome;
  },
});

/** The contenders if `condition` holds, for spreading into a list. */
export const when = (condition: boolean | undefined, ...contenders: Contender[]): Contender[] =>
  condition ? contenders : [];
