// Writes block, so a slow reader holds the whole job back and memory stays flat.
import { load } from '../load';

export type Write = (data: string | Uint8Array) => void;

export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length; ) {
    try {
      at += load('node:fs').writeSync(descriptor, bytes, at);
    } catch (error) {
      // Another process may have made a shared pipe non-blocking.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Where output goes. What was written counts only after `finish`. */
export interface Destination {
  readonly write: Write;
  finish(): void;
}
