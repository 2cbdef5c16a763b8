// The built package, which is what users run and what the pool's workers load. Types come from the source.
import type { Random } from '../random';

const load = (entry: string) => import(`gapwise${entry}`);

export const gapwise: typeof import('../../src') = await load('');
export const reference: typeof import('../../src/reference') = await load('/reference');
export const matrices: typeof import('../../src/matrices') = await load('/matrices');
export const grammars: typeof import('../../src/grammar') = await load('/grammar');
export const classic: typeof import('../../src/classic') = await load('/classic');
export const io: typeof import('../../src/io') = await load('/io');
export const pools: typeof import('../../src/pool') = await load('/pool');

// The tests' own oracles and inputs, which have no types.
const borrow = (path: string) => import(`../../test/${path}.ts`);

export const textScan: {
  scan(
    items: [text: string, lighter: number][][],
    query: string,
    maxDistance?: number,
  ): [index: number, slips: number][];
} = await borrow('fuzzy/text-scan');
export const genomes: {
  genomeOf(random: Random, size: number): string[];
  readOf(random: Random, targets: string[], length: number): string;
} = await borrow('genome/support');
