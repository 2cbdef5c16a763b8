// The front of the difference kernel (differences.ts): its prices, its layout and its costs.
//
// The lanes that share a vector form a block, which has one vector of each of their numbers. Block -1 is there too.

/** Where each number is in a block. The two for a long gap are there only if it has a price. */
export const V = 0;
export const H = 16;
export const GH = 32;
export const GV = 48;
export const LH = 64;
export const LV = 80;

export const QUERY_START = 1;
export const QUERY_END = 2;
export const TARGET_START = 4;
export const TARGET_END = 8;

/** A record has this many lanes for every step of a tile. */
export const RECORD_LANES = 112;

export let laneBytes = 0;
export let open = 0;
/** Gq and Gt: the cost of a gap of one symbol. */
export let firstQueryGap = 0;
export let firstTargetGap = 0;
/** The price of opening a long gap, or 0 if there is none, and how much less it costs for each symbol. */
export let longOpen = 0;
export let queryDiscount = 0;
export let targetDiscount = 0;
export let free = 0;
/** The target, backwards. */
export let backwards: usize = 0;
export let blocks: usize = 0;
export let blockBytes = 0;

export function setDifferences(
  width: i32,
  gapOpen: i32,
  queryGap: i32,
  targetGap: i32,
  longGapOpen: i32,
  longQueryGap: i32,
  longTargetGap: i32,
  freeEnds: i32,
  backwardsAt: usize,
  blocksAt: usize,
): void {
  laneBytes = width;
  open = gapOpen;
  firstQueryGap = gapOpen + queryGap;
  firstTargetGap = gapOpen + targetGap;
  longOpen = longGapOpen;
  queryDiscount = queryGap - longQueryGap;
  targetDiscount = targetGap - longTargetGap;
  free = freeEnds;
  backwards = backwardsAt;
  blocks = blocksAt;
  blockBytes = longGapOpen ? LV + 16 : GV + 16;
}

/** The address of a lane's V. */
export function laneAt(lane: i32): usize {
  const byte = lane * laneBytes;
  return blocks + (byte >> 4) * blockBytes + (byte & 15);
}

export function valueAt(at: usize): i32 {
  return laneBytes === 1 ? load<u8>(at) : laneBytes === 2 ? load<u16>(at) : load<i32>(at);
}

/** Given the cost at lane `lo` in `posts[0]`, writes the cost at every sixteenth lane after it, and at `hi`. */
export function sumDifferencePosts(lo: i32, hi: i32, posts: usize): void {
  // Sixteen lanes are the end of one block and the start of the next.
  const inNext = i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat((lo & 15) as i8));
  let cost = load<f64>(posts);
  for (let from = lo; from < hi; from += 16) {
    const count = min(16, hi - from);
    cost += f64(count) * (firstQueryGap - firstTargetGap);
    if (count === 16 && laneBytes === 1) {
      const block = laneAt(from) & ~15;
      const h = v128.bitselect(v128.load(block + blockBytes, H), v128.load(block, H), inNext);
      const v = v128.bitselect(v128.load(block + blockBytes, V), v128.load(block, V), inNext);
      const pairs = i16x8.sub(i16x8.extadd_pairwise_i8x16_u(h), i16x8.extadd_pairwise_i8x16_u(v));
      const quads = i32x4.extadd_pairwise_i16x8_s(pairs);
      const halves = i32x4.add(quads, i32x4.shuffle(quads, quads, 2, 3, 0, 1));
      cost += i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
    } else {
      for (let lane = from; lane < from + count; lane++) {
        const at = laneAt(lane);
        cost += valueAt(at + H) - valueAt(at + V);
      }
    }
    posts += 8;
    store<f64>(posts, cost);
  }
}
