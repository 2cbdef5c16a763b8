// A filled chart, read from the top down as the derivations of the input.
import type { Budget } from '../base/budget';
import type { Chart } from '../wasm/cyk/chart';
import type { Form, Link } from './form';
import { NONE, type Rule } from './rules';
import type { Sentence } from './sentence';

/** One use of a rule. Its left child covers `start` to `split`, and its right child `split` to `end`. */
export interface Step {
  readonly rule: Rule;
  readonly start: number;
  readonly split: number;
  readonly end: number;
}

/** About a millisecond of the work between two calls of `pace`. */
const PACE = 2048;

export const linkStep = ({ rule, isLeft }: Link, start: number, end: number): Step => ({
  rule,
  start,
  split: isLeft ? end : start,
  end,
});

/** The first step of the most probable derivation of nothing. */
export const emptyStep = (form: Form, symbol: number, at: number): Step => ({
  rule: form.empty.rules[symbol],
  start: at,
  split: at,
  end: at,
});

/** Charges the work of reading a chart of `held` bytes to a budget. */
export class Meter {
  private paces = 0;

  constructor(
    public budget: Budget,
    private readonly held: number,
    private readonly allowance = Infinity,
  ) {}

  /** Whether `pace` has been called more often than the allowance. */
  get isSpent(): boolean {
    return this.paces > this.allowance;
  }

  /** Checks the clock now and then. */
  pace(): void {
    if (++this.paces % PACE === 0) this.budget.tick();
  }

  /** Refuses to hold `bytes` beside the chart, if that is over the budget. */
  require(bytes: number): void {
    this.budget.require(this.held + bytes, 'the chart with its trees');
  }
}

export class Forest extends Meter {
  readonly length: number;
  /** The rest of the latest way found, so that a long chain of unit rules is searched once. */
  private plan: Step[] = [];

  constructor(
    readonly form: Form,
    readonly sentence: Sentence,
    readonly chart: Chart,
    budget: Budget,
    allowance?: number,
  ) {
    super(budget, chart.bytes, allowance);
    this.length = sentence.symbols.length;
  }

  get isAccepted(): boolean {
    return this.has(0, 0, this.length);
  }

  has(symbol: number, start: number, end: number): boolean {
    return start === end ? this.form.isNullable(symbol) : this.chart.has(symbol, start, end);
  }

  /** The steps that match a terminal or cut a span, not empty, into two shorter ones. */
  *shorteningSteps(symbol: number, start: number, end: number): Generator<Step, void> {
    if (end - start === 1) {
      for (const rule of this.sentence.matches[start]) if (rule.head === symbol) yield { rule, start, split: end, end };
      return;
    }
    for (const rule of this.form.pairsOf[symbol]) {
      let split = this.chart.nextSplit(rule.left, rule.right, start, start, end);
      for (; split !== NONE; split = this.chart.nextSplit(rule.left, rule.right, start, split, end)) {
        yield { rule, start, split, end };
      }
    }
  }

  /** Every first step of a derivation of the span from `symbol`. */
  *steps(symbol: number, start: number, end: number): Generator<Step, void> {
    const { form } = this;
    if (start === end) {
      for (const rule of form.rulesOf[symbol]) {
        if (form.isNullable(rule.left) && form.isNullable(rule.right)) yield { rule, start, split: end, end };
      }
      return;
    }
    yield* this.shorteningSteps(symbol, start, end);
    for (const link of form.linksOf[symbol]) if (this.has(link.child, start, end)) yield linkStep(link, start, end);
  }

  /** The first step of a shortest way to a shortening step, so that taking these never goes round a cycle. */
  firstStep(symbol: number, start: number, end: number): Step {
    if (start === end) return emptyStep(this.form, symbol, start);
    const planned = this.plan.pop();
    if (planned?.rule.head === symbol && planned.start === start && planned.end === end) return planned;
    this.plan = this.shortestWay(symbol, start, end);
    return this.plan.pop() as Step;
  }

  /** Links and then a shortening step, in reverse. A search from any symbol on the way finds the rest of it. */
  private shortestWay(symbol: number, start: number, end: number): Step[] {
    const arrivals = new Map<number, Link | undefined>().set(symbol, undefined);
    for (const [reached, last] of arrivals) {
      this.pace();
      for (const step of this.shorteningSteps(reached, start, end)) {
        const way = [step];
        for (let link = last; link; link = arrivals.get(link.rule.head)) way.push(linkStep(link, start, end));
        return way;
      }
      for (const link of this.form.linksOf[reached]) {
        if (!arrivals.has(link.child) && this.has(link.child, start, end)) arrivals.set(link.child, link);
      }
    }
    throw new Error('the chart holds a span with no derivation');
  }
}
