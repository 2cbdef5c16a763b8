// What passes between a pool and its workers.
import { LimitError } from '../base/errors';
import { GrammarError } from '../grammar/error';
import type { TaskName } from './tasks';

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
  readonly fields: object;
}

export type Outcome = { readonly value: unknown } | { readonly failure: Failure };

/** A host's workers. It is given no more tasks at once than it may have workers. */
export interface Workers {
  /** Rejects if the worker dies. Aborting `signal` ends the worker. */
  run(task: Task, signal: AbortSignal, onProgress: (fraction: number) => void): Promise<Outcome>;
  close(): Promise<void>;
}

export function failureOf(thrown: unknown): Failure {
  const { name, message, ...fields } = thrown as Error;
  return { name, message, fields };
}

export function errorOf({ name, message, fields }: Failure): Error {
  const errors = [new GrammarError('', 0, 0), new LimitError(), new RangeError(), new TypeError()];
  const error = errors.find((kind) => kind.name === name) ?? new Error();
  error.stack = error.stack?.replace(/.*/, () => `${name}: ${message}`);
  return Object.assign(Object.defineProperty(error, 'message', { value: message, writable: true }), fields);
}

export function workerDied(reason: string, cause: unknown): Error {
  return new Error(`the worker for this job died (${reason}); the next job gets a new one`, { cause });
}
