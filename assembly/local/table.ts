// Gotoh's costs for a row of a band of diagonals, in any mode, for a caller that keeps every row.
//
// Cells outside the band count as FAR, and no cost passes that. The caller makes sure that a path which costs so much
// at any point is not a best one. For each column there is H, then the F of each piece of the gap price.
import { acrossPrice, downPrice, openPrice, pairScore, pieces } from './scores';

const FAR: i64 = i32.MAX_VALUE;

/**
 * Turns `costs` from the row above into `row`, from the column `first` to `last`. `downs` has two numbers a column. Both
 * start as FAR. A path may start for nothing in the first `starts` columns.
 */
export function fillRow(row: i32, first: i32, last: i32, starts: i32, costs: usize, downs: usize): void {
  let diagonal: i64 = first > 0 ? load<i32>(costs + 4 * (first - 1)) : FAR;
  let across = FAR;
  let longAcross = FAR;
  const long = pieces - 1;
  for (let column = first; column <= last; column++) {
    const above: i64 = load<i32>(costs + 4 * column);
    const at = downs + 8 * column;
    const down = min(FAR, min<i64>(load<i32>(at), above + openPrice(0)) + downPrice(0));
    const longDown = min(FAR, min<i64>(load<i32>(at, 4), above + openPrice(long)) + downPrice(long));
    let cost = min(min(down, longDown), column < starts ? 0 : FAR);
    if (row > 0 && column > 0) cost = min(cost, diagonal - inline.always(pairScore(row, column)));
    store<i32>(at, i32(down));
    store<i32>(at, i32(longDown), 4);
    store<i32>(costs + 4 * column, i32(min(cost, min(across, longAcross))));
    across = min(across, cost + openPrice(0)) + acrossPrice(0);
    longAcross = min(longAcross, cost + openPrice(long)) + acrossPrice(long);
    diagonal = above;
  }
}
