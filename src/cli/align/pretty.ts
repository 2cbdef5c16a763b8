// An alignment for people to read.
import { blocksOf } from '../../align/format';
import type { Alignment } from '../../compare/alignment';
import type { Query } from '../../io/fields';
import type { Report } from '../report';
import { cell, paint, type Style } from '../terminal';
import type { Result } from './choose';
import { type AlignJob, matrixOf, valueName } from './job';

const STYLE_BY_MARK: Record<string, Style> = { '.': 'red', '+': 'cyan' };

/** Mismatches in red, positive pairs in cyan and gaps in yellow, going by the block's line of marks. */
function colored(block: string): string {
  const [top, marks, bottom] = block.split('\n');
  const tinted = (line: string): string =>
    line.replace(/(?<=^\w+ +\d+ )\S+/, (letters, start: number) =>
      letters.replace(/./g, (letter, at: number) => {
        const mark = marks[start + at];
        return mark === '|' ? letter : paint(STYLE_BY_MARK[mark] ?? 'yellow', letter);
      }),
    );
  return `${tinted(top)}\n${marks}\n${tinted(bottom)}`;
}

function heading(job: AlignJob, query: Query, { target, value, ties }: Result): string {
  const names = `${cell(query.id)} against ${cell(target.id)}`;
  return `${job.color ? paint('bold', names) : names}: ${valueName(job)} ${value}${ties ? `, ties ${ties}` : ''}\n`;
}

function summaryOf({ matches, mismatches, insertions, deletions, identity, strand, positives }: Alignment): string {
  // Rounded down, so that only a perfect match shows as 100%.
  const percent = (Math.floor(identity * 1e4 + 1e-9) / 100).toFixed(2);
  const counts = `matches ${matches}, mismatches ${mismatches}, insertions ${insertions}, deletions ${deletions}`;
  return `strand ${strand}, identity ${percent}%, ${counts}${positives === undefined ? '' : `, positives ${positives}`}\n`;
}

export function reportPretty(report: Report, job: AlignJob, query: Query, result: Result): void {
  const { target, path: found } = result;
  report.add(heading(job, query, result));
  if (!found) return;
  report.add(`${summaryOf(found)}${job.prices ? `prices: ${cell(job.prices)}\n` : ''}\n`);
  if (found.cigar === '') return;
  for (const block of blocksOf(found, query.sequence, target.sequence, { width: job.width, matrix: matrixOf(job) })) {
    report.add(`${job.color ? colored(block) : block}\n\n`);
  }
}
