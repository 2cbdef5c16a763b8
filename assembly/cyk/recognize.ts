// CYK with the split point in the bits. ends(A, i) is a row with bit j set where A derives the input from i to j.
// For a rule A -> B C, with live(C) the starts at which C has any span:
//
//   splits     = ends(B, i) & live(C)          128 split points at a time
//   ends(A, i) |= ends(C, k)  for k in splits  128 ends at a time
//
// and ends(A, i) |= ends(B, i) where A can cover just what B does. Starts run from right to left, so every row for
// k > i is final. The rows for i grow to a fixed point, and each bit is used as a split once, when it is fresh; so
// the work follows the spans that exist rather than the cells of the table.
// Once ends(A, i) holds every end past k that C has from any start, the splits from k on can add nothing.
// A symbol that cannot follow the letter before i is in no tree there, nor is anything it would start: it is skipped.
// A final row keeps only the vectors from its first bit to its last, after two words that say which those are.

/** Ranges within a row are in bytes, and whole vectors. A range that ends at 0 is empty. */
@unmanaged
class Extent {
  from: usize;
  to: usize;
  /** The part that has been written since the symbol was last used. */
  dirtyFrom: usize;
  dirtyTo: usize;
}

@unmanaged
class Job {
  length: usize;
  rowBytes: usize;
  firstUse: usize;
  uses: usize;
  /** By symbol, then start: the address of the final row, in words. */
  index: usize;
  /** One row a symbol each: live(C); its ends from any later start; from this start; those that have been used. */
  live: usize;
  reach: usize;
  rows: usize;
  used: usize;
  /** One row. */
  fresh: usize;
  extents: usize;
  /** A stack of the symbols with a dirty range, and a list of those with any bits. */
  dirty: usize;
  dirtyCount: usize;
  touched: usize;
  touchedCount: usize;
}

const HEADER: usize = 8;
const NONE: usize = -1;

function extentOf(job: Job, symbol: usize): Extent {
  return changetype<Extent>(job.extents + symbol * offsetof<Extent>());
}

function markDirty(job: Job, symbol: usize, from: usize, to: usize): void {
  const extent = extentOf(job, symbol);
  if (extent.dirtyTo === 0) {
    store<usize>(job.dirty + 4 * job.dirtyCount++, symbol);
    extent.dirtyFrom = from;
  }
  if (extent.to === 0) {
    store<usize>(job.touched + 4 * job.touchedCount++, symbol);
    extent.from = from;
  }
  extent.dirtyFrom = min(extent.dirtyFrom, from);
  extent.dirtyTo = max(extent.dirtyTo, to);
  extent.from = min(extent.from, from);
  extent.to = max(extent.to, to);
}

function unite(target: usize, source: usize, from: usize, to: usize): void {
  for (let at = from; at < to; at += 16) {
    v128.store(target + at, v128.or(v128.load(target + at), v128.load(source + at)));
  }
}

function setBit(row: usize, bit: usize): void {
  store<u8>(row + (bit >> 3), load<u8>(row + (bit >> 3)) | (1 << (<u8>(bit & 7))));
}

/** A bound on the bits that `reach` has and `target` lacks: they are all below it, or in a vector before `from`. */
function endOfMissing(job: Job, target: usize, reach: usize, from: usize): usize {
  for (let at = job.rowBytes; at > from; at -= 8) {
    const missing = load<u64>(reach + at - 8) & ~load<u64>(target + at - 8);
    if (missing) return <usize>(8 * <u64>at - clz(missing));
  }
  return 0;
}

