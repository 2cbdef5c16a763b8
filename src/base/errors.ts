/** What an error is about. The library's errors carry these as fields, so that a host can word them its own way. */
export interface Blame {
  /** The argument or option at fault, as a path: `'targets'`, `'costs.gap'`, `'maxMemory'`. */
  option?: string;
  /** Which of its elements, if it is an array. */
  index?: number;
  /** Where in that sequence. */
  position?: number;
  /** What it must be, and what arrived. */
  expected?: string;
  actual?: string;
}

/** `error` with the fields for `name`, which may end in an index. */
export function blamed<Kind extends Error>(error: Kind, name: string, details?: Blame): Kind & Blame {
  const [, list, index] = /^(.+)\[(\d+)\]$/.exec(name) ?? [];
  return Object.assign(error, list ? { option: list, index: Number(index) } : { option: name }, details);
}

/** A job was too long, needed more than `maxMemory`, or ran past its `timeout`. The next call works as usual. */
export class LimitError extends Error implements Blame {
  override readonly name = 'LimitError';
  /** `'maxMemory'`, `'timeout'`, or the argument that is too long. */
  declare option?: string;
  declare index?: number;
  /** For `maxMemory`: the bytes that the job needs at least. */
  declare needed?: number;
  /** The limit that was passed. */
  declare allowed?: number;
}
