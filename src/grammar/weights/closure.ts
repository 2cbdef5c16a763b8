// What empty and unit rules add up to, whatever the input.
import type { Budget } from '../../base/budget';
import type { Form, Link } from '../form';
import { NONE, type Rule } from '../rules';
import { components, eliminate, type Flow } from './cycles';
import { addTo, type Semiring, type Vector } from './semiring';

/** Newton's method gains at least a bit a round, once it is near. */
const MOST_ROUNDS = 200;

export class Closure {
  /** By symbol: the sum over its derivations of the empty input. */
  private readonly empties: Float64Array;
  /** The components of the links, and for each symbol the number of its own. Links lead to lower numbers. */
  private readonly groups: number[][];
  private readonly groupOf: Int32Array;
  private readonly flows = new Map<number, Flow>();

  constructor(
    private readonly form: Form,
    readonly ring: Semiring,
    budget: Budget,
  ) {
    const { size, linksOf, rulesOf } = form;
    const symbols = [...form.labels.keys()];
    this.empties = new Float64Array(size).fill(ring.zero);
    const isEmpty = (rule: Rule): boolean =>
      ring.of(rule) !== ring.zero && form.isNullable(rule.left) && form.isNullable(rule.right);
    const emptyRules = (symbol: number): Rule[] => rulesOf[symbol].filter(isEmpty);
    const children = (symbol: number): number[] =>
      emptyRules(symbol).flatMap(({ left, right }) => [left, right].filter((child) => child !== NONE));
    const nullable = symbols.filter((symbol) => form.isNullable(symbol));
    for (const members of components(size, nullable, children)) {
      this.solveEmpties(members, members.flatMap(emptyRules), budget);
    }
    const linked = symbols.filter((symbol) => linksOf[symbol].length > 0);
    this.groups = components(size, linked, (symbol) => linksOf[symbol].map(({ child }) => child));
    this.groupOf = new Int32Array(size);
    this.groups.forEach((members, group) => {
      for (const member of members) this.groupOf[member] = group;
    });
  }

  /** An absent symbol is empty in one way. */
  empty(symbol: number): number {
    return symbol === NONE ? this.ring.one : this.empties[symbol];
  }

  /**
   * The least solution of a component's quadratic equations, by Newton's method from zero. What a step leaves
   * unexplained is the product of its own parts, so nothing is subtracted.
   */
  private solveEmpties(members: number[], rules: Rule[], budget: Budget): void {
    const { ring, empties } = this;
    const weigh = (rule: Rule, left: number, right: number): number =>
      ring.times(ring.of(rule), ring.times(left, right));
    let step: Vector = new Map();
    for (const rule of rules) addTo(ring, step, rule.head, weigh(rule, this.empty(rule.left), this.empty(rule.right)));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if ([...step].every(([symbol, part]) => ring.isNegligible(part, empties[symbol]))) return;
      const slopes = new Map(members.map((member): [number, Vector] => [member, new Map()]));
      for (const rule of rules) {
        const [byLeft, byRight] = [slopes.get(rule.left), slopes.get(rule.right)];
        if (byLeft) addTo(ring, byLeft, rule.head, weigh(rule, ring.one, this.empty(rule.right)));
        if (byRight) addTo(ring, byRight, rule.head, weigh(rule, this.empty(rule.left), ring.one));
      }
      eliminate(ring, slopes, budget)(step);
      for (const [symbol, part] of step) empties[symbol] = ring.plus(empties[symbol], part);
      const rest: Vector = new Map();
      for (const rule of rules) {
        addTo(ring, rest, rule.head, weigh(rule, step.get(rule.left) ?? ring.zero, step.get(rule.right) ?? ring.zero));
      }
      step = rest;
    }
  }

  private weightOf({ rule, sibling }: Link): number {
    return this.ring.times(this.ring.of(rule), this.empty(sibling));
  }

  private flowIn(group: number, budget: Budget): Flow {
    const known = this.flows.get(group);
    if (known) return known;
    const edges = new Map<number, Vector>();
    for (const member of this.groups[group]) {
      const targets: Vector = new Map();
      for (const link of this.form.linksOf[member]) {
        if (this.groupOf[link.child] === group) addTo(this.ring, targets, link.child, this.weightOf(link));
      }
      edges.set(member, targets);
    }
    const flow = eliminate(this.ring, edges, budget);
    this.flows.set(group, flow);
    return flow;
  }

  /** For each symbol, the sum over the chains of links by which `origin` covers just what that symbol does. */
  from(origin: number, budget: Budget): Vector {
    const { ring, form, groupOf } = this;
    const sums: Vector = new Map([[origin, ring.one]]);
    if (form.linksOf[origin].length === 0) return sums;
    const reached = new Set([groupOf[origin]]);
    for (const group of reached) {
      for (const member of this.groups[group])
        for (const { child } of form.linksOf[member]) reached.add(groupOf[child]);
    }
    for (const group of Int32Array.from(reached).sort().reverse()) {
      const members = this.groups[group];
      if (form.linksOf[members[0]].some(({ child }) => groupOf[child] === group)) this.flowIn(group, budget)(sums);
      for (const member of members) {
        const sum = sums.get(member) ?? ring.zero;
        for (const link of form.linksOf[member]) {
          if (groupOf[link.child] !== group) addTo(ring, sums, link.child, ring.times(sum, this.weightOf(link)));
        }
      }
    }
    budget.tick();
    return sums;
  }
}

export function closureOf(form: Form, ring: Semiring, budget: Budget): Closure {
  return form.derived(ring, () => new Closure(form, ring, budget));
}
