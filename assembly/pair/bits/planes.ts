// Symbols to bit planes, for the banded bit kernels. The sequence is cut into blocks of four symbols. Array
// 4 × plane + r holds one bit a block: that plane of the block's symbol r.
import { shift } from '../pair';

/** Byte `layer` of each of the sixteen symbols from `index` on. */
function sixteen(symbols: usize, index: i32, layer: i32): v128 {
  if (!shift) return layer ? i8x16.splat(0) : v128.load(symbols + index);
  const at = symbols + (index << 2) + layer;
  const low = v128.shuffle<u8>(
    v128.load(at, 0),
    v128.load(at, 16),
    0,
    4,
    8,
    12,
    16,
    20,
    24,
    28,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
  );
  const high = v128.shuffle<u8>(
    v128.load(at, 32),
    v128.load(at, 48),
    0,
    4,
    8,
    12,
    16,
    20,
    24,
    28,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
  );
  return i64x2.shuffle(low, high, 0, 2);
}

function storeBits(at: usize, bytes: v128, plane: i32): void {
  store<u16>(at, i8x16.bitmask(i16x8.shl(bytes, 7 - (plane & 7))));
}

/** Fills `count` runs of sixteen blocks. Backwards, the first bit is the last block. */
export function buildPlanes(symbols: usize, count: i32, backwards: bool, planes: i32, out: usize, stride: i32): void {
  const byPlace = backwards
    ? i8x16(12, 8, 4, 0, 13, 9, 5, 1, 14, 10, 6, 2, 15, 11, 7, 3)
    : i8x16(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
  const step = backwards ? -16 : 16;
  for (let layer = 0; layer * 8 < planes; layer++) {
    for (let run = 0, index = backwards ? count * 64 - 16 : 0; run < count; run++, index += 4 * step) {
      const a = i8x16.swizzle(inline.always(sixteen(symbols, index, layer)), byPlace);
      const b = i8x16.swizzle(inline.always(sixteen(symbols, index + step, layer)), byPlace);
      const c = i8x16.swizzle(inline.always(sixteen(symbols, index + 2 * step, layer)), byPlace);
      const d = i8x16.swizzle(inline.always(sixteen(symbols, index + 3 * step, layer)), byPlace);
      const abLow = i32x4.shuffle(a, b, 0, 4, 1, 5);
      const cdLow = i32x4.shuffle(c, d, 0, 4, 1, 5);
      const abHigh = i32x4.shuffle(a, b, 2, 6, 3, 7);
      const cdHigh = i32x4.shuffle(c, d, 2, 6, 3, 7);
      for (let plane = layer * 8; plane < min(planes, layer * 8 + 8); plane++) {
        const at = out + 4 * plane * stride + 2 * run;
        storeBits(at, i64x2.shuffle(abLow, cdLow, 0, 2), plane);
        storeBits(at + stride, i64x2.shuffle(abLow, cdLow, 1, 3), plane);
        storeBits(at + 2 * stride, i64x2.shuffle(abHigh, cdHigh, 0, 2), plane);
        storeBits(at + 3 * stride, i64x2.shuffle(abHigh, cdHigh, 1, 3), plane);
      }
    }
  }
}
