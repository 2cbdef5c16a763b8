import type { Budget } from '../../base/budget';
import type { Codes } from '../../base/codes';
import { seedsBinary } from '../binaries/seeds';
import { type Kernels, type Workspace, withWorkspace } from '../core/workspace';

/** Where the query's `length` symbols, eight or more, from `offset` stand in the target: the first `most` places. */
export type SeedFinder = (offset: number, length: number, most: number) => number[];

/** Both sequences must be bytes. */
export function withSeedFinder<Result>(
  query: Codes,
  target: Codes,
  budget: Budget,
  job: (find: SeedFinder) => Result,
): Result {
  return withWorkspace(seedsBinary, budget, (workspace: Workspace<Kernels<'findSeed' | 'mixLetters'>>) => {
    const [pattern, text] = [workspace.place(query), workspace.place(target)];
    const mixes = workspace.allocate(target.length);
    workspace.kernels.mixLetters(text, target.length, mixes);
    return job((offset, length, most) => {
      const places: number[] = [];
      for (let at = -1; places.length < most; ) {
        at = workspace.kernels.findSeed(text, mixes, at + 1, target.length - length, pattern + offset, length);
        if (at < 0) break;
        places.push(at);
      }
      return places;
    });
  });
}
