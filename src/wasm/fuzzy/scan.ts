// One search of a FuzzyStore with the kernels.
import { fuzzyBinary } from '../binaries/fuzzy';
import { type Workspace, withWorkspace } from '../core/workspace';
import { BLOCK_ENTRIES, FILLED, type FuzzyKernels, type FuzzyStore, type Shelf, unlimited } from './store';

/** In the order of the kernel's numbers for them. */
export const FUZZY_MODES = ['global', 'prefix', 'infix'] as const;

export interface Query {
  /** Numbered as the entries' symbols are, with 0 for a symbol that no entry has. */
  readonly symbols: readonly number[];
  /** One more than the greatest symbol. */
  readonly alphabetSize: number;
  readonly mode: (typeof FUZZY_MODES)[number];
  readonly transpositions: boolean;
}

/** Takes the entries that a scan finds. */
export interface Collector {
  /** Entries further than this are not wanted. */
  readonly worst: number;
  add(entry: number, distance: number): void;
}

/**
 * Measures the entries of a shelf that lack at most `allowed` of the query's symbols, and perhaps others, but each
 * only once in a search. `isFirst` marks the search's first visit to the shelf.
 */
export type Scan = (shelf: Shelf, isFirst: boolean, allowed: number, found: Collector) => void;

/** The filter's counts stop here, so with this many allowed every entry passes. */
export const MOST_LACKING = 15;

const SETTINGS_WORDS = 10;
const TALLY_BYTES = 96;
const MAX_INT = 2 ** 31 - 1;

function scanOf(
  workspace: Workspace<FuzzyKernels>,
  address: number,
  store: FuzzyStore,
  query: Query,
  worst: number,
): Scan {
  const { symbols, mode, transpositions } = query;
  const rows = symbols.length;
  const tableSize = 2 << (31 - Math.clz32(query.alphabetSize));
  const search = workspace.allocate(4 * (SETTINGS_WORDS + 2 * rows + 1));
  const codes = search + 4 * SETTINGS_WORDS;
  const features = codes + 4 * rows;
  const masks = workspace.zeroed(4 * tableSize);
  const links = workspace.allocate(4 * store.count);
  const distances = workspace.allocate(4 * store.count);
  let tallies = workspace.allocate(TALLY_BYTES * (store.count / BLOCK_ENTRIES + store.shelves.length));
  // This is also the room that a lane reads on into, after the last entry.
  const carries = workspace.allocate((rows > 32 ? 16 : 4) * store.longest);
  const { i32, kernels } = workspace;
  const settings = [address, codes, rows, FUZZY_MODES.indexOf(mode), Number(transpositions), masks, tableSize - 1];
  const planes = store.featuresOf(symbols, worst);
  i32.set(settings.concat(carries, links, distances, symbols, planes, FILLED), search / 4);

  return (shelf, isFirst, allowed, found) => {
    const blocks = Math.ceil(shelf.count / BLOCK_ENTRIES);
    if (isFirst) {
      kernels.fuzzyCount(address, shelf.first, features, rows, tallies);
      shelf.tallies = tallies;
      tallies += TALLY_BYTES * blocks;
    }
    const count = kernels.fuzzyScan(
      search,
      shelf.tallies,
      blocks,
      shelf.longest,
      allowed,
      Math.min(found.worst, MAX_INT),
    );
    for (let k = 0; k < count; k++) found.add(i32[(links >> 2) + k], i32[(distances >> 2) + k]);
  };
}

/** Runs `job` with a scan for `query`, which must have at least one symbol, to find entries within `worst`. */
export function withScan(store: FuzzyStore, query: Query, worst: number, job: (scan: Scan) => void): void {
  const { home } = store;
  if (!home) {
    withWorkspace<FuzzyKernels, void>(fuzzyBinary, unlimited(), (workspace) =>
      job(scanOf(workspace, workspace.place(store.words.subarray(0, store.used)), store, query, worst)),
    );
    return;
  }
  const { top } = home;
  try {
    const scan = scanOf(home, store.address, store, query, worst);
    store.refresh();
    job(scan);
  } finally {
    home.top = top;
    store.refresh();
  }
}
