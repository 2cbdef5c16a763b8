// Edit distance to a grammar. cost(A, i, j), the fewest edits that turn the input from i to j into something that A
// derives, is the length of A's shortest sentence where i = j, and otherwise the least of
//
//   0 or 1                                    j = i + 1 and A -> terminal: a match or a substitution
//   1 + cost(A, i + 1, j), 1 + cost(A, i, j - 1)   a deletion
//   cost(B, i, k) + cost(C, k, j)             A -> B C and i < k < j, eight split points at a time
//   cost(B, i, j) + extra                     a link: A -> B, or A -> B C or C B with all of C inserted
//
// Each symbol has a square of 16-bit costs that holds cost(i, j) at both [i][j] and [j][i], so both halves of a
// split load forwards. Sums saturate, and cells start saturated. Ends run from left to right, so a vector that runs
// past the last split meets only such cells in row i, and needs no mask.

@unmanaged
class Job {
  size: usize;
  length: usize;
  rowBytes: usize;
  table: usize;
  insertions: usize;
  singles: usize;
  pairs: usize;
  pairBytes: usize;
  links: usize;
  linkBytes: usize;
  /** By symbol: the least cost so far of the current span, in 32 bits. */
  best: usize;
}

const TOO_FAR: u32 = 0xffff;

function cellOf(job: Job, symbol: usize, row: usize, column: usize): usize {
  return job.table + (symbol * (job.length + 1) + row) * job.rowBytes + 2 * column;
}

function leastSum(left: usize, right: usize, bytes: usize): u32 {
  let least = i16x8.splat(-1);
  for (let at: usize = 0; at < bytes; at += 16) {
    least = i16x8.min_u(least, i16x8.add_sat_u(v128.load(left + at), v128.load(right + at)));
  }
  least = i16x8.min_u(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  least = i16x8.min_u(least, i32x4.shuffle(least, least, 1, 0, 3, 2));
  return min<u32>(i16x8.extract_lane_u(least, 0), i16x8.extract_lane_u(least, 1));
}

/** Sweeps the links until none lowers a cost. */
function settleLinks(job: Job): void {
  const best = job.best;
  const lastLink = job.links + job.linkBytes;
  for (let changed = true; changed; ) {
    changed = false;
    for (let link = job.links; link < lastLink; link += 12) {
      const head = best + 4 * load<usize>(link);
      const cost = load<u32>(best + 4 * load<usize>(link, 4)) + load<u32>(link, 8);
      if (cost >= load<u32>(head)) continue;
      store<u32>(head, cost);
      changed = true;
    }
  }
}

function fillSpan(job: Job, start: usize, end: usize): void {
  const best = job.best;
  const squareBytes = (job.length + 1) * job.rowBytes;
  const byStart = cellOf(job, 0, start, end);
  const byEnd = cellOf(job, 0, end, start);
  for (let symbol: usize = 0; symbol < job.size; symbol++) {
    const square = symbol * squareBytes;
    const shorter = min<u32>(load<u16>(byStart + square - 2), load<u16>(byEnd + square + 2));
    const single = end - start === 1 ? <u32>load<u16>(job.singles + 2 * (start * job.size + symbol)) : TOO_FAR;
    store<u32>(best + 4 * symbol, min(shorter + 1, single));
  }
  const splitBytes: usize = 2 * (end - start - 1);
  for (let pair = job.pairs; pair < job.pairs + job.pairBytes; pair += 12) {
    const head = best + 4 * load<usize>(pair);
    const left = byStart - splitBytes + load<usize>(pair, 4) * squareBytes;
    const right = byEnd + 2 + load<usize>(pair, 8) * squareBytes;
    store<u32>(head, min(load<u32>(head), inline.always(leastSum(left, right, splitBytes))));
  }
  settleLinks(job);
  for (let symbol: usize = 0; symbol < job.size; symbol++) {
    const cost = load<u32>(best + 4 * symbol);
    store<u16>(byStart + symbol * squareBytes, cost);
    store<u16>(byEnd + symbol * squareBytes, cost);
  }
}

/** Fills in every span from `start`. Those from later starts must be there already. */
export function cykRepairStart(job: Job, start: usize): void {
  for (let symbol: usize = 0; symbol < job.size; symbol++) {
    store<u16>(cellOf(job, symbol, start, start), load<u16>(job.insertions + 2 * symbol));
  }
  for (let end = start + 1; end <= job.length; end++) fillSpan(job, start, end);
}
