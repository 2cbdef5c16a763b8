/**
 * A cost or a score for each pair of symbols. It is plain, frozen data, so it can be posted to a worker.
 * Make one with `createMatrix` or `parseMatrix`.
 */
export interface Matrix {
  /** The symbols, in the order of the rows and of the columns. */
  readonly alphabet: readonly string[];
  /** `values[row of the query's symbol][column of the target's symbol]`. */
  readonly values: readonly (readonly number[])[];
  /** Whether lower case equals upper case, as in soft-masked FASTA. */
  readonly ignoreCase: boolean;
}

export const MAX_MATRIX_SYMBOLS = 1024;
