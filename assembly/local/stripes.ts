// How a strip's rows lie in vectors, and its profiles: the scores of those rows against one symbol of the target.
//
// With S vectors to a column, lane l of vector v is the strip's row l × S + v, so the rows of one vector are far apart
// and do not wait for each other (Farrar). A profile is made when its symbol is first met, in the slot that the
// symbol's low bits name. Rows that pad the strip to a multiple of 16 gain nothing from any pair.
import { query, symbolAt } from '../pair/pair';
import { laneLimit, setLane } from './lanes';
import { matchScore, mismatchScore, table, tableSize } from './scores';

/** The strip lies under this row. */
export let top = 0;
let rows = 0;
/** `rows` and the padding. */
export let height = 0;
/** 0 until the strip has been striped. */
export let laneBytes = 0;
export let columnBytes = 0;
/** Room for three columns, for any brief use. */
export let spare: usize = 0;

let room = 0;
let places: usize = 0;
let symbols: usize = 0;
let slots = 0;
let tags: usize = 0;
let profiles: usize = 0;

/** Takes `slotCount` + 7 arrays of `arrayBytes`, and 4 bytes for each slot. */
export function setStripes(at: usize, arrayBytes: i32, slotCount: i32): void {
  room = arrayBytes;
  slots = slotCount;
  places = at;
  symbols = at + 3 * room;
  spare = at + 4 * room;
  profiles = at + 7 * room;
  tags = profiles + slots * room;
}

export function setRows(above: i32, count: i32): void {
  top = above;
  rows = count;
  height = (count + 15) & ~15;
  laneBytes = 0;
}

/** Where the strip's row `index` is in a column, for any width of lane that the strip has had. */
export function placeOf(index: i32, bytes: i32): i32 {
  return load<i32>(places + (bytes >> 1) * room + 4 * index);
}

export function stripe(bytes: i32): void {
  laneBytes = bytes;
  columnBytes = height * bytes;
  const placesAt = places + (bytes >> 1) * room;
  const padding = table ? tableSize : -1;
  for (let lane = 0, index = 0; lane < 16; lane += bytes) {
    for (let place = lane; place < columnBytes; place += 16, index++) {
      store<i32>(placesAt + 4 * index, place);
      const symbol = index < rows ? inline.always(symbolAt(query, top + index)) : padding;
      store<u32>(symbols + (place << (2 - (bytes >> 1))), symbol);
    }
  }
  memory.fill(tags, 255, 4 * slots);
}

/** The scores of the four query symbols at `at`. */
function fourScores(at: usize, symbol: v128, scores: usize, match: v128, mismatch: v128): v128 {
  if (!scores) {
    const codes = v128.load(at);
    return v128.andnot(v128.bitselect(match, mismatch, i32x4.eq(codes, symbol)), i32x4.shr_s(codes, 31));
  }
  let four = v128.load32_zero(scores + 4 * load<u32>(at));
  four = v128.load32_lane(scores + 4 * load<u32>(at, 4), four, 1);
  four = v128.load32_lane(scores + 4 * load<u32>(at, 8), four, 2);
  return v128.load32_lane(scores + 4 * load<u32>(at, 12), four, 3);
}

function makeProfile(symbol: u32, out: usize): void {
  const sought = i32x4.splat(symbol);
  const scores = table ? table + 4 * symbol * (tableSize + 1) : 0;
  const match = i32x4.splat(matchScore);
  const mismatch = i32x4.splat(mismatchScore);
  const bytes = laneBytes;
  const end = symbols + 4 * height;
  let at = symbols;
  do {
    const a = inline.always(fourScores(at, sought, scores, match, mismatch));
    const b = inline.always(fourScores(at + 16, sought, scores, match, mismatch));
    if (bytes === 4) {
      v128.store(out, a);
      v128.store(out, b, 16);
    } else {
      const eight = i16x8.narrow_i32x4_s(a, b);
      if (bytes === 2) v128.store(out, eight);
      else v128.store64_lane(out, i8x16.narrow_i16x8_s(eight, eight), 0);
    }
    out += 8 * bytes;
    at += 32;
  } while (at < end);
}

export function profileOf(symbol: u32): usize {
  const slot = symbol & (slots - 1);
  const profile = profiles + slot * columnBytes;
  if (load<u32>(tags + 4 * slot) !== symbol) {
    store<u32>(tags + 4 * slot, symbol);
    makeProfile(symbol, profile);
  }
  return profile;
}

/** `profile`, or a copy in which the rows on a list of barred ones cannot pair. */
export function withoutBarred(profile: usize, list: usize): usize {
  for (let entry = list; entry; entry = load<usize>(entry, 4)) {
    const index = load<i32>(entry) - top - 1;
    if (u32(index) >= u32(rows)) continue;
    if (profile !== spare) memory.copy(spare, profile, columnBytes);
    profile = spare;
    setLane(spare + placeOf(index, laneBytes), laneBytes, -laneLimit(laneBytes));
  }
  return profile;
}
