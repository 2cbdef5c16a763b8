// Gap prices as vectors, and the scan that finds how far gaps down a column reach across its lanes.
import { lastLane, less, movedUp, repeated } from './lanes';
import { acrossPrice, downPrice, openPrice, pieces } from './scores';
import { columnBytes, laneBytes } from './stripes';

// For each piece, as vectors: its three prices, a gap down all of a lane but one row, and one down 1, 2, 4 and 8 lanes.
export const PRICES = memory.data(256, 16);
export const OPEN = 0;
export const DOWN = 16;
export const ACROSS = 32;
export const TO_LAST = 48;
const LANES = 64;
export const LONG = 128;

/** Call it after `stripe`. */
export function setLanePrices(): void {
  const vectors = columnBytes >> 4;
  for (let piece = 0; piece < pieces; piece++) {
    const at = PRICES + piece * LONG;
    const down = downPrice(piece);
    v128.store(at, repeated(openPrice(piece), laneBytes), OPEN);
    v128.store(at, repeated(down, laneBytes), DOWN);
    v128.store(at, repeated(acrossPrice(piece), laneBytes), ACROSS);
    v128.store(at, repeated(down * (vectors - 1), laneBytes), TO_LAST);
    for (let k = 0; k < 4; k++) v128.store(at + 16 * k, repeated((down * vectors) << k, laneBytes), LANES);
  }
}

function spreadBy<Lane, Distance>(carry: v128, prices: usize): v128 {
  if (sizeof<Distance>() < sizeof<Lane>()) return carry;
  const price = v128.load(prices + 16 * (alignof<Distance>() - alignof<Lane>()), LANES);
  return v128.max<Lane>(carry, less<Lane>(movedUp<Distance>(carry, i8x16.splat(0)), price));
}

/** The F that enters each lane, from those that leave them and the edge's at `edge`, which it then replaces. */
export function carryOf<Lane>(leaving: v128, edge: usize, prices: usize, zero: i32): v128 {
  let carry = movedUp<Lane>(leaving, v128.splat<Lane>(max(load<i32>(edge) - zero, 0) as Lane));
  carry = spreadBy<Lane, u16>(spreadBy<Lane, u8>(carry, prices), prices);
  carry = spreadBy<Lane, u64>(spreadBy<Lane, u32>(carry, prices), prices);
  store<i32>(edge, zero + lastLane<Lane>(v128.max<Lane>(leaving, less<Lane>(carry, v128.load(prices, LANES)))));
  return carry;
}