/** Applies head -> B right at the fresh ends of B, which lie between `from` and `to`. */
function extend(job: Job, head: usize, right: usize, from: usize, to: usize): void {
  const target = job.rows + head * job.rowBytes;
  const live = job.live + right * job.rowBytes;
  const reach = job.reach + right * job.rowBytes;
  const index = job.index + 4 * right * job.length;
  let lowest = job.rowBytes;
  let highest: usize = 0;
  let count = 0;
  let stop: usize = 8 * to;
  for (let at = from; at * 8 < stop; at += 16) {
    const splits = v128.and(v128.load(job.fresh + at), v128.load(live + at));
    if (!v128.any_true(splits)) continue;
    for (let half: usize = 0; half < 16; half += 8) {
      let bits = half ? i64x2.extract_lane(splits, 1) : i64x2.extract_lane(splits, 0);
      for (; bits; bits &= bits - 1) {
        const split: usize = 8 * (at + half) + <usize>ctz(bits);
        if (split >= stop) break;
        const row: usize = 4 * load<usize>(index + 4 * split);
        const rowFrom: usize = 4 * load<usize>(row);
        const rowTo: usize = 4 * load<usize>(row, 4);
        inline.always(unite(target, row + HEADER - rowFrom, rowFrom, rowTo));
        lowest = min(lowest, rowFrom);
        highest = max(highest, rowTo);
        // Looking costs about as much as a split, so look after 2, 4, 8 … of them.
        if (++count > 1 && (count & (count - 1)) === 0) stop = min(stop, endOfMissing(job, target, reach, at));
      }
    }
  }
  if (highest) markDirty(job, head, lowest, highest);
}

/** Passes the fresh ends of `symbol` to every rule that starts with it. */
function propagate(job: Job, symbol: usize, allowed: usize): void {
  const extent = extentOf(job, symbol);
  const row = job.rows + symbol * job.rowBytes;
  const used = job.used + symbol * job.rowBytes;
  let from = job.rowBytes;
  let to: usize = 0;
  for (let at = extent.dirtyFrom; at < extent.dirtyTo; at += 16) {
    const ends = v128.load(row + at);
    const fresh = v128.andnot(ends, v128.load(used + at));
    v128.store(used + at, ends);
    v128.store(job.fresh + at, fresh);
    if (!v128.any_true(fresh)) continue;
    from = min(from, at);
    to = at + 16;
  }
  extent.dirtyTo = 0;
  if (to === 0) return;
  const lastUse = job.uses + 8 * load<usize>(job.firstUse + 4 * symbol, 4);
  for (let use = job.uses + 8 * load<usize>(job.firstUse + 4 * symbol); use < lastUse; use += 8) {
    const head = load<usize>(use);
    const right = load<usize>(use, 4);
    if (!load<u8>(allowed + head)) continue;
    if (right !== NONE) {
      extend(job, head, right, from, to);
    } else {
      unite(job.rows + head * job.rowBytes, job.fresh, from, to);
      markDirty(job, head, from, to);
    }
  }
}

/** Moves a finished row to `free`, leaves its scratch clear, and returns the next free address. */
function keep(job: Job, symbol: usize, start: usize, free: usize): usize {
  const extent = extentOf(job, symbol);
  const offset = symbol * job.rowBytes;
  store<usize>(job.index + 4 * (symbol * job.length + start), free / 4);
  store<usize>(free, extent.from / 4);
  store<usize>(free, extent.to / 4, 4);
  unite(job.reach + offset, job.rows + offset, extent.from, extent.to);
  let next = free + HEADER;
  for (let at = offset + extent.from; at < offset + extent.to; at += 16, next += 16) {
    v128.store(next, v128.load(job.rows + at));
    v128.store(job.rows + at, i32x4.splat(0));
    v128.store(job.used + at, i32x4.splat(0));
  }
  extent.to = 0;
  setBit(job.live + offset, start);
  return next;
}

/**
 * Finds every span from `start`, given the `heads` that derive the letter there and a flag for each symbol that is
 * `allowed` to begin there. Stores the rows from `free` onwards, and returns the address after them.
 */
export function cykFillStart(
  job: Job,
  start: usize,
  heads: usize,
  headCount: usize,
  allowed: usize,
  free: usize,
): usize {
  const vector: usize = 16 * ((start + 1) >> 7);
  for (let at: usize = 0; at < headCount; at++) {
    const head = load<usize>(heads + 4 * at);
    if (!load<u8>(allowed + head)) continue;
    setBit(job.rows + head * job.rowBytes, start + 1);
    markDirty(job, head, vector, vector + 16);
  }
  while (job.dirtyCount) propagate(job, load<usize>(job.dirty + 4 * --job.dirtyCount), allowed);
  let next = free;
  while (job.touchedCount) next = keep(job, load<usize>(job.touched + 4 * --job.touchedCount), start, next);
  return next;
}
