// Streaming gzip of any number of members, as bgzip and `cat a.gz b.gz` write it.
import { builtin, onNode } from './builtin';
import { Flaw } from './error';
import type { Chunks } from './source';

/** bgzip ends a file with an empty block. Without it, the file was cut between two blocks. */
const EMPTY_BLOCK_END = [3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
/** Deflate expands at most about a thousandfold, so this bounds what one step holds. */
const STEP_BYTES = 2 ** 14;

const TRUNCATED = 'the gzip data is truncated';
const SMALLEST_MEMBER = 20;

/** What has been read so far. */
interface Seen {
  bytes: number;
  tail: number[];
}

function damaged(cause: Error): Flaw {
  const truncated = /unexpected (end|EOF)/.test(cause.message);
  return new Flaw(truncated ? TRUNCATED : `the gzip data is damaged (${cause.message})`);
}

/** zlib works beside the main thread, and verifies checksums. */
async function* withZlib(chunks: Chunks): Chunks {
  const [{ pipeline }, { createGunzip }] = await Promise.all([builtin('stream'), builtin('zlib')]);
  async function* copies(): Chunks {
    for await (const chunk of chunks) yield new Uint8Array(chunk);
  }
  try {
    // The stream that is iterated reports the pipeline's error too.
    yield* pipeline(copies(), createGunzip({ chunkSize: 2 ** 16 }), () => {});
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith?.('Z_') ? damaged(error as Error) : error;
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
  // fflate reads no trailers, so it would miss a cut in a header. A whole member ends with its own size.
  const stated = seen.tail.slice(-4).reduceRight((size, byte) => size * 256 + byte, 0);
  if (seen.bytes - member.start < SMALLEST_MEMBER || stated !== member.size % 2 ** 32) throw new Flaw(TRUNCATED);
}

/** `start` is the first 14 bytes or more, which tell bgzip from gzip. */
export async function* gunzip(start: string, chunks: Chunks): Chunks {
  const seen: Seen = { bytes: 0, tail: [] };
  async function* watched(): Chunks {
    for await (const chunk of chunks) {
      seen.bytes += chunk.length;
      seen.tail = [...seen.tail, ...chunk.subarray(-EMPTY_BLOCK_END.length)].slice(-EMPTY_BLOCK_END.length);
      yield chunk;
    }
  }
  yield* onNode() ? withZlib(watched()) : withFflate(watched(), seen);
  const isBgzip = start.charCodeAt(3) & 4 && start.startsWith('BC', 12);
  if (isBgzip && String(seen.tail) !== String(EMPTY_BLOCK_END)) {
    throw new Flaw('the bgzip data is truncated: its end-of-file block is missing');
  }
}
