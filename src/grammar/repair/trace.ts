// Reads a nearest sentence back from the costs of spans.
import type { Budget } from '../../base/budget';
import { LimitError } from '../../base/errors';
import { type CostOf, EDIT, TOO_FAR } from '../../wasm/cyk/costs';
import { linksIn } from '../form';
import type { Rule } from '../rules';
import type { Sentence } from '../sentence';
import { exampleOf } from '../terminal';
import type { Prices } from './prices';

export interface Nearest {
  readonly distance: number;
  /** How many symbols of the input are deleted or replaced. */
  readonly lost: number;
  /** Positions of the input that are kept, and new symbols. */
  readonly pieces: (number | string)[];
}

type Span = readonly [symbol: number, start: number, end: number];

/** What a span turns into: finished pieces, or shorter spans. */
type Part = number | string | Span;

/** `loss` is what `costOf` charges for a deletion or a substitution. */
export function trace(prices: Prices, sentence: Sentence, costOf: CostOf, loss: number, budget: Budget): Nearest {
  const { form, examples } = prices;

  function inserted({ left, right, terminal }: Rule, at: number): Part[] {
    if (terminal) return [exampleOf(terminal)];
    return [left, right].filter((child) => prices.insertion(child) > 0).map((child) => [child, at, at]);
  }

  /** Parts that achieve the span's cost with no link or deletion, if there are any. */
  function shorten(symbol: number, start: number, end: number): Part[] | undefined {
    const cost = costOf(symbol, start, end);
    if (end - start === 1) {
      if (sentence.matches[start].some(({ head }) => head === symbol)) return [start];
      if (cost === loss && examples.has(symbol)) return [examples.get(symbol) as string];
    }
    for (const { left, right } of form.pairsOf[symbol]) {
      for (let split = start + 1; split < end; split++) {
        const rest = cost - costOf(left, start, split);
        if (rest < 0 || costOf(right, split, end) !== rest) continue;
        return [
          [left, start, split],
          [right, split, end],
        ];
      }
    }
    return undefined;
  }

  /** Searches breadth first along the links that lose nothing, because free ones may form cycles. */
  function explain([origin, start, end]: Span): Part[] {
    if (start === end) return inserted(prices.shortest.rules[origin], start);
    const cost = costOf(origin, start, end);
    if (cost === 0) return Array.from({ length: end - start }, (_, at) => start + at);
    budget.tick();
    const reached = new Map<number, [before: Part[], after: Part[]]>([[origin, [[], []]]]);
    for (const [symbol, [before, after]] of reached) {
      const parts = shorten(symbol, start, end);
      if (parts) return [...before, ...parts, ...after];
      for (const { child, sibling, isLeft } of form.rulesOf[symbol].flatMap(linksIn)) {
        const price = prices.insertion(sibling);
        if (reached.has(child) || costOf(child, start, end) + price !== costOf(symbol, start, end)) continue;
        const added: Part[] = price > 0 ? [[sibling, start, start]] : [];
        reached.set(child, isLeft ? [before, [...added, ...after]] : [[...before, ...added], after]);
      }
    }
    const dropsLast = costOf(origin, start, end - 1) + loss === cost;
    return [dropsLast ? [origin, start, end - 1] : [origin, start + 1, end]];
  }

  const { length } = sentence.symbols;
  const cost = costOf(0, 0, length);
  if (cost === TOO_FAR) throw new LimitError(`a repair needs more than the limit of ${TOO_FAR / EDIT - 1} edits`);
  const pieces: Nearest['pieces'] = [];
  const pending: Part[] = [[0, 0, length]];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part !== 'object') pieces.push(part);
    else for (const inner of explain(part).reverse()) pending.push(inner);
  }
  const kept = pieces.filter((piece) => typeof piece === 'number').length;
  return { distance: Math.floor(cost / EDIT), lost: length - kept, pieces };
}
