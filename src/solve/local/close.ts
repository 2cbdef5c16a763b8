// Short pairs that are nearly equal need no table. Each function gives undefined for any other pair.
import type { Budget } from '../../base/budget';
import { isBytes } from '../../base/codes';
import { type End, LOCAL, type Path, type Problem } from '../../base/problem';
import { backend } from '../../wasm/core/modules';
import { CLOSE_BYTES, CLOSE_LENGTH, ClosePair, suitsFronts } from '../../wasm/local/close';
import type { Forced } from '../forced';

let pair: ClosePair | undefined;

export function closeEnd(problem: Problem, budget: Budget, forced: Forced): End | null | undefined {
  const { query, target, prices, free, limit } = problem;
  if (query.length > CLOSE_LENGTH || target.length > CLOSE_LENGTH || !isBytes(query) || !isBytes(target))
    return undefined;
  if (forced.guided || forced.laneBytes || budget.maxMemory < CLOSE_BYTES) return undefined;
  if (!suitsFronts(prices) || backend() === 'js') return undefined;
  pair ??= new ClosePair();
  const cost = -pair.measure(query, target, prices, (free & LOCAL) > 0);
  if (cost === 0) return undefined;
  return cost <= limit ? { cost, row: pair.row, column: pair.column } : null;
}

export function closePath(problem: Problem, budget: Budget, forced: Forced): Path | null | undefined {
  const end = closeEnd(problem, budget, forced);
  if (!end || !pair) return end as null | undefined;
  const list = pair.trace((problem.free & LOCAL) > 0);
  if (!list) return undefined;
  const runs: number[] = [];
  for (let at = list.from; at < list.to; at++) runs.push(list.runs[at]);
  return { cost: end.cost, row: pair.row, column: pair.column, runs };
}
