// Builds a genome's text and its table of seeds (assembly/genome/letters.ts and table.ts).
import type { Budget } from '../../base/budget';
import { bytesFor, type GenomeMemory, type Letters, MARGIN, writeLetters } from './memory';

// What the kernels see in letters, as bits.
export const NOT_ASCII = 1;
const ODD = 2;
export const HAS_T = 4;
export const HAS_U = 8;

const STEP = 4;
/** What an entry has for its position. Those that a small genome leaves over hold more of the seed's letters. */
const POSITION_BITS = 26;
export const MOST_LETTERS = 2 ** 28;
const MOST_MORE_BITS = 8;
/** Where entries tell seeds apart, buckets are fewer by this many bits, to stay in the cache (timed on E. coli). */
const SPARED_BITS = 3;
/** A stretch of odd letters takes eight bytes, and with the gap after it at least this many letters. */
const LETTERS_PER_STRETCH = 16;
/** Short enough that V8 soon swaps in optimised code, and that a tile takes about a millisecond at most. */
const TILE = 2 ** 16;
const LOWER_A = 0x61;

/** Where a built table lies. It is plain data, for other threads. */
export interface Table {
  readonly text: number;
  readonly length: number;
  readonly starts: number;
  readonly count: number;
  readonly odd: number;
  readonly oddEnd: number;
  readonly buckets: number;
  readonly entries: number;
  readonly bits: number;
  readonly moreBits: number;
  readonly kinds: number;
}

function eachTile(length: number, budget: Budget, work: (from: number, to: number) => void): void {
  for (let from = 0; from < length; from += TILE) {
    budget.tick(from / length);
    work(from, Math.min(from + TILE, length));
  }
}

/** The targets have `length` letters in all. Undefined if some are not ASCII. */
export function buildTable(
  memory: GenomeMemory,
  targets: readonly Letters[],
  length: number,
  budget: Budget,
): Table | undefined {
  const { kernels } = memory;
  const count = targets.length;
  const seeds = Math.ceil(length / STEP);
  const seedBits = 32 - Math.clz32(Math.max(seeds - 1, 1));
  const moreBits = Math.min(POSITION_BITS - seedBits, MOST_MORE_BITS);
  const bits = Math.max(2, seedBits - 1 - Math.min(moreBits, SPARED_BITS));
  const sizes = [length, 4 * (count + 1), 4 * (2 ** bits + 1), 4 * seeds];
  budget.require(bytesFor(sizes), 'this index');
  const [text, starts, buckets, entries] = memory.claim(sizes);

  let end = 0;
  for (let target = 0; target < count; target++) {
    const start = end;
    end += targets[target].length;
    if (!writeLetters(targets[target], memory.u8.subarray(text + start, text + end))) return undefined;
    memory.i32[starts / 4 + target + 1] = end;
  }
  // The last vector of letters runs on into these.
  memory.u8.fill(LOWER_A, text + length, text + length + MARGIN);

  let kinds = 0;
  let oddBytes = 0;
  kernels.setGenomeTable(buckets, entries, bits, moreBits);
  kernels.setGenomeText(text, length, starts, count, 0, 0);
  budget.stage(0, 0.1, () =>
    eachTile(length, budget, (from, to) => {
      const seen = kernels.foldLetters(text + from, text + to);
      if (seen & ODD) oddBytes += 8 * Math.ceil((to - from) / LETTERS_PER_STRETCH);
      kinds |= seen;
    }),
  );
  if (kinds & NOT_ASCII) return undefined;

  budget.require(bytesFor([...sizes, oddBytes]), 'this index');
  const [odd] = oddBytes > 0 ? memory.claim([oddBytes]) : [0];
  let oddEnd = odd;
  kernels.setGenomeText(text, length, starts, count, odd, oddEnd);
  budget.stage(0.1, 0.4, () =>
    eachTile(length, budget, (from, to) => {
      if (oddBytes > 0) oddEnd = kernels.listOddLetters(from, to);
      kernels.countSeeds(from, to);
    }),
  );
  budget.stage(0.4, 0.45, () => eachTile(2 ** bits + 1, budget, kernels.sumBuckets));
  budget.stage(0.45, 1, () => eachTile(length, budget, kernels.fileSeeds));
  return { text, length, starts, count, odd, oddEnd, buckets, entries, bits, moreBits, kinds };
}
