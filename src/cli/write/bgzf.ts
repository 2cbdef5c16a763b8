// BGZF, from section 4.1 of the SAM specification: gzip members that state their own length, so that they can be indexed.
import { load } from '../load';
import type { Destination } from './descriptor';

/** Even where nothing compresses, this much fits the 65,536 bytes that a block may have. */
const BLOCK_BYTES = 0xff00;
/** A gzip header with the extra field BC, whose last two bytes are the block's length less one. */
const HEADER = '1f8b08040000000000ff0600424302000000';
/** An empty block. */
const END_MARKER = '1f8b08040000000000ff0600424302001b0003000000000000000000';
const PLAIN_HEADER_BYTES = 10;

function blockOf(bytes: Uint8Array): Buffer {
  const member = load('node:zlib').gzipSync(bytes);
  const block = Buffer.concat([Buffer.from(HEADER, 'hex'), member.subarray(PLAIN_HEADER_BYTES)]);
  block.writeUInt16LE(block.length - 1, HEADER.length / 2 - 2);
  return block;
}

/** Blocks are cut by size alone, so the bytes do not depend on how the writes were divided. */
export function compressed(destination: Destination): Destination {
  const pending = Buffer.allocUnsafe(BLOCK_BYTES);
  let length = 0;
  const flush = (): void => {
    if (length > 0) destination.write(blockOf(pending.subarray(0, length)));
    length = 0;
  };
  return {
    write(data) {
      const bytes = Buffer.from(data);
      for (let at = 0; at < bytes.length; ) {
        const copied = bytes.copy(pending, length, at);
        at += copied;
        length += copied;
        if (length === BLOCK_BYTES) flush();
      }
    },
    finish() {
      flush();
      destination.write(Buffer.from(END_MARKER, 'hex'));
      destination.finish();
    },
  };
}
