// The most probable derivation (Viterbi). A span's derivation is a route of links, which depends on the grammar
// alone, and then a shortening step; so the recursion only ever asks about shorter spans, and cycles do no harm.
import { type WeightTable, withWeightTable } from '../../wasm/cyk/weights';
import { STEP_BYTES } from '../derivations';
import { emptyStep, type Forest, linkStep, Meter, type Step } from '../forest';
import type { Form, Link } from '../form';
import { NONE } from '../rules';
import type { Sentence } from '../sentence';
import { evaluate, type Recursion, SpanMemo } from './memo';
import type { Question } from './solve';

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

/** The best way for a symbol to cover a span that is not empty. Of equals: the first route, rule and split. */
type Choose = (symbol: number, start: number, end: number) => Best;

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

function chooseByWalk(forest: Forest): Choose | undefined {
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

  if (forest.length > 0 && !evaluate(best(0, 0, forest.length), forest)) return undefined;
  return (symbol, start, end) => memo.get(symbol, start, end) as Best;
}

function chooseFromTable(table: WeightTable, form: Form, { matches }: Sentence): Choose {
  const routes = new Map<number, Map<number, Route>>();
  const choose: Choose = (symbol, start, end) => {
    if (end - start > 1) table.focus(start, end);
    const own = routes.get(symbol) ?? routesFrom(form, symbol);
    routes.set(symbol, own);
    let found: Best | undefined;
    for (const [reached, route] of own) {
      for (const rule of end - start === 1 ? matches[start] : form.pairsOf[reached]) {
        if (rule.head !== reached) continue;
        const base = route.cost + rule.cost;
        const bound = found?.cost ?? Infinity;
        const way = rule.terminal
          ? { cost: base, split: end }
          : table.bestSplit(rule.left, rule.right, start, end, base, bound);
        if (way && way.cost < bound) found = { cost: way.cost, route, step: { rule, start, split: way.split, end } };
      }
    }
    return found as Best;
  };
  // The table is at one end at a time, so a node's last descendants are chosen along with it.
  const ahead = new Map<number, Best[]>();
  return (symbol, start, end) => {
    if (!ahead.has(end)) {
      const spine = [choose(symbol, start, end)];
      for (const { step } of spine) if (!step.rule.terminal) spine.push(choose(step.rule.right, step.split, end));
      ahead.set(end, spine.reverse());
    }
    return ahead.get(end)?.pop() as Best;
  };
}

/** The steps of the chosen derivation, in preorder. */
function derive(form: Form, length: number, choose: Choose, meter: Meter): Step[] {
  const steps: Step[] = [];
  /** Each span comes with the steps already chosen for it, the next one last. */
  const pending: [symbol: number, start: number, end: number, plan?: Step[]][] = [[0, 0, length]];
  const planFor = (symbol: number, start: number, end: number): Step[] => {
    if (start === end) return [emptyStep(form, symbol, start)];
    const { step, route: last } = choose(symbol, start, end);
    const plan = [step];
    for (let route = last; route.link; route = route.before as Route) plan.push(linkStep(route.link, start, end));
    return plan;
  };
  for (let span = pending.pop(); span; span = pending.pop()) {
    const [symbol, start, end, plan = planFor(symbol, start, end)] = span;
    const step = plan.pop() as Step;
    const { rule, split } = step;
    meter.require(STEP_BYTES * steps.push(step));
    meter.pace();
    const rest = plan.length > 0 ? plan : undefined;
    if (rule.right !== NONE) pending.push([rule.right, split, end, split === start ? rest : undefined]);
    if (rule.left !== NONE) pending.push([rule.left, start, split, split === end ? rest : undefined]);
  }
  return steps;
}

/** The steps of a most probable derivation, or `null` if the input is rejected. */
export const LIKELIEST: Question<Step[] | null> = {
  termsOf: ({ head, cost }) => [{ head, cost, factor: 1 }],
  routesOf: (form, head) => Array.from(routesFrom(form, head), ([from, { cost }]) => [from, { head, cost, factor: 1 }]),
  walk(forest) {
    if (!forest.isAccepted) return null;
    const choose = chooseByWalk(forest);
    return choose && derive(forest.form, forest.length, choose, forest);
  },
  tabulate: (task, form, sentence, budget) =>
    withWeightTable(task, 'best', budget, (table) => {
      if (!table.root) return null;
      return derive(form, task.letters.length, chooseFromTable(table, form, sentence), new Meter(budget, table.bytes));
    }),
};
