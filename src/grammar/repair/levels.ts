// Repair by recognition. Each symbol A gets a copy for each level, which derives what A does after exactly so many
// edits; the recogniser then fills the chart of that grammar. With levels a + b = c:
//
//   A(c) -> B(a) C(b)       for A -> B C
//   A(c) -> B(a)            for a link whose sibling takes b insertions
//   A(c) -> any symbol      for A -> terminal, where c is one loss: a substitution
//   A(c) -> any symbol A(a) for A -> terminal, where b is one loss: a deletion
//
// A deletion always stands before a symbol that is kept or replaced, or at the end of a span, where `costOf` adds it.
import type { Budget } from '../../base/budget';
import type { Chart, ChartTask, Letter } from '../../wasm/cyk/chart';
import { type CostOf, EDIT, LOSS, TOO_FAR } from '../../wasm/cyk/costs';
import { chartTask, withChartOf } from '../recognize';
import { groupBy, NONE } from '../rules';
import type { Sentence } from '../sentence';
import type { Prices } from './prices';
import { type Nearest, trace } from './trace';

/** The costs that a chart tells apart. The first is 0, and the last the most that a repair may cost. */
export interface Levels {
  readonly costs: readonly number[];
  /** The cost of a deletion or a substitution. */
  readonly loss: number;
}

/** Up to `edits` edits of any kind. */
export function anyEdits(edits: number): Levels {
  return { costs: Array.from({ length: edits + 1 }, (_, count) => count * EDIT), loss: EDIT };
}

/** Up to so many insertions, and so many deletions and substitutions. */
export function splitEdits(insertions: number, losses: number): Levels {
  const costs = anyEdits(insertions).costs.flatMap((cost) =>
    Array.from({ length: losses + 1 }, (_, count) => cost + count * LOSS),
  );
  return { costs: costs.sort((a, b) => a - b), loss: LOSS };
}

/** Roughly in nanoseconds, as measured on grammars of JSON, arithmetic and brackets. */
export function levelWork({ form }: Prices, length: number, { costs }: Levels): number {
  return costs.length ** 2 * form.pairCount * (length + 4) * (20 + length / 32);
}

function taskOf(prices: Prices, plain: ChartTask, { costs, loss }: Levels): ChartTask {
  const { size, pairsFrom } = prices.form;
  /** The number of the first symbol at each level. */
  const firsts = new Map(costs.map((cost, level) => [cost, level * size]));
  const any = costs.length * size;
  const linksTo = groupBy(size, prices.links, ({ child }) => child);
  const firstUse = new Int32Array(any + 2);
  const uses: number[] = [];
  const use = (head: number, cost: number, right: number): void => {
    if (firsts.has(cost)) uses.push((firsts.get(cost) as number) + head, right);
  };
  for (const [cost, first] of firsts) {
    for (let symbol = 0; symbol < size; symbol++) {
      for (const { rule, sibling } of linksTo[symbol]) use(rule.head, cost + prices.insertion(sibling), NONE);
      for (const { head, right } of pairsFrom[symbol]) {
        for (const [rightCost, rightFirst] of firsts) use(head, cost + rightCost, rightFirst + right);
      }
      firstUse[first + symbol + 1] = uses.length / 2;
    }
  }
  const terminals = [...prices.examples.keys()];
  for (const [cost, first] of firsts) for (const head of terminals) use(head, cost + loss, first + head);
  firstUse[any + 1] = uses.length / 2;

  // A span with all the edits follows input that has none, so there the plain grammar's followers hold.
  const widened = (followers: Uint8Array): Uint8Array => {
    const flags = new Uint8Array(any + 1).fill(1);
    flags.set(followers, any - size);
    return flags;
  };
  const replacing = firsts.get(loss);
  const letters = new Map<Letter, Letter>();
  for (const letter of new Set(plain.letters)) {
    const matched = new Set(letter.heads);
    const replaced = replacing ? terminals.filter((head) => !matched.has(head)).map((head) => replacing + head) : [];
    letters.set(letter, {
      heads: Int32Array.from([any, ...matched, ...replaced]),
      followers: widened(letter.followers),
    });
  }
  return {
    size: any + 1,
    firstUse,
    uses: Int32Array.from(uses),
    opening: widened(plain.opening),
    letters: plain.letters.map((letter) => letters.get(letter) as Letter),
  };
}

/** Exact for every span of a cheapest repair within the levels, and never too low. */
function costsIn(chart: Chart, prices: Prices, { costs, loss }: Levels): CostOf {
  const { size } = prices.form;
  const ceiling = costs[costs.length - 1] + 1;
  return (symbol, start, end) => {
    let least = ceiling;
    for (let last = end, dropped = 0; last >= start && dropped < least; last--, dropped += loss) {
      if (last === start) least = Math.min(least, dropped + prices.insertion(symbol));
      for (let level = 0; last > start && dropped + costs[level] < least; level++) {
        if (chart.has(level * size + symbol, start, last)) least = dropped + costs[level];
      }
    }
    return least < ceiling ? least : TOO_FAR;
  };
}

/** A cheapest repair, if there is one within the levels. */
export function nearestByLevels(
  prices: Prices,
  sentence: Sentence,
  levels: Levels,
  budget: Budget,
): Nearest | undefined {
  const task = taskOf(prices, chartTask(prices.form, sentence, budget), levels);
  return withChartOf(task, budget, (chart) => {
    const costOf = costsIn(chart, prices, levels);
    if (costOf(0, 0, sentence.symbols.length) === TOO_FAR) return undefined;
    return trace(prices, sentence, costOf, levels.loss, budget);
  });
}
