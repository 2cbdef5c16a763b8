// The textbook's CYK: Chomsky normal form, and a loop over lengths, starts, splits and rules.
import { Budget, LIMIT_KEYS, type Limits } from '../base/budget';
import { checkKeys, wrongType } from '../base/check';
import { binarize } from '../grammar/binarize';
import { chomskyForm } from '../grammar/chomsky';
import { Form } from '../grammar/form';
import type { Grammar } from '../grammar/grammar';
import { alphabetOf, type Input, lengthOf, readSentence } from '../grammar/sentence';
import { readGrammar } from '../grammar/text/read';

/**
 * Whether a grammar, as text or compiled, accepts the input.
 * @example
 * accepts('S -> aSb | ε', 'aabb'); // true
 */
export function accepts(grammar: string | Grammar, input: Input, limits: Limits = {}): boolean {
  checkKeys('options', limits, LIMIT_KEYS);
  const budget = new Budget(limits);
  const { source, start, notation }: Partial<Grammar> =
    typeof grammar === 'string' ? { source: grammar } : (grammar ?? {});
  if (typeof source !== 'string') throw wrongType('grammar', 'grammar text or a compiled grammar', grammar);
  const form = new Form(
    chomskyForm(new Form(binarize(readGrammar(source, start, notation), alphabetOf(input))), budget),
  );
  const n = lengthOf(input);
  if (n === 0) return budget.finish(form.isNullable(0));

  const { size } = form;
  budget.require(n * n * size, `the chart for ${n} symbols`);
  const chart = new Uint8Array(n * n * size);
  const cell = (from: number, length: number): number => ((length - 1) * n + from) * size;
  const pairs = Int32Array.from(form.pairsOf.flat().flatMap(({ head, left, right }) => [head, left, right]));

  readSentence(form, input).matches.forEach((rules, from) => {
    for (const { head } of rules) chart[cell(from, 1) + head] = 1;
  });
  for (let length = 2; length <= n; length++) {
    for (let from = 0; from + length <= n; from++) {
      const whole = cell(from, length);
      for (let split = 1; split < length; split++) {
        const left = cell(from, split);
        const right = cell(from + split, length - split);
        for (let at = 0; at < pairs.length; at += 3) {
          if (chart[left + pairs[at + 1]] && chart[right + pairs[at + 2]]) chart[whole + pairs[at]] = 1;
        }
      }
    }
    budget.tick(length / n);
  }
  return budget.finish(chart[cell(0, n)] === 1);
}
