// Disjoint pieces of the read's plain letters, and their look-ups in the table. The pieces are listed for the forward
// strand, as starts and ends. The reverse strand has their mirror images, and on both they count from the left.
import { nextOdd } from './letters';
import { m, read, strand, takeStrand } from './read';
import { bits, findEntries, packTwenty, STEP, TAG_LETTERS } from './table';

let pieces: usize = 0;
export let pieceCount = 0;
/** For the piece last looked up: its letters, the first of its four offsets, and each offset's range of entries. */
export let pieceWord: u64 = 0;
export let firstOffset = 0;
export let ranges: usize = 0;

export function setGenomePieces(at: usize, rangesAt: usize): void {
  pieces = at;
  ranges = rangesAt;
}

export function pieceStart(piece: i32): i32 {
  return strand ? m - load<i32>(pieces + 8 * (pieceCount - 1 - piece), 4) : load<i32>(pieces + 8 * piece);
}

export function pieceEnd(piece: i32): i32 {
  return strand ? m - load<i32>(pieces + 8 * (pieceCount - 1 - piece)) : load<i32>(pieces + 8 * piece, 4);
}

/** Cuts as many pieces of at least `shortest` letters as fit. Returns how many letters are odd. */
export function cutPieces(shortest: i32): i32 {
  takeStrand(0);
  pieceCount = 0;
  let odd = -1;
  for (let from = 0; from <= m; odd++) {
    const to = i32(nextOdd(read + from, read + m) - read);
    for (let left = (to - from) / shortest; left > 0; left--) {
      store<i32>(pieces + 8 * pieceCount, from);
      from += (to - from) / left;
      store<i32>(pieces + 8 * pieceCount++, from, 4);
    }
    from = to + 1;
  }
  return odd;
}

/** Returns how many entries there are to look at. */
export function lookUpPiece(piece: i32): i32 {
  const start = pieceStart(piece);
  const length = pieceEnd(piece) - start;
  pieceWord = packTwenty(read + start);
  // Letters that the buckets have no use for go before the first offset, where the entries can check them.
  firstOffset = max(0, min(TAG_LETTERS, length - (STEP - 1) - ((bits + 1) >> 1)));
  let count = 0;
  for (let at = 0; at < STEP; at++) {
    const offset = firstOffset + at;
    count += inline.always(findEntries(pieceWord << (2 * offset), length - offset, ranges + 8 * at));
  }
  return count;
}

/** Drops the pieces that have more than `most` entries on any of the first `strands`. */
export function dropCommonPieces(most: i32, strands: i32): void {
  let kept = 0;
  for (let piece = 0; piece < pieceCount; piece++) {
    takeStrand(0);
    if (lookUpPiece(piece) > most) continue;
    takeStrand(1);
    if (strands > 1 && lookUpPiece(pieceCount - 1 - piece) > most) continue;
    store<u64>(pieces + 8 * kept++, load<u64>(pieces + 8 * piece));
  }
  pieceCount = kept;
}
