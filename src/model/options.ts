// The options of the functions that compare two sequences, as callers write them.
import type { Limits } from '../budget';
import type { Folding } from '../sequence/fold';
import type { Matrix } from './matrix';

/** What each edit costs. The default is Levenshtein's: 1, 1 and 0. A gap of L symbols costs `gapOpen + L × gap`. */
export interface Costs {
  /** One cost for unequal symbols, or a table of costs for all pairs. Infinity forbids a pairing. */
  mismatch?: number | Matrix;
  gap?: number | { queryOnly: number; targetOnly: number };
  gapOpen?: number;
}

/** A reward for matches and penalties for the rest, all written as non-negative numbers; or a matrix of scores. */
export type Scoring = ({ match: number; mismatch: number } | { matrix: Matrix }) & {
  gap: number | { queryOnly: number; targetOnly: number };
  gapOpen?: number;
};

/**
 * - `global`: all of the query against all of the target.
 * - `prefix`: all of the query against a start of the target.
 * - `infix`: all of the query, anywhere in the target.
 * - `overlap`: the ends of both may hang over unpaid (needs `scoring`).
 * - `local`: the best part of each, as Smith and Waterman define it (needs `scoring`).
 */
export type Mode = 'global' | 'prefix' | 'infix' | 'overlap' | 'local';
export type FreeEnd = 'queryStart' | 'queryEnd' | 'targetStart' | 'targetEnd';

export interface NucleotideOptions {
  /** Nucleotide codes match where their base sets meet; U is T. */
  iupac?: boolean;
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
  scoring?: Scoring;
  /** Stop early, and answer Infinity or null, where the distance is greater. */
  maxDistance?: number;
  /** A swap of neighbours is one edit (optimal string alignment). */
  transpositions?: boolean;
}

export type DistanceOptions = Omit<Options, 'scoring'>;
export type SimilarityOptions = Omit<DistanceOptions, 'costs' | 'maxDistance'>;
export type ScoreOptions = Omit<Options, 'costs' | 'maxDistance' | 'transpositions'> & { scoring: Scoring };
export type AlignOptions = Omit<Options, 'transpositions'>;
export type LcsOptions = Folding & Limits;

export interface SearchOptions extends Folding, NucleotideOptions, Limits {
  /** The most edits that a hit may have. */
  maxDistance: number;
}
