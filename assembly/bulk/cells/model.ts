// What the cell kernel knows of a model, and its arithmetic in lanes of 8, 16 or 32 bits.

export let free = 0;
/** 0 without gaps, 1 for affine gaps, 2 for two-piece gaps. */
export let pieces = 0;
/** What each row and each column adds to the scores (see column.ts). */
export let rowSkew = 0;
export let columnSkew = 0;
/** Paths of interest keep to the columns from i - `behind` to i + `ahead` in row i. */
export let ahead = 0;
export let behind = 0;
/** The skewed scores of row 0 and of column 0, in 32 bits. */
export let tops: usize = 0;
export let lefts: usize = 0;
/** For each piece, in 32 bits: the price to open, and to extend down and across, less the skew. */
export let gaps: usize = 0;
/** For each row (see column.ts). */
export let rows: usize = 0;
export let seconds: usize = 0;
export let rowProfiles: usize = 0;

export function setCellModel(
  freeEnds: i32,
  gapPieces: i32,
  perRow: i32,
  perColumn: i32,
  mostAhead: i32,
  mostBehind: i32,
  topsAt: usize,
  leftsAt: usize,
  gapsAt: usize,
  rowsAt: usize,
  secondsAt: usize,
  profilesAt: usize,
): void {
  free = freeEnds;
  pieces = gapPieces;
  rowSkew = perRow;
  columnSkew = perColumn;
  ahead = mostAhead;
  behind = mostBehind;
  tops = topsAt;
  lefts = leftsAt;
  gaps = gapsAt;
  rows = rowsAt;
  seconds = secondsAt;
  rowProfiles = profilesAt;
}

/** 32-bit lanes cannot saturate, so they keep to half their range. */
export function leastIn<Lane>(): i32 {
  return sizeof<Lane>() === 4 ? -(1 << 30) : -(1 << (8 * (sizeof<Lane>() as i32) - 1));
}

export function splatClamped<Lane>(value: i32): v128 {
  return v128.splat<Lane>(min(max(value, leastIn<Lane>()), ~leastIn<Lane>()) as Lane);
}

/** `floor` holds the least score, for the lanes that cannot saturate at it. */
export function gain<Lane>(score: v128, by: v128, floor: v128): v128 {
  if (sizeof<Lane>() === 4) return i32x4.max_s(i32x4.add(score, by), floor);
  return sizeof<Lane>() === 1 ? i8x16.add_sat_s(score, by) : i16x8.add_sat_s(score, by);
}

export function pay<Lane>(score: v128, price: v128): v128 {
  if (sizeof<Lane>() === 4) return i32x4.sub(score, price);
  return sizeof<Lane>() === 1 ? i8x16.sub_sat_s(score, price) : i16x8.sub_sat_s(score, price);
}
