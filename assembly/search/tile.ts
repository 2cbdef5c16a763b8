// What the three sieves share: a tile of text, its planes (planes.ts), and a mark for each block of 64 diagonals. A
// diagonal is the place in the tile of the pattern's first symbol, and may be negative. A sieve marks a diagonal that
// each match within the limit touches, and may mark others.

export let text: usize = 0;
export let stretch = 0;
let marks: usize = 0;

/** `marksAt` is the mark of the diagonals from 0. */
export function setSieveTile(textAt: usize, stretchLength: i32, marksAt: usize): void {
  text = textAt;
  stretch = stretchLength;
  marks = marksAt;
}

export function markOf(diagonal: i32): usize {
  return marks + isize(diagonal >> 6);
}

/** The place in the tile that a bit stands for, counted from the planes' byte `at`. */
export function placeOf(at: i32, bit: i32): i32 {
  return (bit & 7) * stretch + at + (bit >> 3);
}
