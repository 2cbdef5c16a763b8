// Hands recognition to the kernel, or to its twin in plain TypeScript.
import type { Budget } from '../base/budget';
import { LimitError } from '../base/errors';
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
  if (bytes <= budget.maxMemory) return;
  throw new LimitError(`the chart for ${length} symbols needs ${bytes} bytes, but maxMemory is ${budget.maxMemory}`);
}

/** Flags the symbols that can come first in any of `roots`, the roots included. */
function leftCorners(form: Form, roots: Set<number>): Uint8Array {
  const flags = new Uint8Array(form.size);
  for (const symbol of roots) {
    flags[symbol] = 1;
    for (const { left } of form.pairsOf[symbol]) roots.add(left);
    for (const { child } of form.linksOf[symbol]) roots.add(child);
  }
  return flags;
}

/** Flags the symbols that can start right after a terminal of one of `heads`, in any sentence of the grammar. */
function followers(form: Form, heads: readonly number[]): Uint8Array {
  const ending = new Set(heads);
  const next = new Set<number>();
  for (const symbol of ending) {
    for (const { right } of form.pairsFrom[symbol]) next.add(right);
    for (const { head } of form.pairsTo[symbol]) ending.add(head);
    for (const { rule } of form.linksTo[symbol]) ending.add(rule.head);
  }
  return leftCorners(form, next);
}

/** The part of a task that depends on the grammar alone. */
type Program = Pick<ChartTask, 'size' | 'firstUse' | 'uses' | 'opening'>;

const programs = /* @__PURE__ */ new WeakMap<Form, Program>();

function programOf(form: Form): Program {
  const known = programs.get(form);
  if (known) return known;
  const firstUse = new Int32Array(form.size + 1);
  const uses: number[] = [];
  for (let symbol = 0; symbol < form.size; symbol++) {
    for (const { rule } of form.linksTo[symbol]) uses.push(rule.head, NONE);
    for (const { head, right } of form.pairsFrom[symbol]) uses.push(head, right);
    firstUse[symbol + 1] = uses.length / 2;
  }
  const program = { size: form.size, firstUse, uses: Int32Array.from(uses), opening: leftCorners(form, new Set([0])) };
  programs.set(form, program);
  return program;
}

function lettersOf(form: Form, { matches }: Sentence, budget: Budget): Letter[] {
  const byRules = new Map<readonly Rule[], Letter>();
  const byHeads = new Map<string, Letter>();
  for (const rules of new Set(matches)) {
    const heads = Int32Array.from(new Set(rules.map(({ head }) => head)));
    const key = heads.join();
    const letter = byHeads.get(key) ?? { heads, followers: followers(form, [...heads]) };
    byHeads.set(key, letter);
    byRules.set(rules, letter);
    budget.tick();
  }
  return matches.map((rules) => byRules.get(rules) as Letter);
}

/** Fills the chart and lends it to `read`. It holds every span that is part of some tree, and only true ones. */
export function withChart<Result>(
  form: Form,
  sentence: Sentence,
  budget: Budget,
  read: (chart: Chart) => Result,
): Result {
  const task = { ...programOf(form), letters: lettersOf(form, sentence, budget) };
  return backend() === 'wasm' ? withFilledChart(task, budget, read) : read(fillChart(task, budget));
}
