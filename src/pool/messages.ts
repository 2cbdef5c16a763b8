// What passes between a pool and its workers.
import { LimitError } from '../errors';

/** The library's functions that a pool has twins of, each with the position of its options. */
export const OPTIONS_AT = {
  distance: 2,
  similarity: 2,
  score: 2,
  align: 2,
  distances: 2,
  scores: 2,
  lcsLength: 2,
  lcs: 2,
  diff: 2,
  unifiedDiff: 2,
  search: 2,
  closest: 2,
  gapped: 3,
  formatAlignment: 3,
} as const;

export type FunctionName = keyof typeof OPTIONS_AT;

export interface Task {
  readonly id: number;
  readonly name: string;
  /** The arguments before the options. */
  readonly inputs: unknown[];
  readonly options: unknown;
  readonly wantsProgress: boolean;
}

export interface Progress {
  readonly id: number;
  readonly fraction: number;
}

/** Cloning an error would lose its class and its own fields. */
export interface Failure {
  readonly name: string;
  readonly message: string;
}

export type Outcome = { readonly value: unknown } | { readonly failure: Failure };

/** A host's workers. It is given no more tasks at once than it may have workers. */
export interface Workers {
  /** Rejects if the worker dies. Aborting `signal` ends the worker. */
  run(task: Task, signal: AbortSignal, onProgress: (fraction: number) => void): Promise<Outcome>;
  close(): Promise<void>;
}

export function failureOf(thrown: unknown): Failure {
  const error = thrown as Error;
  return { ...error, name: error.name, message: error.message };
}

export function errorOf({ name, message }: Failure): Error {
  const Kind = [LimitError, RangeError, TypeError].find((kind) => new kind().name === name) ?? Error;
  return new Kind(message);
}

export function workerDied(reason: string, cause: unknown): Error {
  return new Error(`the worker for this job died (${reason}); the next job gets a new one`, { cause });
}
