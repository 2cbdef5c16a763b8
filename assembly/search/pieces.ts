// The sieve for few edits. Of k + 1 separate pieces of the pattern, a match with k edits leaves one whole, and a piece
// stands where none of its rows' planes has a bit. Neighbouring pieces make groups: some group has fewer edits than
// pieces, and one of its own pieces whole. So each place found is checked against its group, with Myers' word step.
//
// A piece is five numbers: the end of its rows in the list, then its group's first row, length (at most 64), edits,
// and the address of the group's match masks for 32 letters.
import { markOf, placeOf, text } from './tile';

const PIECE = 20;
const FOUND = memory.data(128, 16);

function groupStandsNear(piece: usize, diagonal: i32): bool {
  const length = load<i32>(piece, 8);
  const edits = load<i32>(piece, 12);
  const masks = load<usize>(piece, 16);
  const lastRow = u64(length - 1);
  let at = text + diagonal + load<i32>(piece, 4) - edits;
  let up: u64 = -1;
  let down: u64 = 0;
  // The cost falls by at most one a column.
  for (let excess = length - edits, left = length + 2 * edits; excess <= left; left--) {
    if (excess <= 0) return true;
    const equal = load<u64>(masks + 8 * (load<u8>(at++) & 31));
    const same = (((equal & up) + up) ^ up) | equal | down;
    const rises = down | ~(same | up);
    const falls = up & same;
    excess += i32((rises >> lastRow) & 1) - i32((falls >> lastRow) & 1);
    up = (falls << 1) | ~(same | (rises << 1));
    down = (rises << 1) & same;
  }
  return false;
}

/** Checks the places that `FOUND` has no bit for, and returns their number. */
function checkFound(piece: usize, at: i32): i32 {
  let words = 0;
  for (let word = 0; word < 16; word++) words |= i32(load<i64>(FOUND + 8 * word) !== -1) << word;
  let places = 0;
  for (; words; words &= words - 1) {
    const first = 8 * ctz(words);
    for (let bits = ~load<u64>(FOUND + first); bits; bits &= bits - 1, places++) {
      const diagonal = placeOf(at + first, i32(ctz(bits)));
      if (!load<u8>(markOf(diagonal)) && groupStandsNear(piece, diagonal)) store<u8>(markOf(diagonal), 1);
    }
  }
  return places;
}

/**
 * Sieves the diagonals of the planes' bytes from `from` to `to`. `rows` lists, piece by piece, the address of each
 * row's bits for the first diagonal. Returns what is left of `allowance` places, and gives up once that is negative.
 */
export function sieveByPieces(from: i32, to: i32, rows: usize, pieces: usize, count: i32, allowance: i32): i32 {
  const piecesEnd = pieces + PIECE * count;
  for (let at = from; at < to; at += 128) {
    let row = rows;
    for (let piece = pieces; piece < piecesEnd; piece += PIECE) {
      let bits = load<usize>(row) + at;
      let a = v128.load(bits, 0);
      let b = v128.load(bits, 16);
      let c = v128.load(bits, 32);
      let d = v128.load(bits, 48);
      let e = v128.load(bits, 64);
      let f = v128.load(bits, 80);
      let g = v128.load(bits, 96);
      let h = v128.load(bits, 112);
      row += 4;
      for (const end = load<usize>(piece); row < end; row += 4) {
        bits = load<usize>(row) + at;
        a = v128.or(a, v128.load(bits, 0));
        b = v128.or(b, v128.load(bits, 16));
        c = v128.or(c, v128.load(bits, 32));
        d = v128.or(d, v128.load(bits, 48));
        e = v128.or(e, v128.load(bits, 64));
        f = v128.or(f, v128.load(bits, 80));
        g = v128.or(g, v128.load(bits, 96));
        h = v128.or(h, v128.load(bits, 112));
      }
      const all = v128.and(v128.and(v128.and(a, b), v128.and(c, d)), v128.and(v128.and(e, f), v128.and(g, h)));
      if (!v128.any_true(v128.not(all))) continue;
      v128.store(FOUND, a, 0);
      v128.store(FOUND, b, 16);
      v128.store(FOUND, c, 32);
      v128.store(FOUND, d, 48);
      v128.store(FOUND, e, 64);
      v128.store(FOUND, f, 80);
      v128.store(FOUND, g, 96);
      v128.store(FOUND, h, 112);
      allowance -= checkFound(piece, at);
      if (allowance < 0) return allowance;
    }
  }
  return allowance;
}
