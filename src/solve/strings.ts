// The kernels that read two short strings as they are, with no encoded copy. Which of them a model can use is settled
// once, here. They take only strings whose code units are their symbols, and they allocate nothing.
import { type Prices, samePrices, UNIT_PRICES } from '../base/problem';
import type { RunList } from '../base/runs';
import { type FoldUnit, wordDistance } from '../base/words';
import type { Model } from '../model/model';
import { unitFolder } from '../sequence/units';
import { backend } from '../wasm/core/modules';
import { MOST_CELLS, MOST_COST, OVER_LIMIT, SHORT_LENGTH, ShortPair } from '../wasm/short/short';
import { type Symmetric, symmetricOf } from './symmetric';

/** Reading this many code units from JavaScript takes as long as a copy into linear memory. */
const COPY_PAYS_FROM = 48;
/** Fronts of this many cells, and this many more for each letter, take as long as a band (timed on mutated DNA). */
const CELLS = 600;
const CELLS_PER_LETTER = 2;
/** What the two kernels keep. A call that allows less goes where memory is counted. */
const KEPT_BYTES = 2 ** 19;

let short: ShortPair | undefined;

export class StringKernels {
  private readonly takesWords: boolean;
  private readonly fold: FoldUnit | undefined;
  private readonly symmetric: Symmetric | undefined;
  /** The symmetric prices, as the kernel's 32-bit numbers. */
  private readonly prices: Prices;
  /** The greatest cost that the fronts may reach, whatever the length. */
  private readonly stop: number;
  private readonly limit: number;
  private readonly swaps: boolean;
  private readonly isUnrestricted: boolean;
  private readonly ignoreCase: boolean;
  /** The symmetric cost of the pair last measured. */
  private found = 0;

  constructor({ pricing: { prices }, free, limit, transpositions, folding, iupac, bothStrands, budget }: Model) {
    const applies = !free && !iupac && !bothStrands && !folding.graphemes && budget.maxMemory >= KEPT_BYTES;
    this.takesWords = applies && samePrices(prices, UNIT_PRICES);
    this.fold = unitFolder(folding);
    this.symmetric = applies && !transpositions && typeof TextEncoder !== 'undefined' ? symmetricOf(prices) : undefined;
    const { mismatch, gapOpen, queryGap, longGap } = this.symmetric?.prices ?? UNIT_PRICES;
    const [pair, open, gap] = [mismatch, gapOpen, queryGap].map((price) => Math.min(price, MOST_COST + 1) | 0);
    this.prices = { ...UNIT_PRICES, mismatch: pair, gapOpen: open, queryGap: gap, targetGap: gap };
    // Below the price of opening a long gap, no path has one.
    this.stop = Math.min(MOST_COST, longGap?.gapOpen ?? Infinity);
    this.limit = limit;
    this.swaps = transpositions !== false;
    this.isUnrestricted = transpositions === 'unrestricted';
    this.ignoreCase = folding.ignoreCase === true;
  }

  /** The least cost, or Infinity if it is over the limit. Undefined if neither kernel takes the pair. */
  measure(query: string, target: string): number | undefined {
    if (!this.takesWords) return this.measureClose(query, target);
    const close = query.length + target.length < COPY_PAYS_FROM ? undefined : this.measureClose(query, target);
    if (close !== undefined) return close;
    const edits = wordDistance(query, target, this.limit, this.swaps, this.fold);
    // Up to two edits, the two kinds of swap agree.
    return this.isUnrestricted && !((edits as number) <= 2) ? undefined : edits;
  }

  /** As `measure`, by the kernel that can then `trace`. */
  measureClose(query: string, target: string): number | undefined {
    const { symmetric, prices } = this;
    const m = query.length;
    const n = target.length;
    if (!symmetric || m > SHORT_LENGTH || n > SHORT_LENGTH || backend() === 'js') return undefined;
    short ??= new ShortPair();
    if (!short.write(query, target, this.ignoreCase)) return undefined;
    const offset = symmetric.perQuery * m + symmetric.perTarget * n;
    const limit = Math.floor((this.limit - offset) / symmetric.scale);
    // The fronts up to a cost s have at most s² / gap + 2s cells.
    const cells = Math.min(CELLS + CELLS_PER_LETTER * (m + n), MOST_CELLS - 3 * MOST_COST);
    const stop = Math.min(this.stop, Math.sqrt(cells * prices.queryGap));
    const cost = limit < 0 ? OVER_LIMIT : short.measure(m, n, prices, limit > stop ? 2 ** 30 : limit, stop);
    if (cost === undefined || cost === OVER_LIMIT) return cost && Infinity;
    this.found = cost;
    return symmetric.scale * cost + offset;
  }

  /** The runs of the pair that `measureClose` has just measured. They last until the next call. */
  trace(m: number, n: number): RunList {
    return (short as ShortPair).trace(m, n, this.prices, this.found);
  }
}
