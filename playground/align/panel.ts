import { formOf } from '../dom';
import { afterTyping, Runner } from '../jobs/runner';
import { startLinked } from '../link';
import { MAX_SHOWN_LETTERS, SequenceBox } from './box';
import { EXAMPLES } from './examples';
import type { RecordFile } from './records';
import { type Controls, DEFAULT_SETTINGS, fill, matrices, optionsOf, settle } from './settings';
import { viewOf } from './view';

export function startAligner(panel: HTMLElement): unknown {
  const form = formOf<keyof Controls | 'example' | 'query' | 'target' | 'file'>(panel);
  const runner = new Runner(panel);
  const [query, target] = [new SequenceBox(form.query), new SequenceBox(form.target)];
  const boxAt = (element: EventTarget | null) => [query, target].find(({ area }) => area === element);
  let exampleFile: RecordFile | undefined;

  async function run(): Promise<void> {
    const pair = await runner.run('alignPair', { query: query.text, target: target.text, options: optionsOf(form) });
    if (pair) runner.show(...viewOf(pair));
  }

  /** The visitor's first file gives the query, and the target too if it has two records. A later one gives the target. */
  function place(files: RecordFile[], aimedAt?: SequenceBox): Promise<void> {
    const hasOwn = (box: SequenceBox): boolean => box.file !== undefined && box.file !== exampleFile;
    const box = files.length > 1 ? query : (aimedAt ?? (hasOwn(query) ? target : query));
    box.setFile(files[0], 0);
    if (files.length > 1) target.setFile(files[1], 0);
    else if (box === query && files[0].records.length > 1 && !hasOwn(target)) target.setFile(files[0], 1);
    form.example.value = '';
    return run();
  }

  async function load(chosen: FileList, aimedAt?: SequenceBox): Promise<void> {
    const sources = [...chosen].slice(0, 2);
    // Choosing the same file again must count as a change.
    form.file.value = '';
    const files = await runner.run('readFiles', sources);
    if (files) return place(files, aimedAt);
  }

  async function paste(text: string, box: SequenceBox): Promise<void> {
    const read = await runner.run('readPasted', text);
    if (typeof read === 'object') return place([read], box);
    if (read === undefined) return;
    box.setText(read);
    return run();
  }

  async function openExample(): Promise<void> {
    const example = EXAMPLES[form.example.value];
    form.bothStrands.checked = form.iupac.checked = form.circular.checked = false;
    fill(form, { ...DEFAULT_SETTINGS, ...example.settings });
    if ('pair' in example) {
      query.setText(example.pair[0]);
      target.setText(example.pair[1]);
      return run();
    }
    const [file] = (await runner.run('readFiles', [new URL(example.file, location.href).href])) ?? [];
    if (!file) return;
    exampleFile = file;
    for (const [at, box] of [query, target].entries()) {
      box.setFile(file, example.ids ? file.records.findIndex(({ id }) => id === example.ids?.[at]) : at);
    }
    return run();
  }

  function openLink(): Promise<void> {
    query.typed();
    target.typed();
    settle(form, null);
    return run();
  }

  const runSoon = afterTyping(run);
  form.example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
  form.scheme.append(...Object.keys(matrices).map((name) => new Option(name)));
  fill(form, DEFAULT_SETTINGS);
  form.onsubmit = run;
  form.oninput = ({ target: control }) => {
    if (control === form.example) return openExample();
    if (control === form.file) return form.file.files?.length && load(form.file.files);
    settle(form, control);
    runSoon();
  };
  form.onpaste = (event) => {
    const box = boxAt(event.target);
    if (!box) return;
    const text = event.clipboardData?.getData('text') ?? '';
    const { selectionStart, selectionEnd, value, readOnly } = box.area;
    const replacesAll = readOnly || (selectionStart === 0 && selectionEnd === value.length);
    // A few letters pasted into a sequence are an edit of it.
    if (!replacesAll && !/\n./.test(text) && text.length <= MAX_SHOWN_LETTERS) return;
    event.preventDefault();
    return paste(text, box);
  };
  panel.ondragover = (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  };
  panel.ondrop = (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    load(event.dataTransfer.files, boxAt(event.target));
  };
  return startLinked(panel, form, openLink, openExample);
}
