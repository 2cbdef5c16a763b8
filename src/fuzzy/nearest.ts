// The entries nearest to a query, ties included.
//
// An entry of length n that lacks k of the query's m symbols is at least k edits away, and in global mode at least
// k + n - m. Entries are measured in the order of that bound, until it passes the worst distance still wanted.

import { backend } from '../wasm/core/modules';
import { type Collector, MOST_LACKING, type Query, type Scan, withScan } from '../wasm/fuzzy/scan';
import { type FuzzyStore, LENGTH, SYMBOLS } from '../wasm/fuzzy/store';
import { lastRow } from './strips';

/** Keeps the `limit` nearest entries, and all that tie with the last of them. */
class Nearest implements Collector {
  readonly byDistance = new Map<number, number[]>();
  /** How many exact matches are such that no longer entry can come before them. */
  private ideal = 0;
  private count = 0;

  constructor(
    private readonly limit: number,
    public worst: number,
    private readonly isIdeal: (entry: number) => boolean,
  ) {}

  get isSettled(): boolean {
    return this.ideal >= this.limit;
  }

  add(entry: number, distance: number): void {
    if (distance > this.worst) return;
    if (distance === 0 && !this.isSettled && this.isIdeal(entry)) this.ideal++;
    const { byDistance } = this;
    const ties = byDistance.get(distance);
    if (ties) ties.push(entry);
    else byDistance.set(distance, [entry]);
    if (++this.count < this.limit || (distance === this.worst && this.count > this.limit)) return;
    for (;;) {
      this.worst = 0;
      for (const kept of byDistance.keys()) this.worst = Math.max(this.worst, kept);
      const nearer = this.count - (byDistance.get(this.worst) as number[]).length;
      if (nearer < this.limit) return;
      this.count = nearer;
      byDistance.delete(this.worst);
    }
  }
}

/** Without the filter, a whole shelf is measured at the first visit. */
function plainScan(store: FuzzyStore, query: Query): Scan {
  const { words } = store;
  const { mode, symbols } = query;
  const rows = symbols.length;
  return (shelf, isFirst, _, found) => {
    if (!isFirst) return;
    store.eachEntry(shelf, (entry) => {
      const columns = Math.min(words[entry + LENGTH], mode === 'prefix' ? rows + found.worst : Infinity);
      const row = lastRow(query, { words, start: entry + SYMBOLS }, columns);
      const distance = mode === 'global' ? (row.at(-1) ?? rows) : row.reduce((a, b) => Math.min(a, b), rows);
      if (distance <= found.worst) found.add(entry, distance);
    });
  };
}

function scanByBound({ shelves }: FuzzyStore, { symbols, mode }: Query, scan: Scan, found: Nearest): void {
  const rows = symbols.length;
  const mostLacking = Math.min(rows, MOST_LACKING);
  for (let bound = 0, next = 0; bound <= found.worst && bound !== Infinity; bound = next) {
    next = Infinity;
    for (const shelf of shelves) {
      const surplus = mode === 'global' ? Math.max(shelf.shortest - rows, 0) : 0;
      const least = Math.max(surplus, rows - shelf.longest);
      const allowed = bound - surplus;
      if (bound < least) next = Math.min(next, least);
      else if (bound === least || allowed <= mostLacking) {
        scan(shelf, bound === least, Math.min(allowed, mostLacking), found);
        // Shelves come shortest first, so the first letter typed need not be found in every entry that has it.
        if (found.isSettled) return;
        if (allowed < mostLacking) next = bound + 1;
      }
    }
  }
}

function withAnyScan(store: FuzzyStore, query: Query, worst: number, job: (scan: Scan) => void): void {
  if (query.symbols.length > 0 && backend() === 'wasm') withScan(store, query, worst, job);
  else job(plainScan(store, query));
}

/** Shows `add` each entry within `worst` of a query in prefix mode, in no order. */
export function eachWithin(store: FuzzyStore, query: Query, worst: number, add: Collector['add']): void {
  const found = { worst, add };
  withAnyScan(store, query, worst, (scan) => {
    for (const shelf of store.shelves) {
      if (shelf.longest >= query.symbols.length - worst) scan(shelf, true, Math.min(worst, MOST_LACKING), found);
    }
  });
}

/** Each distance that is wanted, from the least, with the links of the entries at it that may be among the best. */
export function nearest(
  store: FuzzyStore,
  query: Query,
  limit: number,
  maxDistance: number,
  isIdeal: (entry: number) => boolean,
): [number, number[]][] {
  const found = new Nearest(limit, maxDistance, isIdeal);
  withAnyScan(store, query, maxDistance, (scan) => scanByBound(store, query, scan, found));
  return [...found.byDistance].sort((a, b) => a[0] - b[0]);
}
