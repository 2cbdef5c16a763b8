import type { Solver } from '../base/problem';
import { type Hit, hitsOf, PIECE_LENGTH, searchPreparer } from '../compare/hits';
import type { SearchOptions } from '../model/options';
import type { Sequence } from '../sequence/symbols';

export type { Hit };

export function findHits(
  solver: Solver,
  pattern: Sequence,
  text: Sequence,
  options: SearchOptions,
  pieceLength = PIECE_LENGTH,
): Hit[] {
  const prepared = searchPreparer(solver)(options);
  return prepared.model.budget.finish(hitsOf(prepared, pattern, text, { pieceLength }));
}
