// One thread's look-ups in a genome's table (assembly/genome/locate.ts). `locate` leaves a list of cells of the last
// row, by target, column and strand, which the other methods read until it is next called. Columns count from the start
// of the whole text.
import type { Budget } from '../../base/budget';
import type { RunList } from '../../base/runs';
import { genomeBinary } from '../binaries/genome';
import { moduleFor } from '../core/modules';
import { bytesFor, type GenomeKernels, GenomeMemory, type Letters, writeLetters } from './memory';
import { HAS_T, HAS_U, NOT_ASCII, type Table } from './table';

// The options of a call, as bits.
export const BOTH_STRANDS = 1;
export const GAPS = 2;
export const CIRCULAR = 4;
export const IUPAC = 8;
export const IUPAC_QUERY = 16;

// Which cells are wanted: those of the least cost, at least each target's cheapest, or all within the limit.
export const BEST = 0;
export const EACH = 1;
export const ALL = 2;

/** In place of a strand: a match may lie across the ends of this cell's target. It is that target's last cell. */
export const SEAM = 2;
export const MUST_SCAN = -1;
const NEEDS_ROOM = -2;

/** A piece has at least this many letters. */
const SHORTEST_PIECE = 4;
/** The fronts of a walk back then take 4 MB. */
const MOST_COST = 1023;
/** Reads are written through a buffer that is never given back, so whole chromosomes are left to a scan. */
const LONGEST_READ = 2 ** 22;
const LOOKUP_BYTES = 8192;

// Work is counted in cells of a front. A scan takes as long for this many letters, to start, and to pass a target by
// (timed on E. coli, whole and in 5,000 parts). Circular targets are each scanned alone.
const LETTERS_PER_WORK = 8;
const WORK_PER_SCAN = 4000;
const WORK_PER_TARGET = 4;
/** About a tenth of a second, for which nothing checks the clock. */
const MOST_WORK = 2 ** 25;

export const privateMemory = (): GenomeMemory => new GenomeMemory(moduleFor(genomeBinary));

/** What the kernels have room for. */
interface Room {
  readonly letters: number;
  readonly cost: number;
  readonly cells: number;
}

const FIRST_ROOM: Room = { letters: 512, cost: 31, cells: 1024 };

function sizesOf({ letters, cost, cells }: Room): number[] {
  const pieces = (8 * letters) / SHORTEST_PIECE;
  return [letters, letters, pieces, LOOKUP_BYTES, 4 * (cost + 8) ** 2, 8 * (cost + 1), 8 * cells];
}

const doubledTo = (size: number, wanted: number): number => (size >= wanted ? size : doubledTo(2 * size, wanted));

export class Locator {
  private readonly kernels: GenomeKernels;
  private room = FIRST_ROOM;
  private read!: Uint8Array;
  private path!: RunList;
  private i32!: Int32Array;
  /** As an index of `i32`. */
  private cells = 0;

  constructor(
    readonly memory: GenomeMemory,
    readonly table: Table,
  ) {
    const { text, length, starts, count, odd, oddEnd, buckets, entries, bits, moreBits } = table;
    this.kernels = memory.kernels;
    this.kernels.setGenomeText(text, length, starts, count, odd, oddEnd);
    this.kernels.setGenomeTable(buckets, entries, bits, moreBits);
    this.moveTo(FIRST_ROOM);
  }

  get hasRna(): boolean {
    return (this.table.kinds & HAS_U) !== 0;
  }

