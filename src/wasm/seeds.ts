import type { Budget } from '../budget';
import type { Codes } from '../sequence/symbols';
import { withLocalKernels } from './local';

/** Where the query's `length` symbols from `offset` stand in the target: the first `most` places. */
export type SeedFinder = (offset: number, length: number, most: number) => number[];

/** Both sequences must be bytes. */
export function withSeedFinder<Result>(
  query: Codes,
  target: Codes,
  budget: Budget,
  job: (find: SeedFinder) => Result,
): Result {
  return withLocalKernels(budget, (workspace) => {
    const [pattern, text] = [workspace.place(query), workspace.place(target)];
    return job((offset, length, most) => {
      const places: number[] = [];
      for (let at = text - 1; places.length < most; ) {
        at = workspace.kernels.findSeed(at + 1, text + target.length - length, pattern + offset, length);
        if (at === 0) break;
        places.push(at - text);
      }
      return places;
    });
  });
}
