// Edit distance to a grammar. cost(A, i, j), the least price of edits that turn the input from i to j into something
// that A derives, is that of inserting A's shortest sentence where i = j, and otherwise the least of
//
//   0 or LOSS                                       j = i + 1 and A -> terminal: a match or a substitution
//   LOSS + cost(A, i + 1, j), LOSS + cost(A, i, j - 1)   a deletion
//   cost(B, i, k) + cost(C, k, j)                   A -> B C and i < k < j, eight split points at a time
//   cost(B, i, j) + extra                           a link: A -> B, or A -> B C or C B with all of C inserted
//
// A cost has the edits in its high bits and the lost symbols in its low 15, so two add up within 32 bits. The table
// has for each end and symbol a column of costs by start. The current start also has a row for each symbol, so both
// halves of a split load forwards. A row is TOO_FAR from the current end on, so a vector that runs past the last
// split needs no mask. A child that only ever keeps one symbol needs one split: the others just add deletions.

@unmanaged
class Job {
  size: usize;
  length: usize;
  rowBytes: usize;
  rows: usize;
  table: usize;
  insertions: usize;
  singles: usize;
  pairs: usize;
  pairBytes: usize;
  links: usize;
  linkBytes: usize;
  /** By symbol: the least cost so far of the current span. */
  best: usize;
}

const LOSS: u32 = 0x8001;
const TOO_FAR: u32 = 0xffff << 15;
const FIRST_SPLIT: u32 = 1;
const LAST_SPLIT: u32 = 2;

/** The columns for `end` follow one another, each of end + 1 cells. */
function columnsOf(job: Job, end: usize): usize {
  return job.table + 2 * job.size * end * (end + 1);
}

function leastSum(left: usize, right: usize, bytes: usize): u32 {
  let least = i32x4.splat(-1);
  for (let at: usize = 0; at < bytes; at += 32) {
    const a = i32x4.add(v128.load(left + at), v128.load(right + at));
    const b = i32x4.add(v128.load(left + at, 16), v128.load(right + at, 16));
    least = i32x4.min_u(least, i32x4.min_u(a, b));
  }
  least = i32x4.min_u(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  return min<u32>(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1));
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
  const rowBytes = job.rowBytes;
  const columnBytes: usize = 4 * (end + 1);
  const byStart = job.rows + 4 * end;
  const byEnd = columnsOf(job, end) + 4 * start;
  for (let symbol: usize = 0; symbol < job.size; symbol++) {
    const shorter = min(load<u32>(byStart + symbol * rowBytes - 4), load<u32>(byEnd + symbol * columnBytes, 4));
    const single = end - start === 1 ? load<u32>(job.singles + 4 * (start * job.size + symbol)) : TOO_FAR;
    store<u32>(best + 4 * symbol, min(shorter + LOSS, single));
  }
  const splitBytes: usize = 4 * (end - start - 1);
  for (let pair = job.pairs; splitBytes && pair < job.pairs + job.pairBytes; pair += 16) {
    const head = best + 4 * load<usize>(pair);
    const left = byStart - splitBytes + load<usize>(pair, 4) * rowBytes;
    const right = byEnd + 4 + load<usize>(pair, 8) * columnBytes;
    const splits = load<u32>(pair, 12);
    let cost: u32;
    if (splits === FIRST_SPLIT) cost = load<u32>(left) + load<u32>(right);
    else if (splits === LAST_SPLIT) cost = load<u32>(left + splitBytes - 4) + load<u32>(right + splitBytes - 4);
    else cost = inline.always(leastSum(left, right, splitBytes));
    store<u32>(head, min(load<u32>(head), cost));
  }
  settleLinks(job);
  for (let symbol: usize = 0; symbol < job.size; symbol++) {
    const cost = load<u32>(best + 4 * symbol);
    store<u32>(byStart + symbol * rowBytes, cost);
    store<u32>(byEnd + symbol * columnBytes, cost);
  }
}

/** Fills in every span from `start`. Those from later starts must be there already, and the rows all TOO_FAR. */
export function cykRepairStart(job: Job, start: usize): void {
  for (let symbol: usize = 0; symbol < job.size; symbol++) {
    const cost = load<u32>(job.insertions + 4 * symbol);
    store<u32>(job.rows + symbol * job.rowBytes + 4 * start, cost);
    store<u32>(columnsOf(job, start) + 4 * (symbol * (start + 1) + start), cost);
  }
  for (let end = start + 1; end <= job.length; end++) fillSpan(job, start, end);
}
