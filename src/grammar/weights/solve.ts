// Chooses between the two ways to weigh an input: a walk down its forest, or the kernel's table of every span.
import type { Budget } from '../../base/budget';
import { backend } from '../../wasm/core/modules';
import type { WeightTask } from '../../wasm/cyk/weights';
import { ifItFits } from '../error';
import { Forest } from '../forest';
import type { Form } from '../form';
import { withChart } from '../recognize';
import type { Sentence } from '../sentence';
import { taskFor, type Weighing } from './task';

/** Both ways give the same answer. */
export interface Question<Answer> extends Weighing {
  /** Visits only spans that are in some tree. Gives `undefined` once the forest's allowance is spent. */
  walk(forest: Forest): Answer | undefined;
  tabulate(task: WeightTask, form: Form, sentence: Sentence, budget: Budget): Answer;
}

/** Up to this length, the table of an unambiguous grammar costs about what its chart and the walk do. */
const SHORT = 64;
/** A step of the walk costs about 30 of the table's rules over one span, so a walk in vain adds at most an eighth. */
const RULES_PER_STEP = 256;
/** The part of the progress that the chart takes, where a table may follow. */
const CHART_SHARE = 0.2;

export function solve<Answer>(question: Question<Answer>, form: Form, sentence: Sentence, budget: Budget): Answer {
  const { length } = sentence.symbols;
  const walk = (allowance: number): Answer | undefined =>
    withChart(form, sentence, budget, (chart) => question.walk(new Forest(form, sentence, chart, budget, allowance)));

  function tabulate(): Answer | undefined {
    const task = taskFor(form, sentence, question, budget);
    return task && question.tabulate(task, form, sentence, budget);
  }

  let answer: Answer | undefined;
  if (backend() === 'wasm' && length > 0) {
    const share = length > SHORT ? CHART_SHARE : 0;
    const allowance = (length * length * (form.size + form.pairCount)) / 2 / RULES_PER_STEP;
    if (share > 0) answer = budget.stage(0, share, () => ifItFits(() => walk(allowance)));
    if (answer === undefined) answer = budget.stage(share, 1, () => ifItFits(tabulate));
  }
  return answer === undefined ? (walk(Infinity) as Answer) : answer;
}
