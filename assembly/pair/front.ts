// The front of the difference kernel (differences.ts): its prices, where its arrays are, and its costs.
import { n } from './pair';

export const QUERY_START = 1;
export const QUERY_END = 2;
export const TARGET_START = 4;
export const TARGET_END = 8;

/** A record has this many lanes in each array, for every step of a tile. */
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
/** V, gh and lh, `rowStride` bytes apart; and H, gv and lv, `columnStride` bytes apart. */
export let byRow: usize = 0;
export let rowStride = 0;
export let byColumn: usize = 0;
export let columnStride = 0;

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
  rowsAt: usize,
  rowBytes: i32,
  columnsAt: usize,
  columnBytes: i32,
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
  byRow = rowsAt;
  rowStride = rowBytes;
  byColumn = columnsAt;
  columnStride = columnBytes;
}

export function laneAt(at: usize): i32 {
  return load<i32>(at) & (-1 >>> (32 - 8 * laneBytes));
}

/** Given the cost at lane `lo` in `posts[0]`, writes the cost at every sixteenth lane after it, and at `hi`. */
export function sumDifferencePosts(step: i32, lo: i32, hi: i32, posts: usize): void {
  let cost = load<f64>(posts);
  for (let from = lo; from < hi; from += 16) {
    const count = min(16, hi - from);
    const v = byRow + from * laneBytes;
    const h = byColumn + (n - step + from) * laneBytes;
    cost += f64(count) * (firstQueryGap - firstTargetGap);
    if (count === 16 && laneBytes === 1) {
      const pairs = i16x8.sub(i16x8.extadd_pairwise_i8x16_u(v128.load(h)), i16x8.extadd_pairwise_i8x16_u(v128.load(v)));
      const quads = i32x4.extadd_pairwise_i16x8_s(pairs);
      const halves = i32x4.add(quads, i32x4.shuffle(quads, quads, 2, 3, 0, 1));
      cost += i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
    } else {
      for (let at = 0; at < count * laneBytes; at += laneBytes) cost += laneAt(h + at) - laneAt(v + at);
    }
    posts += 8;
    store<f64>(posts, cost);
  }
}
