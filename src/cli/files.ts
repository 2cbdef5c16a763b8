// Input files as text.
import { Flaw, FormatError } from '../io/error';
import { linesOf, UNDECODABLE } from '../io/lines';
import { CHUNK_BYTES, chunksOf, nameOf } from '../io/source';
import { blame } from './errors';
import { load } from './load';

/** The size of a file that can be read twice; undefined for standard input and pipes. */
export function sizeOf(path: string): number | undefined {
  const stats = path === '-' ? undefined : load('node:fs').statSync(path);
  return stats?.isFile() ? stats.size : undefined;
}

/** A regular file never keeps its reader waiting, so a trip through the thread pool for each chunk only costs time. */
export function* chunksInFile(path: string): Generator<Uint8Array> {
  const fs = load('node:fs');
  const file = fs.openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = about(path, () => fs.readSync(file, chunk));
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    fs.closeSync(file);
  }
}

export function checkOneStandardInput(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === '-').length > 1) throw new Error('only one input can be - (standard input)');
}

/** Whether an argument that may be a file or a literal is a file. A mistyped file name must not pass for a literal. */
export function namesFile(argument: string): boolean {
  return argument === '-' || /\.[a-z]\w*$/i.test(argument) || load('node:fs').existsSync(argument);
}

/** `lines` start at `lineNumber`. Only comments, where `comment` finds them, may be in a legacy encoding. */
export function checkDecoded(name: string, lines: readonly string[], lineNumber: number, comment?: RegExp): void {
  const at = lines.findIndex((line) => UNDECODABLE.test(comment ? line.replace(comment, '') : line));
  if (at < 0) return;
  throw new FormatError(
    name,
    lineNumber + at,
    'this is not UTF-8 or UTF-16: convert it, as with iconv -f windows-1252 -t utf-8',
  );
}

/** The lines of a text file, some at a time. */
export async function* readLines(path: string, comment?: RegExp): AsyncGenerator<string[]> {
  let lineNumber = 1;
  try {
    for await (const lines of linesOf(chunksOf(path))) {
      checkDecoded(nameOf(path), lines, lineNumber, comment);
      lineNumber += lines.length;
      yield lines;
    }
  } catch (error) {
    throw error instanceof Flaw ? new FormatError(nameOf(path), lineNumber, error.message) : error;
  }
}

/** A whole text file, with line feeds between its lines and none at the end. */
export async function readText(path: string, comment?: RegExp): Promise<string> {
  const parts: string[] = [];
  for await (const lines of readLines(path, comment)) parts.push(lines.join('\n'));
  return parts.join('\n');
}

/** `work`, with `subject` named in its errors. */
export function about<Result>(subject: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw blame(subject, cause);
  }
}
