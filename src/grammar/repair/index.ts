// `repair`: the nearest input that a grammar accepts, in the caller's own terms.
import type { Budget } from '../../base/budget';
import { Forest } from '../forest';
import type { Form } from '../form';
import { withChart } from '../recognize';
import type { Input, Sentence } from '../sentence';
import { nearestSentence } from './nearest';
import type { Nearest } from './trace';

/** One symbol's edit: `input.slice(start, end)` becomes `output.slice(outputStart, outputEnd)`. */
export interface RepairEdit {
  type: 'insert' | 'delete' | 'replace';
  start: number;
  end: number;
  outputStart: number;
  outputEnd: number;
}

export interface Repair<Output = string | (string | number)[]> {
  /** The fewest insertions, deletions and substitutions of single symbols. Infinity if the grammar accepts nothing. */
  distance: number;
  /** The input after those edits. `null` if the grammar accepts nothing. */
  output: Output | null;
  /** The edits from left to right. Only with the option `edits`. */
  edits?: RepairEdit[];
}

/** Between two symbols that are kept, new ones replace old ones for as long as there are both. */
function editsOf(pieces: Nearest['pieces'], { symbols, offsets }: Sentence, isText: boolean): RepairEdit[] {
  const edits: RepairEdit[] = [];
  const widthOf = (symbol = ''): number => (isText ? symbol.length : 1);
  let read = 0;
  let written = 0;
  let added: string[] = [];
  for (const piece of [...pieces, symbols.length]) {
    if (typeof piece === 'string') {
      added.push(piece);
      continue;
    }
    for (let at = 0; at < added.length || read < piece; at++) {
      const type = at >= added.length ? 'delete' : read < piece ? 'replace' : 'insert';
      const [start, outputStart] = [offsets[read], written];
      if (type !== 'insert') read++;
      if (type !== 'delete') written += widthOf(added[at]);
      edits.push({ type, start, end: offsets[read], outputStart, outputEnd: written });
    }
    written += widthOf(symbols[read++]);
    if (added.length > 0) added = [];
  }
  return edits;
}

export function repair(input: Input, form: Form, sentence: Sentence, budget: Budget, listsEdits: boolean): Repair {
  const none = listsEdits && { edits: [] };
  const isAccepted = budget.stage(0, 0, () =>
    withChart(form, sentence, budget, (chart) => new Forest(form, sentence, chart, budget).isAccepted),
  );
  if (isAccepted) return { distance: 0, output: input.slice(), ...none };
  if (form.rules.length === 0) return { distance: Infinity, output: null, ...none };
  const { distance, pieces } = nearestSentence(form, sentence, budget);
  const isText = typeof input === 'string';
  const symbols = pieces.map((piece) =>
    typeof piece === 'string' ? piece : (isText ? sentence.symbols : input)[piece],
  );
  const output = isText ? symbols.join('') : symbols;
  return { distance, output, ...(listsEdits && { edits: editsOf(pieces, sentence, isText) }) };
}
