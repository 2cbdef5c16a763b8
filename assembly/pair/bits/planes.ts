// Symbols to bit planes, for the banded bit kernels. The sequence is cut into blocks of four symbols. Array
// 4 × plane + r holds one bit a block: that plane of the block's symbol r.
//
// Bytes are first renumbered from 0, so that few planes tell them apart. The symbols that only one side has can match
// nothing, so they share one code for that side.
import { m, n, query, shift, target } from '../pair';

/** Whether each byte is in the query and, 256 bytes on, in the target. Then each byte's code. */
const CODES = memory.data(512);
const NO_CODES = memory.data(256);
/** One byte of the codes of sixteen blocks: a vector for each place in a block. */
const PLACES = memory.data(64, 16);

function mark(symbols: usize, length: i32, seen: usize): void {
  for (const end = symbols + length; symbols < end; symbols++) store<u8>(seen + load<u8>(symbols), 1);
}

/** Numbers the pair's bytes, and returns how many codes there are. */
export function packAlphabet(): i32 {
  memory.fill(CODES, 0, 512);
  mark(query, m, CODES);
  mark(target, n, CODES + 256);
  let count = 0;
  let queryOnly = -1;
  let targetOnly = -1;
  for (let at = CODES; at < CODES + 256; at++) {
    const inQuery = load<u8>(at);
    const inTarget = load<u8>(at, 256);
    if (!(inQuery | inTarget)) continue;
    if (!inTarget && queryOnly < 0) queryOnly = count++;
    if (!inQuery && targetOnly < 0) targetOnly = count++;
    store<u8>(at, !inTarget ? queryOnly : !inQuery ? targetOnly : count++);
  }
  return count;
}

/** Fills `count` runs of sixteen blocks. Backwards, the first bit is the last block. */
export function buildPlanes(symbols: usize, count: i32, backwards: bool, planes: i32, out: usize, stride: i32): void {
  const step = (backwards ? -4 : 4) << shift;
  for (let layer = 0; layer * 8 < planes; layer++) {
    let at = symbols + layer + (backwards ? (4 - count * 64) * (step >> 2) : 0);
    for (let run = 0; run < count; run++) {
      for (let to = PLACES; to < PLACES + 16; to++, at += step) {
        if (shift) {
          for (let place = 0; place < 4; place++) store<u8>(to + 16 * place, load<u8>(at + 4 * place));
          continue;
        }
        // A ninth plane of bytes is for the spare code alone.
        const codes = layer ? NO_CODES : CODES;
        store<u8>(to, load<u8>(codes + load<u8>(at, 0)), 0);
        store<u8>(to, load<u8>(codes + load<u8>(at, 1)), 16);
        store<u8>(to, load<u8>(codes + load<u8>(at, 2)), 32);
        store<u8>(to, load<u8>(codes + load<u8>(at, 3)), 48);
      }
      for (let array = 32 * layer; array < min(4 * planes, 32 * layer + 32); array++) {
        const bits = i16x8.shl(v128.load(PLACES + 16 * (array & 3)), 7 - ((array >> 2) & 7));
        store<u16>(out + array * stride + 2 * run, i8x16.bitmask(bits));
      }
    }
  }
}
