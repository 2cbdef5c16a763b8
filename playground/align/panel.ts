import type { AlignOptions, Matrix, Mode } from 'gapwise';
import * as bundled from 'gapwise/matrices';
import { figures, formOf } from '../dom';
import { clockReading, number } from '../format';
import { afterTyping, Runner } from '../jobs/runner';
import { MAX_SHOWN_LETTERS, SequenceBox } from './box';
import { drawColumns } from './columns';
import { DEFAULT_SETTINGS, EXAMPLES, PENALTIES } from './examples';
import type { AlignedPair, RecordRequest } from './job';
import { drawPath, drawTable } from './pictures';

type Setting = keyof typeof DEFAULT_SETTINGS;
type Form = Record<Setting | 'example' | 'query' | 'target' | 'file' | 'ignoreCase' | 'bothStrands', HTMLInputElement>;

const matrices: Record<string, Matrix> = { ...bundled };

const needsScores = (form: Form): boolean => ['overlap', 'local'].includes(form.mode.value);

function fill(form: Form, settings: Partial<Record<Setting, string>>): void {
  for (const [name, value] of Object.entries(settings)) form[name as Setting].value = value;
  form.match.disabled = form.scheme.value !== 'scores';
  form.mismatch.disabled = form.scheme.value in matrices;
}

function chooseScheme(form: Form, scheme: string): void {
  const mode = scheme === 'edits' && needsScores(form) ? 'global' : form.mode.value;
  fill(form, { scheme, mode, ...PENALTIES[scheme === 'edits' || scheme === 'scores' ? scheme : 'matrix'] });
}

function optionsOf(form: Form): Omit<AlignOptions, 'maxDistance'> {
  const [match, mismatch, gap, gapOpen] = [form.match, form.mismatch, form.gap, form.gapOpen].map(
    (box) => box.valueAsNumber,
  );
  const common = {
    mode: form.mode.value as Mode,
    ignoreCase: form.ignoreCase.checked,
    strand: form.bothStrands.checked ? 'both' : 'forward',
  } as const;
  const scheme = form.scheme.value;
  if (scheme === 'edits') return { ...common, costs: { mismatch, gap, gapOpen } };
  const pairs = scheme === 'scores' ? { match, mismatch } : { matrix: matrices[scheme] };
  return { ...common, scoring: { ...pairs, gap, gapOpen } };
}

function summaryOf({ alignment, milliseconds }: AlignedPair): HTMLElement {
  return figures({
    ...(alignment.score === undefined ? { distance: number(alignment.distance) } : { score: number(alignment.score) }),
    identity: `${Math.floor(1000 * alignment.identity) / 10}%`,
    mismatches: number(alignment.mismatches),
    'in gaps': number(alignment.insertions + alignment.deletions),
    ...(alignment.strand === '-' && { strand: 'reverse' }),
    time: clockReading(milliseconds),
  });
}

export function startAligner(panel: HTMLElement): Promise<void> {
  const form = formOf<keyof Form>(panel);
  const runner = new Runner(panel);
  const [query, target] = [new SequenceBox(form.query), new SequenceBox(form.target)];
  const boxAt = (element: EventTarget | null) => [query, target].find(({ area }) => area === element);

  async function run(): Promise<void> {
    const pair = await runner.run('alignPair', { query: query.text, target: target.text, options: optionsOf(form) });
    if (pair)
      runner.show(summaryOf(pair), pair.table ? drawTable(pair.table, pair.path) : drawPath(pair), drawColumns(pair));
  }

  /** Two records fill both boxes, and one fills `box`. */
  async function load(request: RecordRequest, box = query): Promise<void> {
    const records = await runner.run('readRecords', request);
    if (!records) return;
    (records.length === 1 ? box : query).setRecord(records[0]);
    if (records.length === 2) target.setRecord(records[1]);
    return run();
  }

  function openExample(): Promise<void> {
    const { pair, settings } = EXAMPLES[form.example.value];
    fill(form, { ...DEFAULT_SETTINGS, ...settings });
    form.bothStrands.checked = false;
    if (!Array.isArray(pair)) return load(pair);
    query.setText(pair[0]);
    target.setText(pair[1]);
    return run();
  }

  const runSoon = afterTyping(run);
  form.example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
  form.scheme.append(...Object.keys(matrices).map((name) => new Option(name)));
  form.onsubmit = run;
  form.oninput = ({ target: control }) => {
    if (control === form.example) return openExample();
    if (control === form.file) return form.file.files?.length && load({ sources: [...form.file.files] });
    if (control === form.scheme) chooseScheme(form, form.scheme.value);
    if (needsScores(form) && form.scheme.value === 'edits') chooseScheme(form, 'scores');
    runSoon();
  };
  form.onpaste = (event) => {
    const box = boxAt(event.target);
    const text = event.clipboardData?.getData('text') ?? '';
    const isFasta = text.trimStart().startsWith('>');
    if (!box || (!isFasta && text.length <= MAX_SHOWN_LETTERS)) return;
    event.preventDefault();
    if (isFasta) return load({ sources: [new File([text], 'the pasted text')] }, box);
    box.setText(text.replace(/[\r\n]/g, ''));
    return run();
  };
  panel.ondragover = (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  };
  panel.ondrop = (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    load({ sources: [...event.dataTransfer.files] }, boxAt(event.target));
  };
  return openExample();
}
