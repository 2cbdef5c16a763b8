// From a caller's sequences and model to the problems that a solver takes.
import { LimitError } from '../errors';
import { reverseComplement } from '../sequence/nucleotides';
import { type PairNames, QUERY_AND_TARGET, readPair, type SymbolPair } from '../sequence/read';
import { withScratch } from '../sequence/scratch';
import type { Codes, Sequence, Symbols } from '../sequence/symbols';
import { Coder } from './coder';
import type { Model } from './model';
import { type Prices, type Problem, pairCostRange, QUERY_END, QUERY_START } from './problem';

export type Strand = '+' | '-';

export interface Posed extends SymbolPair {
  /** The forward strand's problem, then the reverse strand's if the model asks for it. */
  readonly problems: readonly Problem[];
  /** Present where unequal codes may still count as a match. */
  readonly coder?: Coder;
}

/** The reverse complement starts with the query's end. */
function mirrored(free: number): number {
  const swapped = (free & QUERY_START ? QUERY_END : 0) | (free & QUERY_END ? QUERY_START : 0);
  return (free & ~(QUERY_START | QUERY_END)) | swapped;
}

function checkTotal(prices: Prices, symbols: number): void {
  const perSymbol = 2 * prices.gapOpen + prices.queryGap + prices.targetGap - pairCostRange(prices)[0];
  if (4 * perSymbol * symbols <= Number.MAX_SAFE_INTEGER) return;
  throw new LimitError(`these costs over ${symbols} symbols can pass 2^53, where sums are inexact: use smaller ones`);
}

/** Poses pairs that share a query and the meaning of their codes, so that one table serves them all. */
export function poseAll(pairs: readonly SymbolPair[], model: Model, nameOf: (at: number) => PairNames): Posed[] {
  const [{ query, tokens }] = pairs;
  const { pricing, iupac, bothStrands, free, transpositions, limit } = model;
  if (tokens && (iupac || bothStrands)) {
    throw new TypeError(`${iupac ? 'iupac' : 'strand'} needs strings or typed arrays of letters, got tokens`);
  }
  const coder = pricing.matrix || iupac ? new Coder(model, tokens) : undefined;
  const encode = (name: string, symbols: Symbols): Codes => (coder ? coder.encode(name, symbols) : symbols.codes);

  const [queryName] = nameOf(0);
  const queries = [encode(queryName, query)];
  if (bothStrands) {
    queries.push(encode(`the reverse complement of ${queryName}`, { codes: reverseComplement(query.codes) }));
  }
  const targets = pairs.map((pair, at) => encode(coder ? nameOf(at)[1] : '', pair.target));
  const prices = coder ? coder.prices() : pricing.prices;
  checkTotal(prices, query.codes.length + targets.reduce((longest, { length }) => Math.max(longest, length), 0));

  return pairs.map((pair, at) => ({
    query,
    target: pair.target,
    coder: iupac ? coder : undefined,
    problems: queries.map((codes, strand) => ({
      query: codes,
      target: targets[at],
      prices,
      free: strand ? mirrored(free) : free,
      transpositions,
      limit,
      tight: false,
    })),
  }));
}

/** Poses one pair for the length of `job`, and reports the end of the call. */
export function withPosed<Result>(
  query: Sequence,
  target: Sequence,
  model: Model,
  job: (posed: Posed) => Result,
  names = QUERY_AND_TARGET,
): Result {
  return model.budget.finish(withScratch(() => job(pose(query, target, model, names))));
}

export function pose(query: Sequence, target: Sequence, model: Model, names: PairNames): Posed {
  return poseAll([readPair(query, target, model.folding, names)], model, () => names)[0];
}
