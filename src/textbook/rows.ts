// The textbook recurrences, a row at a time. Row i holds the least cost of the first i query symbols against each
// prefix of the target.
import type { Budget } from '../base/budget';
import {
  type End,
  EXTEND,
  gapCost,
  LOCAL,
  type Problem,
  pairCost,
  QUERY_END,
  QUERY_START,
  samePrices,
  TARGET_END,
  TARGET_START,
  UNIT_PRICES,
} from '../base/problem';

type Row = Float64Array | Int32Array;
type Visit = (row: Row, i: number) => void;

/** Wagner and Fischer's unit costs. A swap of neighbours looks two rows back. */
function levenshteinRows({ query, target, free, transpositions }: Problem, visit: Visit): void {
  let above = new Int32Array(target.length + 1).map((_, j) => (free & TARGET_START ? 0 : j));
  let twoAbove = above.slice();
  let row = above.slice();
  visit(above, 0);
  for (let i = 1; i <= query.length; i++) {
    const symbol = query[i - 1];
    row[0] = free & QUERY_START ? 0 : i;
    for (let j = 1; j <= target.length; j++) {
      row[j] = Math.min(above[j - 1] + Number(symbol !== target[j - 1]), above[j] + 1, row[j - 1] + 1);
      if (transpositions && i > 1 && j > 1 && symbol === target[j - 2] && query[i - 2] === target[j - 1]) {
        row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
      }
    }
    visit(row, i);
    [twoAbove, above, row] = [above, row, twoAbove];
  }
}

/**
 * Gotoh's affine gaps: beside each cell's cost, the least cost of arriving in a gap from above and from the left, at
 * the first price and at a long gap's.
 */
function gotohRows({ query, target, prices, free, transpositions }: Problem, visit: Visit): void {
  const { gapOpen, queryGap, targetGap, longGap } = prices;
  const ceiling = free & LOCAL ? 0 : Infinity;
  let above = new Float64Array(target.length + 1).map((_, j) =>
    free & TARGET_START ? 0 : gapCost(prices, 'targetGap', j),
  );
  let twoAbove = above.slice();
  let row = above.slice();
  const fromAbove = above.map(() => Infinity);
  const longFromAbove = fromAbove.slice(0, longGap ? undefined : 0);
  visit(above, 0);
  for (let i = 1; i <= query.length; i++) {
    row[0] = free & QUERY_START ? 0 : gapCost(prices, 'queryGap', i);
    let fromLeft = Infinity;
    let longFromLeft = Infinity;
    for (let j = 1; j <= target.length; j++) {
      fromAbove[j] = Math.min(fromAbove[j], above[j] + gapOpen) + queryGap;
      fromLeft = Math.min(fromLeft, row[j - 1] + gapOpen) + targetGap;
      row[j] = Math.min(above[j - 1] + pairCost(prices, query[i - 1], target[j - 1]), fromAbove[j], fromLeft, ceiling);
      if (longGap) {
        longFromAbove[j] = Math.min(longFromAbove[j], above[j] + longGap.gapOpen) + longGap.queryGap;
        longFromLeft = Math.min(longFromLeft, row[j - 1] + longGap.gapOpen) + longGap.targetGap;
        row[j] = Math.min(row[j], longFromAbove[j], longFromLeft);
      }
      if (transpositions && i > 1 && j > 1) {
        const crossed = pairCost(prices, query[i - 1], target[j - 2]) + pairCost(prices, query[i - 2], target[j - 1]);
        if (crossed === 0) row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
      }
    }
    visit(row, i);
    [twoAbove, above, row] = [above, row, twoAbove];
  }
}

/** Shows each row of the table to `visit`, which must not keep it. */
export function eachRow(problem: Problem, budget: Budget, visit: Visit): void {
  const unit = samePrices(problem.prices, UNIT_PRICES) && !(problem.free & LOCAL);
  budget.require((problem.target.length + 1) * (unit ? 12 : problem.prices.longGap ? 40 : 32));
  (unit ? levenshteinRows : gotohRows)(problem, (row, i) => {
    budget.tick(i / (problem.query.length + 1));
    visit(row, i);
  });
}

export function bestEnd(problem: Problem, budget: Budget): End | null {
  const { query, target, free, limit } = problem;
  let best: End = { cost: Infinity, row: 0, column: 0 };
  eachRow(problem, budget, (row, i) => {
    const isLast = i === query.length;
    if (!isLast && !(free & QUERY_END)) return;
    const anyColumn = free & (LOCAL | EXTEND) || (isLast && free & TARGET_END);
    for (let j = anyColumn ? 0 : target.length; j <= target.length; j++) {
      if (row[j] < best.cost || (row[j] === best.cost && j < best.column)) best = { cost: row[j], row: i, column: j };
    }
  });
  return best.cost <= limit && best.cost < Infinity ? best : null;
}

export function scanLastRow(problem: Problem, budget: Budget, report: (column: number, cost: number) => void): void {
  eachRow(problem, budget, (row, i) => {
    for (let j = 0; i === problem.query.length && j < row.length; j++)
      if (row[j] <= problem.limit && row[j] < Infinity) report(j, row[j]);
  });
}
