// The options of the functions that compare two sequences, as callers write them.
import type { Limits } from '../base/budget';
import type { Folding } from '../sequence/fold';
import type { Matrix } from './matrix';

/** A gap of L symbols costs `gapOpen + L × gap`. */
export interface GapCosts {
  gap: number | { queryOnly: number; targetOnly: number };
  gapOpen?: number;
}

interface TwoPieceGaps extends GapCosts {
  /** A second price, as in minimap2. A gap costs the lesser of the two. */
  longGap?: GapCosts;
}

/** What each edit costs. The default is Levenshtein's: a mismatch 1, a gap 1 and its opening 0. */
export interface Costs extends Partial<TwoPieceGaps> {
  /** One cost for unequal symbols, or a table of costs for all pairs. Infinity forbids a pairing. */
  mismatch?: number | Matrix;
}

type PairScores = { match: number; mismatch: number } | { matrix: Matrix };

/** A reward for matches and penalties for the rest, all written as non-negative numbers; or a matrix of scores. */
export type Scoring = PairScores & TwoPieceGaps;
/** With `gaps: false` a gap needs no price. */
type ScoringOption = { scoring: Scoring } | { scoring: PairScores & Partial<TwoPieceGaps>; gaps: false };

/**
 * - `global`: all of the query against all of the target.
 * - `prefix`: all of the query against a start of the target.
 * - `infix`: all of the query, anywhere in the target.
 * - `overlap`: the ends of both may hang over unpaid (needs `scoring`).
 * - `local`: the best part of each, as Smith and Waterman define it (needs `scoring`).
 * - `extend`: from both starts to wherever the score is highest (needs `scoring`).
 */
export type Mode = 'global' | 'prefix' | 'infix' | 'overlap' | 'local' | 'extend';
export type FreeEnd = 'queryStart' | 'queryEnd' | 'targetStart' | 'targetEnd';

export interface NucleotideOptions {
  /**
   * Nucleotide codes match where their base sets meet; U is T. With `'query'`, only where all the target code's bases
   * are among the query code's.
   */
  iupac?: boolean | 'query';
  /** The target's end joins its start. A match starts below its length, may end beyond it, and goes round once at most. */
  circular?: boolean;
  /** `both` also tries the query's reverse complement. Ranges stay on the inputs as given. */
  strand?: 'forward' | 'both';
}

/** Every option. Each function takes those that make sense for it. */
export interface Options extends Folding, NucleotideOptions, Limits {
  mode?: Mode;
  /** Instead of `mode`: the ends that may hang over unpaid. */
  freeEnds?: readonly FreeEnd[];
  costs?: Costs;
  /** Instead of `costs`. */
  scoring?: ScoringOption['scoring'];
  /** False allows substitutions only. */
  gaps?: boolean;
  /** Stop early, and answer Infinity or null, where the distance is greater. */
  maxDistance?: number;
  /**
   * A swap of neighbours is one edit (optimal string alignment). With `'unrestricted'`, a swapped pair may be edited
   * again (Damerau-Levenshtein, a metric).
   */
  transpositions?: boolean | 'unrestricted';
}

export type DistanceOptions = Omit<Options, 'scoring'>;
export type SimilarityOptions = Omit<DistanceOptions, 'costs' | 'maxDistance' | 'gaps'>;
export type ScoreOptions = Omit<Options, 'costs' | 'maxDistance' | 'transpositions'> & ScoringOption;
export type AlignOptions = Omit<Options, 'transpositions'>;
export type LcsOptions = Folding & Limits;

export interface SearchOptions extends Folding, NucleotideOptions, Limits {
  /** The most edits that a hit may have. */
  maxDistance: number;
  /** False allows substitutions only. */
  gaps?: boolean;
  /** `all` gives a hit for every end within `maxDistance`; `best` the local minima and every exact occurrence. */
  hits?: 'best' | 'all';
}
