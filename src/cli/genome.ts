// When the targets' index is built, and which queries go through it. It changes the time alone.
import { Budget } from '../base/budget';
import { LimitError } from '../base/errors';
import type { Genome } from '../genome/genome';
import { joinGenome, type SharedGenome, shareGenome } from '../genome/threads';
import type { Target } from '../io/fields';
import { backend } from '../wasm/core/modules';
import { areNucleotides } from './letters';

// In letters of a scan, as timed on E. coli and on lambda: building for a letter, getting the kernels ready, and
// starting a scan.
const BUILD_PER_LETTER = 12;
const BUILD_START = 2 ** 22;
const SCAN_START = 20_000;
/** Shorter pieces are left to a scan by the index itself. */
const SHORTEST_PIECE = 5;
/** A piece that occurs more often than this by chance takes longer to follow up than a bacterial genome to scan. */
const MOST_CHANCES = 2 ** 12;
/** Short targets go many at a time in lanes, which is the better way to find that a read lies in none of them. */
const LONG_TARGET = 2 ** 14;
/** The edits that a read is supposed to have, where only its best place is wanted and the cutoff says little. */
const LIKELY_ERROR_RATE = 0.05;

/** What a job that an index could serve says of itself. */
export interface Indexable {
  readonly letters: number;
  /** Whether the time follows the distance that is found, and not the cutoff. */
  readonly stopsAtBest: boolean;
}

export function indexable(targets: readonly Target[], wantsBest: boolean): Indexable | undefined {
  if (targets.length === 0 || !areNucleotides(targets[0])) return undefined;
  const letters = targets.reduce((sum, { sequence }) => sum + sequence.length, 0);
  return { letters, stopsAtBest: wantsBest && letters >= LONG_TARGET * targets.length };
}

/** How many chance occurrences the pieces of a query have, or Infinity if they are of no use. */
export function chancesOf({ letters, stopsAtBest }: Indexable, length: number, cutoff: number): number {
  const pieces = Math.floor(stopsAtBest ? Math.min(cutoff, LIKELY_ERROR_RATE * length) : cutoff) + 1;
  const piece = Math.floor(length / pieces);
  const chances = piece < 16 ? letters / (1 << (2 * piece)) : 0;
  return piece < SHORTEST_PIECE || chances > MOST_CHANCES ? Infinity : pieces * chances;
}

export function indexPays({ letters }: Indexable, queries: number): boolean {
  return queries * (letters + SCAN_START) > BUILD_PER_LETTER * letters + BUILD_START;
}

/** Undefined if there is no room for it. */
export function buildGenome(targets: readonly Target[], maxMemory?: number): SharedGenome | undefined {
  if (backend() !== 'wasm') return undefined;
  try {
    return shareGenome(
      targets.map((target) => target.sequence),
      new Budget({ maxMemory }),
    );
  } catch (error) {
    if (error instanceof LimitError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A thread only ever has one job, so it joins one index. */
let joined: Genome | undefined;

export function genomeOf(shared: SharedGenome): Genome {
  joined ??= joinGenome(shared);
  return joined;
}

/** A timeout is for each pair, and a look-up stands for a pair with every target. */
export function overAll<Options extends { timeout?: number }>(options: Options, targets: readonly Target[]): Options {
  return options.timeout === undefined ? options : { ...options, timeout: options.timeout * targets.length };
}
