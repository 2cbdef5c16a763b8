// The cost of each diagonal, with one diagonal in each lane:
//
//     sum += cost(query[i], target[i + d])            in a local problem: sum = min(sum, 0), best = min(best, sum)
//
// The profile has a line for each of the query's symbols, with its cost against each column. Row i of sixteen
// neighbouring diagonals is then 64 bytes of one line. Columns outside the table cost 0, which changes no sum and no
// best. Costs are floats, which hold Infinity, and whole numbers exactly below 2^24.

const LANES = 16;

/** One line of the profile: `costs` has a float for each byte. */
export function fillCostProfile(line: usize, costs: usize, target: usize, count: i32): void {
  for (let j = 0; j < count; j++) store<u32>(line + 4 * j, load<u32>(costs + 4 * load<u8>(target + j)));
}

function addRows(row: usize, end: usize, lane: usize, sums: usize): void {
  let a = v128.load(sums, 0);
  let b = v128.load(sums, 16);
  let c = v128.load(sums, 32);
  let d = v128.load(sums, 48);
  for (; row < end; row += 4) {
    const costs = load<usize>(row) + lane;
    a = f32x4.add(a, v128.load(costs, 0));
    b = f32x4.add(b, v128.load(costs, 16));
    c = f32x4.add(c, v128.load(costs, 32));
    d = f32x4.add(d, v128.load(costs, 48));
  }
  v128.store(sums, a, 0);
  v128.store(sums, b, 16);
  v128.store(sums, c, 32);
  v128.store(sums, d, 48);
}

function addLocal(sum: v128, costs: v128): v128 {
  return f32x4.pmin(f32x4.splat(0), f32x4.add(sum, costs));
}

function addLocalRows(row: usize, end: usize, lane: usize, sums: usize, bests: usize): void {
  let a = v128.load(sums, 0);
  let b = v128.load(sums, 16);
  let c = v128.load(sums, 32);
  let d = v128.load(sums, 48);
  let bestA = v128.load(bests, 0);
  let bestB = v128.load(bests, 16);
  let bestC = v128.load(bests, 32);
  let bestD = v128.load(bests, 48);
  for (; row < end; row += 4) {
    const costs = load<usize>(row) + lane;
    a = inline.always(addLocal(a, v128.load(costs, 0)));
    b = inline.always(addLocal(b, v128.load(costs, 16)));
    c = inline.always(addLocal(c, v128.load(costs, 32)));
    d = inline.always(addLocal(d, v128.load(costs, 48)));
    bestA = f32x4.pmin(a, bestA);
    bestB = f32x4.pmin(b, bestB);
    bestC = f32x4.pmin(c, bestC);
    bestD = f32x4.pmin(d, bestD);
  }
  v128.store(sums, a, 0);
  v128.store(sums, b, 16);
  v128.store(sums, c, 32);
  v128.store(sums, d, 48);
  v128.store(bests, bestA, 0);
  v128.store(bests, bestB, 16);
  v128.store(bests, bestC, 32);
  v128.store(bests, bestD, 48);
}

/**
 * Adds `height` rows to `width` diagonals. `rows` has the address of each row's cost on the first diagonal, where the
 * first row is in column `column` of `n`. `bests` is 0 unless the problem is local.
 */
export function addDiagonalRows(
  rows: usize,
  height: i32,
  width: i32,
  column: i32,
  n: i32,
  sums: usize,
  bests: usize,
): void {
  for (let lane = 0; lane < width; lane += LANES) {
    const from = rows + 4 * max<i32>(0, -column - lane - LANES);
    const to = rows + 4 * max<i32>(0, min<i32>(height, n - column - lane));
    if (bests) addLocalRows(from, to, 4 * lane, sums + 4 * lane, bests + 4 * lane);
    else addRows(from, to, 4 * lane, sums + 4 * lane);
  }
}
