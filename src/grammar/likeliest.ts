// The most probable derivation (Viterbi). A span's derivation is a route of links, which depends on the grammar
// alone, and then a shortening step; so the recursion only ever asks about shorter spans, and cycles do no harm.
import { STEP_BYTES } from './derivations';
import { type Forest, linkStep, type Step } from './forest';
import type { Form, Link } from './form';
import { evaluate, type Recursion, SpanMemo } from './memo';
import { NONE } from './rules';

/** A chain of links, from its last backwards. */
interface Route {
  readonly cost: number;
  readonly link?: Link;
  readonly before?: Route;
}

interface Best {
  readonly cost: number;
  readonly route: Route;
  readonly step: Step;
}

/** The cheapest route from `origin` to each symbol that it links to. */
function routesFrom(form: Form, origin: number): Map<number, Route> {
  const routes = new Map<number, Route>([[origin, { cost: 0 }]]);
  const pending = new Set([origin]);
  for (const symbol of pending) {
    pending.delete(symbol);
    const before = routes.get(symbol) as Route;
    for (const link of form.linksOf[symbol]) {
      const cost = before.cost + link.rule.cost + (link.sibling === NONE ? 0 : form.empty.prices[link.sibling]);
      if (cost >= (routes.get(link.child)?.cost ?? Infinity)) continue;
      routes.set(link.child, { cost, link, before });
      pending.add(link.child);
    }
  }
  return routes;
}

function solve(forest: Forest): SpanMemo<Best> {
  const memo = new SpanMemo<Best>(forest);
  const routes: Map<number, Route>[] = [];

  function* best(symbol: number, start: number, end: number): Recursion<Best> {
    routes[symbol] ??= routesFrom(forest.form, symbol);
    let found: Best | undefined;
    for (const [reached, route] of routes[symbol]) {
      if (!forest.has(reached, start, end)) continue;
      for (const step of forest.shorteningSteps(reached, start, end)) {
        forest.pace();
        const { rule, split } = step;
        let cost = route.cost + rule.cost;
        if (!rule.terminal) {
          cost += (memo.get(rule.left, start, split) ?? (yield best(rule.left, start, split))).cost;
          cost += (memo.get(rule.right, split, end) ?? (yield best(rule.right, split, end))).cost;
        }
        if (!found || cost < found.cost) found = { cost, route, step };
      }
    }
    return memo.set(symbol, start, end, found as Best);
  }

  if (forest.length > 0) evaluate(best(0, 0, forest.length));
  return memo;
}

/** The steps of a most probable derivation of an accepted input, in preorder. */
export function likeliestDerivation(forest: Forest): Step[] {
  const memo = solve(forest);
  const steps: Step[] = [];
  /** Each span comes with the steps already chosen for it, the next one last. */
  const pending: [symbol: number, start: number, end: number, plan?: Step[]][] = [[0, 0, forest.length]];
  const planFor = (symbol: number, start: number, end: number): Step[] => {
    if (start === end) return [forest.firstStep(symbol, start, end)];
    const { step, route: last } = memo.get(symbol, start, end) as Best;
    const plan = [step];
    for (let route = last; route.link; route = route.before as Route) plan.push(linkStep(route.link, start, end));
    return plan;
  };
  for (let span = pending.pop(); span; span = pending.pop()) {
    const [symbol, start, end, plan = planFor(symbol, start, end)] = span;
    const step = plan.pop() as Step;
    const { rule, split } = step;
    forest.require(STEP_BYTES * steps.push(step));
    forest.pace();
    const rest = plan.length > 0 ? plan : undefined;
    if (rule.right !== NONE) pending.push([rule.right, split, end, split === start ? rest : undefined]);
    if (rule.left !== NONE) pending.push([rule.left, start, split, split === end ? rest : undefined]);
  }
  return steps;
}
