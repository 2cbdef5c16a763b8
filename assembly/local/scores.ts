// What pairs score and gaps cost. Every price is at most 2^31 - 1, which also stands for "forbidden".
import { query, symbolAt, target } from '../pair/pair';

export let matchScore = 0;
export let mismatchScore = 0;
/** The greatest score of any pair. */
export let bestPair = 0;
/** For each of the target's symbols, 32 bits for each of the query's and then a 0; or 0 for no table. */
export let table: usize = 0;
export let tableSize = 0;
/** 2 where long gaps have a price of their own, which is then piece 1. */
export let pieces = 1;
/** For each column, the address of a list of the rows that it may not pair with: a row, then the next address. */
export let barred: usize = 0;

const GAP_PRICES = memory.data(32);

export function setPairScores(match: i32, mismatch: i32, best: i32, tableAt: usize, size: i32): void {
  matchScore = match;
  mismatchScore = mismatch;
  bestPair = best;
  table = tableAt;
  tableSize = size;
  barred = 0;
}

/** Set the pieces in order. */
export function setGapPrices(piece: i32, open: i32, down: i32, across: i32): void {
  pieces = piece + 1;
  v128.store(GAP_PRICES + 16 * piece, i32x4(open, down, across, 0));
}

export function setBarred(lists: usize): void {
  barred = lists;
}

export function openPrice(piece: i32): i64 {
  return load<i32>(GAP_PRICES + 16 * piece);
}

export function downPrice(piece: i32): i64 {
  return load<i32>(GAP_PRICES + 16 * piece, 4);
}

export function acrossPrice(piece: i32): i64 {
  return load<i32>(GAP_PRICES + 16 * piece, 8);
}

/** The score of the pair that leads into a cell. */
export function pairScore(row: i32, column: i32): i32 {
  const p = symbolAt(query, row - 1);
  const q = symbolAt(target, column - 1);
  let score = table ? load<i32>(table + 4 * (q * (tableSize + 1) + p)) : select(matchScore, mismatchScore, p === q);
  for (let entry = barred ? load<usize>(barred + 4 * column) : 0; entry; entry = load<usize>(entry, 4)) {
    if (load<i32>(entry) === row) score = -i32.MAX_VALUE;
  }
  return score;
}
