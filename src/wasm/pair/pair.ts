// Two sequences in linear memory.
import type { Budget } from '../../base/budget';
import { greatestCode, isBytes } from '../../base/codes';
import type { Problem } from '../../base/problem';
import { pairBinary } from '../binaries/pair';
import { type Kernels, type Workspace, withWorkspace } from '../core/workspace';

export type PairKernels = Kernels<
  | 'advanceBits'
  | 'advanceDifferences'
  | 'advanceFronts'
  | 'buildPlanes'
  | 'commonPrefix'
  | 'commonSuffix'
  | 'copyRows'
  | 'findAnchors'
  | 'packAlphabet'
  | 'readBottomRow'
  | 'scanColumns'
  | 'setBitBand'
  | 'setDifferences'
  | 'setFronts'
  | 'setGains'
  | 'setPair'
  | 'setPattern'
  | 'splitStretch'
  | 'startLanes'
  | 'startScan'
  | 'sumBitPosts'
  | 'sumDifferencePosts'
>;

export interface Pair<Of = PairKernels> {
  readonly workspace: Workspace<Of>;
  /** Addresses, and lengths in symbols. */
  readonly query: number;
  readonly target: number;
  readonly m: number;
  readonly n: number;
  /** A symbol takes 1 << shift bytes. */
  readonly shift: number;
  /** Every code is below this. */
  readonly codes: number;
}

export function withPairKernels<Result>(budget: Budget, job: (workspace: Workspace<PairKernels>) => Result): Result {
  return withWorkspace(pairBinary, budget, job);
}

function select<Of extends Kernels<'setPair'>>(pair: Pair<Of>): Pair<Of> {
  pair.workspace.kernels.setPair(pair.query, pair.m, pair.target, pair.n, pair.shift);
  return pair;
}

export function placePair<Of extends Kernels<'setPair'>>(workspace: Workspace<Of>, problem: Problem): Pair<Of> {
  let { query, target } = problem;
  if (isBytes(query) !== isBytes(target)) [query, target] = [new Uint32Array(query), new Uint32Array(target)];
  return select({
    workspace,
    query: workspace.place(query),
    target: workspace.place(target),
    m: query.length,
    n: target.length,
    shift: isBytes(query) ? 0 : 2,
    codes: isBytes(query) ? 256 : Math.max(greatestCode(query), greatestCode(target)) + 1,
  });
}

/** A code of the pair's query or target, whichever is at `symbols`. */
export function symbolAt({ workspace, shift }: Pair, symbols: number, index: number): number {
  return shift ? workspace.i32[(symbols >> 2) + index] : workspace.u8[symbols + index];
}

/** How many symbols before the cell (`row`, `column`) are equal along its diagonal. */
export function matchesBefore({ workspace, query, target, shift }: Pair, row: number, column: number): number {
  const limit = Math.min(row, column) << shift;
  return workspace.kernels.commonSuffix(query + (row << shift), target + (column << shift), limit) >> shift;
}

/** The pair without the symbols that both end with and then that both start with. */
export function trimPair(pair: Pair): Pair {
  const { workspace, query, target, shift, codes } = pair;
  const suffix = matchesBefore(pair, pair.m, pair.n);
  const prefix = workspace.kernels.commonPrefix(query, target, (Math.min(pair.m, pair.n) - suffix) << shift) >> shift;
  const skipped = prefix << shift;
  const equal = prefix + suffix;
  return select({
    workspace,
    query: query + skipped,
    target: target + skipped,
    m: pair.m - equal,
    n: pair.n - equal,
    shift,
    codes,
  });
}

export function reverseSymbols({ workspace, shift }: Pair<unknown>, symbols: number, length: number): void {
  (shift ? workspace.i32 : workspace.u8).subarray(symbols >> shift, (symbols >> shift) + length).reverse();
}

/** The address of a copy of the target, backwards. */
export function placeBackwards(pair: Pair<unknown>): number {
  const { workspace, target, n, shift } = pair;
  const address = workspace.allocate(n << shift);
  workspace.u8.copyWithin(address, target, target + (n << shift));
  reverseSymbols(pair, address, n);
  return address;
}
