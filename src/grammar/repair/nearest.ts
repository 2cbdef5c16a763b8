// The nearest sentence of a grammar: by charts for more and more edits, until the table of all costs is cheaper.
import type { Budget } from '../../base/budget';
import { costBytes } from '../../wasm/cyk/costs';
import { ifItFits } from '../error';
import type { Form } from '../form';
import type { Sentence } from '../sentence';
import { anyEdits, type Levels, levelWork, nearestByLevels, splitEdits } from './levels';
import { Prices } from './prices';
import { nearestByTable, tableWork } from './table';
import type { Nearest } from './trace';

/** Charts that come to nothing add at most about this part to the table's time. */
const CHART_SHARE = 1 / 3;
/** A chart's time grows with the square of its levels, and beyond this many it is minutes for a page of text. */
const MOST_EDITS = 16;

/** Gives `undefined` once the charts' work would come to more than `allowance`. */
export function nearestByCharts(prices: Prices, sentence: Sentence, budget: Budget, allowance: number) {
  const { length } = sentence.symbols;
  let spent = 0;
  let done = 0;
  const affords = (levels: Levels): boolean => {
    spent += levelWork(prices, length, levels);
    return spent <= allowance;
  };
  // How many charts there will be is not known, so each takes a third of the progress that is left.
  const within = (levels: Levels): Nearest | undefined => {
    const from = done;
    done += (1 - done) / 3;
    return budget.stage(from, done, () => nearestByLevels(prices, sentence, levels, budget));
  };

  const foreign = sentence.matches.filter((rules) => rules.length === 0).length;
  let found: Nearest | undefined;
  for (let edits = Math.max(1, foreign, prices.shortest.prices[0] - length); !found; edits += Math.ceil(edits / 3)) {
    if (edits > MOST_EDITS || !affords(anyEdits(edits))) return undefined;
    found = within(anyEdits(edits));
  }
  for (let losses = foreign; losses < found.lost; losses++) {
    const levels = splitEdits(found.distance - losses, losses);
    if (!affords(levels)) return undefined;
    found = within(levels) ?? found;
  }
  return found;
}

/** Of the sentences of the grammar, which must have one, at the fewest edits from `sentence`: one that loses least. */
export function nearestSentence(form: Form, sentence: Sentence, budget: Budget): Nearest {
  const prices = form.derived(Prices, () => new Prices(form));
  const { length } = sentence.symbols;
  const byTable = (): Nearest => nearestByTable(prices, sentence, budget);
  // Where the table cannot fit, it is asked only so that it says what it needs.
  if (costBytes(form.size, length) > budget.maxMemory) {
    return nearestByCharts(prices, sentence, budget, Infinity) ?? byTable();
  }
  const byCharts = () => nearestByCharts(prices, sentence, budget, CHART_SHARE * tableWork(prices, length));
  return budget.stage(0, CHART_SHARE, () => ifItFits(byCharts)) ?? budget.stage(CHART_SHARE, 1, byTable);
}
