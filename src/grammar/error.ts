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

/** The error for a fault at index `at` of `text`. */
export function faultAt(text: string, at: number, reason: string): GrammarError {
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  return new GrammarError(reason, lines.length, [...lines[lines.length - 1]].length + 1);
}
