// A grammar and an input, as the weighted kernel takes them.
import type { Budget } from '../../base/budget';
import { LEFT, LONG, packTerms, RIGHT, type Term, type WeightProgram, type WeightTask } from '../../wasm/cyk/weights';
import type { Form } from '../form';
import { groupBy, NONE, type Rule } from '../rules';
import type { Sentence } from '../sentence';

/** What rules and chains of links weigh, for one question. */
export interface Weighing {
  /** Nothing for a rule that adds nothing. */
  termsOf(rule: Rule): Term[];
  /** A term to `origin` from each symbol that it links to, or `undefined` if the kernel cannot hold one. */
  routesOf(form: Form, origin: number, budget: Budget): [from: number, term: Term][] | undefined;
}

/** The cost of a sum that diverges. It stays finite in any product, so that nothing times it is still nothing. */
export const ENDLESS_COST = -1e200;

export const isEndless = (cost: number): boolean => cost < ENDLESS_COST / 2;

/** Routes grow with the square of a chain of unit rules. Beyond this many for each rule, a table does not pay. */
const ROUTES_PER_RULE = 16;
const FREE_ROUTES = 2 ** 20;

function compile(form: Form, weighing: Weighing, budget: Budget): WeightProgram | undefined {
  const { size } = form;
  const roles = new Uint8Array(size);
  roles[0] = RIGHT;
  const firstPair = new Int32Array(size + 1);
  const counts = new Int32Array(size);
  const pairs: number[] = [];
  const rules: Term[] = [];
  for (let right = 0; right < size; right++) {
    let left = NONE;
    const own = form.pairsTo[right];
    for (const rule of own) counts[rule.left] = 0;
    for (const rule of own) counts[rule.left]++;
    // Pairs with equally many rules stand together, so that the processor foresees the loop over them.
    for (const rule of [...own].sort((a, b) => counts[a.left] - counts[b.left] || a.left - b.left)) {
      if (rule.left !== left) pairs.push(rule.left, rules.length);
      left = rule.left;
      roles[left] |= LEFT;
      roles[right] |= RIGHT;
      rules.push(...weighing.termsOf(rule));
    }
    firstPair[right + 1] = pairs.length / 2;
  }
  pairs.push(NONE, rules.length);

  const routes: [from: number, term: Term][] = [];
  for (let origin = 0; origin < size; origin++) {
    const found = roles[origin] === 0 ? [] : weighing.routesOf(form, origin, budget);
    if (!found || routes.length > FREE_ROUTES + ROUTES_PER_RULE * form.rules.length) return undefined;
    for (const route of found) {
      routes.push(route);
      if (form.pairsOf[route[0]].length > 0) roles[origin] |= LONG;
    }
  }
  const groups = groupBy(size, routes, ([from]) => from);
  const firstRoute = new Int32Array(size + 1);
  for (let from = 0; from < size; from++) firstRoute[from + 1] = firstRoute[from] + groups[from].length;
  return {
    roles,
    firstPair,
    pairs: Int32Array.from(pairs),
    rules: packTerms(rules),
    firstRoute,
    routes: packTerms(groups.flat().map(([, term]) => term)),
    dearestRoute: routes.reduce((dearest, [, { cost }]) => Math.max(dearest, cost), 0),
  };
}

/** `undefined` for a grammar that the kernel cannot take. */
export function taskFor(form: Form, { matches }: Sentence, weighing: Weighing, budget: Budget): WeightTask | undefined {
  const program = form.derived(weighing, () => compile(form, weighing, budget));
  if (!program) return undefined;
  const packed = new Map(Array.from(new Set(matches), (rules) => [rules, packTerms(rules.flatMap(weighing.termsOf))]));
  return { ...program, letters: matches.map((rules) => packed.get(rules) as Float64Array) };
}
