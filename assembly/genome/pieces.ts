// Disjoint pieces of the read's plain letters, and their look-ups in the table. The pieces are listed for the forward
// strand, as starts and ends. The reverse strand has their mirror images, and on both they count from the left.
import { nextOdd } from './letters';
import { m, read, strand, takeStrand } from './read';
import { aimProbe, bits, LETTERS_BEFORE, PROBE_BYTES, packTwenty, STEP } from './table';

/** The room for one piece's probes. */
export const LOOKUP_BYTES = STEP * PROBE_BYTES;

let pieces: usize = 0;
export let pieceCount = 0;

export function setGenomePieces(at: usize): void {
  pieces = at;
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

/** Writes a piece's probes, and returns how many entries they have. */
export function lookUpPiece(piece: i32, probes: usize): i32 {
  const start = pieceStart(piece);
  const length = pieceEnd(piece) - start;
  const letters = inline.always(packTwenty(read + start));
  // Letters that the buckets have no use for go before the first offset, where the entries can check them.
  const first = max(0, min(LETTERS_BEFORE, length - (STEP - 1) - ((bits + 1) >> 1)));
  let count = 0;
  for (let at = 0; at < STEP; at++) {
    count += inline.always(aimProbe(probes + PROBE_BYTES * at, letters, length, first + at));
  }
  return count;
}

/** Drops the pieces that have more than `most` entries on any of the first `strands`. */
export function dropCommonPieces(most: i32, strands: i32, probes: usize): void {
  let kept = 0;
  for (let piece = 0; piece < pieceCount; piece++) {
    takeStrand(0);
    if (lookUpPiece(piece, probes) > most) continue;
    takeStrand(1);
    if (strands > 1 && lookUpPiece(pieceCount - 1 - piece, probes) > most) continue;
    store<u64>(pieces + 8 * kept++, load<u64>(pieces + 8 * piece));
  }
  pieceCount = kept;
}
