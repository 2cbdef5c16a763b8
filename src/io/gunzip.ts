// Streaming gzip of any number of members, as bgzip and `cat a.gz b.gz` write it.
import { builtin, onNode } from './builtin';
import { Flaw } from './error';
import type { Chunks } from './source';

/** Deflate expands at most about a thousandfold, so this bounds what one step holds. */
const STEP_BYTES = 2 ** 14;
const TRUNCATED = 'the gzip data is truncated';
const SMALLEST_MEMBER = 20;
const END_BLOCK_BYTES = 28;
const LARGEST_BGZF_BLOCK = 2 ** 16;

export function isGzip(start: string): boolean {
  return start.charCodeAt(0) === 0x1f && start.charCodeAt(1) === 0x8b;
}

/** How much has been read, and enough of its end to hold a BGZF block. */
class Seen {
  bytes = 0;
  private readonly kept = new Uint8Array(2 * LARGEST_BGZF_BLOCK);
  private length = 0;

  add(chunk: Uint8Array): void {
    const last = chunk.subarray(-LARGEST_BGZF_BLOCK);
    if (this.length + last.length > this.kept.length) {
      this.kept.copyWithin(0, this.length - LARGEST_BGZF_BLOCK, this.length);
      this.length = LARGEST_BGZF_BLOCK;
    }
    this.kept.set(last, this.length);
    this.length += last.length;
    this.bytes += chunk.length;
  }

  /** A whole member ends with the size of its contents. */
  get statedSize(): number {
    return new DataView(this.kept.buffer).getUint32(Math.max(0, this.length - 4), true);
  }

  /** Whether the last member is a BGZF block, by the field BC with its length, and yet not a whole empty one. */
  get lacksEndBlock(): boolean {
    const view = new DataView(this.kept.buffer);
    const startBefore = (end: number): number => (end > 0 ? this.kept.lastIndexOf(0x1f, end - 1) : -1);
    for (let at = startBefore(this.length - SMALLEST_MEMBER + 1); at >= 0; at = startBefore(at)) {
      if (view.getUint32(at) !== 0x1f8b0804 || view.getUint16(at + 12) !== 0x4243) continue;
      const size = view.getUint16(at + 16, true) + 1;
      if (at + size === this.length) return this.statedSize > 0;
      if (at + size > this.length && size === END_BLOCK_BYTES) return true;
    }
    return false;
  }
}

function damaged(cause: Error): Flaw {
  const truncated = /unexpected (end|EOF)/.test(cause.message);
  return new Flaw(truncated ? TRUNCATED : `the gzip data is damaged (${cause.message})`);
}

/** Inflates from `first` on. zlib stops at a zero byte between members, so this returns what it left of a chunk. */
async function* untilPadding(first: Uint8Array, chunks: Chunks): AsyncGenerator<Uint8Array, Uint8Array> {
  const inflater = (await builtin('zlib')).createGunzip({ chunkSize: 2 ** 16 });
  let [chunk, fed] = [first, 0];
  const feed = async (): Promise<unknown> => {
    for (;;) {
      fed += chunk.length;
      await new Promise((resolve) => inflater.write(chunk, resolve));
      if (inflater.bytesWritten < fed || inflater.destroyed) return;
      const step = await chunks.next();
      if (step.done) return inflater.end();
      chunk = step.value;
    }
  };
  feed().catch((error) => inflater.destroy(error));
  try {
    yield* inflater;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith?.('Z_') ? damaged(error as Error) : error;
  }
  return chunk.subarray(chunk.length - (fed - inflater.bytesWritten));
}

/** zlib works beside the main thread, and verifies checksums. */
async function* withZlib(chunks: Chunks): Chunks {
  for (let step = await chunks.next(); !step.done; step = await chunks.next()) {
    for (let rest = step.value, start = rest.findIndex(Boolean); start >= 0; start = rest.findIndex(Boolean)) {
      rest = yield* untilPadding(rest.subarray(start), chunks);
    }
  }
}

/** A browser's own DecompressionStream stops after one member. */
async function* withFflate(chunks: Chunks, seen: Seen): Chunks {
  const { Gunzip } = await import('fflate');
  const inflated: Uint8Array[] = [];
  let member = { start: 0, size: 0 };
  const inflater = new Gunzip((bytes) => {
    member.size += bytes.length;
    inflated.push(bytes);
  });
  inflater.onmember = (start) => {
    member = { start, size: 0 };
  };
  const push = (bytes: Uint8Array, final: boolean): Uint8Array[] => {
    try {
      inflater.push(bytes, final);
    } catch (error) {
      throw damaged(error as Error);
    }
    return inflated.splice(0);
  };
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += STEP_BYTES) {
      yield* push(new Uint8Array(chunk.subarray(at, at + STEP_BYTES)), false);
    }
  }
  yield* push(new Uint8Array(0), true);
  // fflate reads no trailers, so it would miss a cut in a header.
  if (seen.bytes - member.start < SMALLEST_MEMBER || seen.statedSize !== member.size % 2 ** 32)
    throw new Flaw(TRUNCATED);
}

export async function* gunzip(chunks: Chunks): Chunks {
  const seen = new Seen();
  async function* watched(): Chunks {
    for await (const chunk of chunks) {
      seen.add(chunk);
      yield chunk;
    }
  }
  yield* onNode() ? withZlib(watched()) : withFflate(watched(), seen);
  // bgzip ends a file with an empty block. Without it, the file was cut between two blocks.
  if (seen.lacksEndBlock) {
    throw new Flaw('the bgzip data is truncated: its end-of-file block is missing');
  }
}
