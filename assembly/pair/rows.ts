/** Copies `rows` rows of `bytes` bytes each, rounded up to whole vectors. */
export function copyRows(to: usize, toStride: i32, from: usize, fromStride: i32, rows: i32, bytes: i32): void {
  for (let row = 0; row < rows; row++, to += toStride, from += fromStride) {
    for (let at = 0; at < bytes; at += 16) v128.store(to + at, v128.load(from + at));
  }
}
