import { LimitError } from '../base/errors';

/** A fault in a grammar's text. `line` and `column` count from 1, and the message ends with both. */
export class GrammarError extends Error {
  override readonly name = 'GrammarError';

  constructor(
    reason: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`${reason} (line ${line}, column ${column})`);
  }
}

/** The result of one way to do a job, or `undefined` if that way is over `maxMemory`, where another may not be. */
export function ifItFits<Result>(way: () => Result): Result | undefined {
  try {
    return way();
  } catch (error) {
    if (error instanceof LimitError && error.option === 'maxMemory') return undefined;
    throw error;
  }
}

/** The error for a fault at index `at` of `text`. */
export function faultAt(text: string, at: number, reason: string): GrammarError {
  // The text may have millions of lines, so nothing is made for each.
  let line = 1;
  let column = 1;
  for (let index = 0; index < at; index++) {
    const point = text.codePointAt(index) as number;
    if (point > 0xffff || (point === 13 && text[index + 1] === '\n')) index++;
    if (point === 10 || point === 13) line++;
    column = point === 10 || point === 13 ? 1 : column + 1;
  }
  return new GrammarError(reason, line, column);
}
