// The memory of the weighted chart. A symbol that is a left child has a row for each start, with a cell for each
// end; a right child has a column for each end, with a cell for each start. So the splits of A -> B C are two
// contiguous runs. A run is made when it gets its first value, and only the cells from its first value to its last
// are written or read. The columns of an end are read for that end alone, so the next may take their place.

/** Bits of a symbol's role. One that is not long only ever covers one symbol of the input. */
const LEFT: u8 = 1;
const RIGHT: u8 = 2;
const LONG: u8 = 4;

@unmanaged
export class Run {
  /** The cell of position p is at base + 8p, for from <= p < to. */
  base: usize;
  from: usize;
  to: usize;
  /** In a table of sums, how far past a cell its factor is. */
  gap: usize;
}

/** A rule or a route to `head`, with its weight. */
@unmanaged
export class Term {
  cost: f64;
  factor: f64;
  head: usize;
}

export const TERM: usize = 24;

/** What a symbol has gathered for the current span. The cost is infinite until it has anything. */
@unmanaged
export class Tally {
  cost: f64;
  factor: f64;
}

/** Tallies by symbol, and a list of the symbols that have anything. */
@unmanaged
export class Tallies {
  cells: usize;
  list: usize;
  count: usize;
}

/** Two children that have splits in common: the cells of each, and the terms of their rules. */
@unmanaged
export class Meeting {
  left: usize;
  right: usize;
  bytes: usize;
  leftGap: usize;
  rightGap: usize;
  rules: usize;
  rulesEnd: usize;
}

export const MEETING: usize = 28;

@unmanaged
export class Job {
  /** What a cell holds where the symbol does not cover the span. */
  absent: f64;
  /** For the best tree, the cost of the dearest route. For residues, the prime. */
  parameter: f64;
  /** Rows are taken from `free` up to `limit`. `wanted` says how far a span that did not fit would go. */
  free: usize;
  limit: usize;
  wanted: usize;
  /** By symbol: the address of its column for the current end, or 0. New ones are taken from `freeColumn`. */
  columns: usize;
  freeColumn: usize;
  kind: usize;
  size: usize;
  length: usize;
  planes: usize;
  roles: usize;
  /** By right child, its pairs. A pair is a left child and the index of its first rule. */
  firstPair: usize;
  pairs: usize;
  rules: usize;
  /** By symbol, the routes by which others cover what it does. It has one to itself, if it is a child. */
  firstRoute: usize;
  routes: usize;
  /** By start, then symbol: the address of the row, or 0. */
  rows: usize;
  /** The symbols that have a column at the current end. */
  open: usize;
  openCount: usize;
  meetings: usize;
  candidates: usize;
  /** By a symbol's own rules, and after the routes. */
  own: Tallies;
  total: Tallies;
}

export function tallyOf(tallies: Tallies, symbol: usize): Tally {
  return changetype<Tally>(tallies.cells + 16 * symbol);
}

export function listed(tallies: Tallies, at: usize): usize {
  return load<usize>(tallies.list + 4 * at);
}

export function enlist(tallies: Tallies, symbol: usize): void {
  store<usize>(tallies.list + 4 * tallies.count++, symbol);
}

export function clear(tallies: Tallies): void {
  while (tallies.count) v128.store(tallies.cells + 16 * listed(tallies, --tallies.count), f64x2(Infinity, 0));
}

/** The address of the first route from `symbol`, which is the end of those from the symbol before. */
export function routesOf(job: Job, symbol: usize): usize {
  return job.routes + TERM * load<usize>(job.firstRoute + 4 * symbol);
}

/** Lists the pairs of children that meet inside the span, and returns the end of the list. */
export function meet(job: Job, start: usize): usize {
  const rows = job.rows + 4 * job.size * start;
  const columns = job.columns;
  const rules = job.rules;
  let next = job.meetings;
  for (let at: usize = 0; at < job.openCount; at++) {
    const right = load<usize>(job.open + 4 * at);
    const column = load<Run>(columns + 4 * right);
    const columnBase = column.base;
    const columnFrom = column.from;
    const columnTo = column.to;
    const columnGap = column.gap;
    const lastPair = job.pairs + 8 * load<usize>(job.firstPair + 4 * right, 4);
    for (let pair = job.pairs + 8 * load<usize>(job.firstPair + 4 * right); pair < lastPair; pair += 8) {
      const row = load<Run>(rows + 4 * load<usize>(pair));
      if (!changetype<usize>(row)) continue;
      const from = max(row.from, columnFrom);
      const to = min(row.to, columnTo);
      if (from >= to) continue;
      const meeting = changetype<Meeting>(next);
      meeting.left = row.base + 8 * from;
      meeting.right = columnBase + 8 * from;
      meeting.bytes = 8 * (to - from);
      meeting.leftGap = row.gap;
      meeting.rightGap = columnGap;
      meeting.rules = rules + TERM * load<usize>(pair, 4);
      meeting.rulesEnd = rules + TERM * load<usize>(pair, 12);
      next += MEETING;
    }
  }
  return next;
}

/** Makes an empty run at `position`, with room for `cells` cells from `first`, and returns the address after it. */
function openRun(job: Job, address: usize, first: usize, cells: usize, position: usize): usize {
  const run = changetype<Run>(address);
  run.base = address + offsetof<Run>() - 8 * first;
  run.from = position;
  run.to = position;
  run.gap = 8 * cells * (job.planes - 1);
  return address + offsetof<Run>() + 8 * cells * job.planes;
}

function put(run: Run, position: usize, cost: f64, factor: f64): void {
  // With one plane the gap is 0, and the cost overwrites the factor.
  store<f64>(run.base + 8 * position + run.gap, factor);
  store<f64>(run.base + 8 * position, cost);
}

/** Moves the span's totals into the table. False, with nothing moved, if there may be no room. */
export function keep(job: Job, start: usize, end: usize, keepsRows: bool): bool {
  const total = job.total;
  const most = <u64>(keepsRows ? total.count : 0) * (offsetof<Run>() + 8 * job.planes * (job.length + 1 - end));
  job.wanted = <usize>min<u64>(job.free + most, i32.MAX_VALUE);
  if (job.wanted > job.limit) return false;
  for (let at: usize = 0; at < total.count; at++) {
    const symbol = listed(total, at);
    const cost = tallyOf(total, symbol).cost;
    const factor = tallyOf(total, symbol).factor;
    const role = load<u8>(job.roles + symbol);
    if (keepsRows && role & LEFT) {
      const slot = job.rows + 4 * (job.size * start + symbol);
      if (!load<usize>(slot)) {
        store<usize>(slot, job.free);
        job.free = openRun(job, job.free, end, role & LONG ? job.length + 1 - end : 1, end);
      }
      const row = load<Run>(slot);
      while (row.to < end) put(row, row.to++, job.absent, 0);
      inline.always(put(row, end, cost, factor));
      row.to++;
    }
    if (role & RIGHT) {
      const slot = job.columns + 4 * symbol;
      if (!load<usize>(slot)) {
        store<usize>(slot, job.freeColumn);
        job.freeColumn = openRun(job, job.freeColumn, role & LONG ? 0 : start, role & LONG ? start + 1 : 1, start + 1);
        store<usize>(job.open + 4 * job.openCount++, symbol);
      }
      const column = load<Run>(slot);
      while (column.from > start + 1) put(column, --column.from, job.absent, 0);
      inline.always(put(column, start, cost, factor));
      column.from--;
    }
  }
  return true;
}
