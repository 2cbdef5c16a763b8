// A file that ends up as a shell's `>` would leave it, but only once all of it has been produced.
//
// The draft has no name while it is written, so nothing is left however the process ends. A signal handler could not
// promise that: it would not run until a long alignment had finished. No name is used twice, and no open file is
// renamed or replaced, as Windows allows neither.
import type { Stats } from 'node:fs';
import { load } from '../load';
import { type Destination, writeAll } from './descriptor';

const fs = load('node:fs');
const paths = load('node:path');
const COPY_BYTES = 2 ** 20;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PRIVATE = 0o600;

/** The descriptor that a path such as /dev/stdout stands for. It may be a socket, which cannot be opened again. */
function descriptorOf(path: string): number | undefined {
  const [, stream, number] = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(path) ?? [];
  if (stream) return stream === 'out' ? 1 : 2;
  return number ? Number(number) : undefined;
}

/** Where a chain of links ends, whether or not a file is there. */
function followed(path: string): string {
  if (descriptorOf(path) !== undefined || !fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followed(paths.resolve(fs.realpathSync.native(paths.dirname(path)), fs.readlinkSync(path)));
}

function unusedName(folder: string): string {
  return `${folder}${paths.sep}.gapwise-${Math.random().toString(36).slice(2)}.partial`;
}

function openDraft(folder: string): number {
  const name = unusedName(folder);
  const draft = fs.openSync(name, 'wx+', PRIVATE);
  fs.unlinkSync(name);
  return draft;
}

function copy(draft: number, to: number): void {
  const buffer = Buffer.allocUnsafe(COPY_BYTES);
  for (let at = 0, length = 1; length > 0; at += length) {
    length = fs.readSync(draft, buffer, 0, COPY_BYTES, at);
    writeAll(to, buffer.subarray(0, length));
  }
}

function succeeds(attempt: () => void): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

/** Puts a copy of `draft` at `path` in one step. False if it could not take the place of `existing`, or its owner. */
function replace(draft: number, path: string, existing?: Stats): boolean {
  const name = unusedName(paths.dirname(path));
  const file = fs.openSync(name, 'wx', existing && PRIVATE);
  try {
    try {
      const inherit = ({ uid, gid, mode }: Stats): void => {
        fs.fchownSync(file, uid, gid);
        fs.fchmodSync(file, mode);
      };
      if (existing && !succeeds(() => inherit(existing))) return false;
      copy(draft, file);
    } finally {
      fs.closeSync(file);
    }
    return succeeds(() => fs.renameSync(name, path));
  } finally {
    fs.rmSync(name, { force: true });
  }
}

function overwrite(draft: number, path: string): void {
  const file = fs.openSync(path, 'w');
  copy(draft, file);
  fs.closeSync(file);
}

function drafted(path: string, existing?: Stats): Destination {
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const folder = paths.dirname(path);
  const isLocked = existing && !succeeds(() => fs.accessSync(folder, fs.constants.W_OK));
  const draft = openDraft(isLocked ? load('node:os').tmpdir() : folder);
  // A new file under this name would part it from its other names.
  const staysInPlace = isLocked || (existing && existing.nlink > 1);
  return {
    write: (data) => writeAll(draft, data),
    finish() {
      // A signal that comes now is too late to matter.
      for (const signal of SIGNALS) process.on(signal, () => {});
      if (staysInPlace || !replace(draft, path, existing)) overwrite(draft, path);
      fs.closeSync(draft);
    },
  };
}

export function direct(descriptor: number): Destination {
  return { write: (data) => writeAll(descriptor, data), finish() {} };
}

export function openFile(given: string): Destination {
  try {
    // This also refuses links that go round in a circle.
    const existing = fs.statSync(given, { throwIfNoEntry: false });
    const path = followed(given);
    const descriptor = descriptorOf(path);
    if (descriptor !== undefined) return direct(descriptor);
    const isFile = existing ? existing.isFile() : !/(^|\/)$/.test(given);
    return isFile ? drafted(path, existing) : direct(fs.openSync(given, 'w'));
  } catch (error) {
    throw Object.assign(error as Error, { path: given });
  }
}
