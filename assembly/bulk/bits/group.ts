// A group of strings as the rows of the bit-parallel kernel, one a lane, in up to eight vectors side by side.
//
// A lane has 8, 16, 32 or 64 bits; longer strings are cut into strips of 64. Every string ends at the top bit of the
// last strip. The padding before it matches nothing, and so repeats row 0 (see step.ts). The table has a line for each
// strip and symbol, which marks the rows that hold the symbol. One more line, `symbols`, marks the rows that are real.
import { codesOf, ENTRY, lengthOf } from '../tile';

/** Eight vectors. */
export const LINE = 128;

export let lanes: usize = 0;
export let laneCount = 0;
export let laneBytes = 0;
export let strips = 0;
/** How much of a line the lanes use, in whole vectors. */
export let usedBytes = 0;
let table: usize = 0;
let symbols = 0;

/** The lines of one strip. */
export function linesOf(strip: i32): usize {
  return table + strip * (symbols + 1) * LINE;
}

export function realRowsOf(strip: i32): usize {
  return linesOf(strip) + symbols * LINE;
}

/** Flips each string's bits in the table. A byte at a time serves every width of lane. */
function flip(): void {
  const height = 8 * laneBytes * strips;
  const real = symbols * LINE;
  const width = laneBytes;
  const end = lanes + ENTRY * laneCount;
  for (let entry = lanes, lane = table; entry < end; entry += ENTRY, lane += width) {
    let code = codesOf(entry);
    for (let row = height - lengthOf(entry); row < height; ) {
      const byte = lane + (row >> 6) * (real + LINE) + ((row >> 3) & 7);
      let bit = 1 << (row & 7);
      store<u8>(byte + real, load<u8>(byte + real) ^ -bit);
      do {
        const at = byte + LINE * (load<u16>(code) as i32);
        store<u8>(at, load<u8>(at) ^ bit);
        code += 2;
        bit <<= 1;
      } while (bit < 256);
      row = (row | 7) + 1;
    }
  }
}

/** Makes `count` entries the group. The table is all zeros. */
export function loadBitLanes(entries: usize, count: i32, bytes: i32, stripCount: i32, tableAt: usize, size: i32): void {
  lanes = entries;
  laneCount = count;
  laneBytes = bytes;
  strips = stripCount;
  usedBytes = (count * bytes + 15) & -16;
  table = tableAt;
  symbols = size;
  flip();
}

/** Zeros the table again. With a large alphabet, most of it was never touched. */
export function clearBitLanes(): void {
  const bytes = linesOf(strips) - table;
  if (bytes <= ((64 * laneCount * lengthOf(lanes)) as usize)) memory.fill(table, 0, bytes);
  else flip();
}

/**
 * Lets unequal symbols match, in a copy of the table that then stands in for it. A link is a symbol of the rows, then
 * one of the columns. The first table is left all zeros.
 */
export function linkBitLanes(links: usize, count: i32, copy: usize): void {
  const bytes = linesOf(strips) - table;
  memory.copy(copy, table, bytes);
  for (let strip = 0; strip < strips; strip++) {
    for (let link = links; link < links + 8 * count; link += 8) {
      const from = linesOf(strip) + LINE * load<i32>(link);
      const to = linesOf(strip) - table + copy + LINE * load<i32>(link, 4);
      for (let at = 0; at < usedBytes; at += 16) v128.store(to + at, v128.or(v128.load(to + at), v128.load(from + at)));
    }
  }
  memory.fill(table, 0, bytes);
  table = copy;
}
