// The kernels where one can take the problem, and the textbook loops where none can. There are four such solvers, so
// that a bundle carries only what its functions can reach.
import type { Budget } from '../base/budget';
import type { Measurer, Problem, Solver, Tracer } from '../base/problem';
import {
  measureAnyMode,
  measureBySeeds,
  measureCosts,
  scanPair,
  traceAnyPrices,
  traceLocal,
  tracePair,
} from '../solve';
import type { Forced } from '../solve/forced';
import { hirschberg } from '../textbook/hirschberg';
import { bestEnd, scanLastRow } from '../textbook/rows';

function either<Answer>(
  kernels: (problem: Problem, budget: Budget, forced: Forced) => Answer | undefined,
  textbook: (problem: Problem, budget: Budget) => Answer,
  forced: Forced = {},
): (problem: Problem, budget: Budget) => Answer {
  return (problem, budget) => {
    const answer = kernels(problem, budget, forced);
    return answer === undefined ? textbook(problem, budget) : answer;
  };
}

/** The tests and the sweep force the choice of kernel. */
export function solverForcing(forced: Forced): Solver {
  return {
    measure: either(measureAnyMode, bestEnd, forced),
    measureIfCheap: (problem, budget) => measureBySeeds(problem, budget, forced),
    traceLocal: (problem, budget) => traceLocal(problem, budget, forced),
    trace: either(traceAnyPrices, hirschberg, forced),
    scan: (problem, budget, report) =>
      scanPair(problem, budget, report, forced) || scanLastRow(problem, budget, report),
  };
}

export const measurer: Measurer = { measure: /* @__PURE__ */ either(measureCosts, bestEnd) };
export const tracer: Tracer = {
  measure: /* @__PURE__ */ either(measureCosts, bestEnd),
  trace: /* @__PURE__ */ either(tracePair, hirschberg),
};
export const scorer: Measurer = { measure: /* @__PURE__ */ either(measureAnyMode, bestEnd) };
export const solver: Solver = /* @__PURE__ */ solverForcing({});
