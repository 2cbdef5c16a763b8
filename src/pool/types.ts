// The public types of `gapwise/pool`.
import type {
  crossDistances,
  crossScores,
  diff,
  diffText,
  distance,
  distances,
  edits,
  formatAlignment,
  gapped,
  jaroWinkler,
  lcsLength,
  localAlignments,
  NearPair,
  NearPairsOptions,
  score,
  scores,
  search,
  similarity,
  unifiedDiff,
} from '..';
import type { Limits } from '../base/budget';
import type { Alignment, DistanceAlignment, ScoreAlignment } from '../compare/alignment';
import type { Subsequence } from '../compare/subsequence';
import type { ClosestOptions, ClosestResult } from '../distance/closest';
import type { Grammar, GrammarOptions, Input, NormalFormOptions, Repair, RepairOptions, Tree } from '../grammar';
import type { AlignOptions, LcsOptions, Scoring } from '../model/options';
import type { Sequence } from '../sequence/symbols';
import type { Cancellable, Closable, IndexTwins, Signal } from './index-types';

export interface PoolOptions {
  /** The most workers at once. Default: the number of cores. */
  workers?: number;
}

export interface MapOptions extends Cancellable {
  /** The most inputs that are read and whose results are not yet taken. Default: four for each worker. */
  window?: number;
  /** Called with the number of results given so far. */
  onProgress?: (count: number) => void;
}

/** The promise twin of a function of two inputs and options. */
type Twin<Call> = Call extends (a: infer A, b: infer B, options: infer Options) => infer Result
  ? Call extends (a: A, b: B) => Result
    ? (a: A, b: B, options?: Options & Cancellable) => Promise<Result>
    : (a: A, b: B, options: Options & Cancellable) => Promise<Result>
  : never;

/** Likewise, for a function of an alignment, its two sequences and options. */
type DisplayTwin<Call> = Call extends (
  alignment: infer A,
  a: Sequence,
  b: Sequence,
  options?: infer Options,
) => infer Result
  ? (alignment: A, query: Sequence, target: Sequence, options?: Options & Cancellable) => Promise<Result>
  : never;

/** A grammar whose methods run on the pool. It has no `trees`, which is lazy. */
export interface PooledGrammar extends Pick<Grammar, 'source' | 'notation' | 'start' | 'nonterminals'> {
  accepts(input: Input, options?: Limits & Cancellable): Promise<boolean>;
  parse(input: Input, options?: Limits & Cancellable): Promise<Tree | null>;
  count(input: Input, options?: Limits & Cancellable): Promise<bigint | number>;
  repair(input: string, options?: RepairOptions & Cancellable): Promise<Repair<string>>;
  repair(input: Input, options?: RepairOptions & Cancellable): Promise<Repair>;
  logProbability(input: Input, options?: Limits & Cancellable): Promise<number>;
  toCNF(options?: NormalFormOptions & Cancellable): Promise<string>;
}

type Aligning = AlignOptions & Cancellable;
type Scored = { scoring: Scoring };
type Unscored = { scoring?: undefined };
type Always = { maxDistance?: undefined; gaps?: true };

/** The library's functions with the same arguments and results, each run on a worker. */
export interface Twins {
  distance: Twin<typeof distance>;
  similarity: Twin<typeof similarity>;
  score: Twin<typeof score>;
  distances: Twin<typeof distances>;
  scores: Twin<typeof scores>;
  lcsLength: Twin<typeof lcsLength>;
  diff: Twin<typeof diff>;
  unifiedDiff: Twin<typeof unifiedDiff>;
  diffText: Twin<typeof diffText>;
  search: Twin<typeof search>;
  jaroWinkler: Twin<typeof jaroWinkler>;
  crossDistances: Twin<typeof crossDistances>;
  crossScores: Twin<typeof crossScores>;
  localAlignments: Twin<typeof localAlignments>;
  nearPairs(sequences: readonly Sequence[], options: NearPairsOptions & Cancellable): Promise<NearPair[]>;
  edits: DisplayTwin<typeof edits>;
  gapped: DisplayTwin<typeof gapped>;
  formatAlignment: DisplayTwin<typeof formatAlignment>;
  compileGrammar(text: string, options?: GrammarOptions & Cancellable): Promise<PooledGrammar>;
  closest<Item>(
    query: Sequence,
    candidates: readonly Item[],
    options?: ClosestOptions<Item> & Cancellable,
  ): Promise<ClosestResult<Item> | null>;
  lcs<A extends Sequence>(a: A, b: Sequence, options?: LcsOptions & Cancellable): Promise<Subsequence<A>>;

  align(query: Sequence, target: Sequence, options: Aligning & Scored & { gaps?: true }): Promise<ScoreAlignment>;
  align(query: Sequence, target: Sequence, options: Aligning & Scored): Promise<ScoreAlignment | null>;
  align(query: Sequence, target: Sequence, options?: Aligning & Unscored & Always): Promise<DistanceAlignment>;
  align(query: Sequence, target: Sequence, options: Aligning & Unscored): Promise<DistanceAlignment | null>;
  align(query: Sequence, target: Sequence, options: Aligning & { maxDistance?: undefined }): Promise<Alignment>;
  align(query: Sequence, target: Sequence, options?: Aligning): Promise<Alignment | null>;
}

export interface Pool extends Twins, IndexTwins, Closable {
  /**
   * `work` of each input, in the order of the inputs, which are read only as fast as results are taken. The signal
   * that `work` is given aborts when the loop ends early.
   * @example for await (const hit of pool.map(reads, (read, { signal }) => pool.align(read, genome, { signal }))) …
   */
  map<Input, Result>(
    inputs: Iterable<Input> | AsyncIterable<Input>,
    work: (input: Input, context: { index: number; signal: Signal }) => Result | Promise<Result>,
    options?: MapOptions,
  ): AsyncGenerator<Result, void>;

  /** The most workers at once. */
  readonly workers: number;
}
