// Edit distance to a grammar: poses the table of costs, and reads a nearest sentence back from it.
import type { Budget } from '../base/budget';
import { LimitError } from '../base/errors';
import { fillCosts } from '../textbook/cyk-costs';
import { backend } from '../wasm/core/modules';
import { type CostOf, type CostTask, costBytes, TOO_FAR, withFilledCosts } from '../wasm/cyk/costs';
import { type Form, linksIn } from './form';
import { type Cheapest, cheapest, NONE, type Rule } from './rules';
import type { Sentence } from './sentence';
import { exampleOf } from './terminal';

export interface Nearest {
  readonly distance: number;
  /** Positions of the input that are kept, and new symbols. */
  readonly pieces: (number | string)[];
}

type Span = readonly [symbol: number, start: number, end: number];

/** What a span turns into: finished pieces, or shorter spans. */
type Part = number | string | Span;

class Repairer {
  /** Each symbol's shortest sentence, which is what it costs to insert. */
  private readonly shortest: Cheapest;
  /** One terminal for each symbol that has any. */
  private readonly examples = new Map<number, string>();

  constructor(
    private readonly form: Form,
    private readonly sentence: Sentence,
  ) {
    this.shortest = cheapest(form, ({ terminal }) => (terminal ? 1 : 0));
    for (const { head, terminal } of form.rules) {
      if (terminal && !this.examples.has(head)) this.examples.set(head, exampleOf(terminal));
    }
  }

  private insertion(symbol: number): number {
    return symbol === NONE ? 0 : Math.min(this.shortest.prices[symbol], TOO_FAR);
  }

  task(): CostTask {
    const { size, rules, pairsOf } = this.form;
    const { matches } = this.sentence;
    const singles = new Uint16Array(size * matches.length).fill(TOO_FAR);
    matches.forEach((matching, at) => {
      for (const symbol of this.examples.keys()) singles[at * size + symbol] = 1;
      for (const { head } of matching) singles[at * size + head] = 0;
    });
    // Symbols are numbered from the start downwards, so in reverse most links settle in one sweep.
    const links = rules.flatMap(linksIn).reverse();
    return {
      size,
      length: matches.length,
      insertions: Uint16Array.from(this.form.labels, (_, symbol) => this.insertion(symbol)),
      singles,
      pairs: Int32Array.from(pairsOf.flat().flatMap(({ head, left, right }) => [head, left, right])),
      links: Int32Array.from(links.flatMap(({ rule, child, sibling }) => [rule.head, child, this.insertion(sibling)])),
    };
  }

  private inserted({ left, right, terminal }: Rule, at: number): Part[] {
    if (terminal) return [exampleOf(terminal)];
    const needed = [left, right].filter((child) => this.insertion(child) > 0);
    return needed.map((child) => [child, at, at]);
  }

  /** Parts that achieve the span's cost with no link or deletion, if there are any. */
  private shorten(costOf: CostOf, [symbol, start, end]: Span): Part[] | undefined {
    const cost = costOf(symbol, start, end);
    if (end - start === 1) {
      if (this.sentence.matches[start].some(({ head }) => head === symbol)) return [start];
      if (cost === 1 && this.examples.has(symbol)) return [this.examples.get(symbol) as string];
    }
    for (const { left, right } of this.form.pairsOf[symbol]) {
      for (let split = start + 1; split < end; split++) {
        const first: Span = [left, start, split];
        const second: Span = [right, split, end];
        if (costOf(...first) + costOf(...second) === cost) return [first, second];
      }
    }
    return undefined;
  }

  /** Searches breadth first along the links that lose nothing, because free ones may form cycles. */
  private explain(costOf: CostOf, [origin, start, end]: Span): Part[] {
    if (start === end) return this.inserted(this.shortest.rules[origin], start);
    const reached = new Map<number, [before: Part[], after: Part[]]>([[origin, [[], []]]]);
    for (const [symbol, [before, after]] of reached) {
      const parts = this.shorten(costOf, [symbol, start, end]);
      if (parts) return [...before, ...parts, ...after];
      for (const { child, sibling, isLeft } of this.form.rulesOf[symbol].flatMap(linksIn)) {
        const price = this.insertion(sibling);
        if (reached.has(child) || costOf(child, start, end) + price !== costOf(symbol, start, end)) continue;
        const added: Part[] = price > 0 ? [[sibling, start, start]] : [];
        reached.set(child, isLeft ? [before, [...added, ...after]] : [[...before, ...added], after]);
      }
    }
    // Only a deletion is left. It comes last so that a repair tends to keep what was written.
    const dropsLast = costOf(origin, start, end - 1) + 1 === costOf(origin, start, end);
    return [dropsLast ? [origin, start, end - 1] : [origin, start + 1, end]];
  }

  trace(costOf: CostOf): Nearest {
    const whole: Span = [0, 0, this.sentence.symbols.length];
    const distance = costOf(...whole);
    if (distance === TOO_FAR) throw new LimitError(`a repair needs more than the limit of ${TOO_FAR - 1} edits`);
    const pieces: Nearest['pieces'] = [];
    const pending: Part[] = [whole];
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (typeof part !== 'object') pieces.push(part);
      else for (const inner of this.explain(costOf, part).reverse()) pending.push(inner);
    }
    return { distance, pieces };
  }
}

/** A sentence of the grammar, which must have one, at the fewest edits from `sentence`. */
export function nearestSentence(form: Form, sentence: Sentence, budget: Budget): Nearest {
  budget.require(costBytes(form.size, sentence.symbols.length));
  const repairer = new Repairer(form, sentence);
  const task = repairer.task();
  const trace = (costOf: CostOf): Nearest => repairer.trace(costOf);
  return backend() === 'wasm' ? withFilledCosts(task, budget, trace) : trace(fillCosts(task, budget));
}
