// Where results go. Writes block, so a slow reader holds the whole job back and memory stays flat.
import { load } from './load';
import { isTerminal, STDERR, STDOUT } from './terminal';

export type Write = (data: string | Uint8Array) => void;

const fs = load('node:fs');
const COPY_BYTES = 2 ** 20;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length; ) {
    try {
      at += fs.writeSync(descriptor, bytes, at);
    } catch (error) {
      // Another process may have made a shared pipe non-blocking.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function warn(message: string): void {
  writeAll(STDERR, `gapwise: ${message}\n`);
}

/** Copies `draft` over `path` in one step. A signal that comes meanwhile is too late to matter. */
function publish(draft: number, scratch: string, path: string, mode?: number): void {
  for (const signal of SIGNALS) process.on(signal, () => {});
  const copy = fs.openSync(scratch, 'wx', mode);
  try {
    const buffer = Buffer.allocUnsafe(COPY_BYTES);
    for (let at = 0, length = 1; length > 0; at += length) {
      length = fs.readSync(draft, buffer, 0, COPY_BYTES, at);
      writeAll(copy, buffer.subarray(0, length));
    }
    fs.closeSync(copy);
    fs.renameSync(scratch, path);
  } finally {
    fs.rmSync(scratch, { force: true });
  }
}

/**
 * The draft has no name while it is written, so nothing is left however the process ends. A signal handler could
 * not promise that: it would not run until a long alignment had finished.
 */
async function toFile(given: string, produce: (write: Write) => Promise<void>): Promise<void> {
  const existing = fs.statSync(given, { throwIfNoEntry: false });
  const isDevice = existing && (!existing.isFile() || /^\/dev\/(std|fd\/)/.test(given));
  const path = existing && !isDevice ? fs.realpathSync(given) : given;
  const scratch = `${path}.${process.pid}.partial`;
  let draft: number;
  try {
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    draft = isDevice ? fs.openSync(path, 'a') : fs.openSync(scratch, 'wx+');
  } catch (error) {
    throw Object.assign(error as Error, { path: given });
  }
  if (!isDevice) fs.unlinkSync(scratch);
  const write: Write = (data) => writeAll(draft, given.endsWith('.gz') ? load('node:zlib').gzipSync(data) : data);
  write('');
  await produce(write);
  if (!isDevice) publish(draft, scratch, path, existing?.mode);
}

/** Gives `produce` a way to write to `path`, or to standard output. A file appears whole or not at all. */
export function withOutput(path: string | undefined, produce: (write: Write) => Promise<void>): Promise<void> {
  if (path !== undefined && path !== '-') return toFile(path, produce);
  // Only the stream knows the encoding of a Windows console.
  if (process.platform === 'win32' && isTerminal(STDOUT)) return produce((data) => process.stdout.write(data));
  return produce((data) => writeAll(STDOUT, data));
}
