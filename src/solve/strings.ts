// The kernels that read two short strings as they are, with no encoded copy. Which of them a model can use is settled
// once, here. They take only strings whose code units are their symbols, and they allocate nothing.
import {
  type Prices,
  QUERY_END,
  QUERY_START,
  samePrices,
  TARGET_END,
  TARGET_START,
  UNIT_PRICES,
} from '../base/problem';
import type { RunList } from '../base/runs';
import { DECLINED, type FoldUnit, partDistance, WORD_LENGTH, type WordModel, wordDistance } from '../base/words';
import type { Model } from '../model/model';
import { unitFolder } from '../sequence/units';
import { backend } from '../wasm/core/modules';
import { MOST_CELLS, MOST_COST, OVER_LIMIT, SHORT_LENGTH, ShortPair } from '../wasm/short/short';
import { type Symmetric, symmetricOf } from './symmetric';

/** Reading this many code units from JavaScript takes as long as a copy into linear memory. */
const COPY_PAYS_FROM = 48;
/** Fronts get about half the time that the word kernel would take. */
const CELLS_PER_WORD_CELL = 1 / 64;
/** What the two kernels keep. A call that allows less goes where memory is counted. */
const KEPT_BYTES = 2 ** 19;

let short: ShortPair | undefined;

export class StringKernels implements WordModel {
  readonly swaps: boolean;
  readonly freeStart: boolean;
  readonly freeEnd: boolean;
  readonly fold: FoldUnit | undefined;
  private readonly takesWords: boolean;
  /** Two strings that are together shorter go straight to the word kernel. */
  private readonly copiesFrom: number;
  /** The most edits for which the word kernel's answer stands. */
  private readonly sureUpTo: number;
  private readonly isUnrestricted: boolean;
  private readonly symmetric: Symmetric | undefined;
  /** The symmetric prices, as the kernel's 32-bit numbers. */
  private readonly prices: Prices;
  /** The greatest cost that the fronts may reach, whatever the length. */
  private readonly stop: number;
  private readonly limit: number;
  private readonly ignoreCase: boolean;
  /** The symmetric cost of the pair last measured. */
  private found = 0;

  constructor({
    pricing: { prices },
    free,
    limit,
    transpositions,
    folding,
    iupac,
    bothStrands,
    circular,
    budget,
  }: Model) {
    const applies = !iupac && !bothStrands && !circular && !folding.graphemes && budget.maxMemory >= KEPT_BYTES;
    this.swaps = transpositions !== false;
    this.freeStart = (free & TARGET_START) !== 0;
    this.freeEnd = (free & TARGET_END) !== 0;
    this.fold = unitFolder(folding);
    this.takesWords = applies && !(free & (QUERY_START | QUERY_END)) && samePrices(prices, UNIT_PRICES);
    this.copiesFrom = this.takesWords && !free ? COPY_PAYS_FROM : 0;
    // Up to two edits, the two kinds of swap agree.
    this.isUnrestricted = transpositions === 'unrestricted';
    this.sureUpTo = Math.min(limit, this.isUnrestricted ? 2 : WORD_LENGTH) | 0;
    const mayBeClose = applies && !free && !transpositions && typeof TextEncoder !== 'undefined';
    this.symmetric = mayBeClose ? symmetricOf(prices) : undefined;
    const { mismatch, gapOpen, queryGap, longGap } = this.symmetric?.prices ?? UNIT_PRICES;
    const [pair, open, gap] = [mismatch, gapOpen, queryGap].map((price) => Math.min(price, MOST_COST + 1) | 0);
    this.prices = { ...UNIT_PRICES, mismatch: pair, gapOpen: open, queryGap: gap, targetGap: gap };
    // Below the price of opening a long gap, no path has one.
    this.stop = Math.min(MOST_COST, longGap?.gapOpen ?? Infinity);
    this.limit = limit;
    this.ignoreCase = folding.ignoreCase === true;
  }

  /** The least cost, or Infinity if it is over the limit. Undefined if neither kernel takes the pair. */
  measure(query: string, target: string): number | undefined {
    if (query.length + target.length >= this.copiesFrom) return this.measureLonger(query, target);
    return this.withinLimit(wordDistance(query, target, this));
  }

  private measureLonger(query: string, target: string): number | undefined {
    const areWords = this.takesWords && query.length + target.length <= 2 * WORD_LENGTH;
    const cost = this.measureClose(
      query,
      target,
      areWords ? query.length * target.length * CELLS_PER_WORD_CELL : MOST_CELLS,
    );
    if (cost !== undefined || !areWords) return cost;
    const isGlobal = !this.freeStart && !this.freeEnd;
    return this.withinLimit(
      isGlobal ? wordDistance(query, target, this) : partDistance(query, target, 0, query.length, this),
    );
  }

  private withinLimit(edits: number): number | undefined {
    if (edits >>> 0 <= this.sureUpTo) return edits;
    return edits === DECLINED || (this.isUnrestricted && this.limit >= 2) ? undefined : Infinity;
  }

  /** As `measure`, by the kernel that can then `trace`. It gives up after about so many `cells`. */
  measureClose(query: string, target: string, cells = MOST_CELLS): number | undefined {
    const { symmetric, prices } = this;
    const m = query.length;
    const n = target.length;
    if (!symmetric || m > SHORT_LENGTH || n > SHORT_LENGTH || backend() === 'js') return undefined;
    short ??= new ShortPair();
    if (!short.write(query, target, this.ignoreCase)) return undefined;
    const offset = symmetric.perQuery * m + symmetric.perTarget * n;
    const limit = Math.floor((this.limit - offset) / symmetric.scale);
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
