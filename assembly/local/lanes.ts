// Vectors of scores that are never negative, in signed lanes of 1, 2 or 4 bytes.

export function laneLimit(laneBytes: i32): i32 {
  return i32.MAX_VALUE >> (32 - 8 * laneBytes);
}

/** `value`, or the most that a lane holds, in every lane. */
export function repeated(value: i64, laneBytes: i32): v128 {
  const ones = laneBytes === 4 ? 1 : laneBytes === 2 ? 0x10001 : 0x1010101;
  return i32x4.splat(i32(min<i64>(value, laneLimit(laneBytes))) * ones);
}

export function laneAt(address: usize, laneBytes: i32): i32 {
  return load<i32>(address) & laneLimit(laneBytes);
}

export function setLane(address: usize, laneBytes: i32, value: i32): void {
  if (laneBytes === 1) store<i8>(address, value);
  else if (laneBytes === 2) store<i16>(address, value);
  else store<i32>(address, value);
}

/** max(0, scores - price). */
export function less<Lane>(scores: v128, price: v128): v128 {
  if (sizeof<Lane>() === 1) return i8x16.sub_sat_u(scores, price);
  if (sizeof<Lane>() === 2) return i16x8.sub_sat_u(scores, price);
  return i32x4.sub(i32x4.max_s(scores, price), price);
}

/** `scores` moved up by the size of `Distance`, with the top of `below` in the room that leaves. */
export function movedUp<Distance>(scores: v128, below: v128): v128 {
  if (sizeof<Distance>() === 8) return i64x2.shuffle(below, scores, 1, 2);
  if (sizeof<Distance>() === 4) return i32x4.shuffle(below, scores, 3, 4, 5, 6);
  if (sizeof<Distance>() === 2) return i16x8.shuffle(below, scores, 7, 8, 9, 10, 11, 12, 13, 14);
  return i8x16.shuffle(below, scores, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

export function lastLane<Lane>(scores: v128): i32 {
  if (sizeof<Lane>() === 1) return i8x16.extract_lane_u(scores, 15);
  if (sizeof<Lane>() === 2) return i16x8.extract_lane_u(scores, 7);
  return i32x4.extract_lane(scores, 3);
}

export function greatestLane<Lane>(scores: v128): i32 {
  let most = v128.max<Lane>(scores, i64x2.shuffle(scores, scores, 1, 0));
  most = v128.max<Lane>(most, i64x2.shr_u(most, 32));
  if (sizeof<Lane>() < 4) most = v128.max<Lane>(most, i64x2.shr_u(most, 16));
  if (sizeof<Lane>() < 2) most = v128.max<Lane>(most, i64x2.shr_u(most, 8));
  return v128.extract_lane<Lane>(most, 0) as i32;
}
