// A global alignment has (m + n - gap symbols) / 2 pairs, and m - n more insertions than deletions. So the price of a
// match, and any difference between the sides, can be moved into the gaps and a constant. Common ends then cost nothing.
import type { Prices } from '../base/problem';
import { greatestCommonDivisor } from '../model/pricing';

/** A global cost is `scale` × the cost under `prices` + `perQuery` × m + `perTarget` × n. */
export interface Symmetric {
  /** With free matches, dearer mismatches and one price above zero for gaps on both sides. */
  readonly prices: Prices;
  readonly scale: number;
  readonly perQuery: number;
  readonly perTarget: number;
}

/** Undefined if these prices have no such form. */
export function symmetricOf({
  match,
  mismatch,
  table,
  gapOpen,
  queryGap,
  targetGap,
  longGap,
}: Prices): Symmetric | undefined {
  const gap = queryGap + targetGap - match;
  const skew = queryGap - targetGap;
  if (table || !(mismatch > match && gap > 0 && gap < Infinity)) return undefined;
  const long = longGap ? longGap.queryGap + longGap.targetGap - match : 0;
  if (longGap && (long <= 0 || longGap.queryGap - longGap.targetGap !== skew)) return undefined;
  const extra = 2 * (mismatch - match);
  const divisor = [extra, 2 * gapOpen, long, 2 * (longGap?.gapOpen ?? 0)].reduce(greatestCommonDivisor, gap);
  const scale = divisor / 2;
  return {
    prices: {
      match: 0,
      mismatch: extra / divisor,
      table,
      gapOpen: gapOpen / scale,
      queryGap: gap / divisor,
      targetGap: gap / divisor,
      longGap: longGap && { gapOpen: longGap.gapOpen / scale, queryGap: long / divisor, targetGap: long / divisor },
    },
    scale,
    perQuery: (match + skew) / 2,
    perTarget: (match - skew) / 2,
  };
}
