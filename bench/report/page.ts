// Rewrites the parts of docs/benchmarks.md that stand between `<!-- NAME -->` and `<!-- /NAME -->`.
import { type ContenderResult, GROUPS, type Group, type Results, type RowResult } from '../row';
import { isLoss, memoryOf, ratioOf, timeOf } from './format';

/** Groups whose rows share their contenders, which can therefore be columns. */
const GRID_GROUPS: readonly Group[] = ['distance', 'align', 'lcs'];

const escaped = (text: string): string => text.replace(/[\\|*_<[`]/g, '\\$&');

function table(heads: string[], textColumns: number, lines: string[][]): string {
  const rule = heads.map((_, at) => (at < textColumns ? '---' : '---:'));
  return [heads, rule, ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const ratioCell = (result: ContenderResult): string => (isLoss(result) ? `**${ratioOf(result)}**` : ratioOf(result));
const figuresOf = (result: ContenderResult): string[] => [timeOf(result), ratioCell(result), escaped(memoryOf(result))];

function grid(rows: RowResult[]): string {
  const widestFirst = [...rows].sort((a, b) => b.contenders.length - a.contenders.length);
  const names = [...new Set(widestFirst.flatMap((row) => row.contenders.map(({ name }) => name)))];
  const cell = (result?: ContenderResult): string =>
    result ? figuresOf(result).filter(Boolean).join('<br>').replaceAll(' ', '\u00a0') : '–';
  const lines = rows.map(({ title, contenders }) => [
    escaped(title),
    ...names.map((name) => cell(contenders.find((each) => each.name === name))),
  ]);
  return table(['Input', ...names.map(escaped)], 1, lines);
}

function list(rows: RowResult[]): string {
  const lines = rows.flatMap(({ title, contenders }) =>
    contenders.map((each, at) => [at === 0 ? escaped(title) : '', escaped(each.name), ...figuresOf(each)]),
  );
  return table(['Job', 'Contender', 'Time', 'Beside gapwise', 'Memory'], 2, lines);
}

function losses(rows: RowResult[]): string {
  const lines = rows.flatMap(({ id, contenders }) =>
    contenders.filter(isLoss).map((each) => [`\`${id}\``, escaped(each.name), ratioOf(each)]),
  );
  return lines.length > 0 ? table(['Row', 'Winner', 'By'], 2, lines) : 'No contender beat gapwise on any row.';
}

function summary({ date, machine, versions }: Results, chartFile: string): string {
  const software = Object.entries(versions).map((entry) => entry.join(' '));
  const chart = `![For each row, the speed of gapwise beside its fastest rival](${chartFile})`;
  return `${chart}\n\nMeasured on ${date}: ${machine}.\nVersions: ${software.join(', ')}.`;
}

export function rewritePage(page: string, results: Results, chartFile: string): string {
  const parts: Record<string, string> = { summary: summary(results, chartFile), losses: losses(results.rows) };
  for (const group of GROUPS) {
    const rows = results.rows.filter(({ id }) => id.startsWith(`${group}/`));
    parts[group] = GRID_GROUPS.includes(group) ? grid(rows) : list(rows);
  }
  return Object.entries(parts).reduce((text, [name, part]) => {
    const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    const [start, end] = [text.indexOf(open), text.indexOf(close)];
    if (start < 0 || end < start) throw new Error(`the page lacks the markers ${open} and ${close}`);
    return `${text.slice(0, start)}${open}\n\n${part}\n\n${text.slice(end)}`;
  }, page);
}
