// Match masks for the scan: the text is cut into 128 stretches, and bit l of a mask stands for stretch l. For sixteen
// columns at a time, each of the pattern's symbols gets one mask a column, set where the text differs from it.
import { lookUp } from '../pair/gains';

export const SCRATCH = memory.data(512, 64);

/** One of the four rounds that transpose 16 × 16 bytes. */
function interleave(to: usize, from: usize): void {
  for (let at: usize = 0; at < 128; at += 16) {
    const a = v128.load(from + at);
    const b = v128.load(from + at, 128);
    v128.store(to + 2 * at, i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    v128.store(to + 2 * at, i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), 16);
  }
}

/** Writes the 16 × 16 bytes at `SCRATCH`, transposed. */
export function transposeTo(out: usize): void {
  interleave(SCRATCH + 256, SCRATCH);
  interleave(SCRATCH, SCRATCH + 256);
  interleave(SCRATCH + 256, SCRATCH);
  interleave(out, SCRATCH + 256);
}

/** `bits` shifted up by one, plus one in each byte whose symbol matches. */
function shiftIn(bits: v128, matches: v128): v128 {
  return i8x16.sub(i8x16.add(bits, bits), matches);
}

/**
 * Writes sixteen masks to `out`. The symbol matches the byte `code`; or, if `setBytes` is not 0, the bytes whose
 * entries in `set` are all ones.
 */
export function buildMasks(text: usize, stretch: i32, code: i32, set: usize, setBytes: i32, out: usize): void {
  const symbol = i8x16.splat(code as i8);
  const sixteen = i8x16.splat(16);
  for (let byte = 0; byte < 16; byte++, text += 8 * stretch) {
    let bits = i8x16.splat(0);
    let at = text + 7 * stretch;
    if (setBytes) {
      for (let bit = 0; bit < 8; bit++, at -= stretch) {
        bits = shiftIn(bits, inline.always(lookUp(v128.load(at), set, set + setBytes, sixteen)));
      }
    } else {
      for (let bit = 0; bit < 8; bit += 2, at -= 2 * stretch) {
        bits = shiftIn(shiftIn(bits, i8x16.eq(v128.load(at), symbol)), i8x16.eq(v128.load(at - stretch), symbol));
      }
    }
    v128.store(SCRATCH + 16 * byte, v128.not(bits));
  }
  transposeTo(out);
}
