// Whatever a caller reads from, as chunks of bytes.
import { typeName, wrongType } from '../base/check';
import { builtin, onNode, textCodecs } from './builtin';

type Chunk = Uint8Array | string;

// The platform's classes go by their shapes, so that these types need neither the DOM's library nor Node's.
type UrlLike = { readonly href: string; readonly protocol: string };
type BlobLike = { readonly size: number; arrayBuffer(): Promise<ArrayBuffer> };
type ResponseLike = { readonly ok: boolean; readonly status: number; readonly body: unknown };
type StreamLike = { readonly locked: boolean; getReader(): unknown };

/** A string is always a path, or `-` for standard input. Pass text as `[text]`. */
export type Source =
  | string
  | UrlLike
  | Uint8Array
  | ArrayBuffer
  | BlobLike
  | ResponseLike
  | StreamLike
  | AsyncIterable<Chunk>
  | Iterable<Chunk>;

export type Chunks = AsyncGenerator<Uint8Array, void>;

/** The text of a chunk this size is still a small object, which the collector frees young. */
export const CHUNK_BYTES = 2 ** 16;
const EXPECTED = 'a path, bytes, a Blob, a Response, a stream or an iterable of chunks';

/** What errors call a source. */
export function nameOf(source: Source): string {
  if (source === '-') return 'standard input';
  if (typeof source === 'string' || typeName(source) === 'URL') return String(source);
  const { name, path, url } = Object(source);
  return [name, path, url].find((label) => label && typeof label === 'string') ?? 'input';
}

async function* fileChunks(path: string | URL): Chunks {
  if (!onNode()) throw wrongType('source', 'a Blob, a Response or a stream where there are no paths', String(path));
  if (/^[>@].*[\r\n]/.test(String(path))) throw wrongType('source', 'a path (pass text as [text])', path);
  const fs = await builtin('fs');
  // Opening a named pipe waits for its writer, so this must not block either.
  const file = await new Promise<number>((resolve, reject) => {
    fs.open(path, 'r', (error, descriptor) => (error ? reject(error) : resolve(descriptor)));
  });
  try {
    for (;;) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const length = await new Promise<number>((resolve, reject) => {
        fs.read(file, chunk, 0, CHUNK_BYTES, null, (error, read) => {
          if (error) reject(Object.assign(error, { path }));
          else resolve(read);
        });
      });
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    fs.closeSync(file);
  }
}

/** Not every browser can iterate a stream. */
async function* streamChunks(stream: ReadableStream<unknown>): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel();
  }
}

/** jsdom's Blob has no stream. */
async function* blobChunks(blob: Blob): AsyncGenerator<unknown> {
  if (blob.stream) return yield* streamChunks(blob.stream());
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.onloadend = resolve;
    reader.readAsArrayBuffer(blob);
  });
  if (reader.error) throw reader.error;
  yield new Uint8Array(reader.result as ArrayBuffer);
}

function open(source: Source): AsyncIterable<unknown> | Iterable<unknown> {
  const kind = typeName(source);
  if (source === '-' && onNode()) return process.stdin;
  if (kind === 'String' || kind === 'URL') return fileChunks(source as string | URL);
  if (kind === 'Uint8Array') return [source];
  if (kind === 'ArrayBuffer') return [new Uint8Array(source as ArrayBuffer)];
  if (kind === 'Blob' || kind === 'File') return blobChunks(source as Blob);
  if (kind === 'Response') {
    const { ok, status, body } = source as Response;
    if (!ok) throw new Error(`${nameOf(source)} answered with HTTP status ${status}`);
    return body ? streamChunks(body) : [];
  }
  const object = Object(source);
  if ('getReader' in object) return streamChunks(object);
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return object;
  throw wrongType('source', EXPECTED, source);
}

/** The bytes of `source`, in chunks that are small and never empty. */
export async function* chunksOf(source: Source): Chunks {
  let halfCharacter = '';
  let encoder: { encode(text: string): Uint8Array } | undefined;
  for await (const chunk of open(source)) {
    let bytes = chunk as Uint8Array;
    if (typeof chunk === 'string') {
      const text = halfCharacter + chunk;
      halfCharacter = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      encoder ??= new (await textCodecs()).TextEncoder();
      bytes = encoder.encode(text.slice(0, text.length - halfCharacter.length));
    } else if (typeName(chunk) !== 'Uint8Array') {
      throw wrongType('each chunk of source', 'a Uint8Array or a string', chunk);
    }
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}

/** The first `length` bytes, each as one character, and all the chunks again. */
export async function peek(chunks: Chunks, length: number): Promise<[string, Chunks]> {
  const taken: Uint8Array[] = [];
  let start = '';
  while (start.length < length) {
    const step = await chunks.next();
    if (step.done) break;
    // A copy, as the source may fill the same buffer again.
    taken.push(new Uint8Array(step.value));
    start += String.fromCharCode(...step.value.subarray(0, length - start.length));
  }
  async function* again(): Chunks {
    try {
      yield* taken.splice(0);
      yield* chunks;
    } finally {
      await chunks.return();
    }
  }
  return [start, again()];
}