  /** How many cells there are, or MUST_SCAN where seeds cannot find them all, or a scan would be faster. */
  locate(read: Letters, limit: number, wanted: number, options: number, budget: Budget): number {
    const { kernels, table } = this;
    const m = read.length;
    const mostCost = Math.min(limit, Math.floor(m / SHORTEST_PIECE), MOST_COST);
    if (m > LONGEST_READ || !this.makeRoom(m, mostCost, 0, budget) || !writeLetters(read, this.read)) return MUST_SCAN;
    const kinds = kernels.prepareRead(m, options);
    // The other strand of a read with neither T nor U is RNA in just those targets that are.
    const variesByTarget = options & BOTH_STRANDS && options < IUPAC && !(kinds & (HAS_T | HAS_U)) && this.hasRna;
    if (kinds & NOT_ASCII || variesByTarget) return MUST_SCAN;

    const overhead = WORK_PER_SCAN + table.count * (options & CIRCULAR ? WORK_PER_SCAN : WORK_PER_TARGET);
    const scan = overhead + (table.length / LETTERS_PER_WORK) * (1 + mostCost / 32);
    const allowance = Math.min(options & BOTH_STRANDS ? 2 * scan : scan, MOST_WORK);
    const count = kernels.locateRead(Math.min(limit, m), wanted, mostCost, allowance);
    budget.tick();
    if (count !== NEEDS_ROOM) return count;
    return this.makeRoom(m, mostCost, 4 * this.room.cells, budget)
      ? this.locate(read, limit, wanted, options, budget)
      : MUST_SCAN;
  }

  columnOf(cell: number): number {
    return this.i32[this.cells + 2 * cell + 1];
  }

  strandOf(cell: number): number {
    return this.i32[this.cells + 2 * cell] >> 16;
  }

  costOf(cell: number): number {
    return this.i32[this.cells + 2 * cell] & 0xffff;
  }

  targetOf(cell: number): number {
    return this.kernels.targetAt(this.columnOf(cell) - 1);
  }

  startOf(target: number): number {
    return this.i32[(this.table.starts >> 2) + target];
  }

  /** The targets from `first` up to `end`, in lower case, for the length of a call. */
  lettersOf(first: number, end: number, budget: Budget): Uint8Array {
    const { text } = this.table;
    const letters = this.memory.u8.subarray(text + this.startOf(first), text + this.startOf(end));
    // A listener may call again, and the memory may then grow from under a view.
    return budget.isWatched ? letters.slice() : letters;
  }

  /** The path to a cell. `pairsLastGap` is what `align` does and `search` does not. */
  trace(column: number, strand: number, cost: number, pairsLastGap: boolean): RunList {
    this.path.from = this.kernels.traceEnd(column, strand, cost, Number(pairsLastGap)) >> 2;
    return this.path;
  }

  /** The column where the path last traced starts. */
  tracedStart(): number {
    return this.kernels.tracedStart();
  }

  /** Whether a cell still has its cost without the letters before the column `first`. */
  endsFrom(first: number, cell: number): boolean {
    return this.kernels.endsFrom(first, this.columnOf(cell), this.strandOf(cell), this.costOf(cell)) !== 0;
  }

  private makeRoom(letters: number, cost: number, cells: number, budget: Budget): boolean {
    const { room } = this;
    if (letters <= room.letters && cost <= room.cost && cells <= room.cells) return true;
    const larger = {
      letters: doubledTo(room.letters, letters),
      cost: doubledTo(room.cost + 1, cost + 1) - 1,
      cells: doubledTo(room.cells, cells),
    };
    if (bytesFor(sizesOf(larger)) > budget.maxMemory) return false;
    this.moveTo(larger);
    return true;
  }

  private moveTo(room: Room): void {
    const { kernels, memory } = this;
    const sizes = sizesOf(room);
    const [forward, reverse, pieces, lookups, fronts, runs, cells] = memory.claim(sizes);
    const runsEnd = runs + 8 * (room.cost + 1);
    kernels.setGenomeRead(forward, reverse);
    kernels.setGenomePieces(pieces);
    kernels.setGenomeLookups(lookups);
    kernels.setGenomeFronts(fronts, runsEnd);
    kernels.setGenomeCells(cells, room.cells);
    this.room = room;
    this.read = memory.u8.subarray(forward, forward + room.letters);
    this.i32 = memory.i32;
    this.path = { runs: memory.i32, from: 0, to: runsEnd >> 2 };
    this.cells = cells >> 2;
  }
}
