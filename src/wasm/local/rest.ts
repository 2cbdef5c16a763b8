// Bounds on what the rest of each sequence can gain, by which cells are pruned (assembly/local/bounds.ts).
import type { Codes } from '../../base/codes';
import type { ScoredPair } from './scores';

/** Seeds are so long that about this part of the random ones occur in the other sequence (timed on nanopore reads). */
const CHANCE_HITS = 0.5;
const LONGEST_SEED = 16;
const BITS_PER_SEED = 16;
/** A path and the blocks of 16 around it cut three seeds short, and a gap that is open already spares two. */
const UNPAID_SEEDS = 5;
const SAMPLE = 256;

/** One over the chance that two symbols are equal, from a sample. */
function alphabetOf(codes: Codes): number {
  const counts = new Uint16Array(256);
  const length = Math.min(codes.length, SAMPLE);
  const stride = Math.floor(codes.length / length);
  let equalPairs = 1;
  for (let k = 0; k < length; k++) equalPairs += counts[codes[k * stride] & 255]++;
  return Math.max(2, (length * (length - 1)) / 2 / equalPairs);
}

/** The least that a seed of `k` symbols loses by an edit. One gap may touch two seeds. */
function lossOf({ problem: { prices }, bestPair }: ScoredPair, k: number): number {
  const { queryGap, targetGap } = prices.longGap ?? prices;
  const gap = Math.min(queryGap, targetGap);
  return Math.min(bestPair + prices.mismatch, prices.gapOpen + gap, bestPair + gap + prices.gapOpen / 2, bestPair * k);
}

/** With `seeded` the bounds are tighter, for a few nanoseconds a symbol. */
export function placeRest(scored: ScoredPair, seeded: boolean): void {
  const { pair, problem, gains } = scored;
  const { workspace, query, target, m, n } = pair;
  const { kernels } = workspace;
  const { table } = problem.prices;
  const queryRest = workspace.allocate(m / 2 + 16);
  const targetRest = workspace.allocate(n / 2 + 16);
  kernels.sumGains(query, m, gains, queryRest);
  kernels.sumGains(target, n, table ? gains + 4 * table.size : 0, targetRest);

  const discount = (symbols: number, length: number, other: number, others: number, rest: number): number => {
    const fitting = Math.log(others / CHANCE_HITS) / Math.log(alphabetOf(problem.target));
    const k = Math.min(Math.max(2, Math.ceil(fitting)), LONGEST_SEED);
    const bits = Math.max(5, Math.ceil(Math.log2(Math.min(BITS_PER_SEED * others, workspace.available + 1, 2 ** 30))));
    const seen = workspace.zeroed(2 ** (bits - 3));
    kernels.discountSeeds(symbols, length, other, others, rest, k, lossOf(scored, k), seen, bits);
    workspace.top = seen;
    return lossOf(scored, k);
  };
  const loss =
    seeded && !table
      ? Math.max(discount(query, m, target, n, queryRest), discount(target, n, query, m, targetRest))
      : 0;
  kernels.setRest(queryRest, targetRest, UNPAID_SEEDS * loss);
}
