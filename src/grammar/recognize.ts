// Hands recognition to the kernel, or to its twin in plain TypeScript.
import type { Budget } from '../base/budget';
import { fillChart } from '../textbook/cyk-chart';
import { backend } from '../wasm/core/modules';
import type { Chart, ChartTask, Letter } from '../wasm/cyk/chart';
import { withFilledChart } from '../wasm/cyk/recognize';
import type { Form } from './form';
import { NONE, type Rule } from './rules';
import type { Sentence } from './sentence';

/** Empty rows take no room, so however many symbols a grammar has, only a few fill their triangles. */
const FULL_TRIANGLES = 8;

/** Refuses an input whose chart cannot be expected to fit. Call it before reading the input. */
export function requireChart(form: Form, length: number, budget: Budget): void {
  const bytes = Math.ceil((Math.min(form.size, FULL_TRIANGLES) * length ** 2) / 16 + 4 * form.size * length);
  budget.require(bytes, `the chart for ${length} symbols`);
}

/** Flags `roots`, and all that `visit` goes on to from a flagged symbol. */
function flagFrom(size: number, roots: Iterable<number>, visit: (symbol: number, add: (next: number) => void) => void) {
  const flags = new Uint8Array(size);
  const pending: number[] = [];
  const add = (symbol: number): void => {
    if (!flags[symbol]) pending.push(symbol);
    flags[symbol] = 1;
  };
  for (const root of roots) add(root);
  for (const symbol of pending) visit(symbol, add);
  return flags;
}

/** Flags the symbols that can come first in any of `roots`, the roots included. */
function leftCorners(form: Form, roots: readonly number[]): Uint8Array {
  return flagFrom(form.size, roots, (symbol, add) => {
    for (const { left } of form.pairsOf[symbol]) add(left);
    for (const { child } of form.linksOf[symbol]) add(child);
  });
}

/** Flags the symbols that can start right after a terminal of one of `heads`, in any sentence of the grammar. */
function followers(form: Form, heads: Int32Array): Uint8Array {
  const next: number[] = [];
  flagFrom(form.size, heads, (symbol, add) => {
    for (const { right } of form.pairsFrom[symbol]) next.push(right);
    for (const { head } of form.pairsTo[symbol]) add(head);
    for (const { rule } of form.linksTo[symbol]) add(rule.head);
  });
  return leftCorners(form, next);
}

/** The part of a task that depends on the grammar alone. */
type Program = Pick<ChartTask, 'size' | 'firstUse' | 'uses' | 'opening'>;

function programOf(form: Form): Program {
  const firstUse = new Int32Array(form.size + 1);
  const uses: number[] = [];
  for (let symbol = 0; symbol < form.size; symbol++) {
    for (const { rule } of form.linksTo[symbol]) uses.push(rule.head, NONE);
    for (const { head, right } of form.pairsFrom[symbol]) uses.push(head, right);
    firstUse[symbol + 1] = uses.length / 2;
  }
  return { size: form.size, firstUse, uses: Int32Array.from(uses), opening: leftCorners(form, [0]) };
}

function lettersOf(form: Form, { matches }: Sentence, budget: Budget): Letter[] {
  const byRules = new Map<readonly Rule[], Letter>();
  const byHeads = new Map<string, Letter>();
  for (const rules of new Set(matches)) {
    const heads = Int32Array.from(new Set(rules.map(({ head }) => head)));
    const key = heads.join();
    const letter = byHeads.get(key) ?? { heads, followers: followers(form, heads) };
    byHeads.set(key, letter);
    byRules.set(rules, letter);
    budget.tick();
  }
  return matches.map((rules) => byRules.get(rules) as Letter);
}

export function chartTask(form: Form, sentence: Sentence, budget: Budget): ChartTask {
  return { ...form.derived(programOf, () => programOf(form)), letters: lettersOf(form, sentence, budget) };
}

export function withChartOf<Result>(task: ChartTask, budget: Budget, read: (chart: Chart) => Result): Result {
  return backend() === 'wasm' ? withFilledChart(task, budget, read) : read(fillChart(task, budget));
}

/** Fills the chart and lends it to `read`. It holds every span that is part of some tree, and only true ones. */
export function withChart<Result>(
  form: Form,
  sentence: Sentence,
  budget: Budget,
  read: (chart: Chart) => Result,
): Result {
  return withChartOf(chartTask(form, sentence, budget), budget, read);
}
