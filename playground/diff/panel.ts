import type { DiffTextOptions } from 'gapwise';
import { changedText, copyButton, downloadButton, formOf, html } from '../dom';
import { counted } from '../format';
import { afterTyping, Runner } from '../jobs/runner';
import { startLinked } from '../link';

const BLOCK = 'if (gap) {\n  cost += open;\n}\n';
const EXAMPLE = {
  older: `// The price of one step.\n${BLOCK}return cost;\n`,
  newer: `// The cost of one step.\n${BLOCK}if (swap) {\n  cost += 1;\n}\nreturn cost;\n`,
};

export function startDiff(panel: HTMLElement): unknown {
  const form = formOf<'older' | 'newer' | 'by' | 'whitespace' | 'ignoreCase'>(panel);
  const runner = new Runner(panel);

  async function run(): Promise<void> {
    const options = {
      by: form.by.value,
      ignoreWhitespace: form.whitespace.value || undefined,
      ignoreCase: form.ignoreCase.checked,
      graphemes: true,
    } as DiffTextOptions;
    const found = await runner.run('diffTexts', { older: form.older.value, newer: form.newer.value, options });
    if (!found) return;
    const { changes, patch } = found;
    const count = (type: string): number => changes.filter((change) => change.type === type).length;
    const summary = `${counted(count('delete'), 'deletion')}, ${counted(count('insert'), 'insertion')}`;
    const buttons = patch ? [copyButton('Copy patch', () => patch), downloadButton('change.patch', patch)] : [];
    runner.show(
      changedText('Changes', changes),
      html('div', { class: 'exports' }, html('span', { class: 'note' }, summary), ...buttons),
    );
  }

  form.older.value = EXAMPLE.older;
  form.newer.value = EXAMPLE.newer;
  form.oninput = afterTyping(run);
  return startLinked(panel, form, run);
}
