// Rewrites the parts of docs/benchmarks.md that stand between `<!-- NAME -->` and `<!-- /NAME -->`.
import { type ContenderResult, type Results, type RowResult, rowsIn, TABLES } from '../row';
import { fastestRival, formatFactor, memoryOf, type Rival, ratioOf, timeOf } from './format';

const HEAD = ['| Job | gapwise | Fastest rival | gapwise is | Others |', '| --- | --- | --- | --- | --- |'];

const escaped = (text: string): string => text.replace(/[\\|*_<[`]/g, '\\$&');
const unbroken = (text: string): string => escaped(text).replaceAll(' ', '\u00a0');
const figuresOf = (result: ContenderResult): string =>
  [timeOf(result), memoryOf(result)].filter(Boolean).map(unbroken).join(', ');

const isLoss = (rival: Rival): boolean => ratioOf(rival).endsWith('faster');

function verdict(rival: Rival): string {
  if (isLoss(rival)) return `**${formatFactor(1 / rival.ratio)} slower**`;
  return ratioOf(rival).replace('slower', 'faster');
}

function line(row: RowResult): string {
  const [subject, ...rest] = row.contenders;
  const rival = fastestRival(row);
  const others = rest.filter((each) => each !== rival).map((each) => `${escaped(each.name)} ${unbroken(timeOf(each))}`);
  const race = rival ? [`${escaped(rival.name)}: ${figuresOf(rival)}`, verdict(rival)] : ['', ''];
  return `| ${[escaped(row.title), figuresOf(subject), ...race, others.join('; ')].join(' | ')} |`;
}

function losses(rows: RowResult[]): string {
  const lines = TABLES.flatMap((table) => {
    const lost = rowsIn(table, rows).flatMap((row) => {
      const rival = fastestRival(row);
      return rival && isLoss(rival) ? escaped(`${row.title} (${rival.name} is ${ratioOf(rival)})`) : [];
    });
    return lost.length > 0 ? `- **${table.heading}:** ${lost.join('; ')}.` : [];
  });
  return lines.join('\n') || 'No rival beat gapwise on any row.';
}

function summary({ date, machine, versions }: Results): string {
  const software = Object.entries(versions).map((entry) => entry.join(' '));
  return `Measured on ${date}: ${machine}. Versions: ${software.join(', ')}.`;
}

export function rewritePage(page: string, results: Results): string {
  const parts: Record<string, string> = { summary: summary(results), losses: losses(results.rows) };
  for (const table of TABLES) parts[table.name] = [...HEAD, ...rowsIn(table, results.rows).map(line)].join('\n');
  return Object.entries(parts).reduce((text, [name, part]) => {
    const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    const [start, end] = [text.indexOf(open), text.indexOf(close)];
    if (start < 0 || end < start) throw new Error(`the page lacks the markers ${open} and ${close}`);
    return `${text.slice(0, start)}${open}\n${part}\n${text.slice(end)}`;
  }, page);
}
