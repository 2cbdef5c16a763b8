// Every end of a read within a limit, found from its pieces.
//
// Take any k + 1 or more disjoint pieces, from left to right. An alignment of d ≤ k edits leaves one of the first d + 1
// unchanged, such that it and the next j pieces together hold at most j edits, for every j (Kärkkäinen and Na's suffix
// filter: take the last piece where the count of pieces passed, less the edits so far, is least). So only the first
// d + 1 are looked up, an occurrence is dropped once it falls behind that pace, and the rest are verified in the band of
// diagonals within d of theirs. The ends of a circular target count as one more edit. A round searches one set of pieces
// and is complete up to its own limit, so long pieces go first, and shorter ones are cut only if those find nothing.
import { addCell, cellsOverflow, clearCells, SEAM, settleCells } from './cells';
import { DEEPEST, extend, keepWithin, searchBand, spend, work } from './fronts';
import { odd, oddEnd, startOfTarget, targetAt, text, textLength } from './letters';
import { cutPieces, dropCommonPieces, LOOKUP_BYTES, lookUpPiece, pieceCount, pieceEnd, pieceStart } from './pieces';
import { BOTH_STRANDS, CIRCULAR, countMismatches, GAPS, IUPAC, m, options, slide, strand, takeStrand } from './read';
import { bits, drainProbe, fetchProbes, isDrained, LETTERS_BEFORE, PROBE_BYTES, STEP } from './table';

/** Which ends are wanted: those of least cost, those and each other target's cheapest, or all. */
const BEST = 0;
const ALL = 2;
/** What `locateRead` gives in place of a count. */
const MUST_SCAN = -1;
const NEEDS_ROOM = -2;

/** Chance alone puts a piece of this length in one genome of 2^28 letters in sixteen. */
const LONGEST_PIECE = 16;
/** A piece with this many times the entries that chance would give it, and this many more, lies in a repeat. */
const COMMON_TIMES = 8;
const COMMON_PLUS = 64;
/** Trying an occurrence takes as long as this many cells of a front: most of it is the wait for the text. */
const OCCURRENCE_WORK = 8;
/** Where bands are wide, the last pieces only set the pace for the others. */
const PIECES_PER_PACER = 32;
const MOST_PACERS = 2;
const ENTRIES_PER_WORK = 16;
const SEEN_SLOTS = 256;
/** Pieces and occurrences are taken this many at a time, so that their waits for memory overlap (timed on E. coli). */
const PIECES_AT_ONCE = 3;
const POSITIONS_AT_ONCE = 48;

/** The bands that this round has verified lately: each slot has a band and its round. */
let seen: usize = 0;
let probes: usize = 0;
let positions: usize = 0;
let round: i64 = 0;
let wanted = BEST;
let strands = 1;
/** The pieces that a round needs beyond one for each edit. */
let spare = 1;
/** The greatest cost still of interest in the call, and in this round. */
let limit = 0;
let bound = 0;
let lastWork: i64 = 0;
/** Occurrences whose diagonals agree but for this many low bits share a band. */
let bandBits = 0;

/** It takes 8 KB. */
export function setGenomeLookups(at: usize): void {
  seen = at;
  probes = seen + 16 * SEEN_SLOTS;
  positions = probes + 2 * PIECES_AT_ONCE * LOOKUP_BYTES;
}

function isNew(target: i32, band: i32): bool {
  const key = (band << 1) | strand;
  const slot = seen + 16 * (key & (SEEN_SLOTS - 1));
  const whole = (u64(target) << 32) | u32(key);
  if (load<u64>(slot) === whole && load<i64>(slot, 8) === round) return false;
  store<u64>(slot, whole);
  store<i64>(slot, round, 8);
  return true;
}

function keepsPace(piece: i32, diagonal: i32, row: i32): bool {
  const deepest = min(min(DEEPEST, bound), pieceCount - 1 - piece);
  keepWithin(0, textLength);
  for (let edits = 1; edits <= deepest && row < m; edits++) {
    row = extend(row, diagonal, edits);
    if (row < pieceEnd(piece + edits)) return false;
  }
  return true;
}

function verify(target: i32, diagonal: i32): void {
  const first = startOfTarget(target);
  const last = startOfTarget(target + 1);
  let cost = bound + 1;
  if (options & GAPS) {
    const low = (diagonal >> bandBits) << bandBits;
    keepWithin(first, last);
    cost = searchBand(low - bound, low + (1 << bandBits) - 1 + bound, bound, wanted === ALL);
  } else if (diagonal >= first && diagonal + m <= last) {
    cost = countMismatches(diagonal, bound);
    if (cost <= bound) addCell(diagonal + m, strand, cost);
  }
  spend(m >> 4);
  if (cost > bound || wanted !== BEST) return;
  limit = cost;
  bound = cost;
}

/** Tries a piece, which has the rows from `start` to `end`, at a position of the text. */
function tryAt(position: i32, piece: i32, start: i32, end: i32): void {
  const diagonal = position - start;
  if (position < 0 || diagonal + end > textLength || work > lastWork) return;
  spend(OCCURRENCE_WORK);
  const row = slide(start, diagonal, min(m, textLength - diagonal));
  if (row < end) return;
  if (options & CIRCULAR) {
    const target = targetAt(position);
    const last = startOfTarget(target + 1);
    if (diagonal - bound <= startOfTarget(target) || diagonal + m + 2 * bound >= last) addCell(last, SEAM, 0);
  }
  if (options & GAPS && !keepsPace(piece, diagonal, row)) return;
  const target = targetAt(position);
  if (isNew(target, diagonal >> bandBits)) verify(target, diagonal);
}

