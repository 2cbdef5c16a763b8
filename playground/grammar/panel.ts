import { changedText, figures, formOf } from '../dom';
import { number } from '../format';
import { afterTyping, Runner } from '../jobs/runner';
import { startLinked } from '../link';
import { EXAMPLES } from './examples';
import { drawTree } from './tree';

export function startGrammar(panel: HTMLElement): unknown {
  const form = formOf<'example' | 'rules' | 'input' | 'words'>(panel);
  const runner = new Runner(panel);

  async function run(): Promise<void> {
    const parsed = await runner.run('parseInput', {
      rules: form.rules.value,
      input: form.input.value,
      words: form.words.checked,
    });
    if (!parsed) return;
    const { tree, count, distance, pieces } = parsed;
    const summary =
      count === undefined
        ? [
            figures({ [distance === 1 ? 'edit to repair' : 'edits to repair']: number(distance) }),
            changedText('Repair', pieces),
          ]
        : [figures({ [count === 1n ? 'parse' : 'parses; here is one']: number(count) })];
    runner.show(...summary, ...(tree ? [drawTree(tree)] : []));
  }

  function openExample(): Promise<void> {
    const { rules, input, words = false } = EXAMPLES[form.example.value];
    form.rules.value = rules;
    form.input.value = input;
    form.words.checked = words;
    return run();
  }

  const runSoon = afterTyping(run);
  form.example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
  form.oninput = ({ target }) => (target === form.example ? openExample() : runSoon());
  return startLinked(panel, form, run, openExample);
}
