// From a caller's sequences to the problems that a solver takes.
import { conflict } from '../base/check';
import type { Codes } from '../base/codes';
import { LimitError } from '../base/errors';
import { EXTEND, isGapless, type Prices, type Problem, pairCostRange, QUERY_END, QUERY_START } from '../base/problem';
import { withScratch } from '../base/scratch';
import { isRna, reverseComplement } from '../sequence/nucleotides';
import { type PairNames, QUERY_AND_TARGET, readPair, type SymbolPair } from '../sequence/read';
import type { Sequence, Symbols } from '../sequence/symbols';
import { Coder } from './coder';
import type { Model } from './model';

export type Strand = '+' | '-';

export interface EncodedPair extends SymbolPair {
  /** The forward strand's problem, then the reverse strand's if the model asks for it. */
  readonly problems: readonly Problem[];
  /** Present where unequal codes may still count as a match. */
  readonly coder?: Coder;
}

/** Short pairs share a table, as building one takes longer than comparing them. A long pair is faster with its own. */
const SHARES_TABLE_UP_TO = 4096;
/** A shared table with more symbols than a protein has is dropped, before it slows the pairs that come after. */
const SHARED_SYMBOLS = 32;

/** The reverse complement starts with the query's end. An extension starts wherever its strand does. */
export function mirrored(free: number): number {
  if (free & EXTEND) return free;
  const swapped = (free & QUERY_START ? QUERY_END : 0) | (free & QUERY_END ? QUERY_START : 0);
  return (free & ~(QUERY_START | QUERY_END)) | swapped;
}

export function checkTotal(prices: Prices, symbols: number): void {
  const [least, greatest] = pairCostRange(prices);
  const dearest = isGapless(prices) ? greatest : 2 * prices.gapOpen + prices.queryGap + prices.targetGap;
  if (4 * (dearest - least) * symbols <= Number.MAX_SAFE_INTEGER) return;
  throw new LimitError(`these costs over ${symbols} symbols can pass 2^53, where sums are inexact: use smaller ones`);
}

/** Encodes pairs under one model. */
export class Encoder {
  private shared?: Coder;

  constructor(readonly model: Model) {}

  /** Checks, reads and encodes a pair for the length of `job`. */
  withPair<Result>(
    query: Sequence,
    target: Sequence,
    job: (pair: EncodedPair) => Result,
    names = QUERY_AND_TARGET,
  ): Result {
    return withScratch(() =>
      job(this.encode(readPair(query, target, this.model.folding, names, this.model.budget), names)),
    );
  }

  /**
   * Call it inside `withScratch`. A query with neither T nor U is RNA if its target is; where `pair` has only a piece
   * of the target, `targetIsRna` says that of the whole.
   */
  encode(pair: SymbolPair, names: PairNames, targetIsRna?: boolean): EncodedPair {
    const { query, target, tokens } = pair;
    const { pricing, iupac, bothStrands, free, transpositions, limit } = this.model;
    if (tokens && (iupac || bothStrands)) {
      const option = iupac ? 'iupac' : 'strand';
      throw conflict(option, `${option} needs strings or typed arrays of letters, got tokens`);
    }
    const symbols = query.codes.length + target.codes.length;
    const coder = pricing.matrix || iupac ? this.coderFor(pair, symbols) : undefined;
    const codesOf = (name: string, read: Symbols): Codes => (coder ? coder.encode(name, read) : read.codes);
    const strands = [codesOf(names[0], query)];
    if (bothStrands) {
      const codes = reverseComplement(query.codes, isRna(query.codes) ?? targetIsRna ?? isRna(target.codes) ?? false);
      strands.push(codesOf(`the reverse complement of ${names[0]}`, { codes }));
    }
    const columns = codesOf(names[1], target);
    const prices = coder ? coder.prices() : pricing.prices;
    checkTotal(prices, symbols);
    const problems = strands.map((rows, strand) => ({
      query: rows,
      target: columns,
      prices,
      free: strand ? mirrored(free) : free,
      transpositions: transpositions !== false,
      limit,
      costIsKnown: false,
    }));
    return { query, target, problems, coder: iupac ? coder : undefined };
  }

  private coderFor({ tokens }: SymbolPair, symbols: number): Coder {
    if (tokens || symbols > SHARES_TABLE_UP_TO) return new Coder(this.model, tokens);
    if (!this.shared || this.shared.size > SHARED_SYMBOLS) this.shared = new Coder(this.model);
    return this.shared;
  }
}