/** Tries a piece wherever its probes lead, and wherever a code in the text may stand for one of its letters. */
function tryPiece(piece: i32, probe: usize): void {
  const start = pieceStart(piece);
  const end = pieceEnd(piece);
  const full = positions + 4 * POSITIONS_AT_ONCE;
  for (const last = probe + LOOKUP_BYTES; probe < last && work <= lastWork; ) {
    let to = positions;
    while (probe < last) {
      to = inline.always(drainProbe(probe, to, full));
      if (!isDrained(probe)) break;
      probe += PROBE_BYTES;
    }
    let fetched = 0;
    for (let at = positions; at < to; at += 4) fetched |= load<i32>(text + load<i32>(at), 12);
    store<i32>(full, fetched);
    for (let at = positions; at < to; at += 4) tryAt(load<i32>(at), piece, start, end);
  }
  for (let stretch = odd; options & IUPAC && stretch < oddEnd && work <= lastWork; stretch += 8) {
    const last = load<i32>(stretch, 4);
    for (let position = load<i32>(stretch) - (end - start) + 1; position < last; position++) {
      tryAt(position, piece, start, end);
    }
  }
}

/** One round, up to the cost `most`. False if it stopped at a piece with more than `common` entries. */
function searchPieces(most: i32, common: i32): bool {
  round++;
  bound = min(most, limit);
  bandBits = options & GAPS ? max(0, 30 - clz(bound)) : 0;
  for (let first = 0; first < bound + spare && work <= lastWork; first += PIECES_AT_ONCE) {
    const last = min(first + PIECES_AT_ONCE, bound + spare);
    let probe = probes;
    for (let piece = first; piece < last; piece++) {
      for (let which = 0; which < strands; which++, probe += LOOKUP_BYTES) {
        takeStrand(which);
        const count = lookUpPiece(piece, probe);
        if (count > common) return false;
        spend(count / ENTRIES_PER_WORK);
      }
    }
    // Storing what was read keeps the compiler from dropping the loads.
    store<i32>(positions, fetchProbes(probes, probe));
    probe = probes;
    for (let piece = first; piece < min(last, bound + spare); piece++) {
      for (let which = 0; which < strands; which++, probe += LOOKUP_BYTES) {
        takeStrand(which);
        tryPiece(piece, probe);
      }
    }
  }
  return true;
}

/** Searches up to the cost `most` with the pieces just cut, and without those in repeats if the others are enough. */
function searchLength(length: i32, most: i32): void {
  const common = COMMON_TIMES * (textLength >> min(2 * (length - LETTERS_BEFORE) + 1, bits)) + COMMON_PLUS;
  if (searchPieces(most, common)) return;
  dropCommonPieces(common, strands, probes);
  const covered = min(most, pieceCount - spare);
  if (covered >= 0 && (wanted === BEST || covered === most)) searchPieces(covered, i32.MAX_VALUE);
  if (covered >= min(most, limit)) return;
  cutPieces(length);
  searchPieces(most, i32.MAX_VALUE);
}

/** About how much work the chance occurrences of the pieces just cut will make. */
function chanceWork(length: i32, most: i32): i64 {
  // The last piece has no pace to keep, so each of its occurrences takes a whole band.
  const share = pieceCount > most + spare ? 0 : 3 * most;
  const each = OCCURRENCE_WORK + (options & GAPS ? 4 + share : 0);
  return (i64(textLength) * strands * (most + spare) * each) >> (2 * length);
}

/**
 * Lists the cells of the prepared read up to the cost `maxCost`, and returns how many there are. It gives up after
 * `allowance` of work, and where the limit is over `mostCost`, which the fronts have room for.
 */
export function locateRead(maxCost: i32, which: i32, mostCost: i32, allowance: i32): i32 {
  limit = maxCost;
  wanted = which;
  strands = options & BOTH_STRANDS ? 2 : 1;
  spare = options & CIRCULAR ? 2 : 1;
  const firstWork = work;
  lastWork = work + allowance;
  clearCells();
  for (let length = LONGEST_PIECE, covered = -1; length >= STEP; length--) {
    const odds = cutPieces(length);
    // Unless codes stand for bases, an odd letter matches nothing in a text that has none.
    if (odds > limit && odd === oddEnd && options < IUPAC) return 0;
    const pacers = options & GAPS ? min(pieceCount / PIECES_PER_PACER, MOST_PACERS) : 0;
    const most = min(min(pieceCount - spare - pacers, limit), mostCost);
    if (most <= covered || (most < limit && wanted !== BEST)) continue;
    const expected = chanceWork(length, most);
    if (work + expected > lastWork) break;
    // A round that adds less than half to the limit would mostly repeat the one before, unless the next costs far more.
    if (most < limit && 2 * most <= 3 * covered && expected < work - firstWork) continue;
    searchLength(length, most);
    if (work > lastWork) break;
    if (cellsOverflow()) return NEEDS_ROOM;
    if (most >= limit) return settleCells(limit);
    covered = most;
  }
  return MUST_SCAN;
}
