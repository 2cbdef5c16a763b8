// Where results and messages go.
import { cell, isTerminal, STDERR, STDOUT } from './terminal';
import { compressed } from './write/bgzf';
import { type Destination, type Write, writeAll } from './write/descriptor';
import { direct, openFile } from './write/file';
import { wantsCompression } from './write/names';

export type { Write };

/** One line on standard error, whatever names the message holds. */
export function warn(message: string): void {
  writeAll(STDERR, `gapwise: ${cell(message)}\n`);
}

const noted = new Set<string>();

export const isNoted = (message: string): boolean => noted.has(message);

/** Says, once in a run, that the answer may not be the one that was meant. */
export function note(message: string): void {
  if (!isNoted(message)) warn(`note: ${message}`);
  noted.add(message);
}

function destinationOf(path = '-'): Destination {
  if (path !== '-') return wantsCompression(path) ? compressed(openFile(path)) : openFile(path);
  // Only the stream knows the encoding of a Windows console.
  if (process.platform === 'win32' && isTerminal(STDOUT))
    return { write: (data) => process.stdout.write(data), finish() {} };
  return direct(STDOUT);
}

/** Gives `produce` a way to write to `path`, or to standard output. A file appears whole or not at all. */
export async function withOutput(path: string | undefined, produce: (write: Write) => Promise<void>): Promise<void> {
  const destination = destinationOf(path);
  await produce(destination.write);
  destination.finish();
}
