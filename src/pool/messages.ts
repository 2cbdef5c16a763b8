// What passes between a pool and its workers.
import { LimitError } from '../errors';
import { GrammarError } from '../grammar/error';
import type { TASKS } from './perform';

export type TaskName = keyof typeof TASKS;

export interface Task {
  readonly id: number;
  readonly name: TaskName;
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
  readonly line?: number;
  readonly column?: number;
}

export type Outcome = { readonly value: unknown } | { readonly failure: Failure };

/** A host's workers. It is given no more tasks at once than it may have workers. */
export interface Workers {
  /** Rejects if the worker dies. Aborting `signal` ends the worker. */
  run(task: Task, signal: AbortSignal, onProgress: (fraction: number) => void): Promise<Outcome>;
  close(): Promise<void>;
}

export function failureOf(thrown: unknown): Failure {
  const { name, message, line, column } = thrown as GrammarError;
  return { name, message, line, column };
}

export function errorOf({ name, message, line = 0, column = 0 }: Failure): Error {
  if (name === 'GrammarError') return new GrammarError(message.slice(0, message.lastIndexOf(' (line ')), line, column);
  const Kind = [LimitError, RangeError, TypeError].find((kind) => new kind().name === name) ?? Error;
  return new Kind(message);
}

export function workerDied(reason: string, cause: unknown): Error {
  return new Error(`the worker for this job died (${reason}); the next job gets a new one`, { cause });
}
