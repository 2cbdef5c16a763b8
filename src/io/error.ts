/** A file is truncated, malformed or of another format. The message has the file, the line and the cause. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  constructor(
    readonly file: string,
    readonly line: number,
    reason: string,
  ) {
    super(`${file}, line ${line}: ${reason}`);
  }
}

/** What is wrong with the input, raised where the file and the line are not known. */
export class Flaw extends Error {}
